/** The one model that every view observes. It touches no control, and is used on the JavaFX thread only. */
@NullMarked
package org.polarscope.app.workspace;

import org.jspecify.annotations.NullMarked;
