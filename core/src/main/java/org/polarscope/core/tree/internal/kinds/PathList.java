package org.polarscope.core.tree.internal.kinds;

import java.util.Map;
import org.polarscope.core.tree.internal.nodes.ListNodes;
import org.polarscope.core.tree.internal.nodes.NodeSet;
import org.polarscope.core.tree.setting.DecoderSetting;

/**
 * A decoder that follows up to L paths.
 *
 * @param fast whether it stops at rate-0, rate-1, Rep and SPC leaves, rather than going bit by bit
 */
public record PathList(int paths, boolean fast) implements DecoderKind {

    public PathList {
        if (paths > ListNodes.MAX_SIZE || paths < 1 || Integer.bitCount(paths) != 1) {
            throw DecoderSetting.LIST_SIZE.refusal(paths);
        }
    }

    /** A list's latency is in abstract time steps, since it models no published hardware. */
    @Override
    public String timeUnit() {
        return "step";
    }

    @Override
    public String noun() {
        return "list";
    }

    @Override
    public boolean decidesAsSc() {
        return false;
    }

    @Override
    public Map<DecoderSetting, Integer> settings() {
        return Map.of(DecoderSetting.LIST_SIZE, paths);
    }

    @Override
    public DecoderKind with(DecoderSetting setting, int value) {
        return new PathList(value, fast);
    }

    @Override
    public NodeSet nodes(NodeSet onePath) {
        return fast ? ListNodes.fast(paths) : ListNodes.bitByBit();
    }
}
