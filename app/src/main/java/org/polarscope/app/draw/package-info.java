/** The few drawing primitives behind the screen and every export. */
@NullMarked
package org.polarscope.app.draw;

import org.jspecify.annotations.NullMarked;
