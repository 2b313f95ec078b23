package org.polarscope.app.view.datapath;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.FrameChoice;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Form;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Background;
import org.polarscope.core.code.Bits;
import org.polarscope.core.io.LlrInput;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.FailureFinder;
import org.polarscope.core.trace.FlipEvent;
import org.polarscope.core.trace.internal.ListEvent;

/** Chooses the frame: by noise, by data, by LLRs, or by searching for one that fails. */
final class FrameBar extends HBox {
    private static final long SEARCH_BITS = 1L << 33;
    private static final String BASELINE_RIGHT = " The baseline decodes the same noise correctly.";

    private final Context context;
    private final Player player;
    private final Playback playback;
    private final ObjectProperty<FrameChoice> frame;
    private final Background.Slot finding;

    FrameBar(Context context, Player player, Playback playback) {
        super(5);
        this.context = context;
        this.player = player;
        this.playback = playback;
        frame = player.frame();
        finding = context.background().slot();
        setAlignment(Pos.CENTER_RIGHT);
        getStyleClass().add("frame-bar");
        Label levelName = caption("");
        TextField level = field(
                "frame-ebn0",
                "The noise level: Eb/N0 in dB, ε or p",
                2,
                (now, text) -> now.withLevel(Numbers.parse(text, now.channel().levelName())));
        TextField seed = field(
                "frame-seed",
                "Seed",
                2,
                (now, text) -> now.withNoise(now.level(), Numbers.parseLong(text, "The seed"), now.index()));
        TextField index = field(
                "frame-index",
                "The frame's number in the simulation with this seed",
                4,
                (now, text) -> now.withNoise(now.level(), now.seed(), Numbers.parseLong(text, "The frame number")));
        TextField arithmetic = field(
                "frame-arithmetic",
                "Arithmetic: float, or Qi.Qc.Qf",
                3,
                (now, text) -> now.withArithmetic(Arithmetic.parse(text)));
        MenuItem onlyEdited = Controls.item("Find a frame that only the edited code gets wrong", () -> find(true));
        MenuItem unchanged = Controls.item(
                "Undo the changes to received bits", () -> frame.set(frame.get().withChanged(Set.of())));
        unchanged.disableProperty().bind(frame.map(now -> now.changed().isEmpty()));
        MenuButton menu = Controls.menu(
                "frame-menu",
                "Frame",
                Controls.item(
                        "Next frame",
                        () -> frame.set(frame.get()
                                .withNoise(
                                        frame.get().level(),
                                        frame.get().seed(),
                                        frame.get().index() + 1))),
                Controls.item("Find a frame that fails", () -> find(false)),
                onlyEdited,
                listEvent(
                        "Find a frame that SC loses and the list saves",
                        ListEvent.RESCUED,
                        "SC leaves the sent path at this fork, but the list keeps it."),
                listEvent(
                        "Find a frame where the CRC overrules the best metric",
                        ListEvent.OVERRULED,
                        "the best metric fails the CRC, which picks the sent path."),
                listEvent(
                        "Find a frame where the sent path is pruned",
                        ListEvent.PRUNED,
                        "the sent path leaves the list at this step."),
                flipEvent("Find a frame that a flip saves", FlipEvent.SAVED, "a flip saves it."),
                flipEvent(
                        "Find a frame that no flip can save", FlipEvent.BEYOND_ONE_FLIP, "no single flip can save it."),
                new SeparatorMenuItem(),
                Controls.item("Type the data bits…", this::typeData),
                Controls.item("Type the received bits…", this::typeReceived),
                Controls.item("Paste LLRs…", this::pasteLlrs),
                Controls.item(
                        "Load LLRs…",
                        () -> context.dialogs()
                                .files()
                                .open("Load LLRs")
                                .ifPresent(file -> choose(LlrInput.read(file, link())))),
                unchanged,
                Controls.item(
                        "Use random data and noise", () -> frame.set(frame.get().withData(""))));
        onlyEdited.disableProperty().bind(context.workspace().analysis().map(now -> !now.isEdited()));
        getChildren()
                .addAll(
                        levelName,
                        level,
                        caption("Seed"),
                        seed,
                        caption("No."),
                        index,
                        caption("LLRs"),
                        arithmetic,
                        menu);
        Runnable show = () -> {
            FrameChoice now = frame.get();
            levelName.setText(now.channel().levelName());
            level.setAccessibleText(now.channel().axisTitle());
            level.setPrefColumnCount(now.channel().isInDecibels() ? 2 : 4);
            level.setText(Numbers.plain(now.level()));
            seed.setText(String.valueOf(now.seed()));
            index.setText(String.valueOf(now.index()));
            arithmetic.setText(now.arithmetic().toString());
            level.setOpacity(now.llrs().isEmpty() ? 1 : 0.5);
            List.of(seed, index).forEach(field -> field.setOpacity(now.isSimulated() ? 1 : 0.5));
        };
        frame.addListener((unused, was, is) -> show.run());
        player.decoding().addListener((unused, was, is) -> finding.cancel());
        context.workspace().analysis().addListener((unused, was, is) -> {
            if (!is.document().equals(was.document())) {
                finding.cancel();
            }
        });
        show.run();
    }

