package org.polarscope.app.view.bits;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.bits.ReliabilityPlot;
import org.polarscope.app.figure.bits.RoleMarks;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Selection;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.Block;
import org.polarscope.core.construction.ErrorProbabilities;

/** The reliability plot: click a dot to invert its bit, drag a box to select, and scroll to zoom. */
public final class ReliabilityView extends VBox {
    private static final int SHADE = 0;
    private static final int CHANGES = 2;
    private static final int RINGS = 3;
    private static final int MIN_SHOWN = 16;
    private static final int MAX_RINGS = 2048;

    private final Context context;
    private final Workspace workspace;
    private final Selection selection;
    private final FigurePane pane;
    private final BitHover hover;
    private final Label detail = Controls.elastic("reliability-detail", "muted");
    private final Label bound = Controls.label("");
    private final Button whole =
            Controls.icon("reliability-fit", Feather.MAXIMIZE, "Show every bit", () -> show(Optional.empty()));
    private Optional<Block> zoom = Optional.empty();
    private Optional<Box> band = Optional.empty();
    private Point2D pressed = Point2D.ZERO;
    private double scrolled;

    public ReliabilityView(Context context) {
        this.context = context;
        workspace = context.workspace();
        selection = workspace.selection();
        pane = new FigurePane(
                "reliability",
                "Error probability of each bit channel",
                context.appearance(),
                this::paintShade,
                (surface, box) -> plot().drawBaseline(surface, workspace.now().baseline()),
                (surface, box) -> plot().drawChanges(
                                surface, workspace.now().link(), workspace.now().baseline()),
                this::paintRings);
        hover = new BitHover(context, pane);
        bound.setId("bound");
        Controls.explained(bound, "FER bound", "FER");
        getChildren()
                .addAll(
                        Controls.bar(
                                Controls.explained(
                                        Controls.label("Bit-channel error probability", "heading"),
                                        "Bit channel",
                                        "Construction",
                                        "Noise level"),
                                detail,
                                bound,
                                whole),
                        Controls.growing(pane));
        showBound(workspace.now());
        workspace.analysis().addListener((unused, was, is) -> {
            showBound(is);
            if (is.baseline().equals(was.baseline()) && is.probabilities().equals(was.probabilities())) {
                pane.repaint(CHANGES);
            } else {
                show(is.code().n() == was.code().n() ? zoom : Optional.empty());
            }
        });
        selection.block().addListener((unused, was, is) -> pane.repaint(SHADE));
        selection.bits().addListener((unused, was, is) -> pane.repaint(RINGS));
        selection.preview().addListener((unused, was, is) -> pane.repaint(RINGS));
        pane.setOnMouseMoved(this::hover);
        pane.setOnMouseExited(event -> hover.exit());
        pane.setOnMousePressed(event -> pressed = new Point2D(event.getX(), event.getY()));
        pane.setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                hover.leave();
                band = Optional.of(Box.between(pressed.getX(), pressed.getY(), event.getX(), event.getY()));
                pane.repaint(RINGS);
            }
        });
        pane.setOnMouseReleased(this::release);
        pane.setOnScroll(this::scroll);
        show(zoom);
    }

    /** The plot as it is on screen. */
    public ReliabilityPlot plot() {
        return new ReliabilityPlot(
                workspace.now().probabilities(),
                workspace.now().baseline().k(),
                shown(),
                pane.box(),
                context.appearance().em());
    }

    private void showBound(Analysis now) {
        ErrorProbabilities probabilities = now.probabilities();
        double log = now.code().logBound(probabilities);
        boolean erasures = now.channel().onlyErases();
        bound.setText((now.decoder().decidesAsSc() ? "FER bound " : "SC's FER bound ")
                + (erasures ? "ΣZ/2 = " : "")
                + (probabilities.isEstimate() && now.code().k() > 0 ? "≈ " : "")
                + Numbers.scientificOfLog(probabilities.shown(log))
                + (now.isEdited() && now.noise() > 0
                        ? " (" + Numbers.ratio(Math.exp(log - now.baseline().logBound(probabilities))) + ")"
                        : "")
                + (erasures
                        ? ", textbook ΣZ = " + Numbers.scientificOfLog(probabilities.shown(log) + Math.log(2))
                        : ""));
    }

    private Block shown() {
        return zoom.orElse(workspace.now().code().block());
    }

    private void show(Optional<Block> block) {
        zoom = block.filter(part -> part.length() < workspace.now().code().n());
        ErrorProbabilities probabilities = workspace.now().probabilities();
        String key = RoleMarks.plotKey(workspace.now().link());
        detail.setText(ChannelWords.origin(probabilities)
                + (key.isEmpty()
                        ? " · black dots: information · dashed: the k-th best"
                        : " · black dots: payload" + key));
        whole.setVisible(zoom.isPresent());
        pane.repaint();
    }

    private void hover(MouseEvent event) {
        plot().at(event.getX(), event.getY())
                .ifPresentOrElse(bit -> hover.preview(bit, event.getX(), event.getY()), hover::leave);
    }

    private void release(MouseEvent event) {
        ReliabilityPlot plot = plot();
        int n = workspace.now().code().n();
        if (band.isPresent()) {
            selection.bits().set(plot.within(band.get()));
            band = Optional.empty();
            pane.repaint(RINGS);
        } else if (event.getButton() == MouseButton.PRIMARY) {
            OptionalInt dot = plot.at(event.getX(), event.getY());
            int bit = dot.orElse(plot.bitAt(event.getX()));
            selection.bits().set(List.of());
            if (dot.isEmpty()) {
                selection.select(Selection.around(bit, n));
            }
            selection.goTo(bit, n);
            dot.ifPresent(hover::toggle);
            hover(event);
        }
    }

    /** A touchpad sends many small scrolls, and each step here doubles the scale. */
    private void scroll(ScrollEvent event) {
        scrolled += event.getDeltaY();
        if (Math.abs(scrolled) >= 32) {
            int length = scrolled > 0 ? Math.max(MIN_SHOWN, shown().length() / 2) : 2 * shown().length();
            scrolled = 0;
            hover.leave();
            show(Optional.of(new Block(plot().bitAt(event.getX()) & -length, length)));
        }
    }

    private void paintShade(Surface surface, Box box) {
        plot().drawBackdrop(surface);
        selection.block().get().ifPresent(block -> plot().shade(surface, block, Ink.PLOT_SELECTED));
    }

    private void paintRings(Surface surface, Box box) {
        ReliabilityPlot plot = plot();
        IntStream.concat(hover.previewed(), selection.bits().get().stream().mapToInt(Integer::intValue))
                .limit(MAX_RINGS)
                .forEach(bit -> plot.ring(surface, bit, Ink.ACCENT));
        band.ifPresent(area -> surface.rect(Style.line(Ink.ACCENT, 1).dash(), area, 0));
    }
}
