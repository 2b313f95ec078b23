/** The window's sweep: what is asked for, and what has been found. */
@NullMarked
package org.polarscope.app.model.sweep;

import org.jspecify.annotations.NullMarked;
