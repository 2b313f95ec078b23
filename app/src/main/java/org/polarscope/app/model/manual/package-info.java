/** The manual, as it is read in the window. */
@NullMarked
package org.polarscope.app.model.manual;

import org.jspecify.annotations.NullMarked;