    private static Label caption(String text) {
        Label label = Controls.label(text, "muted", "small");
        label.setMinWidth(0);
        return label;
    }

    private TextField field(String id, String name, int columns, BiFunction<FrameChoice, String, FrameChoice> change) {
        return Controls.field(id, name, columns, context.hints(), text -> frame.set(change.apply(frame.get(), text)));
    }

    private Link link() {
        return context.workspace().now().link();
    }

    private void typeData() {
        Link link = context.workspace().now().link();
        int payload = link.rate().payloadBits();
        TextArea area = area(
                "data-bits",
                (link.framing().crc().isPresent() ? payload + " payload" : "k = " + payload)
                        + " bits, such as 0110. They go on the present noise.");
        area.setText(frame.get().data());
        context.dialogs().form("Data bits", "Send", area, () -> {
            byte[] bits = Bits.parse(area.getText());
            link.codeword(bits); // Refuses the wrong number of bits.
            frame.set(frame.get().withData(Bits.format(bits)));
        });
    }

    private void typeReceived() {
        TextArea area =
                area("received-bits", link().rate().transmittedBits() + " bits, with ? for an erasure, such as 01?1.");
        area.setText(frame.get().received());
        context.dialogs()
                .form(
                        "Received bits",
                        "Decode",
                        area,
                        () -> frame.set(frame.get().withReceived(area.getText(), link())));
    }

    private void pasteLlrs() {
        int sent = link().rate().transmittedBits();
        int n = link().code().n();
        TextArea area = area(
                "llr-text",
                sent + " real channel LLRs" + (sent == n ? "" : ", or " + n + " after rate recovery")
                        + ", where positive favours 0.");
        context.dialogs().form("Channel LLRs", "Decode", area, () -> choose(LlrInput.parse(area.getText(), link())));
    }

    /** Asks which frame, if there are several. */
    private void choose(LlrInput frames) {
        if (frames.count() == 1) {
            decode(frames, 0);
            return;
        }
        Form form = new Form();
        form.note("There are " + frames + ".");
        TextField index = form.text("llr-frame", "Frame, 0 to " + (frames.count() - 1), "0");
        context.dialogs()
                .form(
                        "Which frame?",
                        "Decode",
                        form,
                        () -> decode(frames, Numbers.parseInt(index.getText(), "The frame number")));
    }

    private void decode(LlrInput frames, int index) {
        frame.set(frame.get().withLlrs(frames.frame(index)));
        frames.warning(index)
                .or(() -> Optional.of("The LLRs are taken as those after rate recovery.")
                        .filter(unused -> frames.isRecovered()))
                .ifPresent(context.workspace().notice()::set);
    }

    private static TextArea area(String id, String prompt) {
        TextArea area = new TextArea();
        area.setId(id);
        area.setPromptText(prompt);
        area.setAccessibleText(prompt);
        area.setWrapText(true);
        area.setPrefRowCount(6);
        return area;
    }

