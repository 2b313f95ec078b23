/** A code's bits: as a strip of cells, and against their error probabilities. */
@NullMarked
package org.polarscope.app.figure.bits;

import org.jspecify.annotations.NullMarked;
