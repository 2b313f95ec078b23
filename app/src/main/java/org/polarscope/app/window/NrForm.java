package org.polarscope.app.window;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.polarscope.app.assets.NewDocuments;
import org.polarscope.app.text.NrWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Form;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;

/** The fields of a 5G block, which say as they are typed what follows from them. */
final class NrForm {
    private static final List<Integer> LEVELS = List.of(1, 2, 4, 8, 16);

    final Form form = new Form();
    private final ChoiceBox<NrChannel> channel;
    private final ComboBox<String> payload;
    private final ComboBox<String> transmitted;
    private final TextField rnti;
    private final NoiseFields noise;
    private final Label follows;

    NrForm(Analysis now) {
        NrBlock first = now.link().framing().nr().orElseGet(() -> usual(NrChannel.DCI));
        channel = form.choice("nr-channel", "Channel", List.of(NrChannel.values()), first.channel(), NrForm::label);
        payload = form.suggesting("nr-payload", "Payload A", List.of(), "");
        transmitted = form.suggesting("nr-transmitted", "Bits sent E", List.of(), "");
        rnti = form.text("nr-rnti", "RNTI", "");
        noise = new NoiseFields(form, "nr", now, true);
        follows = form.note("");
        follows.setId("nr-follows");
        follows.getStyleClass().remove("muted");
        follows.setPrefWidth(400);
        follows.setAlignment(Pos.TOP_LEFT);
        follows.setStyle("-fx-min-height: 8.5em");
        channel.valueProperty().addListener((unused, was, is) -> show(usual(is)));
        List.of(payload.getEditor(), transmitted.getEditor(), rnti)
                .forEach(field -> field.textProperty().addListener((unused, was, is) -> explain()));
        show(first);
    }

    /** Checks the fields now. */
    Supplier<CodeDocument> document() {
        NrBlock block = block();
        Channel sentOver = noise.channel();
        OptionalDouble stated = noise.noise(Link.of(block).rate());
        return () -> NewDocuments.of(block, sentOver, stated);
    }

    private NrBlock block() {
        return new NrBlock(
                channel.getValue(),
                Numbers.parseInt(payload.getEditor().getText(), "A"),
                Numbers.parseInt(
                        transmitted.getEditor().getText().replaceFirst("\\s*\\(aggregation level \\d+\\)\\s*$", ""),
                        "E"),
                channel.getValue() == NrChannel.DCI ? Numbers.parseRnti(rnti.getText()) : 0);
    }

    private void show(NrBlock block) {
        boolean dci = block.channel() == NrChannel.DCI;
        offer(
                payload,
                dci ? Stream.of(12, 39, 40, 41, 64, 140) : Stream.of(12, 16, 19, 20, 32, 64, 128, 256, 512),
                block.payload(),
                String::valueOf);
        offer(
                transmitted,
                dci
                        ? LEVELS.stream().map(level -> level * NrBlock.BITS_PER_LEVEL)
                        : Stream.of(32, 64, 96, 128, 192, 288, 576, 864),
                block.transmitted(),
                sent -> dci ? withLevel(sent) : String.valueOf(sent));
        rnti.setText(dci ? String.format(Locale.ROOT, "0x%04X", block.rnti()) : "");
        rnti.setDisable(!dci);
        List.of(payload, transmitted).forEach(field -> field.setDisable(block.channel() == NrChannel.PBCH));
        explain();
    }

    private void explain() {
        try {
            follows.setText(String.join("\n", NrWords.consequences(block())));
        } catch (BadInputException e) {
            follows.setText(e.getMessage());
        }
    }

    private static void offer(
            ComboBox<String> field, Stream<Integer> usual, int value, Function<Integer, String> text) {
        field.getItems().setAll(usual.map(text).toList());
        field.setValue(text.apply(value));
        field.getEditor().setText(text.apply(value));
    }

    private static String withLevel(int sent) {
        int level = sent / NrBlock.BITS_PER_LEVEL;
        return sent
                + (sent % NrBlock.BITS_PER_LEVEL == 0 && LEVELS.contains(level)
                        ? " (aggregation level " + level + ")"
                        : "");
    }

    private static NrBlock usual(NrChannel channel) {
        return switch (channel) {
            case UCI -> new NrBlock(channel, 32, 96, 0);
            case DCI -> new NrBlock(channel, 40, 2 * NrBlock.BITS_PER_LEVEL, 0x4601);
            case PBCH -> new NrBlock(channel, NrBlock.PBCH_PAYLOAD, NrBlock.PBCH_TRANSMITTED, 0);
        };
    }

    private static String label(NrChannel channel) {
        return switch (channel) {
            case UCI -> "UCI, uplink control";
            case DCI -> "DCI, downlink control";
            case PBCH -> "PBCH, broadcast";
        };
    }
}
