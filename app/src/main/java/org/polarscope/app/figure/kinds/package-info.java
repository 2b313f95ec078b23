/** The kinds of figure, one to a file, and their list. */
@NullMarked
package org.polarscope.app.figure.kinds;

import org.jspecify.annotations.NullMarked;
