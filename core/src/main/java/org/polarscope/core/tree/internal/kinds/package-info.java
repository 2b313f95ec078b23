/** The ways in which a decoder can use its tree. */
@NullMarked
package org.polarscope.core.tree.internal.kinds;

import org.jspecify.annotations.NullMarked;
