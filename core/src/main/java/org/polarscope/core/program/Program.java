package org.polarscope.core.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;
import org.polarscope.core.tree.internal.nodes.Move;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.Rule;

/** The instructions that decode one code, in order. */
public final class Program {
    private final DecoderTree tree;
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();

    private Program(DecoderTree tree) {
        this.tree = tree;
        emit(tree.root());
    }

    public static Program of(DecoderTree tree) {
        return new Program(tree);
    }

    public static Program of(PolarCode code, DecoderProfile profile) {
        return of(DecoderTree.of(code, profile));
    }

    public DecoderTree tree() {
        return tree;
    }

    public PolarCode code() {
        return tree.code();
    }

    public List<Instruction> instructions() {
        return Collections.unmodifiableList(instructions);
    }

    /** The latency, overhead included. */
    public int cycles() {
        return tree.cycles();
    }

    /**
     * The same computation with each fused instruction taken apart. A node whose rule needs other steps, as Types I to V
     * do, is given as SC's steps, which decide alike in floating point but not always in fixed point.
     */
    public List<Primitive> primitives() {
        List<Primitive> primitives = new ArrayList<>();
        for (int i = 0; i < instructions.size(); i++) {
            Block block = instructions.get(i).block();
            List<Move> moves = operations.get(i).rule().moves(block);
            if (moves.stream().anyMatch(move -> move.classes() > 1)) {
                moves = Rule.successiveCancellation(code().pattern(block)).moves(block);
            }
            moves.forEach(move -> primitives.add(
                    new Primitive(Primitive.Kind.valueOf(move.kind().name()), move.block())));
        }
        return primitives;
    }

    /** What each instruction is, in the same order. */
    @Internal
    public List<Operation> operations() {
        return Collections.unmodifiableList(operations);
    }

    /** The exact computation, for the engines. */
    @Internal
    public List<Move> moves() {
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < instructions.size(); i++) {
            operations.get(i).rule().expand(instructions.get(i).block(), moves);
        }
        return moves;
    }

    private void emit(Node node) {
        Consumer<Operation> add = operation -> {
            operations.add(operation);
            instructions.add(
                    Instruction.of(operation, node.block(), tree.profile().timing()));
        };
        Node left = node.left();
        Node right = node.right();
        node.kind().toLeft().ifPresent(add);
        if (left != null) {
            emit(left);
        }
        node.kind().toRight().ifPresent(add);
        if (right != null) {
            emit(right);
        }
        node.kind().last().ifPresent(add);
    }
}
