/** Which error-rate curves to simulate, and at which points. The window and the figure commands share it. */
@NullMarked
package org.polarscope.app.curves;

import org.jspecify.annotations.NullMarked;
