package org.polarscope.app.window;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.polarscope.app.assets.NewDocuments;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Form;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;

/** The fields of a code of any length, built by a construction. */
final class DesignForm {
    private static final String NONE = "None";
    private static final String NOTE =
            "A CRC may be a name such as 32-GZIP, or a polynomial with its leading term, such as 0x11021. Automatic is the noise level at which the bound is about 10⁻²; the 5G and β orders use it only for the bound. If the length is no power of 2, Gaussian stands in for Tal-Vardy.";

    final Form form = new Form();
    private final TextField length;
    private final ChoiceBox<RateMatching.Mode> mode;
    private final TextField dimension;
    private final ComboBox<String> crc;
    private final ComboBox<String> convolution;
    private final ChoiceBox<ConstructionMethod> method;
    private final NoiseFields noise;

    DesignForm(Analysis now) {
        Framing framing = now.link().framing().nr().isPresent()
                ? Framing.BARE
                : now.link().framing();
        length = form.text(
                "new-n", "Length", String.valueOf(framing.transmitted(now.code().n())));
        mode = form.choice(
                "new-matching",
                "If no power of 2",
                List.of(RateMatching.Mode.SHORTENING, RateMatching.Mode.PUNCTURING),
                framing.matching().map(RateMatching::mode).orElse(RateMatching.Mode.SHORTENING),
                choice -> choice == RateMatching.Mode.SHORTENING ? "Shorten the last bits" : "Puncture the first bits");
        mode.disableProperty()
                .bind(length.textProperty()
                        .map(text -> !text.strip().matches("\\d{1,9}")
                                || Integer.bitCount(Integer.parseInt(text.strip())) <= 1));
        dimension = form.text(
                "new-k", "Information bits k", String.valueOf(now.baseline().k()));
        crc = form.suggesting(
                "new-crc",
                "CRC, within k",
                Stream.concat(Stream.of(NONE), Crc.NAMED.stream().map(Crc::toString))
                        .toList(),
                framing.crc().map(Crc::toString).orElse(NONE));
        convolution = form.suggesting(
                "new-convolution",
                "PAC convolution",
                List.of(NONE, "1011011"),
                framing.isConvolved() ? framing.convolution().toString() : NONE);
        method = form.choice(
                "new-method",
                "Method",
                ConstructionMethod.all(),
                now.construction().method(),
                ConstructionMethod::label);
        noise = new NoiseFields(form, "new", now, false);
        Label note = form.note(NOTE);
        note.setId("new-note");
        // The warning takes the note's place, so that the dialog keeps its size.
        Stream.of(crc, convolution)
                .forEach(field -> field.getEditor().textProperty().subscribe(text -> explain(note)));
    }

    private void explain(Label note) {
        Optional<String> doubt = doubt(crc.getEditor().getText());
        note.setText(doubt.orElseGet(this::understood));
        note.getStyleClass().removeAll("muted", "warning");
        note.getStyleClass().add(doubt.isPresent() ? "warning" : "muted");
    }

    /** The bits of the convolution, since papers write octal from either end. */
    private String understood() {
        try {
            Convolution chosen = convolution();
            return chosen.equals(Convolution.NONE)
                    ? NOTE
                    : "The convolution is c = " + chosen
                            + ", with c₀ on the left. It may be typed as bits or in octal. Papers start octal from either end, so check these bits. PAC codes usually take the Reed–Muller method, and a long list. They may have a CRC and be punctured, but cannot be shortened.";
        } catch (BadInputException unfinished) {
            return String.valueOf(unfinished.getMessage());
        }
    }

    private Convolution convolution() {
        String text = convolution.getEditor().getText().strip();
        return text.isEmpty() || text.equalsIgnoreCase(NONE) ? Convolution.NONE : Convolution.parse(text);
    }

    private static Optional<String> doubt(String crc) {
        try {
            return Crc.parse(crc).doubt();
        } catch (BadInputException unfinished) {
            return Optional.empty();
        }
    }

    /** Checks the fields now, and leaves the slow work to the supplier. */
    Supplier<CodeDocument> document() {
        int sent = Numbers.parseInt(length.getText(), "The length");
        if (sent < 2 || sent > Limits.MAX_LENGTH) {
            throw new BadInputException("The length must be from 2 to " + Limits.MAX_LENGTH + ", but is " + sent + ".");
        }
        int n = Integer.highestOneBit(2 * sent - 1);
        int k = Numbers.parseInt(dimension.getText(), "k");
        String named = crc.getEditor().getText().strip();
        Framing checked = named.isEmpty() || named.equalsIgnoreCase(NONE) ? Framing.BARE : Framing.of(Crc.parse(named));
        Framing framing = (sent == n ? checked : checked.with(RateMatching.of(n, sent, mode.getValue())))
                .withConvolution(convolution());
        framing.checkRoom(k);
        Limits.checkDimension(n, k);
        ConstructionMethod chosen = sent != n && method.getValue().equals(ConstructionMethod.TAL_VARDY)
                ? ConstructionMethod.GAUSSIAN
                : method.getValue();
        chosen.checkLength(n);
        Channel channel = noise.channel();
        OptionalDouble stated = noise.noise(framing.rate(n, k));
        return () -> NewDocuments.of(
                n,
                k,
                new Construction(chosen, channel, stated.orElseGet(() -> Link.typicalNoise(channel, n, k, framing))),
                framing);
    }
}
