package org.polarscope.core.tree.internal.lists;

import java.util.List;
import org.polarscope.core.tree.Node;

/**
 * One turn of the paths at a leaf: its start, or one of its forks.
 *
 * @param round 0 for the leaf's first decision
 * @param last whether the leaf is finished after it
 * @param candidates one for each path, by slot, and at a fork then each path's costlier choice, by slot
 * @param survivors by their new slots
 */
public record Decision(Node leaf, int round, boolean last, List<Candidate> candidates, List<Candidate> survivors) {}
