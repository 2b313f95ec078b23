package org.polarscope.app.window;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.polarscope.app.model.lesson.Lesson;
import org.polarscope.app.model.lesson.LessonFiles;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.view.learn.Glossary;
import org.polarscope.app.view.learn.LessonBar;
import org.polarscope.app.view.practice.PracticeDialog;
import org.polarscope.app.view.practice.SheetsDialog;

/** The Learn menu: the tour, the course, and the views and tools that are made for teaching. */
final class LearnMenu {
    private LearnMenu() {}

    static Menu of(MainWindow window) {
        LessonBar lesson = window.lesson();
        MenuItem next = Menus.item("Next lesson step", "Shortcut+Enter", lesson::proceed);
        next.disableProperty().bind(lesson.visibleProperty().not());
        Menu course = new Menu("Lessons");
        MenuItem own = Controls.item(
                "Open a lesson…",
                () -> window.context()
                        .dialogs()
                        .files()
                        .open("Open a lesson", "json")
                        .map(LessonFiles::read)
                        .ifPresent(lesson::start));
        course.getItems().add(own);
        Menu menu = new Menu(
                "_Learn",
                null,
                Controls.item("Take the tour", () -> lesson.start(LessonFiles.tour())),
                course,
                next,
                new SeparatorMenuItem(),
                Controls.item("Practise…", () -> PracticeDialog.show(window.context())),
                Controls.item("Make exercise sheets…", () -> SheetsDialog.show(window.context())),
                new SeparatorMenuItem(),
                Menus.item("Polarisation from N = 2", "Shortcut+6", () -> window.showTab(CenterTabs.Tab.POLARISATION)),
                Menus.item("The encoder, step by step", "Shortcut+7", () -> window.showTab(CenterTabs.Tab.ENCODER)),
                Menus.item("Node glossary", "F2", () -> Glossary.show(window.context())));
        // Reading the lessons would delay the first window, and their progress changes.
        menu.setOnShowing(event -> {
            course.getItems().setAll(lessons(lesson));
            course.getItems().addAll(new SeparatorMenuItem(), own);
        });
        return menu;
    }

    private static List<MenuItem> lessons(LessonBar bar) {
        List<Lesson> lessons = LessonFiles.course();
        return IntStream.range(0, lessons.size())
                .mapToObj(i -> Controls.item(
                        (i + 1) + ". " + bar.progress().label(lessons.get(i)), () -> bar.start(lessons.get(i))))
                .toList();
    }
}
