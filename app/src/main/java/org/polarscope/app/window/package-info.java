/** Puts the views together, with the menus and the commands that open and save. */
@NullMarked
package org.polarscope.app.window;

import org.jspecify.annotations.NullMarked;
