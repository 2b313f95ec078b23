package org.polarscope.app.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Dialogs;
import org.polarscope.app.ui.Form;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.setting.DecoderSetting;

/** The dialogs that make a code and set up its decoder. */
record CodeDialogs(Workspace workspace, Dialogs dialogs, FileActions files) {
    void newCode() {
        Optional<NrBlock> present = workspace.now().link().framing().nr();
        DesignForm designed = new DesignForm(workspace.now());
        NrForm standard = new NrForm(workspace.now());
        ToggleButton any = Controls.toggle("new-kind-any", "Any code", "A code of any length, from a construction");
        ToggleButton nr = Controls.toggle("new-kind-nr", "5G NR", "A block of 3GPP TS 38.212");
        SegmentedButton kinds = new SegmentedButton(any, nr);
        List.of(any, nr).forEach(kind -> kind.setOnAction(event -> kind.setSelected(true)));
        (present.isPresent() ? nr : any).setSelected(true);
        designed.form.visibleProperty().bind(nr.selectedProperty().not());
        standard.form.visibleProperty().bind(nr.selectedProperty());
        dialogs.form("New code", "Create", new VBox(10, kinds, new StackPane(designed.form, standard.form)), () -> {
            Supplier<CodeDocument> document = nr.isSelected() ? standard.document() : designed.document();
            files.load("Constructing the code", () -> Opened.prepare(document.get()));
        });
    }

    /** A decoder that needs a CRC offers to add one, in the same step of the history. */
    void useDecoder(DecoderProfile decoder) {
        Link link = workspace.now().link();
        link.withDecoder(decoder).checkDecoder();
        Optional<String> missing = link.withDecoder(decoder).missingCrc();
        if (missing.isEmpty()) {
            workspace.useDecoder(decoder);
            return;
        }
        Form form = new Form();
        form.note(missing.get() + " The CRC takes the last of the k = "
                + link.code().k() + " information bits, so the payload gets shorter.");
        ComboBox<String> name = form.suggesting(
                "add-crc",
                "CRC",
                Crc.NAMED.stream().map(Crc::toString).toList(),
                usualCrc(link.code().k()));
        dialogs.form(decoder.family() + " needs a CRC", "Add the CRC", form, () -> {
            Crc crc = Crc.parse(name.getEditor().getText().strip());
            workspace.change(
                    "Add " + crc + ", and use " + decoder.label(),
                    workspace
                            .now()
                            .document()
                            .withFraming(link.framing().withCrc(Optional.of(crc)))
                            .withDecoder(decoder));
        });
    }

    /** Each pass is another chance for a wrong word to meet the CRC, so it is as long as the code can spare. */
    private static String usualCrc(int k) {
        if (k >= 256) {
            return "crc16";
        }
        return k >= 32 ? "crc8" : "0xB";
    }

    void setting(DecoderSetting setting) {
        DecoderProfile decoder = workspace.now().decoder();
        Form form = new Form();
        TextField value = form.text(
                setting.id(), setting.symbol() + ", " + setting.range(), String.valueOf(decoder.setting(setting)));
        form.note(setting.meaning());
        dialogs.form(
                Phrases.capitalised(setting.name()),
                "Apply",
                form,
                () -> workspace.useDecoder(
                        decoder.withSetting(setting, Numbers.parseInt(value.getText(), setting.symbol()))));
    }

    void timing() {
        DecoderProfile decoder = workspace.now().decoder();
        Form form = new Form();
        TextField parallelism = form.text("parallelism", "LLRs a cycle, P", String.valueOf(decoder.parallelism()));
        TextField clock = form.text("clock", "Clock in MHz", Numbers.plain(decoder.clockMHz()));
        form.note(
                "The published decoder has P = 512, and runs at 103 MHz on an FPGA and at 400 or 600 MHz as an ASIC.");
        dialogs.form(
                "Parallelism and clock",
                "Apply",
                form,
                () -> workspace.useDecoder(decoder.withParallelism(Numbers.parseInt(parallelism.getText(), "P"))
                        .withClockMHz(Numbers.parse(clock.getText(), "The clock"))));
    }
}
