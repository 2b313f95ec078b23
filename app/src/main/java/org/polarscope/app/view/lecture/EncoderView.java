package org.polarscope.app.view.lecture;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.datapath.DataPlace;
import org.polarscope.app.figure.datapath.Encoding;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.kinds.EncoderKind;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.ui.View;
import org.polarscope.app.ui.WirePlaces;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;

/** The encoder, stepping through the factor graph. A click on a bit of u changes the data. */
public final class EncoderView implements View {
    /** For a code that is too long to draw. */
    private static final PolarCode STAND_IN = PolarCode.ofPattern("00010111");

    private final Context context;
    private final FigurePane pane;
    private final TextField data;
    private final Label count = Controls.label("", "strong", "cycle");
    private final Label note = Controls.elastic("encoder-note", "muted");
    private final Label words = Controls.paragraph("encoder-words", "padded");
    private final ObjectProperty<DataPlace> place = new SimpleObjectProperty<>(DataPlace.U);
    private final SegmentedButton places;
    private final VBox content;
    private Encoding encoding;
    private int step;

    public EncoderView(Context context) {
        this.context = context;
        encoding = usual();
        pane = new FigurePane(
                        "encoder",
                        "The encoder's factor graph. The arrow keys step through it.",
                        context.appearance(),
                        (surface, box) -> encoding.graph(step).draw(surface, area(), Optional.empty()))
                .enlargedTo(this::fittingEm)
                .focusable();
        pane.setOnMouseClicked(this::click);
        pane.setOnKeyPressed(this::press);
        data = Controls.field(
                "encoder-data",
                "The k data bits",
                12,
                context.hints(),
                text -> show(encoding.withData(Bits.parse(text)), step));
        count.setId("encoder-step");
        places = Controls.segments("encoder", List.of(DataPlace.values()), DataPlace::toString, place);
        places.getButtons().forEach(button -> button.setTooltip(Controls.tooltip(DataPlace.HELP)));
        places.setMinWidth(Region.USE_PREF_SIZE);
        place.addListener((unused, was, is) -> show(encoding, step));
        content = new VBox(
                Controls.bar(
                        Controls.icon(
                                "encoder-start", Feather.SKIP_BACK, "To the start (Home)", () -> show(encoding, 0)),
                        Controls.icon(
                                "encoder-back",
                                Feather.CHEVRON_LEFT,
                                "Back an XOR (←)",
                                () -> show(encoding, step - 1)),
                        Controls.icon(
                                "encoder-next",
                                Feather.CHEVRON_RIGHT,
                                "The next XOR (→)",
                                () -> show(encoding, step + 1)),
                        Controls.icon(
                                "encoder-stage",
                                Feather.CHEVRONS_RIGHT,
                                "Finish the stage (Shift+→)",
                                this::finishStage),
                        count,
                        note,
                        Controls.label("Data"),
                        data,
                        places),
                Controls.growing(pane),
                words);
        content.setMinSize(0, 0);
        context.workspace().analysis().addListener((unused, was, is) -> {
            if (!is.code().equals(was.code())
                    || !is.link().framing().equals(was.link().framing())) {
                show(usual(), is.code().n() == was.code().n() ? step : 0);
            }
        });
        context.workspace().openings().addListener((unused, was, is) -> {
            place.set(DataPlace.U);
            show(usual(), 0);
        });
        context.workspace().restorableState().include(this::setAside);
        show(encoding, 0);
    }

    private Runnable setAside() {
        Encoding shown = encoding;
        int shownStep = step;
        return () -> {
            place.set(shown.place());
            show(shown, shownStep);
        };
    }

    @Override
    public Optional<WirePlaces> wires() {
        return Optional.of(WirePlaces.in(pane, area(), encoding.graph(0)));
    }

    @Override
    public javafx.scene.Node content() {
        return content;
    }

    @Override
    public void step(int direction) {
        show(encoding, step + direction);
    }

    @Override
    public void focus() {
        pane.requestFocus();
    }

    @Override
    public List<ExportableFigure> figures() {
        ExportableFigure figure = EncoderKind.figure(encoding, step);
        FigureSpec spec = EncoderKind.KIND.spec().with(CommonOptions.DATA, Bits.parse(encoding.data()));
        return List.of(
                isStandIn()
                        ? figure
                        : figure.withSpec(
                                encoding.place() == DataPlace.U ? spec : spec.with(EncoderKind.SYSTEMATIC, true)));
    }

    private boolean isStandIn() {
        return context.workspace().now().code().n() > FactorGraph.MAX_LENGTH;
    }

    private Encoding usual() {
        Link link = context.workspace().now().link();
        return Encoding.of(isStandIn() ? STAND_IN : link.code(), link.framing().convolution());
    }

    private Box area() {
        return pane.box().grown(-6);
    }

    private double fittingEm() {
        return Math.min(
                area().height() / (2 * encoding.code().n()),
                area().width() / (1.5 * encoding.graph(0).leastWidth(1)));
    }

    private void finishStage() {
        show(encoding, (step / encoding.stepsAStage() + 1) * encoding.stepsAStage());
    }

    private void click(MouseEvent event) {
        Block block = encoding.graph(step).blockAt(area(), pane.em(), event.getX(), event.getY());
        try {
            show(block.length() == 1 ? encoding.flipping(block.offset()) : encoding, step);
        } catch (BadInputException frozen) {
            context.workspace().notice().set(frozen.getMessage());
        }
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case RIGHT -> {
                if (event.isShiftDown()) {
                    finishStage();
                } else {
                    show(encoding, step + 1);
                }
            }
            case LEFT -> show(encoding, step - 1);
            case HOME -> show(encoding, 0);
            case END -> show(encoding, encoding.steps());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void show(Encoding next, int wanted) {
        encoding = next.isConvolved() ? next : next.with(place.get());
        places.setVisible(!next.isConvolved());
        places.setManaged(!next.isConvolved());
        step = Math.max(0, Math.min(next.steps(), wanted));
        data.setText(next.data());
        count.setText("XOR " + step + " of " + next.steps());
        note.setText((isStandIn() ? "The open code is too long to draw, so this is an (8, 4) code. " : "")
                + "Click a bold bit of " + (next.isConvolved() ? "v" : "u") + " to flip it.");
        words.setText(encoding.describe(step));
        pane.repaint();
    }
}
