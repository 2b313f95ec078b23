package org.polarscope.app.ui;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.controlsfx.control.Notifications;
import org.polarscope.core.BadInputException;

/** Every dialog goes through here. None blocks: the answer comes in a callback. */
public final class Dialogs {
    /** A button of a question. */
    public record DialogButton(String text, ButtonBar.ButtonData role, Runnable action) {}

    private final Window owner;
    private final FilePicker files;

    public Dialogs(Window owner, FilePicker files) {
        this.owner = owner;
        this.files = files;
    }

    public FilePicker files() {
        return files;
    }

    /** Bad input is shown as it is. Anything else is a bug, and is logged as well. */
    public void error(Throwable cause) {
        boolean refused = cause instanceof BadInputException;
        if (!refused) {
            System.getLogger("polarscope").log(System.Logger.Level.ERROR, "Unexpected failure", cause);
        }
        message(
                refused ? "That did not work" : "Something went wrong",
                (refused ? cause.getMessage() : cause.toString()) + "\n\nYour open work is unchanged.");
    }

    /** A card in the window's corner, which takes no focus and goes by itself. */
    public void notify(String text) {
        Notifications.create()
                .owner(owner)
                .text(text)
                .hideAfter(javafx.util.Duration.seconds(4))
                .show();
    }

    public void message(String title, String text) {
        show(title, paragraph(text));
    }

    public void show(String title, Node content) {
        create(title, content, ButtonType.CLOSE).show();
    }

    /** Stays open beside the window. */
    public void showBeside(String title, Node content, Runnable onClose) {
        Dialog<ButtonType> dialog = create(title, content, ButtonType.CLOSE);
        dialog.initModality(Modality.NONE);
        dialog.setOnHidden(event -> onClose.run());
        dialog.show();
    }

    /** Cancel is always offered too. */
    public void ask(String title, String question, DialogButton... choices) {
        Map<ButtonType, Runnable> actions = new LinkedHashMap<>();
        Arrays.stream(choices).forEach(choice -> actions.put(new ButtonType(choice.text, choice.role), choice.action));
        actions.put(ButtonType.CANCEL, () -> {});
        Dialog<ButtonType> dialog =
                create(title, paragraph(question), actions.keySet().toArray(ButtonType[]::new));
        dialog.setOnHidden(event -> Platform.runLater(actions.getOrDefault(dialog.getResult(), () -> {})));
        dialog.show();
    }

    /** If the action refuses the input, the dialog says why and stays open with what was typed. */
    public Dialog<ButtonType> form(String title, String verb, Node content, Runnable action) {
        Label error = Controls.paragraph("form-error", "danger");
        error.setPrefWidth(300);
        Controls.setShown(error, false);
        ButtonType accept = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        VBox body = new VBox(10, Controls.growing(content), error);
        Dialog<ButtonType> dialog = create(title, body, accept, ButtonType.CANCEL);
        Node button = dialog.getDialogPane().lookupButton(accept);
        button.setId("accept");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            try {
                action.run();
            } catch (BadInputException e) {
                event.consume();
                error.setText(e.getMessage());
                Controls.setShown(error, true);
                body.getScene().getWindow().sizeToScene();
            }
        });
        dialog.show();
        content.lookupAll(".text-input").stream().findFirst().ifPresent(Node::requestFocus);
        return dialog;
    }

    private static Label paragraph(String text) {
        Label label = Controls.paragraph("message");
        label.setText(text);
        label.setPrefWidth(440);
        return label;
    }

    private Dialog<ButtonType> create(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        // GTK maps a window before it has its size, and would leave it off centre.
        dialog.setOnShown(event -> {
            DialogPane pane = dialog.getDialogPane();
            dialog.setX(Math.max(owner.getX(), owner.getX() + (owner.getWidth() - pane.getWidth()) / 2));
            dialog.setY(Math.max(owner.getY(), owner.getY() + (owner.getHeight() - pane.getHeight()) / 2.5));
        });
        dialog.getDialogPane()
                .setContent(new VBox(12, Controls.label(title, "dialog-title"), Controls.growing(content)));
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        return dialog;
    }
}
