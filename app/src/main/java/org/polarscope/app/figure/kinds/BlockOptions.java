package org.polarscope.app.figure.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;

/** Options that name blocks of the code, each as OFFSET+LENGTH. */
public final class BlockOptions {
    public static final FigureOption<Block> SUBTREE = FigureOption.<Block>of(
                    "subtree", text -> parse(text, "--subtree"), BlockOptions::format)
            .withFlag("OFFSET+LENGTH", "only this block, such as 384+64.");

    public static final FigureOption<List<Block>> EXPAND = FigureOption.<List<Block>>of(
                    "expand",
                    list -> Arrays.stream(list.split(",", -1))
                            .map(text -> parse(text, "--expand"))
                            .toList(),
                    blocks -> blocks.stream().map(BlockOptions::format).collect(Collectors.joining(",")))
            .withFlag("BLOCKS", "show the plain tree beneath these nodes, such as 0+8,16+8.");

    private BlockOptions() {}

    /** The whole code, unless a subtree is named. */
    static Block subtree(FigureSpec spec, PolarCode code) {
        return spec.find(SUBTREE).map(block -> within(code, block, SUBTREE)).orElse(code.block());
    }

    static List<Block> expanded(FigureSpec spec, PolarCode code) {
        return spec.find(EXPAND).orElse(List.of()).stream()
                .map(block -> within(code, block, EXPAND))
                .toList();
    }

    private static Block within(PolarCode code, Block block, FigureOption<?> option) {
        if (!code.block().contains(block)) {
            throw new BadInputException(option.flagName() + " must be OFFSET+LENGTH within the code's " + code.n()
                    + " bits, but is " + format(block) + ".");
        }
        return block;
    }

    private static Block parse(String text, String flag) {
        int[] parts = Arrays.stream(text.split("\\+", -1))
                .mapToInt(part -> Numbers.parseInt(part, flag))
                .toArray();
        if (parts.length != 2) {
            throw new BadInputException(flag + " must be OFFSET+LENGTH within the code's bits, but is " + text + ".");
        }
        return new Block(parts[0], parts[1]);
    }

    private static String format(Block block) {
        return block.offset() + "+" + block.length();
    }
}
