package org.polarscope.app.figure.paths;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.trace.Branch;
import org.polarscope.core.trace.FinalPath;
import org.polarscope.core.trace.PathDecision;
import org.polarscope.core.trace.PathHistory;

/**
 * A list's paths after one step. Time runs to the right, and a fork puts 0 above 1. Where the rows are too close for
 * text, only the best path and the sent one give their metrics. A long list would fill the figure with ink, so it shows
 * only its best paths, with the sent and the chosen one.
 */
public final class PathsFigure {
    /** The least height of a row of text, in ems. */
    private static final double ROW = 1.15;

    /** The width beside the turns, in ems. Most of it is for the labels at the paths' tips. */
    private static final double MARGINS = 7.3;

    /** The longest list that is drawn whole, and how many paths of a longer one are drawn. */
    private static final int WHOLE_LIST = 32;

    private static final int BEST = 16;

    private final boolean whole;
    private final PathHistory history;
    private final Values values;
    private final int done;
    private final boolean finished;
    private final Box box;
    private final Box plot;
    private final double em;
    private final boolean legend;
    private final boolean labelled;
    private final int digits;
    private final double boxWidth;
    private final Columns columns;

    public PathsFigure(PathHistory history, Values values, int step, Box box, double em, boolean legend) {
        this.history = history;
        this.box = box;
        this.em = em;
        this.legend = legend;
        this.values = values;
        done = history.turnsBy(step);
        whole = rows(history) <= 2 * WHOLE_LIST;
        finished = step == history.schedule().lastStep();
        plot = new Box(
                box.x() + 0.5 * em,
                box.y() + 1.6 * em,
                Math.max(em, box.width() - MARGINS * em),
                Math.max(em, box.height() - (legend ? 3.2 : 1.6) * em));
        labelled = plot.height() / rows(history) >= ROW * em;
        digits = digits(history, values);
        boxWidth = boxWidth(digits) * em;
        columns = new Columns(history.turns(), done, plot.x(), plot.width(), labelled ? boxWidth + em : 1.6 * em);
    }

    /** The most candidates that a fork of this frame has. */
    public static int rows(PathHistory history) {
        return (int) Math.min(
                2L * history.link().decoder().paths(),
                1L << Math.min(30, history.link().code().k()));
    }

    /** In ems, the least height at which every candidate has a box, with the legend. */
    public static double labelledHeight(PathHistory history) {
        return 3.3 + ROW * rows(history);
    }

    /** In ems, the least width at which every turn is in sight with its boxes. */
    public static double wholeWidth(PathHistory history, Values values) {
        return MARGINS
                + 0.1
                + (boxWidth(digits(history, values)) + 1)
                        * history.turns().stream().mapToDouble(Columns::share).sum();
    }

    /** The characters that any survivor's metric needs. */
    private static int digits(PathHistory history, Values values) {
        float worst = history.finalists().get(history.finalists().size() - 1).metric();
        return Math.max(values.areCertain() ? 3 : 4, values.metric(worst).length());
    }

    private static double boxWidth(int digits) {
        return 1.45 + 0.56 * digits;
    }

    /** A pruned metric can be longer than any survivor's, and gives up decimals to fit its box. */
    private String boxed(float metric) {
        String text = values.metric(metric);
        int point = text.indexOf('.');
        return text.length() <= digits || point < 0
                ? text
                : Numbers.fixed(values.cost(metric), Math.max(0, digits - point - 1));
    }

    /** The turn whose column holds this x. */
    public Optional<PathDecision> turnAt(double x) {
        return IntStream.range(columns.first, columns.end)
                .filter(i -> x >= columns.left(i) && x < columns.right(i))
                .mapToObj(history.turns()::get)
                .findFirst();
    }

