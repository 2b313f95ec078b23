package org.polarscope.app.view.chain;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.chain.ChainFigure;
import org.polarscope.app.figure.chain.Transmission;
import org.polarscope.app.figure.kinds.ChainKind;
import org.polarscope.app.figure.print.ChainPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.ui.View;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.Bits;
import org.polarscope.core.link.Link;

/** A payload's way to the channel. The pointer and the arrow keys pick the bit to follow. */
public final class ChainView implements View {
    private final Workspace workspace;
    private final FigurePane pane;
    private final TextField payload;
    private final Label words = Controls.paragraph("chain-words", "padded");
    private final VBox content;
    private Transmission transmission;
    private Optional<Transmission.Trail> trail = Optional.empty();
    private Optional<ChainFigure> drawn = Optional.empty();
    private long seed = 1;
    private boolean active;

    public ChainView(Context context) {
        workspace = context.workspace();
        transmission = Transmission.random(workspace.now().link(), seed);
        pane = new FigurePane(
                        "chain",
                        "The bits after each step from the payload to the channel",
                        context.appearance(),
                        this::paintRows,
                        (surface, box) ->
                                trail.ifPresent(followed -> drawn.orElseThrow().draw(surface, followed)))
                .focusable();
        pane.setOnMouseMoved(event ->
                drawn.flatMap(figure -> figure.at(event.getX(), event.getY())).ifPresent(this::follow));
        pane.setOnMouseClicked(event ->
                trail.ifPresent(followed -> followed.copies().get(transmission.codeRow()).stream()
                        .forEach(bit -> workspace
                                .selection()
                                .goTo(bit, workspace.now().code().n()))));
        pane.setOnKeyPressed(this::press);
        workspace.restorableState().include(this::setAside);
        payload = Controls.field(
                "chain-payload",
                "The payload, as 0s and 1s",
                20,
                context.hints(),
                text -> show(new Transmission(workspace.now().link(), Bits.parse(text))));
        content = new VBox(
                Controls.bar(
                        Controls.label("Payload"),
                        Controls.growing(payload),
                        Controls.button(
                                "chain-random",
                                "Random",
                                () -> show(Transmission.random(workspace.now().link(), ++seed))),
                        Controls.button("chain-next", "Follow the next bit", () -> move(0, 1))),
                Controls.growing(pane),
                words);
        content.setMinSize(0, 0);
        workspace.analysis().addListener((unused, was, is) -> {
            if (active && !was.link().equals(is.link())) {
                refresh();
            }
        });
        workspace.openings().addListener((unused, was, is) -> {
            trail = Optional.empty();
            seed = 1;
            if (active) {
                show(Transmission.random(workspace.now().link(), seed));
            }
        });
    }

    @Override
    public javafx.scene.Node content() {
        return content;
    }

    @Override
    public void setActive(boolean inSight) {
        active = inSight;
        if (active) {
            refresh();
        }
    }

    /** Follows a bit from stage to stage. It starts with the payload's first. */
    @Override
    public void step(int direction) {
        move(trail.isPresent() ? direction : 0, 0);
    }

    @Override
    public void focus() {
        pane.requestFocus();
    }

    @Override
    public List<ExportableFigure> figures() {
        refresh();
        ChainPrint print = new ChainPrint(transmission, trail);
        FigureSpec spec = ChainKind.KIND
                .spec()
                .with(CommonOptions.DATA, transmission.stages().get(0).bits());
        if (trail.isPresent()) {
            Transmission.BitAddress from = trail.get().from();
            spec = spec.with(
                    ChainKind.FOLLOW, transmission.stages().get(from.row()).key() + ":" + from.bit());
        }
        return List.of(ExportableFigure.still("Transmit chain", () -> print).withSpec(spec));
    }

    private Runnable setAside() {
        Transmission shown = transmission;
        Optional<Transmission.Trail> followed = trail;
        return () -> {
            transmission = shown;
            trail = followed;
            if (active) {
                refresh();
            }
        };
    }

    /** The payload stays for as long as it fits the code. */
    private void refresh() {
        Link link = workspace.now().link();
        byte[] bits = transmission.stages().get(0).bits();
        show(
                bits.length == link.framing().payloadBits(link.code())
                        ? new Transmission(link, bits)
                        : Transmission.random(link, seed));
    }

    private void show(Transmission next) {
        transmission = next;
        payload.setText(Bits.format(next.stages().get(0).bits()));
        Optional<Transmission.BitAddress> kept = trail.map(Transmission.Trail::from)
                .filter(place -> place.row() < next.stages().size() && place.bit() < next.length(place.row()));
        trail = Optional.empty();
        words.setText(
                "Filled cells are ones. Hover a bit to follow it: its copies are framed, and ticks mark the sums across the transform.");
        kept.ifPresent(this::follow);
        pane.repaint();
    }

    private void follow(Transmission.BitAddress place) {
        trail = Optional.of(transmission.follow(place));
        words.setText(transmission.describe(trail.get()));
        pane.repaint(1);
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> move(0, -1);
            case RIGHT -> move(0, 1);
            case UP -> move(-1, 0);
            case DOWN -> move(1, 0);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Between rows it stays with the same bit, if that has a copy there. */
    private void move(int rows, int bits) {
        Transmission.BitAddress from =
                trail.map(Transmission.Trail::from).orElse(new Transmission.BitAddress(0, -bits));
        int row = Math.max(0, Math.min(transmission.stages().size() - 1, from.row() + rows));
        int copy = rows == 0
                ? -1
                : trail.map(followed -> followed.copies().get(row).nextSetBit(0))
                        .orElse(-1);
        if (transmission.length(row) > 0) {
            follow(new Transmission.BitAddress(
                    row, copy >= 0 ? copy : Math.floorMod(from.bit() + bits, transmission.length(row))));
        }
    }

    private void paintRows(Surface surface, Box box) {
        drawn = Optional.of(new ChainFigure(transmission, surface, box.grown(-surface.em())));
        drawn.get().draw(surface);
    }
}
