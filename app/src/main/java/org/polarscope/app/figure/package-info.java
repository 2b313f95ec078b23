/** Figures as pure functions from values to drawing primitives. Nothing here knows about JavaFX. */
@NullMarked
package org.polarscope.app.figure;

import org.jspecify.annotations.NullMarked;