    public void draw(Surface surface) {
        drawColumns(surface);
        if (columns.first == 0) {
            surface.circle(Style.filled(Ink.TEXT), plot.x(), y(0.5), 0.25 * em);
        }
        BitSet alive = new BitSet();
        for (int i = done - 1; i >= columns.first; i--) {
            List<Branch> branches = history.turns().get(i).branches();
            BitSet parents = new BitSet();
            for (int j = 0; j < branches.size(); j++) {
                Branch branch = branches.get(j);
                boolean lives = i == done - 1 ? isShownTip(branch, j) : alive.get(j);
                if (lives) {
                    parents.set(branch.parent());
                }
                if (!branch.sent() && (whole || lives)) {
                    drawBranch(surface, i, branch, lives);
                }
            }
            int turn = i;
            history.turns().get(i).sent().ifPresent(sent -> drawBranch(surface, turn, sent, sent.kept()));
            alive = parents;
        }
        OptionalInt loss = history.loss().stream().filter(turn -> turn < done).findFirst();
        loss.ifPresent(turn -> drawLoss(surface, turn));
        if (done > 0) {
            drawTips(surface);
        }
        if (legend) {
            TextStyle type = surface.type(Ink.DANGER).strong().right();
            String note = loss.isEmpty()
                    ? ""
                    : "Sent path lost in step "
                            + history.schedule()
                                    .step(history.lossStep().orElseThrow())
                                    .cycle();
            Box line =
                    new Box(box.x(), box.bottom() - 1.3 * em, box.width() - surface.width(type, note) - em, 1.3 * em);
            List<String> others = whole ? List.of("in the list", PathMarks.PRUNED) : List.of("the " + BEST + " best");
            PathMarks.legend(surface, line, history.isSentKnown(), others, labelled);
            if (loss.isPresent()) {
                surface.text(type, note, box.right(), line.centreY());
            }
        }
    }

    private boolean isShownTip(Branch branch, int index) {
        return branch.kept()
                && (whole
                        || (finished ? shownFinalists().anyMatch(one -> one.branch() == index) : branch.rank() < BEST));
    }

    private Stream<FinalPath> shownFinalists() {
        return history.finalists().stream().filter(one -> whole || one.rank() < BEST || one.sent() || one.chosen());
    }

    /** Heads each leaf that forks, as far as the names do not collide. */
    private void drawColumns(Surface surface) {
        double free = box.x() - em;
        for (int i = columns.first; i < columns.end; i++) {
            PathDecision turn = history.turns().get(i);
            if (i == done - 1 && !finished) {
                surface.rect(
                        Style.filled(Ink.SELECTED),
                        Box.between(columns.left(i), plot.y(), columns.right(i) + 0.2 * em, plot.bottom()),
                        0.3 * em);
            }
            if ((turn.round() > 0 && i > columns.first) || turn.kind() == PathDecision.Action.FROZEN) {
                continue;
            }
            surface.line(
                    Style.line(Ink.GRID, surface.hairline()),
                    columns.left(i),
                    columns.left(i) < free - 0.4 * em ? plot.y() : box.y() + 0.2 * em,
                    columns.left(i),
                    plot.bottom());
            TextStyle type = surface.type(i < done ? Ink.TEXT : Ink.MUTED);
            String name = "u" + turn.leaf().offset()
                    + (turn.leaf().length() == 1 ? "" : "–" + (turn.leaf().end() - 1))
                    + (turn.kind() == PathDecision.Action.CONVOLVED ? " set" : "");
            double x = labelled ? columns.right(i) - boxWidth : columns.left(i) + 0.3 * em;
            if (x >= free) {
                surface.text(type, name, x, box.y() + 0.8 * em);
                free = x + surface.width(type, name) + 0.4 * em;
            }
        }
    }

    private void drawBranch(Surface surface, int index, Branch branch, boolean alive) {
        boolean forks = history.turns().get(index).kind().forks();
        boolean boxed = labelled && history.turns().get(index).hasBits();
        double from = index == 0
                ? 0.5
                : history.turns().get(index - 1).branches().get(branch.parent()).place();
        double y = y(branch.place());
        double right = columns.right(index);
        double x = boxed ? right - boxWidth : right;
        surface.line(PathMarks.edge(surface, branch.sent(), branch.kept(), alive), columns.left(index), y(from), x, y);
        if (boxed) {
            double height = Math.min(1.5 * em, plot.height() / rows(history) - 0.08 * em);
            Style outline = PathMarks.edge(surface, false, branch.kept(), alive);
            surface.rect(
                    new Style(
                            Ink.PAPER,
                            branch.sent() ? PathMarks.SENT : outline.stroke(),
                            branch.sent() ? 2 * surface.hairline() : outline.width(),
                            outline.dashed()),
                    new Box(x, y - height / 2, boxWidth, height),
                    0.3 * em);
            TextStyle type = surface.type(alive || branch.sent() ? Ink.TEXT : Ink.MUTED.tint(0.8));
            surface.text(type.strong(), String.valueOf(branch.bit()), x + 0.35 * em, y);
            surface.text(type.right(), boxed(branch.metric()), right - 0.2 * em, y);
        }
        if (forks && branch.sent()) {
            PathMarks.diamond(surface, labelled ? x - 0.1 * em : x, y, 0.38 * em);
        } else if (!forks && alive && branch.penalty() > 0) {
            surface.circle(Style.filled(Ink.TEXT), (columns.left(index) + right) / 2, y, (labelled ? 0.2 : 0.1) * em);
        }
    }

