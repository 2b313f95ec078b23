package org.polarscope.core.tree.internal.kinds;

import java.util.Map;
import org.polarscope.core.BadInputException;
import org.polarscope.core.tree.internal.nodes.ListNodes;
import org.polarscope.core.tree.internal.nodes.NodeSet;

/**
 * A decoder that follows up to L paths.
 *
 * @param fast whether it stops at rate-0, rate-1, Rep and SPC leaves, rather than going bit by bit
 */
public record PathList(int paths, boolean fast) implements DecoderKind {
    public static final String SIZE = "listSize";

    public PathList {
        if (paths > ListNodes.MAX_SIZE || paths < 1 || Integer.bitCount(paths) != 1) {
            throw new BadInputException("The list size L must be a power of two from 1 to 256, but is " + paths + ".");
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
    public Map<String, Integer> settings() {
        return Map.of(SIZE, paths);
    }

    @Override
    public DecoderKind with(String setting, int value) {
        return new PathList(value, fast);
    }

    @Override
    public String settingsLabel() {
        return ", L = " + paths;
    }

    @Override
    public NodeSet nodes(NodeSet onePath) {
        return fast ? ListNodes.fast(paths) : ListNodes.bitByBit();
    }
}
