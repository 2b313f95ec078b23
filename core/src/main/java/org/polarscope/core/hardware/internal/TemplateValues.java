package org.polarscope.core.hardware.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.Unit;

/** What the templates need to know of a design. */
final class TemplateValues {
    private static final List<String> ALWAYS = List.of(
            "polar_decoder",
            "polar_stream",
            "output_buffer",
            "controller",
            "instruction_ram",
            "channel_loader",
            "channel_ram",
            "alpha_ram",
            "alpha_router",
            "beta_ram",
            "beta_bank",
            "beta_router",
            "codeword_ram",
            "word_reader",
            "processing_unit",
            "f",
            "g",
            "sign",
            "combine",
            "multiplexer",
            "pipeline");

    private final DecoderDesign design;
    private final InstructionSet instructions;
    private final int flips;

    /** The inputs of m2 and m3, by the name of what drives them, with their widths. */
    private final Map<String, Integer> m2 = new LinkedHashMap<>();

    private final Map<String, Integer> m3 = new LinkedHashMap<>();

    TemplateValues(DecoderDesign design) {
        this.design = design;
        instructions = design.instructions();
        design.parts().forEach(part -> (part.isBehindG() ? m3 : m2).put(part.id(), part.width()));
        m2.put("combine", design.bitLanes());
        m3.put("beta1", design.lanes());
        flips = Math.max(
                1, design.parts().stream().mapToInt(DecisionBlock::checks).max().orElseThrow());
    }

