package org.polarscope.app.workspace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.polarscope.core.io.CodeDocument;

/** Every state that the document has been in, as a tree. An edit after an undo starts a branch, so no state is lost. */
public final class History {
    /**
     * A state, and the step that led to it.
     *
     * @param parent the index of the state that the step started from, or −1 for the first
     */
    public record Revision(String label, CodeDocument document, int cycles, int parent) {}

    /**
     * A state as it is listed.
     *
     * @param depth how many branches deep it lies
     * @param startsBranch whether it is the first state of a branch that was left for a later one
     */
    public record HistoryLine(int index, int depth, boolean startsBranch) {}

    private final List<Revision> revisions = new ArrayList<>();
    private final ReadOnlyIntegerWrapper position = new ReadOnlyIntegerWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();

    /** For each state that has children, the one that was visited last, where Redo goes. */
    private final Map<Integer, Integer> successors = new HashMap<>();

    /** In the order in which they were made. */
    public List<Revision> revisions() {
        return Collections.unmodifiableList(revisions);
    }

    public ReadOnlyIntegerProperty position() {
        return position.getReadOnlyProperty();
    }

    public Revision present() {
        return revisions.get(position.get());
    }

    public BooleanBinding canUndo() {
        return position.greaterThan(0);
    }

    public ReadOnlyBooleanProperty canRedo() {
        return canRedo.getReadOnlyProperty();
    }

    /** Each state after its parent. The newest branch goes straight on, and older ones are indented before it. */
    public List<HistoryLine> lines() {
        Map<Integer, List<Integer>> children = IntStream.range(0, revisions.size())
                .boxed()
                .collect(Collectors.groupingBy(index -> revisions.get(index).parent));
        List<HistoryLine> lines = new ArrayList<>();
        Deque<HistoryLine> pending = new ArrayDeque<>(List.of(new HistoryLine(0, 0, false)));
        while (!pending.isEmpty()) {
            HistoryLine line = pending.pop();
            lines.add(line);
            List<Integer> next = children.getOrDefault(line.index, List.of());
            for (int i = next.size() - 1; i >= 0; i--) {
                boolean older = i < next.size() - 1;
                pending.push(new HistoryLine(next.get(i), line.depth + (older ? 1 : 0), older));
            }
        }
        return lines;
    }

    /** The states that Undo would pass through, and the present one. */
    public Set<Integer> ancestry() {
        return IntStream.iterate(position.get(), index -> index >= 0, index -> revisions.get(index).parent)
                .boxed()
                .collect(Collectors.toSet());
    }

    int redoTarget() {
        return Objects.requireNonNull(successors.get(position.get()));
    }

    void start(String label, CodeDocument document, int cycles) {
        restore(List.of(new Revision(label, document, cycles, -1)), Map.of(), 0);
    }

    /** Records it all, and returns what restores it. */
    Runnable snapshot() {
        List<Revision> all = List.copyOf(revisions);
        Map<Integer, Integer> next = Map.copyOf(successors);
        int at = position.get();
        return () -> restore(all, next, at);
    }

    /** A step that was made from this state before is taken again, and not repeated. */
    void add(String label, CodeDocument document, int cycles) {
        Revision revision = new Revision(label, document, cycles, position.get());
        int index = IntStream.range(position.get(), revisions.size())
                .filter(i -> revisions.get(i).parent == revision.parent
                        && revisions.get(i).equals(revision))
                .findFirst()
                .orElse(revisions.size());
        if (index == revisions.size()) {
            revisions.add(revision);
        }
        moveTo(index);
    }

    /** Changes every state, for what Undo must not take away. */
    void amend(UnaryOperator<CodeDocument> change) {
        revisions.replaceAll(old -> new Revision(old.label, change.apply(old.document), old.cycles, old.parent));
    }

    void moveTo(int index) {
        for (int child = index; child > 0; child = revisions.get(child).parent) {
            successors.put(revisions.get(child).parent, child);
        }
        position.set(index);
        canRedo.set(successors.containsKey(index));
    }

    private void restore(List<Revision> all, Map<Integer, Integer> next, int at) {
        revisions.clear();
        revisions.addAll(all);
        successors.clear();
        successors.putAll(next);
        moveTo(at);
    }
}
