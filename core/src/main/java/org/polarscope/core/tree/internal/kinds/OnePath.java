package org.polarscope.core.tree.internal.kinds;

import java.util.Map;
import org.polarscope.core.tree.internal.nodes.NodeSet;
import org.polarscope.core.tree.setting.DecoderSetting;

/** A decoder that walks its tree once. */
public record OnePath() implements DecoderKind {
    @Override
    public String timeUnit() {
        return "cycle";
    }

    @Override
    public String noun() {
        return "single path";
    }

    @Override
    public boolean decidesAsSc() {
        return true;
    }

    @Override
    public Map<DecoderSetting, Integer> settings() {
        return Map.of();
    }

    @Override
    public DecoderKind with(DecoderSetting setting, int value) {
        throw new IllegalArgumentException("A single path has no " + setting.name() + ".");
    }

    @Override
    public int paths() {
        return 1;
    }

    @Override
    public NodeSet nodes(NodeSet onePath) {
        return onePath;
    }
}