    List<String> modules() {
        return Stream.of(
                        ALWAYS.stream(),
                        design.parts().stream().flatMap(part -> part.modules().stream()),
                        design.parts().stream()
                                .filter(part -> part.fixedInput() > 2 * design.lanes())
                                .map(unused -> "gather"))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    Map<String, Object> all() {
        Map<String, Object> values = new HashMap<>();
        putSizes(values);
        putInstructions(values);
        putUnit(values);
        values.put("modules", modules());
        values.put(
                "memories",
                design.memories().entrySet().stream()
                        .map(one -> Map.of("name", one.getKey(), "bits", one.getValue()))
                        .toList());
        return values;
    }

    /** In quotes and on one line, with nothing that could open or close a comment or read as a tool's directive. */
    static String comment(String text) {
        return '"'
                + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")
                        .replace("*/", "* /")
                        .replace("/*", "/ *")
                        .replaceAll("/(?=/)", "/ ")
                + '"';
    }

    private void putSizes(Map<String, Object> values) {
        values.put("n", design.n());
        values.put("decoder", design.profile().label());
        values.put("p", 2 * design.lanes());
        values.put("quantization", design.arithmetic().toString());
        values.put("q", design.arithmetic().internalBits());
        values.put("qc", design.arithmetic().channelBits());
        values.put("lanes", design.lanes());
        values.put("bitLanes", design.bitLanes());
        values.put("wordBits", DecoderDesign.bitsFor(design.profile().words(design.n()) - 1));
        values.put("flips", flips);
        values.put("flipBits", Integer.numberOfTrailingZeros(design.n()) + 1);
        values.put("overhead", design.profile().overhead());
        values.put("leastCells", leastCells());
    }

    /**
     * A low estimate of the iCE40 logic cells, each of which is one LUT and one flip-flop. It counts a cell for each
     * stored bit, and ten for each bit of a lane: F, G and the selection of their two inputs take more than that.
     */
    private long leastCells() {
        long stored = design.unbufferedMemories().values().stream()
                        .mapToLong(bits -> bits)
                        .sum()
                - (long) instructions.depth() * instructions.wordBits();
        return stored + 10L * design.lanes() * design.arithmetic().internalBits();
    }

    private void putInstructions(Map<String, Object> values) {
        int bits = instructions.wordBits();
        values.put("instructionBits", bits);
        values.put("lastBit", bits - 1);
        values.put("rightBit", bits - 2);
        values.put("stageTop", bits - 3);
        values.put("stageBits", instructions.stageBits());
        values.put("opcodeBits", instructions.opcodeBits());
        values.put("opcodeTop", instructions.opcodeBits() - 1);
        values.put("programDepth", instructions.depth());
        values.put("addressBits", DecoderDesign.bitsFor(instructions.depth() - 1));
        values.put(
                "opcodes", instructions.operations().stream().map(this::opcode).toList());
        values.put(
                "depthBits",
                DecoderDesign.bitsFor(instructions.operations().stream()
                        .flatMapToInt(operation -> Arrays.stream(depths(operation)))
                        .max()
                        .orElseThrow()));
    }

    /** By stage. */
    private int[] depths(Operation operation) {
        return IntStream.rangeClosed(0, Integer.numberOfTrailingZeros(instructions.longest(operation)))
                .map(stage -> instructions.pipeline(operation, 1 << stage))
                .toArray();
    }

    private Map<String, Object> opcode(Operation operation) {
        Optional<DecisionBlock> part =
                design.parts().stream().filter(one -> one.serves(operation)).findAny();
        boolean custom = part.flatMap(DecisionBlock::custom).isPresent();
        Operation.Route route = operation.route();
        boolean combines = route == Operation.Route.COMBINE || route == Operation.Route.BEHIND_G;
        boolean descends = operation.descends();
        Map<String, Object> values = new HashMap<>();
        values.put("code", 1 + instructions.operations().indexOf(operation));
        values.put("name", custom ? comment(operation.name()) : operation.name());
        values.put("symbol", "OP_" + symbol(custom ? part.orElseThrow().id() : operation.name()));
        values.put("writes", writes(operation, part));
        values.put("readsLeft", (combines || route == Operation.Route.G) && !operation.leftFrozen());
        values.put("isG", route == Operation.Route.G);
        values.put("leftOnly", combines && !operation.uses(Unit.REP_SPC));
        if (combines) {
            values.put("m3Input", symbol(part.map(DecisionBlock::id).orElse("beta1")));
        }
        if (!descends) {
            values.put(
                    "m2Input", symbol(combines ? "combine" : part.orElseThrow().id()));
        }
        // Only a node of 2 bits or more has a pipeline.
        int[] depths = depths(operation);
        values.put(
                "depths",
                IntStream.range(1, depths.length)
                        .filter(stage -> depths[stage] != (stage == 1 ? 0 : depths[stage - 1]))
                        .mapToObj(stage -> Map.of("from", stage, "depth", depths[stage]))
                        .toList());
        return values;
    }

    private void putUnit(Map<String, Object> values) {
        putInputs(values, "m2", m2);
        putInputs(values, "m3", m3);
        values.put("nodeInputs", fixedInputs(false));
        values.put("gInputs", fixedInputs(true));
        design.parts().forEach(part -> values.put(symbol(part.id()), block(part)));
        values.put("classSpcs", blocks(part -> part.checks() > 1));
        values.put("customLeaves", blocks(part -> part.custom().isPresent()));
        values.put("flippers", blocks(part -> part.checks() > 0));
    }

    private List<Map<String, Object>> blocks(Predicate<DecisionBlock> wanted) {
        return design.parts().stream().filter(wanted).map(this::block).toList();
    }

    private Map<String, Object> block(DecisionBlock part) {
        Map<String, Object> values = new HashMap<>();
        values.put("id", part.id());
        values.put(
                "name",
                part.custom()
                        .map(leaf -> comment(leaf.name()))
                        .orElse(part.operation().name()));
        values.put("longest", part.longest());
        values.put("reads", Math.min(design.lanes(), part.longest() / 2));
        values.put("folds", part.longest() > part.fixedInput());
        part.custom().ifPresent(leaf -> {
            values.put("pattern", leaf.pattern());
            values.put("mask", new StringBuilder(leaf.pattern()).reverse().toString());
            values.put("registers", leaf.cycles() - 1);
        });
        if (part.checks() > 0) {
            int longest = Integer.numberOfTrailingZeros(
                    part.longest() / part.operation().cost().spcParts());
            values.put("classes", part.checks());
            values.put("longestSpc", longest);
            values.put(
                    "spcDepths",
                    IntStream.rangeClosed(0, longest)
                            .mapToObj(i ->
                                    Map.of("value", design.profile().spcDepth(1 << (longest - i)), "more", i < longest))
                            .toList());
            values.put("mux", part.isBehindG() ? "m3" : "m2");
            values.put(
                    "index", List.copyOf((part.isBehindG() ? m3 : m2).keySet()).indexOf(part.id()));
            if (part.checks() < flips) {
                values.put("spare", flips - part.checks());
            }
        }
        return values;
    }

    /** A concatenation lists the highest input first. */
    private void putInputs(Map<String, Object> values, String mux, Map<String, Integer> inputs) {
        List<Map<String, Object>> listed = new ArrayList<>();
        inputs.forEach((id, width) -> listed.add(Map.of(
                "symbol",
                symbol(id),
                "index",
                listed.size(),
                "wire",
                id.equals("beta1") ? id : id + "_out",
                "width",
                width,
                "copies",
                design.bitLanes() / width,
                "more",
                !listed.isEmpty())));
        values.put(mux, List.copyOf(listed));
        values.put(mux + "Inputs", listed.size());
        Collections.reverse(listed);
        values.put(mux + "Downwards", listed);
    }

    private List<Map<String, Object>> fixedInputs(boolean behindG) {
        return design.parts().stream()
                .filter(part -> part.isBehindG() == behindG && part.fixedInput() > 0)
                .map(DecisionBlock::fixedInput)
                .distinct()
                .sorted()
                .map(length -> Map.<String, Object>of(
                        "length",
                        length,
                        "half",
                        length / 2,
                        "words",
                        design.profile().words(length),
                        "gathered",
                        design.profile().words(length) > 1))
                .toList();
    }

    private static String symbol(String name) {
        return name.replace('-', '_').toUpperCase(Locale.ROOT);
    }

    /** How an instruction's result reaches the RAM, by the template's name for it. */
    private static String writes(Operation operation, Optional<DecisionBlock> part) {
        if (operation.descends()) {
            return "LLRS";
        }
        if (part.isEmpty() || operation.uses(Unit.SIGN)) {
            return "WORDS";
        }
        return part.get().checks() > 0 ? "SIGNS" : "WHOLE";
    }
}
