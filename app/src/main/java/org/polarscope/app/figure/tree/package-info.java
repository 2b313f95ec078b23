/** The decoder tree. */
@NullMarked
package org.polarscope.app.figure.tree;

import org.jspecify.annotations.NullMarked;
