/** Users' text and numbers, written for people and for programs. */
@NullMarked
package io.waybill.files.text;

import org.jspecify.annotations.NullMarked;
