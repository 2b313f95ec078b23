/** Polar codes as sets of information bits, edits to them, and encoding. Indices are 0-based, in natural order. */
@NullMarked
package org.polarscope.core.code;

import org.jspecify.annotations.NullMarked;
