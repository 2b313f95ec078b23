/** The figure export dialog. */
@NullMarked
package org.polarscope.app.export;

import org.jspecify.annotations.NullMarked;
