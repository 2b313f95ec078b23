package org.polarscope.app.window;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.polarscope.app.model.lesson.Lesson;
import org.polarscope.app.view.datapath.DatapathView;
import org.polarscope.app.view.learn.LessonHost;

/** Lets a lesson reach the tabs and the controls. */
record WindowLessonHost(CenterTabs tabs) implements LessonHost {
    @Override
    public String tab() {
        return tabs.selected.get().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void showTab(String name) {
        tabs.selected.set(CenterTabs.Tab.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    @Override
    public void decode(List<Double> llrs) {
        ((DatapathView) tabs.view(CenterTabs.Tab.DATAPATH)).decode(llrs);
    }

    @Override
    public void decode(Lesson.SimulatedFrame frame) {
        ((DatapathView) tabs.view(CenterTabs.Tab.DATAPATH)).decode(frame.ebN0Db(), frame.seed(), frame.index());
    }

    @Override
    public Optional<javafx.scene.Node> find(String id) {
        return id.matches("[\\w-]+")
                ? Optional.ofNullable(tabs.getScene().lookup("#" + id)).filter(WindowLessonHost::isShown)
                : Optional.empty();
    }

    private static boolean isShown(javafx.scene.Node node) {
        return Stream.iterate(node, Objects::nonNull, javafx.scene.Node::getParent)
                .allMatch(javafx.scene.Node::isVisible);
    }
}
