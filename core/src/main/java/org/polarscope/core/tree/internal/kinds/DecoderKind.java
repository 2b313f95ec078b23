package org.polarscope.core.tree.internal.kinds;

import java.util.Map;
import org.polarscope.core.tree.internal.nodes.NodeSet;
import org.polarscope.core.tree.setting.DecoderSetting;

/** How a decoder uses its tree, and the settings that go with that. The profile holds the nodes and the timing. */
public interface DecoderKind {
    /** What its latency is counted in, in the singular. */
    String timeUnit();

    /** What messages call such a decoder, as in "the prediction does not hold for a list". */
    String noun();

    /** The same for several, as in "the exports do not cover list decoders". */
    default String plural() {
        return noun() + " decoders";
    }

    /** Whether it makes no sense without a CRC. */
    default boolean needsCrc() {
        return false;
    }

    /** The most times that it walks its tree for one frame. */
    default int maxPasses() {
        return 1;
    }

    /** Whether, ties aside, it fails on the frames that SC fails on, so that SC's bounds and predictions hold. */
    boolean decidesAsSc();

    /** The settings that change a decision, with their values. */
    Map<DecoderSetting, Integer> settings();

    /** The same kind with one of its {@link #settings} changed. It refuses a value that it cannot have. */
    DecoderKind with(DecoderSetting setting, int value);

    /** The paths that it holds at once, which is about how much more time and memory it takes than SC. */
    int paths();

    /** Its nodes, given those of a single pass with the same profile. */
    NodeSet nodes(NodeSet onePath);
}
