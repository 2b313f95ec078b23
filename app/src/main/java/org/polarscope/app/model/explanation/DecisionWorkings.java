package org.polarscope.app.model.explanation;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.core.trace.Branch;
import org.polarscope.core.trace.PathDecision;

/** A turn's arithmetic with its real numbers: a line for each candidate, best first, and where the cut falls. */
record DecisionWorkings(PathDecision turn, Values values, boolean convolved) {
    static final String SENT = "  ◆ sent";

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(heading()));
        int kept = turn.kept();
        for (Branch branch : turn.ranked()) {
            if (branch.rank() == kept) {
                lines.add("––– cut: L = " + kept + ", the rest are pruned –––");
            }
            lines.add((branch.rank() + 1) + ".  " + choice(branch) + values.metric(branch.before()) + " + "
                    + penalty(branch) + " = " + values.metric(branch.metric()) + (branch.sent() ? SENT : ""));
        }
        return lines;
    }

    private String heading() {
        if (values.areCertain() && turn.kind() != PathDecision.Action.SIGNS) {
            return turn.kind().forks()
                    ? "Each choice: metric + what it contradicts"
                    : "Each path: metric + what it contradicts";
        }
        return switch (turn.kind()) {
            case FROZEN ->
                turn.leaf().length() == 1
                        ? "LLR → frozen 0: metric + penalty"
                        : "Metric + the negative LLRs' magnitudes";
            case CONVOLVED ->
                turn.leaf().length() == 1
                        ? "LLR → the path's own frozen bit: metric + penalty"
                        : "Metric + the LLRs against the path's own frozen word";
            case CHECK -> "LLR → the path's own parity: metric + penalty";
            case SIGNS -> "The signs cost nothing";
            case PARITY -> "Weakest LLR: metric + mending the parity";
            case BIT -> "LLR → bit: metric + penalty";
            case REP -> "Word: metric + the LLRs that it goes against";
            case RATE_1 -> "Next weakest LLR → bit: metric + penalty";
            case SPC -> "LLR → bit: metric + |LLR| ± |weakest|";
        };
    }

    private String choice(Branch branch) {
        String llr = values.llr(branch.llr());
        return switch (turn.kind()) {
            case FROZEN -> turn.leaf().length() == 1 ? llr + " → 0:  " : "";
            case CONVOLVED -> turn.leaf().length() == 1 ? llr + " → " + branch.bit() + ":  " : "";
            case SIGNS -> "";
            case PARITY -> "α" + branch.position() + " " + llr + ":  ";
            case BIT, CHECK -> llr + " → " + branch.bit() + ":  ";
            case REP -> convolved ? "starts with " + branch.bit() + ":  " : "all " + branch.bit() + "s:  ";
            case RATE_1, SPC -> "α" + branch.position() + " " + llr + " → " + branch.bit() + ":  ";
        };
    }

    /** A flip in an SPC leaf also flips the weakest bit, which either adds its magnitude or gives it back. */
    private String penalty(Branch branch) {
        if (turn.kind() == PathDecision.Action.SPC && (branch.bit() == 1) != (branch.llr() < 0)) {
            float weakest = branch.penalty() - Math.abs(branch.llr());
            return values.metric(Math.abs(branch.llr()))
                    + (weakest < 0 ? " − " : " + ")
                    + values.metric(Math.abs(weakest));
        }
        return branch.penalty() == 0 ? "0" : values.metric(branch.penalty());
    }
}
