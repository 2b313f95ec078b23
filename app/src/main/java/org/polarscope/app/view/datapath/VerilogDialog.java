package org.polarscope.app.view.datapath;

import javafx.application.Platform;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.HardwareWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Form;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Background;
import org.polarscope.core.BadInputException;
import org.polarscope.core.hardware.Verilog;
import org.polarscope.core.program.Arithmetic;

/** What the generated decoder would need, and the way to write it. */
final class VerilogDialog {
    private final Context context;
    private final Analysis now;
    private final Form form = new Form();
    private final TextField quantisation;
    private final GridPane memories = new GridPane(24, 3);
    private final Label program;

    private VerilogDialog(Context context, Arithmetic arithmetic) {
        this.context = context;
        now = context.workspace().now();
        form.note(now.decoder().label() + " for N = " + now.code().n() + " and P = "
                        + now.decoder().parallelism() + ". The folder gets the design, this code's program of "
                        + Decoders.time(now.tree()) + ", test benches and a Makefile that simulates and routes it.")
                .setPrefWidth(420);
        quantisation = form.text(
                "rtl-quantisation",
                "LLRs, Qi.Qc.Qf",
                (arithmetic instanceof Arithmetic.Fixed ? arithmetic : Arithmetic.FIXED).toString());
        form.row("rtl-memories", "Memory bits", memories);
        GridPane.setValignment(form.getChildren().get(form.getChildren().size() - 2), VPos.TOP);
        program = form.note("");
        program.setId("rtl-program");
        HardwareWords.outside(now.document())
                .ifPresent(outside -> form.warning("rtl-outside").setText(outside));
        quantisation.textProperty().subscribe(this::showSizes);
        showSizes();
    }

    /** It starts from the frame's arithmetic, if that is fixed point. */
    static void show(Context context, Arithmetic arithmetic, Background.Slot writing) {
        Analysis now = context.workspace().now();
        Verilog.of(now.link().withArithmetic(Arithmetic.FIXED))
                .reason()
                .ifPresentOrElse(reason -> context.dialogs().message("This decoder cannot be built", reason), () -> {
                    VerilogDialog dialog = new VerilogDialog(context, arithmetic);
                    context.dialogs()
                            .form(
                                    "The decoder in Verilog",
                                    "Choose a folder…",
                                    dialog.form,
                                    () -> dialog.export(writing));
                });
    }

    private Verilog design() {
        return Verilog.of(now.link().withArithmetic(Arithmetic.parse(quantisation.getText())))
                .get();
    }

    private void showSizes() {
        try {
            Verilog design = design();
            memories.getChildren().clear();
            design.memories().forEach(this::addRow);
            addRow("In all", HardwareWords.memoryBits(design)).setId("rtl-total");
            program.setText(HardwareWords.program(design));
            memories.setOpacity(1);
        } catch (BadInputException e) {
            program.setText(e.getMessage());
            memories.setOpacity(0);
        }
    }

    private Label addRow(String name, long bits) {
        Label count = new Label(Numbers.grouped(bits));
        GridPane.setHalignment(count, HPos.RIGHT);
        memories.addRow(memories.getRowCount(), new Label(name), count);
        return count;
    }

    private void export(Background.Slot writing) {
        Verilog design = design();
        // The system's dialog must wait for this one to close.
        Platform.runLater(() -> context.dialogs()
                .files()
                .folder("A folder for the Verilog")
                .ifPresent(folder -> writing.start(
                        "Writing the Verilog",
                        unused -> {
                            design.write(folder, Phrases.title(now.document()), now.noise());
                            return folder;
                        },
                        written -> context.announce("Wrote the Verilog to " + written
                                + ". Its README.md says how to simulate and synthesise it."))));
    }
}
