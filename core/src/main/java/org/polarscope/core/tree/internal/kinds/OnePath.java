package org.polarscope.core.tree.internal.kinds;

import java.util.Map;
import org.polarscope.core.tree.internal.nodes.NodeSet;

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
    public Map<String, Integer> settings() {
        return Map.of();
    }

    @Override
    public DecoderKind with(String setting, int value) {
        throw new IllegalArgumentException("A single path has no " + setting + ".");
    }

    @Override
    public String settingsLabel() {
        return "";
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
