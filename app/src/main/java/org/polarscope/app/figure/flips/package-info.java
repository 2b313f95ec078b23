/** The passes of SC-Flip over one frame. */
@NullMarked
package org.polarscope.app.figure.flips;

import org.jspecify.annotations.NullMarked;
