package org.polarscope.core.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;
import org.polarscope.core.tree.Op;

/** The instructions that decode one code, in order. */
public final class Program {
    private final DecoderTree tree;
    private final List<Instruction> instructions;

    private Program(DecoderTree tree) {
        this.tree = tree;
        List<Instruction> emitted = new ArrayList<>();
        emit(tree.root(), emitted);
        instructions = Collections.unmodifiableList(emitted);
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
        return instructions;
    }

    /** The latency, overhead included. */
    public int cycles() {
        return tree.cycles();
    }

    /** The same computation with each fused instruction taken apart. */
    public List<Primitive> primitives() {
        List<Primitive> primitives = new ArrayList<>();
        for (Instruction instruction : instructions) {
            Block block = instruction.block();
            if (instruction.op() == Op.CUSTOM) {
                of(PolarCode.ofPattern(code().pattern(block)), DecoderProfile.SC)
                        .primitives()
                        .forEach(step -> primitives.add(new Primitive(
                                step.kind(),
                                new Block(
                                        block.offset() + step.block().offset(),
                                        step.block().length()))));
            } else {
                Primitive.expand(instruction.op(), block, primitives);
            }
        }
        return primitives;
    }

    private void emit(Node node, List<Instruction> out) {
        Block block = node.block();
        Consumer<Op> add = op -> out.add(node.custom()
                .map(leaf -> new Instruction(op, leaf.name(), block, leaf.cycles()))
                .orElseGet(() ->
                        new Instruction(op, op.label(), block, tree.profile().cycles(op, block.length()))));
        Node left = node.left();
        Node right = node.right();
        node.type().beforeLeft().ifPresent(add);
        if (left != null) {
            emit(left, out);
        }
        node.type().beforeRight().ifPresent(add);
        if (right != null) {
            emit(right, out);
        }
        node.type().last().ifPresent(add);
    }
}
