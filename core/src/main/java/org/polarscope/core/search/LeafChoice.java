package org.polarscope.core.search;

import java.util.List;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Leaves to add, and what they allow.
 *
 * @param decoder the present one with the leaves added
 * @param front that decoder's exact front, fastest first and never empty
 */
public record LeafChoice(List<CustomLeaf> leaves, DecoderProfile decoder, List<FrontPoint> front) {
    /** The point by which the choice is ranked. */
    public FrontPoint fastest() {
        return front.get(0);
    }

    public List<String> patterns() {
        return leaves.stream().map(CustomLeaf::pattern).toList();
    }
}
