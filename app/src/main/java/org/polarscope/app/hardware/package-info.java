/** The decoder editor, for what-if hardware. */
@NullMarked
package org.polarscope.app.hardware;

import org.jspecify.annotations.NullMarked;