    /** Carries on from the present frame, so that asking again finds another. */
    private void find(boolean onlyEdited) {
        Analysis now = context.workspace().now();
        FrameChoice choice = frame.get().withData("");
        Trial failing = choice.trial(now.link());
        List<Trial> passing = onlyEdited ? List.of(choice.trial(now.baselineLink())) : List.of();
        long frames = frameLimit();
        finding.start(
                "Looking for a frame that fails",
                progress -> FailureFinder.first(
                        failing,
                        passing,
                        choice.index() + 1,
                        frames,
                        tried -> progress.accept((double) tried / frames)),
                found -> {
                    if (found.isEmpty()) {
                        context.dialogs()
                                .message(
                                        "No such frame",
                                        "None of the next " + Numbers.grouped(frames) + " frames fits. Try a "
                                                + (now.channel().isInDecibels() ? "lower " : "higher ")
                                                + now.channel().levelName() + ".");
                        return;
                    }
                    frame.set(choice.withNoise(choice.level(), choice.seed(), found.getAsLong()));
                    if (!player.current().tracer.machine().isAvailable()) {
                        playback.jump(() -> player.seek(Integer.MAX_VALUE));
                        context.workspace()
                                .notice()
                                .set("The " + now.decoder().kindName() + " decodes frame " + found.getAsLong()
                                        + " wrongly." + (onlyEdited ? BASELINE_RIGHT : ""));
                        return;
                    }
                    playback.step(() -> player.wrongStep().ifPresent(player::seek));
                    int bit = player.single().get().outcome().firstWrongBit().orElseThrow();
                    context.workspace().selection().goTo(bit, now.code().n());
                    context.workspace()
                            .notice()
                            .set("Frame " + found.getAsLong() + " first goes wrong at u" + bit
                                    + (now.baseline().isInformation(bit) ? "." : ", which the baseline freezes.")
                                    + (onlyEdited ? BASELINE_RIGHT : ""));
                });
    }

    private MenuItem listEvent(String text, ListEvent wanted, String remark) {
        MenuItem item = Controls.item(text, () -> find(wanted, remark));
        item.visibleProperty()
                .bind(player.decoding().map(now -> now.tracer.list().isAvailable()));
        return item;
    }

    private void find(ListEvent wanted, String remark) {
        FrameChoice choice = frame.get().withData("");
        Trial trial = choice.trial(player.current().link);
        wanted.check(trial.link());
        long frames = frameLimit();
        finding.start(
                "Looking for such a frame",
                progress -> wanted.find(
                        trial, choice.index() + 1, frames, tried -> progress.accept((double) tried / frames)),
                result -> result.ifPresentOrElse(
                        found -> {
                            frame.set(choice.withNoise(choice.level(), choice.seed(), found.frame()));
                            playback.jump(() -> player.seek(found.step()));
                            context.workspace().notice().set("Frame " + found.frame() + ": " + remark);
                        },
                        () -> sayNoneFound(frames)));
    }

    private MenuItem flipEvent(String text, FlipEvent wanted, String remark) {
        MenuItem item = Controls.item(text, () -> find(wanted, remark));
        item.visibleProperty()
                .bind(player.decoding().map(now -> now.tracer.flips().isAvailable()));
        return item;
    }

    private void find(FlipEvent wanted, String remark) {
        FrameChoice choice = frame.get().withData("");
        Trial trial = choice.trial(player.current().link);
        long frames = frameLimit();
        finding.start(
                "Looking for such a frame",
                progress -> wanted.find(
                        trial, choice.index() + 1, frames, tried -> progress.accept((double) tried / frames)),
                result -> result.ifPresentOrElse(
                        found -> {
                            frame.set(choice.withNoise(choice.level(), choice.seed(), found));
                            context.workspace().notice().set("Frame " + found + ": " + remark);
                        },
                        () -> sayNoneFound(frames)));
    }

    private void sayNoneFound(long frames) {
        context.dialogs()
                .message(
                        "No such frame",
                        "None was found in the next " + Numbers.grouped(frames) + " frames. Try another "
                                + frame.get().channel().levelName() + ".");
    }

    /** Keeps a search to about the same time, however long the code and the list. */
    private long frameLimit() {
        Decoding now = player.current();
        long cost = now.tracer.list().isAvailable() ? 8L * now.link.decoder().paths() : 1;
        return Math.min(20_000_000, SEARCH_BITS / now.link.code().n()) / cost;
    }
}
