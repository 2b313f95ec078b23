/** SC-Flip and its oracle bound, which run SC again with one decision inverted. */
@NullMarked
package org.polarscope.core.tree.internal.flips;

import org.jspecify.annotations.NullMarked;