    /** The cross is on the pruned candidate, or on the path before it if the sent word never became a candidate. */
    private void drawLoss(Surface surface, int index) {
        PathDecision turn = history.turns().get(index);
        if (index >= columns.first) {
            double place = turn.sent()
                    .or(() -> index == 0
                            ? Optional.empty()
                            : history.turns().get(index - 1).sent())
                    .map(Branch::place)
                    .orElse(0.5f);
            PathMarks.cross(
                    surface,
                    turn.sent().isEmpty() ? columns.left(index) + 0.4 * em : columns.right(index) + 0.45 * em,
                    y(place),
                    0.4 * em);
        }
    }

    /** To the right of the latest turn: the present metrics, and at the end the CRC's verdicts and the choice. */
    private void drawTips(Surface surface) {
        PathDecision turn = history.turns().get(done - 1);
        double x = columns.right(done - 1);
        if (finished) {
            drawFinalists(surface, turn, x);
            return;
        }
        if (labelled && turn.kind().forks()) {
            return;
        }
        List<Double> taken = new ArrayList<>();
        for (Branch branch :
                Stream.concat(turn.sent().stream(), turn.ranked().stream()).toList()) {
            double y = y(branch.place());
            if (((labelled && whole) || branch.sent() || branch.rank() == 0)
                    && taken.stream().allMatch(other -> Math.abs(other - y) >= em)) {
                taken.add(y);
                String note = branch.rank() == 0 ? " best" : branch.sent() ? " sent" : "";
                surface.text(
                        surface.type(branch.sent() ? PathMarks.SENT : Ink.TEXT),
                        values.metric(branch.metric()) + note,
                        x + em,
                        y);
            }
        }
    }

    private void drawFinalists(Surface surface, PathDecision last, double from) {
        List<FinalPath> placed = shownFinalists()
                .sorted(Comparator.comparingInt(FinalPath::branch))
                .toList();
        double pitch = plot.height() / placed.size();
        double x = from + 1.1 * em;
        double chosenY = y((placed.indexOf(history.chosen()) + 0.5) / placed.size());
        if (history.hasCrc()) {
            surface.text(surface.type(Ink.TEXT).right(), "CRC", box.right() - 2 * em, box.y() + 0.8 * em);
        }
        for (int i = 0; i < placed.size(); i++) {
            FinalPath one = placed.get(i);
            double y = y((i + 0.5) / placed.size());
            surface.line(
                    PathMarks.edge(surface, one.sent(), true, true),
                    from,
                    y(last.branches().get(one.branch()).place()),
                    x,
                    y);
            double size = Math.min(0.33 * em, 0.35 * pitch);
            if (history.hasCrc() && one.passes()) {
                PathMarks.tick(surface, x + 0.7 * em, y, size);
            } else if (history.hasCrc()) {
                PathMarks.cross(surface, x + 0.7 * em, y, size);
            }
            TextStyle type = surface.type(one.sent() ? PathMarks.SENT : Ink.TEXT);
            String metric = values.metric(one.metric());
            if (one.chosen()) {
                boolean roomy = pitch >= 3 * em;
                surface.rect(
                        Style.line(Ink.TEXT, 2 * surface.hairline()),
                        new Box(
                                x + 1.25 * em,
                                y - 0.65 * em,
                                surface.width(type.strong(), metric) + 0.5 * em,
                                1.3 * em),
                        0.2 * em);
                surface.text(type.strong(), metric, x + 1.5 * em, y);
                if (roomy) {
                    surface.text(type.strong(), "chosen", x + 1.25 * em, y + 1.3 * em);
                }
            } else if (pitch >= ROW * em || ((one.sent() || one.rank() == 0) && Math.abs(y - chosenY) >= 1.2 * em)) {
                surface.text(type, metric, x + 1.5 * em, y);
            }
        }
    }

    private double y(double place) {
        return plot.y() + place * plot.height();
    }
}
