/**
 * Decoders as data. A {@link org.polarscope.core.tree.internal.nodes.NodeKind} says which patterns it takes, which
 * instructions it runs, what they cost and which blocks they use, and everything else reads that.
 */
@NullMarked
package org.polarscope.core.tree.internal.nodes;

import org.jspecify.annotations.NullMarked;
