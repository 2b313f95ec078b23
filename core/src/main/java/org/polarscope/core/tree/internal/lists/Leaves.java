package org.polarscope.core.tree.internal.lists;

import org.polarscope.core.tree.Node;

/** What the leaves of a tree do to the paths of one frame. */
interface Leaves {
    /** Takes the leaf's LLRs, by slot. */
    ListDecoder.Decided decide(Node leaf, float[][] llrs);

    float metric(int slot);
}
