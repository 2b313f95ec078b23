package org.polarscope.app.window;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.model.lesson.LessonFiles;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.view.learn.LessonBar;

/** The line that offers the tour on a first start. It shares the menu bar's row, and goes once it has been answered. */
final class TourOffer extends HBox {
    TourOffer(LessonBar lesson, Appearance appearance) {
        Button take = Controls.button("tour-start", "Take the one-minute tour", () -> lesson.start(LessonFiles.tour()));
        take.getStyleClass().add("accent");
        getChildren()
                .addAll(
                        Controls.label("New to Polarscope?"),
                        take,
                        Controls.icon(
                                "tour-dismiss",
                                Feather.X,
                                "No thanks. The tour stays in the Learn menu.",
                                this::dismiss));
        getStyleClass().add("tour-offer");
        lesson.visibleProperty().addListener((unused, was, is) -> dismiss());
        appearance.presentation().addListener((unused, was, is) -> dismiss());
    }

    private void dismiss() {
        Controls.setShown(this, false);
    }
}
