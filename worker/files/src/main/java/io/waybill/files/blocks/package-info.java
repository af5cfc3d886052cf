/**
 * The second stage: a sheet cut into blocks, so that every number lies in one of them. It goes by
 * shape, and knows of words only whether one is a heading.
 */
@NullMarked
package io.waybill.files.blocks;

import org.jspecify.annotations.NullMarked;
