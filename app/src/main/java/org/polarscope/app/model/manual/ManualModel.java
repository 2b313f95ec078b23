package org.polarscope.app.model.manual;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.polarscope.app.assets.ManualPage;

/** The place in the manual that is being read, the way back, and the search. */
public final class ManualModel {
    /** @param block the index of one of the page's headings, paragraphs, lists or tables */
    public record ManualPlace(ManualPage page, int block, String label) {
        static ManualPlace top(ManualPage page) {
            return new ManualPlace(page, 0, page.title());
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private final List<ManualPage> pages = ManualPage.all();
    private final ObservableList<ManualPlace> earlier = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<ManualPlace> place = new ReadOnlyObjectWrapper<>(ManualPlace.top(pages.get(0)));

    public ReadOnlyObjectProperty<ManualPlace> place() {
        return place.getReadOnlyProperty();
    }

    public BooleanBinding cannotGoBack() {
        return Bindings.isEmpty(earlier);
    }

    public void go(ManualPlace next) {
        if (!next.equals(place.get())) {
            earlier.add(place.get());
            place.set(next);
        }
    }

    public void back() {
        if (!earlier.isEmpty()) {
            place.set(earlier.remove(earlier.size() - 1));
        }
    }

    /** Where a link on a page leads. Empty if that is outside the manual. */
    public Optional<ManualPlace> target(ManualPage from, String destination) {
        int hash = destination.indexOf('#');
        return find(from.pathOf(destination), hash < 0 ? "" : destination.substring(hash + 1));
    }

    /** @param anchor empty for the top of the page */
    public Optional<ManualPlace> find(String path, String anchor) {
        return pages.stream().filter(page -> page.path().equals(path)).findAny().flatMap(page -> {
            List<Node> blocks = ManualPage.children(page.content()).toList();
            return IntStream.range(0, blocks.size())
                    .filter(i -> anchor.isEmpty()
                            || (blocks.get(i) instanceof Heading heading
                                    && ManualPage.anchor(heading).equals(anchor)))
                    .mapToObj(i -> new ManualPlace(page, i, page.title()))
                    .findFirst();
        });
    }

    /** The pages, or for a query each section's first block that has all of its words. */
    public List<ManualPlace> contents(String query) {
        if (query.isBlank()) {
            return pages.stream().map(ManualPlace::top).toList();
        }
        List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        Map<String, ManualPlace> bySection = new LinkedHashMap<>();
        for (ManualPage page : pages) {
            List<Node> blocks = ManualPage.children(page.content()).toList();
            String section = page.title();
            for (int i = 0; i < blocks.size(); i++) {
                String text = ManualPage.text(blocks.get(i));
                if (i > 0 && blocks.get(i) instanceof Heading) {
                    section = page.title() + " ▸ " + text;
                }
                if (words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains)) {
                    bySection.putIfAbsent(section, new ManualPlace(page, i, section));
                }
            }
        }
        return List.copyOf(bySection.values());
    }
}
