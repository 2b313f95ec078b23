/** Starts the window or a command. */
@NullMarked
package org.polarscope.app;

import org.jspecify.annotations.NullMarked;
