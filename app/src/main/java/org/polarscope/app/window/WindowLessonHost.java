package org.polarscope.app.window;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.polarscope.app.figure.datapath.DataPlace;
import org.polarscope.app.model.lesson.LessonStep;
import org.polarscope.app.ui.WirePlaces;
import org.polarscope.app.view.datapath.DatapathView;
import org.polarscope.app.view.learn.LessonHost;
import org.polarscope.app.view.lecture.PolarisationView;

/** Lets a lesson reach the tabs and the controls. */
record WindowLessonHost(CenterTabs tabs, Panes panes) implements LessonHost {
    private static final String CHART = "chart";

    @Override
    public String tab() {
        return panes.isAlone(Panes.SidePanel.CHART)
                ? CHART
                : tabs.selected.get().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void showTab(String name) {
        if (name.equals(CHART)) {
            panes.alone.set(Optional.of(Panes.SidePanel.CHART));
            return;
        }
        panes.alone.set(Optional.empty());
        tabs.selected.set(CenterTabs.Tab.valueOf(name.toUpperCase(Locale.ROOT)));
        // A view that has just been built has some of its controls only once its skins exist.
        tabs.applyCss();
    }

    @Override
    public void decode(List<Double> llrs) {
        datapath().decode(llrs);
    }

    @Override
    public void decode(LessonStep.SimulatedFrame frame) {
        datapath().decode(frame.ebN0Db(), frame.seed(), frame.index());
    }

    @Override
    public void decode(LessonStep.SentWord word) {
        datapath().send(word.data(), DataPlace.U);
        changeBits(word.changed());
    }

    @Override
    public void showGraph() {
        datapath().showGraph();
    }

    @Override
    public Set<Integer> changedBits() {
        return datapath().changedBits();
    }

    @Override
    public void changeBits(Set<Integer> bits) {
        datapath().changeBits(bits);
    }

    @Override
    public void show(LessonStep.PolarisedChannels channels) {
        ((PolarisationView) tabs.view(CenterTabs.Tab.POLARISATION))
                .show(channels.n(), channels.k(), channels.erasure());
    }

    @Override
    public Optional<WirePlaces> wires() {
        return tabs.getScene() == null
                ? Optional.empty()
                : tabs.view(tabs.selected.get()).wires();
    }

    @Override
    public void bringIntoSight(String id) {
        if (isId(id)) {
            panes.present(id);
        }
    }

    private static boolean isId(String text) {
        return text.matches("[\\w-]+");
    }

    private DatapathView datapath() {
        return (DatapathView) tabs.view(CenterTabs.Tab.DATAPATH);
    }

    @Override
    public Optional<javafx.scene.Node> find(String id) {
        return isId(id)
                ? Optional.ofNullable(panes.whole().getScene().lookup("#" + id)).filter(WindowLessonHost::isShown)
                : Optional.empty();
    }

    private static boolean isShown(javafx.scene.Node node) {
        return Stream.iterate(node, Objects::nonNull, javafx.scene.Node::getParent)
                .allMatch(javafx.scene.Node::isVisible);
    }
}
