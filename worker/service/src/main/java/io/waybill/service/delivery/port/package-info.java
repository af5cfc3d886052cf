/** What the loop is handed: its log and its clock, and what passes through them. */
@NullMarked
package io.waybill.service.delivery.port;

import org.jspecify.annotations.NullMarked;
