package org.polarscope.core.hardware.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.machine.Wire;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.internal.nodes.Operation;

/**
 * A block that makes decisions, as the processing unit's template has it.
 *
 * @param id its name in the Verilog
 * @param operation one of those that use it
 * @param longest the longest node that it serves
 * @param width the lanes of each half of its result
 * @param modules the optional modules that it is made of
 * @param fixedInput the node length whose LLRs it takes all at once, or 0
 */
record DecisionBlock(
        String id,
        Operation operation,
        int longest,
        int width,
        List<String> modules,
        int fixedInput,
        Optional<CustomLeaf> custom) {
    private static final List<String> FOLD = List.of("fold", "adder_tree");
    private static final List<String> SPC_OF_4 = List.of("spc_of_4", "magnitude");
    private static final List<String> SPECULATE = List.of("speculate", "adder_tree");
    private static final List<String> SEARCH = List.of("spc_search", "magnitude");

    static List<DecisionBlock> all(InstructionSet instructions, DecoderProfile profile, int lanes) {
        List<DecisionBlock> parts = new ArrayList<>();
        for (Operation operation : instructions.operations()) {
            if (operation.unit().isPresent() && parts.stream().noneMatch(part -> part.serves(operation))) {
                parts.add(of(operation, instructions.longest(operation), profile, lanes));
            }
        }
        return parts;
    }

    private static DecisionBlock of(Operation operation, int longest, DecoderProfile profile, int lanes) {
        Optional<CustomLeaf> custom = profile.leaves().stream()
                .filter(leaf -> DecoderTree.of(PolarCode.ofPattern(leaf.pattern()), profile)
                        .root()
                        .kind()
                        .last()
                        .equals(Optional.of(operation)))
                .findAny();
        String id = custom.map(leaf -> "custom_" + profile.leaves().indexOf(leaf))
                .orElse((Wire.of(operation) == Wire.CUSTOM
                                ? operation.name().replace('-', '_')
                                : Wire.of(operation).name())
                        .toLowerCase(Locale.ROOT));
        record Requirements(int width, int fixedInput, List<List<String>> modules) {}
        List<List<String>> repSpc = List.of(List.of("rep_spc"), SPECULATE, SPC_OF_4);
        Requirements needs = custom.isPresent()
                ? new Requirements(longest / 2, longest, List.of(List.of("custom_leaf")))
                : switch (id) {
                    case "sign", "direct_sign" -> new Requirements(lanes, 0, List.of());
                    case "spc" -> new Requirements(lanes, 0, List.of(List.of("spc"), SEARCH));
                    case "rep" -> new Requirements(1, 0, List.of(List.of("rep"), FOLD));
                    case "rep1" -> new Requirements(4, 8, List.of(List.of("rep1"), SPECULATE));
                    case "rep_spc", "g_rep_spc" -> new Requirements(longest / 2, longest, repSpc);
                    case "zero_one", "g_zero_one" ->
                        new Requirements(longest / 2, longest, List.of(List.of("zero_one")));
                    case "type_i" -> new Requirements(2, 0, List.of(FOLD));
                    case "type_ii" -> new Requirements(4, 0, List.of(FOLD, SPC_OF_4));
                    case "type_iii", "type_iv" ->
                        new Requirements(
                                Math.min(lanes, longest / 2), 0, List.of(List.of("class_spc", "adder_tree"), SEARCH));
                    case "type_v" ->
                        longest == 8
                                ? new Requirements(4, 8, repSpc)
                                : new Requirements(8, 8, List.of(List.of("rep_spc"), SPECULATE, SPC_OF_4, FOLD));
                    default ->
                        throw new BadInputException("The Verilog has no block for " + operation.name() + " nodes.");
                };
        return new DecisionBlock(
                id,
                operation,
                longest,
                needs.width,
                needs.modules.stream().flatMap(List::stream).toList(),
                needs.fixedInput,
                custom);
    }

    boolean serves(Operation other) {
        return other.route() == operation.route() && other.unit().equals(operation.unit());
    }

    boolean isBehindG() {
        return operation.route() == Operation.Route.BEHIND_G;
    }

    /** The number of parity checks that it enforces, each by flipping at most one bit. */
    int checks() {
        return !operation.unit().orElseThrow().mendsSigns()
                ? 0
                : isBehindG() ? 1 : operation.cost().spcParts();
    }
}
