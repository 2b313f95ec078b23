package org.polarscope.core.hardware.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.internal.nodes.Catalogue;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.internal.nodes.Operation;

/** The instructions that a decoder has, and their words: from the top, last, right child, log2 of the length, opcode. */
public final class InstructionSet {
    private static final int ENUMERATED = 8;

    private final int n;
    private final DecoderProfile profile;

    /** In the order of their opcodes, which start at 1, with the longest node of each. */
    private final Map<Operation, Integer> longest = new LinkedHashMap<>();

    private final int depth;

    InstructionSet(int n, DecoderProfile profile) {
        this.n = n;
        this.profile = profile;
        List<NodeKind> kinds = new ArrayList<>(Catalogue.ALL);
        kinds.addAll(profile.nodes().kinds());
        for (NodeKind kind : kinds) {
            for (int length = 1; length <= n; length *= 2) {
                int reached = length;
                if (profile.nodes().kindsAt(length).contains(kind)) {
                    kind.operations().forEach(operation -> longest.put(operation, reached));
                }
            }
        }
        // A longer node adds at most F, G and Combine to its halves' programs, and the worst half twice over needs all
        // three.
        int worst = IntStream.range(0, 1 << ENUMERATED)
                .mapToObj(mask -> PolarCode.of(
                        ENUMERATED, BitSet.valueOf(new long[] {mask}).stream().toArray()))
                .mapToInt(code -> Program.of(code, profile).instructions().size())
                .max()
                .orElseThrow();
        depth = (worst + 3) * (n / ENUMERATED) - 3;
    }

    /** The longest program of any code. */
    public int depth() {
        return depth;
    }

    public int wordBits() {
        return 2 + stageBits() + opcodeBits();
    }

    /** A word for each instruction. A code with no information bit has none, and gets one that says so. */
    public int[] encode(PolarCode code) {
        Program program = Program.of(code, profile);
        List<Operation> operations = operations();
        int[] words = program.instructions().isEmpty()
                ? new int[] {word(code.block(), 0)}
                : IntStream.range(0, program.instructions().size())
                        .map(i -> word(
                                program.instructions().get(i).block(),
                                1 + operations.indexOf(program.operations().get(i))))
                        .toArray();
        words[words.length - 1] |= 1 << (wordBits() - 1);
        return words;
    }

    public String hex(int word) {
        return HexFormat.of().toHexDigits(word, (wordBits() + 3) / 4);
    }

    List<Operation> operations() {
        return List.copyOf(longest.keySet());
    }

    int longest(Operation operation) {
        return Objects.requireNonNull(longest.get(operation));
    }

    /** The cycles that follow an instruction's last word. */
    int pipeline(Operation operation, int length) {
        return operation.cost().cycles(length, profile.timing()) - profile.words(length);
    }

    int opcodeBits() {
        return DecoderDesign.bitsFor(longest.size());
    }

    int stageBits() {
        return DecoderDesign.bitsFor(Integer.numberOfTrailingZeros(n));
    }

    private int word(Block node, int opcode) {
        int right = node.isLeftChild() ? 0 : 1;
        return (((right << stageBits()) | node.stage()) << opcodeBits()) | opcode;
    }
}
