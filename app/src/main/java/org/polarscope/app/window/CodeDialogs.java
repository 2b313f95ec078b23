package org.polarscope.app.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Dialogs;
import org.polarscope.app.ui.Form;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.tree.DecoderProfile;

/** The dialogs that make a code and set the decoder's timing. */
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
