/** Classifies a code's patterns into a decoder's nodes and prices them in cycles. */
@NullMarked
package org.polarscope.core.tree;

import org.jspecify.annotations.NullMarked;
