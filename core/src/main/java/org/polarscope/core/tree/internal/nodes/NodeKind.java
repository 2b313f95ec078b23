package org.polarscope.core.tree.internal.nodes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything about one type of node: the patterns that it matches, and its instructions with their rules, costs and
 * blocks. The classifier, the program, the machine, both engines, the exact search, the diagram and the glossary all
 * read it.
 */
public final class NodeKind {
    private final String label;
    private final int rank;
    private final Optional<PatternFamily> whole;
    private final Optional<PatternFamily> left;
    private final Optional<PatternFamily> right;
    private final Optional<Operation> toLeft;
    private final Optional<Operation> toRight;
    private final Optional<Operation> last;
    private final String how;
    private NodeKind plain = this;

    private NodeKind(
            String label,
            int rank,
            Optional<PatternFamily> whole,
            Optional<PatternFamily> left,
            Optional<PatternFamily> right,
            List<Operation> operations,
            String how) {
        this.label = label;
        this.rank = rank;
        this.whole = whole;
        this.left = left;
        this.right = right;
        this.how = how;
        toLeft = operations.stream()
                .filter(one -> one.route() == Operation.Route.F)
                .findAny();
        toRight = operations.stream()
                .filter(one -> one.route() == Operation.Route.G)
                .findAny();
        last = operations.stream()
                .filter(one -> one.route() != Operation.Route.F && one.route() != Operation.Route.G)
                .findAny();
    }

    /**
     * A node that one instruction decodes, or none if it is frozen.
     *
     * @param rank where several kinds fit a pattern, the lowest wins
     * @param how a line for the glossary
     */
    public static NodeKind leaf(String label, int rank, PatternFamily patterns, String how, Operation... operation) {
        return new NodeKind(
                label, rank, Optional.of(patterns), Optional.empty(), Optional.empty(), List.of(operation), how);
    }

    /** A node that is known by its halves, of which either may be anything. F leads to a left child, and G to a right. */
    public static NodeKind branch(
            String label,
            int rank,
            @Nullable PatternFamily left,
            @Nullable PatternFamily right,
            String how,
            Operation... operations) {
        return new NodeKind(
                label,
                rank,
                Optional.empty(),
                Optional.ofNullable(left),
                Optional.ofNullable(right),
                List.of(operations),
                how);
    }

    /** The same leaf in a decoder that treats it differently. */
    NodeKind decodedBy(Operation operation) {
        NodeKind variant = new NodeKind(label, rank, whole, left, right, List.of(operation), how);
        variant.plain = this;
        return variant;
    }

    /** The kind in the catalogue that this is a variant of, or else itself. */
    public NodeKind plain() {
        return plain;
    }

    public String label() {
        return label;
    }

    public int rank() {
        return rank;
    }

    public Optional<Operation> toLeft() {
        return toLeft;
    }

    public Optional<Operation> toRight() {
        return toRight;
    }

    public Optional<Operation> last() {
        return last;
    }

    public Stream<Operation> operations() {
        return Stream.of(toLeft, toRight, last).flatMap(Optional::stream);
    }

    public int cycles(int length, Timing timing) {
        return cycles(toLeft, length, timing) + cycles(toRight, length, timing) + cycles(last, length, timing);
    }

    public String how() {
        return how;
    }

    /** Such as "0…011" or "right half 01…1". */
    public String patternText() {
        if (whole.isPresent() || (left.isEmpty() && right.isEmpty())) {
            return whole.map(PatternFamily::toString).orElse("anything else");
        }
        return left.isPresent() && right.isPresent()
                ? left.get() + " " + right.get()
                : left.map(half -> "left half " + half).orElseGet(() -> "right half " + right.orElseThrow());
    }

    /** In the hardware's count, such as "2w + s(n/2)". */
    public String costText() {
        long words = operations().count();
        return words == 0
                ? "0"
                : (words == 1 ? "" : words) + "w"
                        + last.map(one -> one.cost().beyondWords()).orElse("");
    }

    /** The patterns that it takes whole. */
    Optional<PatternFamily> whole() {
        return whole;
    }

    /** The patterns that it looks for in its halves. */
    Stream<PatternFamily> halves() {
        return Stream.concat(left.stream(), right.stream());
    }

    boolean matches(PatternFamily.InformationCounts bits, int offset, int length) {
        if (whole.isPresent()) {
            return whole.get().matches(bits, offset, length);
        }
        int half = length / 2;
        return (left.isEmpty() || left.get().matches(bits, offset, half))
                && (right.isEmpty() || right.get().matches(bits, offset + half, half));
    }

    private static int cycles(Optional<Operation> operation, int length, Timing timing) {
        return operation.isPresent() ? operation.get().cost().cycles(length, timing) : 0;
    }

    @Override
    public String toString() {
        return label;
    }
}
