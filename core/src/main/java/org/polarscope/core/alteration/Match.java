package org.polarscope.core.alteration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.FusedNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/** A place where a criterion applies, and the edit that it asks for. */
public record Match(Criterion criterion, Block block, Edit edit) {
    private record Replacement(Criterion criterion, String pattern, List<Integer> toggled) {}

    private static final String REP_THEN_REP_SPC = "0000000100010111";

    private static final List<Replacement> RULES = List.of(
            new Replacement(Criterion.R1_01_TO_RSPC, "00111111", List.of(1)),
            new Replacement(Criterion.REP_SPC_TO_RSPC, "00010111", List.of(1, 2, 4)),
            new Replacement(Criterion.ZERO_R_01_TO_REP, "00000011", List.of(6)),
            new Replacement(Criterion.REP_REP_SPC_TO_ZERO_REP_SPC, REP_THEN_REP_SPC, List.of(7)),
            new Replacement(Criterion.REP_REP1_TO_ZERO_REP_SPC, "0000000100011111", List.of(7, 12)));

    /** Every match, by criterion and then by position. They are found on the Fast-SSC tree, whatever decodes the code. */
    public static List<Match> findAll(PolarCode code) {
        List<Match> matches = new ArrayList<>();
        DecoderTree.of(code, DecoderProfile.FAST_SSC).root().visit(node -> collect(code, node, matches));
        matches.sort(Comparator.comparing(Match::criterion)
                .thenComparingInt(match -> match.edit.bits()[0]));
        return matches;
    }

    /** The bits whose pattern matters: the whole block, or only the SPC half of an RSPC node. */
    public Block footprint() {
        return criterion == Criterion.RSPC_TO_R1 ? block.right() : block;
    }

    /** Whether the decoder has the nodes that the criterion's label names. A textbook decoder's tree is never the paper's. */
    @Internal
    public boolean fits(DecoderProfile decoder) {
        List<NodeKind> named = switch (criterion) {
            case R1_01_TO_RSPC -> List.of(FusedNodes.R1, FusedNodes.ZERO_ONE, FusedNodes.RSPC);
            case REP_SPC_TO_RSPC -> List.of(FusedNodes.REP_SPC, FusedNodes.RSPC);
            case RSPC_TO_R1 -> List.of(FusedNodes.RSPC, FusedNodes.R1);
            case ZERO_R_01_TO_REP -> List.of(FusedNodes.ZERO_ONE, BasicNodes.REP);
            case REP_TO_RATE_0 -> List.of(BasicNodes.REP);
            case REP_REP_SPC_TO_ZERO_REP_SPC -> List.of(BasicNodes.REP, FusedNodes.REP_SPC, FusedNodes.ZERO_REP_SPC);
            case REP_REP1_TO_ZERO_REP_SPC -> List.of(BasicNodes.REP, FusedNodes.REP1, FusedNodes.ZERO_REP_SPC);
        };
        boolean wholeBlockIsRep = criterion == Criterion.ZERO_R_01_TO_REP || criterion == Criterion.REP_TO_RATE_0;
        return !decoder.isTextbook()
                && named.stream().allMatch(decoder::has)
                && !(wholeBlockIsRep && block.length() > decoder.repLimit());
    }

    private static void collect(PolarCode code, Node node, List<Match> out) {
        Block block = node.block();
        String pattern = block.length() == 8 || block.length() == 16 ? code.pattern(block) : "";
        for (Replacement rule : RULES) {
            if (rule.pattern.equals(pattern)) {
                int[] bits = rule.toggled.stream()
                        .mapToInt(at -> block.offset() + at)
                        .toArray();
                out.add(new Match(rule.criterion, block, Edit.toggling(code, bits)));
            }
        }
        if (node.kind().equals(FusedNodes.RSPC)) {
            out.add(new Match(
                    Criterion.RSPC_TO_R1,
                    block,
                    Edit.toggling(code, block.right().offset())));
        }
        if (node.kind().plain().equals(BasicNodes.REP) && !isCoveredByCriterion6(code, block)) {
            out.add(new Match(Criterion.REP_TO_RATE_0, block, Edit.toggling(code, block.end() - 1)));
        }
    }

    private static boolean isCoveredByCriterion6(PolarCode code, Block rep) {
        return rep.length() == 8 && code.n() >= 16 && code.pattern(rep.parent()).equals(REP_THEN_REP_SPC);
    }
}
