package org.polarscope.app.model.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.code.Block;
import org.polarscope.core.machine.Step;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;
import org.polarscope.core.trace.FinalPath;
import org.polarscope.core.trace.PathDecision;
import org.polarscope.core.trace.PathHistory;

/** A list decoder's steps and its result, in words. */
public record PathWords(PathHistory history, Values values) {
    /** A longer ranking may run off the panel, so a summary goes first. */
    private static final int SHORT_RANKING = 8;

    public Explanation explain(Step step) {
        int done = history.turnsBy(step.index());
        Optional<PathDecision> turn = latest(step.index()).filter(one -> one.step() == step.index());
        List<String> worked = new ArrayList<>();
        if (turn.isPresent() && turn.get().branches().size() > SHORT_RANKING) {
            worked.add(standing(step.index()));
        }
        turn.ifPresent(one -> worked.addAll(
                new DecisionWorkings(one, values, history.link().framing().isConvolved()).lines()));
        if (turn.isPresent() && history.loss().equals(OptionalInt.of(done - 1))) {
            worked.add(
                    0,
                    turn.get().sent().isPresent()
                            ? "The sent path is pruned here."
                            : "The sent path is lost here: it needs a flip that is too costly to be tried.");
        }
        if (step.index() == history.schedule().lastStep()) {
            worked.addAll(0, finalists());
            return history.hasCrc()
                    ? new Explanation(
                            "The CRC chooses",
                            "The result is the best path that passes the CRC, or the best path if none does.",
                            worked)
                    : new Explanation(
                            "The best metric wins",
                            "With no CRC, the result is the path with the lowest metric.",
                            worked);
        }
        if (step.instruction() < 0) {
            return new Explanation(
                    "Frame loaded",
                    "One path starts with metric 0. "
                            + (values.areCertain()
                                    ? "A ? forks at no cost, a decision against a known value raises"
                                    : "A decision against an LLR's sign adds |LLR| to")
                            + " a path's metric, and each fork keeps the best "
                            + Numbers.count(history.link().decoder().paths(), "path") + ". Step or play to decode.",
                    worked);
        }
        Program program = history.schedule().program();
        Instruction instruction = program.instructions().get(step.instruction());
        Block block = instruction.block();
        String why = why(instruction)
                .orElseGet(() -> baseWord(block)
                        + (values.areCertain() ? ErasureRules.LIST_LEAF : Explanation.why(program, step.instruction()))
                        + (turn.isPresent() ? "" : " This step only prepares."));
        String title =
                block.length() == 1 ? "Fork on u" + block.offset() : instruction.name() + " on " + Phrases.range(block);
        if (turn.isEmpty()) {
            worked.add(standing(step.index()));
        } else if (!turn.get().leaf().equals(block)) {
            title += ", then frozen u" + turn.get().leaf().offset();
            why += frozenBit(turn.get());
        } else {
            title += switch (turn.get().kind()) {
                case PARITY -> ", parity";
                case SPC -> ", fork " + turn.get().round();
                case RATE_1 -> ", fork " + (turn.get().round() + 1);
                default -> "";
            };
        }
        return new Explanation(title, why, worked);
    }

    private String frozenBit(PathDecision turn) {
        if (turn.kind() == PathDecision.Action.CONVOLVED) {
            return " The bit is frozen in v, so each path sets it from its own earlier bits, and pays if its LLR disagrees.";
        }
        return " The frozen bit must be 0, so a path "
                + (values.areCertain()
                        ? "that finds a 1 there has guessed wrongly, and pays."
                        : "whose LLR is negative pays its magnitude.");
    }

    private String baseWord(Block leaf) {
        return history.link().framing().isConvolved()
                        && leaf.length() > 1
                        && history.link().code().count(leaf.offset(), leaf.length()) < leaf.length()
                ? "In a PAC code, each path first takes away the word that its earlier bits put in this leaf, and adds it back afterwards. In between, the plain rule holds. "
                : "";
    }

    /** How the paths stand after a step. */
    public String standing(int step) {
        return latest(step)
                .map(turn -> Numbers.count(turn.kept(), "path") + ", the best with metric "
                        + values.metric(turn.ranked().get(0).metric()) + "."
                        + (!history.isSentKnown()
                                ? ""
                                : turn.sent()
                                        .map(sent -> " The sent path ranks " + (sent.rank() + 1) + ", with "
                                                + values.metric(sent.metric())
                                                + (sent.kept() ? "." : ", below the cut."))
                                        .orElse(" The sent path is not among them.")))
                .orElse("1 path, with metric 0.");
    }

    /** @param unknown what it says if the sent word is not known */
    public String verdict(String unknown) {
        FinalPath chosen = history.chosen();
        String crc = !history.hasCrc()
                ? ""
                : !chosen.passes()
                        ? " No path passes the CRC."
                        : chosen.rank() > 0
                                ? " The CRC overrules the best metric, and picks rank " + (chosen.rank() + 1) + "."
                                : " The best path passes the CRC.";
        if (!history.isSentKnown()) {
            return unknown + crc;
        }
        if (chosen.sent()) {
            return "This frame decodes correctly." + crc;
        }
        String cause = history.lossStep().isPresent()
                ? "The sent path is lost in step "
                        + history.schedule().step(history.lossStep().getAsInt()).cycle()
                : "The sent path survives, but another ranks above it";
        return cause + ": "
                + Numbers.count(
                        history.wrongBits().orElseThrow(), history.hasCrc() ? "wrong payload bit" : "wrong data bit")
                + "." + crc;
    }

    private List<String> finalists() {
        return history.finalists().stream()
                .map(one -> (one.rank() + 1) + ".  " + values.metric(one.metric())
                        + (!history.hasCrc() ? "" : one.passes() ? "  ✓ passes" : "  ✗ fails")
                        + (one.chosen() ? ", chosen" : "") + (one.sent() ? DecisionWorkings.SENT : ""))
                .toList();
    }

    private Optional<PathDecision> latest(int step) {
        int done = history.turnsBy(step);
        return done == 0 ? Optional.empty() : Optional.of(history.turns().get(done - 1));
    }

    /** Empty for a leaf, whose operation explains itself. */
    private Optional<String> why(Instruction instruction) {
        if (instruction.combines()) {
            return Optional.of(
                    "Every path joins its two halves' bits. This takes no time step, and changes no metric.");
        }
        if (values.areCertain()) {
            return instruction
                    .child()
                    .map(child -> (child.isLeftChild() ? ErasureRules.F : ErasureRules.G)
                            + " Every path does this with its own values.");
        }
        return instruction
                .child()
                .map(
                        child -> child.isLeftChild()
                                ? "Every path computes the left child's LLRs from its own. F changes no metric."
                                : "Every path computes the right child's LLRs from its own, and from the bits that it chose on the left. G changes no metric.");
    }
}
