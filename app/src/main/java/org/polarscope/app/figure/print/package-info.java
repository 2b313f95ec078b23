/** Whole figures, laid out for a page. */
@NullMarked
package org.polarscope.app.figure.print;

import org.jspecify.annotations.NullMarked;
