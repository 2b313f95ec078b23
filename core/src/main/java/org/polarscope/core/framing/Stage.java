package org.polarscope.core.framing;

import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.core.internal.Internal;

/**
 * The bits after one step on the way from a payload to the channel.
 *
 * @param key its name in JSON
 * @param sources by bit: the bit of the stage before that it copies, or −1 if it is a constant or a sum of several
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Stage(String key, String label, byte[] bits, int[] sources) {
    @Internal
    public static Stage reading(List<Stage> earlier, String key, String label, int[] sources) {
        return new Stage(key, label, pick(earlier.get(earlier.size() - 1).bits, sources), sources);
    }

    /** A stage that appends new bits to a copy of the previous stage's. */
    @Internal
    public static Stage extending(String key, String label, byte[] bits, int copied) {
        return new Stage(
                key,
                label,
                bits,
                IntStream.range(0, bits.length).map(i -> i < copied ? i : -1).toArray());
    }

    @Internal
    public static byte[] pick(byte[] bits, int[] sources) {
        byte[] picked = new byte[sources.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = bits[sources[i]];
        }
        return picked;
    }
}
