package org.polarscope.app.figure.datapath;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.machine.Access;
import org.polarscope.core.machine.Bank;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Signal;
import org.polarscope.core.program.Instruction;

/** The encoder's graph, u on the left and x on the right, with the LLRs and bits that the decoder has so far. */
public final class FactorGraph {
    public static final int MAX_LENGTH = 32;

    /** In ems: the room for the names at both ends, and the least gap between the butterflies of a graph with LLRs. */
    private static final double NAMES = 5;

    private static final double LEAST_STAGGER = 0.5;

    private record Xor(int stage, int row, int partner) {}

    private final PolarCode code;
    private final int stages;

    /** By stage and then by row, and NaN where not known. */
    private final float[][] llrs;

    private final float[][] bits;
    private Optional<Values> values = Optional.empty();
    private Optional<Block> current = Optional.empty();
    private List<Integer> changed = List.of();
    private Guesses guesses = Guesses.NONE;
    private String dataNote = "";

    private Optional<Xor> xor = Optional.empty();
    private boolean encoding;
    private Optional<ConvolutionStage> convolution = Optional.empty();

    /** In ems, the room for a wire's LLR and bit. Like the final key, it is the whole frame's, so that every step has one layout. */
    private double valueWidth;

    private String finalKey = "";

    /** The bare graph. */
    public FactorGraph(PolarCode code) {
        checkLength(code);
        this.code = code;
        stages = code.block().stage();
        llrs = new float[stages + 1][code.n()];
        bits = new float[stages + 1][code.n()];
        Stream.of(llrs, bits).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, Float.NaN));
    }

    /** The bare graph, with this many ems of each wire left free for a caller to write on. */
    public FactorGraph(PolarCode code, double valueWidth) {
        this(code);
        this.valueWidth = valueWidth;
    }

    public static void checkLength(PolarCode code) {
        if (code.n() > MAX_LENGTH) {
            throw new BadInputException(
                    "The factor graph is drawn for N up to " + MAX_LENGTH + ", but N is " + code.n() + ".");
        }
    }

    /** An encoder's, with only u known. */
    static FactorGraph encoding(PolarCode code, Convolution convolution, byte[] u, String dataNote) {
        FactorGraph graph = new FactorGraph(code);
        if (!convolution.equals(Convolution.NONE)) {
            graph.convolution = Optional.of(new ConvolutionStage(convolution, code, u));
        }
        graph.dataNote = dataNote;
        graph.finalKey = dataNote;
        graph.encoding = true;
        IntStream.range(0, u.length).forEach(row -> graph.bits[0][row] = u[row]);
        return graph;
    }

    /** Runs one of the encoder's XORs, which is then the one highlighted. */
    void add(int stage, int row) {
        int partner = row + (1 << (stage - 1));
        bits[stage][row] = Math.abs(bits[stage - 1][row] - bits[stage - 1][partner]);
        bits[stage][partner] = bits[stage - 1][partner];
        xor = Optional.of(new Xor(stage, row, partner));
    }

    /** Runs the machine from the start, because its memories keep only the latest node of each stage. */
    public static FactorGraph at(Machine machine, ReceivedFrame frame, int step) {
        FactorGraph graph = new FactorGraph(machine.program().code());
        FactorGraph end = new FactorGraph(graph.code);
        int last = machine.schedule().lastStep();
        for (int index = 0; index <= last; index++) {
            MachineState moment = MachineState.of(machine, index);
            end.absorb(moment);
            if (index <= step) {
                graph.absorb(moment);
            }
        }
        byte[] codeword = machine.finish();
        end.complete(codeword);
        if (step >= last) {
            graph.complete(codeword);
        }
        Guesses guesses = Guesses.of(frame, () -> codeword);
        for (FactorGraph one : List.of(graph, end)) {
            one.values = Optional.of(frame.values());
            one.changed = frame.changed();
            one.guesses = guesses;
        }
        graph.finalKey = end.key();
        graph.valueWidth = 2 + (frame.values().areCertain() ? 1.6 : end.widestLlr(frame.values()));
        return graph;
    }

    /** The codeword gives every bit, including those that no instruction had to compute. */
    private void complete(byte[] codeword) {
        IntStream.range(0, code.n()).forEach(row -> bits[stages][row] = codeword[row]);
        fillBeneath(code.block());
    }

    /** In ems. It is an estimate from above for all our typefaces, since a click must find its wire with no surface to measure on. */
    private double widestLlr(Values format) {
        double widest = 0;
        for (float[] column : llrs) {
            for (float llr : column) {
                if (!Float.isNaN(llr)) {
                    widest = Math.max(
                            widest,
                            format.llr(llr)
                                    .chars()
                                    .mapToDouble(FactorGraph::characterWidth)
                                    .sum());
                }
            }
        }
        return widest;
    }

    private static double characterWidth(int character) {
        return switch (character) {
            case '.' -> 0.3;
            case '−', '∞' -> 0.78;
            default -> 0.63;
        };
    }

    /** The key as it will be after the last step. */
    public String finalKey() {
        return finalKey;
    }

    /** How its LLRs are written, if it has any. */
    public Optional<Values> values() {
        return values;
    }

    /** What the marks that it has so far mean. */
    public String key() {
        List<Integer> guessed = guesses.bits().stream()
                .filter(bit -> !Float.isNaN(bits[0][bit]))
                .toList();
        boolean conflicts = IntStream.range(0, stages)
                .anyMatch(stage -> IntStream.range(0, code.n()).anyMatch(row -> isConflict(stage, row)));
        return (dataNote + " "
                        + (changed.isEmpty() ? "" : "Changed by hand (framed): " + Guesses.names("x", changed) + ". ")
                        + (guessed.isEmpty() ? "" : "Guessed (ringed): " + Guesses.names("u", guessed) + ". ")
                        + guessed.stream()
                                .filter(guesses::isWrong)
                                .findFirst()
                                .map(bit -> "The first wrong guess is u" + bit + ". ")
                                .orElse("")
                        + (conflicts ? "A ! marks a conflict between known values." : ""))
                .strip();
    }

    /** The received bit whose value or name is under a point. */
    public OptionalInt receivedAt(Box box, double em, double x, double y) {
        NodeGrid grid = new NodeGrid(box, em);
        int row = (int) Math.round((y - grid.y(0)) / grid.row);
        return x >= grid.wire(stages) && x <= grid.wire(stages) + grid.label + 2.5 * em && row >= 0 && row < code.n()
                ? OptionalInt.of(row)
                : OptionalInt.empty();
    }

    /** Whether the G that gave this value had known inputs that disagree, or a frozen bit is known to be 1. */
    private boolean isConflict(int stage, int row) {
        if (values.filter(Values::areCertain).isEmpty() || stage == stages || Float.isNaN(llrs[stage][row])) {
            return false;
        }
        int upper = row & ~(1 << stage);
        return (stage == 0 && !code.isInformation(row) && llrs[0][row] < 0)
                || (upper != row
                        && values.get()
                                .conflict(llrs[stage + 1][upper], llrs[stage + 1][row], (int) bits[stage][upper]));
    }

    public PolarCode code() {
        return code;
    }

    /** NaN where the decoder has not computed it. */
    public double llr(int stage, int row) {
        return values.map(format -> format.arithmetic().real(llrs[stage][row])).orElse(Double.NaN);
    }

    public double bit(int stage, int row) {
        return bits[stage][row];
    }

    /** A bit of v, if this is the encoder of a PAC code. */
    public Optional<Integer> beforeConvolution(int row) {
        return convolution.map(stage -> stage.bit(row));
    }

    /** The width below which values and butterflies would run into each other. */
    public double leastWidth(double em) {
        if (values.isPresent()) {
            return em * (NAMES + valueWidth * (stages + 1) + LEAST_STAGGER * (code.n() - 1));
        }
        return em
                * (NAMES
                        + 0.75 * code.n()
                        + (encoding ? 2 * (stages + 1) : 0)
                        + (convolution.isPresent() ? ConvolutionStage.WIDTH : 0));
    }

    /** The stretch of a wire on which its value is written, as high as a row. */
    public Box placeOf(Box box, double em, int stage, int row) {
        NodeGrid grid = new NodeGrid(box, em);
        return new Box(grid.wire(stage), grid.y(row) - grid.row / 2, grid.label, grid.row);
    }

    /** The node whose wires are under a point. */
    public Block blockAt(Box box, double em, double x, double y) {
        NodeGrid grid = new NodeGrid(box, em);
        int stage = 0;
        while (stage < stages && x > grid.wire(stage) + grid.label) {
            stage++;
        }
        int row = Math.max(0, Math.min(code.n() - 1, (int) Math.round((y - grid.y(0)) / grid.row)));
        return new Block(row & -(1 << stage), 1 << stage);
    }

    public void draw(Surface surface, Box box, Optional<Block> selected) {
        NodeGrid grid = new NodeGrid(box, surface.em());
        double line = surface.hairline();
        selected.ifPresent(block -> surface.rect(
                Style.filled(Ink.SELECTED).outlined(Ink.ACCENT, line).dash(), grid.around(block), 3 * line));
        current.ifPresent(block -> surface.rect(
                Style.filled(Ink.PREVIEW).outlined(Ink.CHANGED, 1.5 * line), grid.around(block), 3 * line));
        TextStyle type = TextStyle.of(grid.size, Ink.TEXT);
        xor.ifPresent(now -> {
            Style halo = Style.line(Ink.CHANGED.tint(0.4), Math.min(0.7 * surface.em(), 0.6 * grid.row));
            double x = grid.butterfly(now.stage, now.row);
            IntStream.of(now.row, now.partner)
                    .forEach(row -> surface.line(
                            halo,
                            grid.wire(now.stage - 1) + grid.label / 2,
                            grid.y(row),
                            grid.wire(now.stage) + grid.label / 2,
                            grid.y(row)));
            surface.line(halo, x, grid.y(now.row), x, grid.y(now.partner));
        });
        Style wire = Style.line(Ink.MUTED, line);
        for (int row = 0; row < code.n(); row++) {
            surface.line(wire, grid.wire(0), grid.y(row), grid.wire(stages) + grid.label, grid.y(row));
            TextStyle name = code.isInformation(row) ? type.strong() : type.in(Ink.MIXED);
            surface.text(name.right(), "u" + subscript(row), grid.wire(0) - 0.4 * type.size(), grid.y(row));
            surface.text(type, "x" + subscript(row), grid.wire(stages) + grid.label + 0.4 * type.size(), grid.y(row));
        }
        double radius = Math.min(0.45 * grid.size, 0.38 * grid.row);
        for (int stage = 1; stage <= stages; stage++) {
            int half = 1 << (stage - 1);
            for (int row = 0; row < code.n(); row++) {
                if ((row & half) == 0) {
                    double x = grid.butterfly(stage, row);
                    double y = grid.y(row);
                    surface.circle(Style.filled(Ink.PAPER).outlined(Ink.TEXT, line), x, y, radius);
                    surface.line(Style.line(Ink.TEXT, line), x - radius, y, x + radius, y);
                    surface.line(Style.line(Ink.TEXT, line), x, y - radius, x, grid.y(row + half));
                    surface.circle(Style.filled(Ink.TEXT), x, grid.y(row + half), 0.45 * radius);
                }
            }
        }
        drawValues(surface, grid, type);
        convolution.ifPresent(
                stage -> stage.draw(surface, type, grid.wire(0) - NAMES / 2 * surface.em(), grid::y, grid.row));
    }

    private void drawValues(Surface surface, NodeGrid grid, TextStyle type) {
        for (int stage = 0; stage <= stages; stage++) {
            for (int row = 0; row < code.n(); row++) {
                double y = grid.y(row);
                double height = Math.min(1.4 * type.size(), grid.row - 1);
                Box bit = new Box(
                        grid.wire(stage) + grid.label - 1.5 * type.size(), y - height / 2, 1.1 * type.size(), height);
                if (!Float.isNaN(llrs[stage][row])) {
                    drawLlr(surface, type, stage, row, bit);
                }
                if (!Float.isNaN(bits[stage][row])) {
                    surface.rect(Style.filled(Ink.LILAC.tint(encoding ? 0.1 + 0.4 * bits[stage][row] : 0.3)), bit, 2);
                    surface.text(type.centred(), String.valueOf((int) bits[stage][row]), bit.centreX(), y);
                    if (stage == 0 && guesses.has(row)) {
                        surface.circle(
                                Style.line(
                                        guesses.isWrong(row) ? Ink.DANGER : Ink.TEXT,
                                        (guesses.isWrong(row) ? 2.2 : 1.2) * surface.hairline()),
                                bit.centreX(),
                                y,
                                Math.min(0.8 * type.size(), grid.row / 2));
                    }
                }
            }
        }
    }

    /** To the left of the place for its bit. */
    private void drawLlr(Surface surface, TextStyle type, int stage, int row, Box bit) {
        float llr = llrs[stage][row];
        boolean conflict = isConflict(stage, row);
        Values format = values.orElseThrow();
        TextStyle style = (format.areCertain() ? type.strong() : type)
                .in(
                        conflict
                                ? Ink.DANGER
                                : format.areCertain() && llr == 0 ? Ink.TEXT : llr < 0 ? Ink.NEGATIVE : Ink.POSITIVE);
        String text = format.llr(llr) + (conflict ? "!" : "");
        double margin = (format.areCertain() ? 0.3 : 0.1) * type.size();
        double width = surface.width(style, text) + 2 * margin;
        Box place = new Box(bit.x() - width - 0.05 * type.size(), bit.y(), width, bit.height());
        surface.rect(Style.filled(Ink.PAPER), place, 2);
        surface.text(style.centred(), text, place.centreX(), place.centreY());
        if (stage == stages && changed.contains(row)) {
            ReceivedRow.markChanged(surface, place);
        }
    }

    private void absorb(MachineState moment) {
        Signal channel = Objects.requireNonNull(moment.memories().get(new Bank(Bank.Memory.CHANNEL, stages)));
        IntStream.range(0, code.n()).forEach(row -> llrs[stages][row] = channel.get(row));
        current = moment.activity().instruction().map(Instruction::block);
        moment.activity().instruction().ifPresent(instruction -> {
            Block node = instruction.block();
            Block target = instruction.child().orElse(node);
            for (Access write : moment.activity().writes()) {
                Signal cells = Objects.requireNonNull(moment.memories().get(write.bank()));
                float[] column = (write.bank().memory().holdsLlrs() ? llrs : bits)[target.stage()];
                IntStream.range(write.from(), write.to()).forEach(i -> column[target.offset() + i] = cells.get(i));
            }
            if (instruction.child().isPresent()
                    && moment.program().tree().covering(node).left() == null) {
                // G_0R skips a frozen left half, whose bits are all 0.
                Arrays.fill(bits[node.stage() - 1], node.offset(), node.right().offset(), 0);
                fillBeneath(node.left());
            } else if (instruction.child().isEmpty()
                    && moment.step().index()
                            == moment.schedule().lastStepOf(moment.step().instruction())) {
                fillBeneath(node);
            }
        });
    }

    /** A node's bits imply those of every wire to its left, even where a fused instruction never stored them. */
    private void fillBeneath(Block node) {
        if (node.length() > 1) {
            float[] own = bits[node.stage()];
            int half = node.length() / 2;
            for (int row = node.offset(); row < node.offset() + half; row++) {
                bits[node.stage() - 1][row] = Math.abs(own[row] - own[row + half]);
                bits[node.stage() - 1][row + half] = own[row + half];
            }
            fillBeneath(node.left());
            fillBeneath(node.right());
        }
    }

    static String subscript(int index) {
        return String.valueOf(index)
                .chars()
                .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                .collect(Collectors.joining());
    }

    /** Each stage has a stretch of bare wire for its values, then the butterflies that lead to the next. */
    private final class NodeGrid {
        final double row;

        /** Of the type. */
        final double size;

        final double label;
        final double stagger;
        private final double left;
        private final double top;

        NodeGrid(Box whole, double em) {
            Box box = convolution.isEmpty()
                    ? whole
                    : Box.between(
                            whole.x() + ConvolutionStage.WIDTH * em,
                            whole.y() + ConvolutionStage.HEADING * em,
                            whole.right(),
                            whole.bottom());
            row = Math.min(3.4 * em, box.height() / code.n());
            size = Math.min(Math.min(em, 0.95 * row), values.isPresent() ? box.width() / leastWidth(1) : em);
            double room = box.width() - NAMES * (values.isPresent() ? size : em);
            double share = room / (stages + 1);
            if (values.isPresent()) {
                double most = share - LEAST_STAGGER * size * (code.n() - 1) / (stages + 1);
                label = Math.max(valueWidth * size, Math.min(Math.min(6 * em, 0.66 * share), most));
            } else {
                label = encoding
                        ? Math.max(2 * em, Math.min(3 * em, 0.3 * share))
                        : Math.max(valueWidth * em, Math.min(1.5 * em, 0.3 * share));
            }
            stagger = Math.min((encoding ? 5 : 2.4) * em, (room - label * (stages + 1)) / (code.n() - 1));
            left = box.centreX() - (label * (stages + 1) + stagger * (code.n() - 1)) / 2;
            top = box.centreY() - row * (code.n() - 1) / 2;
        }

        double wire(int stage) {
            return left + label * stage + stagger * ((1 << stage) - 1);
        }

        double butterfly(int stage, int index) {
            return wire(stage - 1) + label + stagger * (index % (1 << (stage - 1)) + 0.5);
        }

        double y(int index) {
            return top + row * index;
        }

        /** A node's butterflies, and the wires on both sides of them. */
        Box around(Block block) {
            return Box.between(
                    wire(Math.max(0, block.stage() - 1)) + (block.stage() > 1 ? 0.25 * size : 0),
                    y(block.offset()) - 0.48 * row,
                    wire(block.stage()) + label,
                    y(block.end() - 1) + 0.48 * row);
        }
    }
}
