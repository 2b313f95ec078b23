/**
 * Reads other tools' files as named arrays of numbers. Each dialect has its own reader, which knows how the dialect orders
 * and sizes an array and skips what is not data. None of them knows what a polar code is.
 */
@NullMarked
package org.polarscope.core.io.internal.importing;

import org.jspecify.annotations.NullMarked;
