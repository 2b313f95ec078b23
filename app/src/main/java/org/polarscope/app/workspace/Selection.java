package org.polarscope.app.workspace;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Block;

/** What every view lights up together. */
public final class Selection {
    private final ObjectProperty<Optional<Block>> block = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Integer>> bits = new SimpleObjectProperty<>(List.of());
    private final IntegerProperty cursor = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<Suggestion>> preview = new SimpleObjectProperty<>(Optional.empty());

    private final ObjectProperty<Set<Integer>> locked = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Set<Integer>> candidates = new SimpleObjectProperty<>(Set.of());

    private final ObjectProperty<Optional<Block>> running = new SimpleObjectProperty<>(Optional.empty());

    Selection() {
        block.addListener((unused, was, is) -> running.set(Optional.empty()));
    }

    /** The node of the datapath's present instruction, until another node is selected. */
    public ObjectProperty<Optional<Block>> running() {
        return running;
    }

    /** The bits for the strip: those around the running node, or else the selected ones. */
    public Block inView(int n) {
        return running.get()
                .filter(node -> node.end() <= n)
                .map(node -> node.length() > around(0, n).length() ? node : around(node.offset(), n))
                .or(block::get)
                .orElse(new Block(0, n));
    }

    /** Bits that searches must leave as they are. */
    public ObjectProperty<Set<Integer>> locked() {
        return locked;
    }

    /** Bits that the swap search should try, besides those that it picks itself. */
    public ObjectProperty<Set<Integer>> candidates() {
        return candidates;
    }

    /** Adds bits to one of those sets, or removes them if all are in it. */
    public static void toggle(ObjectProperty<Set<Integer>> marks, Collection<Integer> bits) {
        Set<Integer> next = new HashSet<>(marks.get());
        if (!next.addAll(bits)) {
            bits.forEach(next::remove);
        }
        marks.set(Set.copyOf(next));
    }

    /** The selected node's bits. They stay selected even if an edit fuses the node into another. */
    public ObjectProperty<Optional<Block>> block() {
        return block;
    }

    /** Bits picked by dragging, in order, to be frozen or unfrozen together. */
    public ObjectProperty<List<Integer>> bits() {
        return bits;
    }

    /** The bit that keys act on. */
    public IntegerProperty cursor() {
        return cursor;
    }

    /** The edit that a click would make. */
    public ObjectProperty<Optional<Suggestion>> preview() {
        return preview;
    }

    public void select(Block selected) {
        block.set(Optional.of(selected));
    }

    /** Moves the cursor to a bit, and the selection too if it lies elsewhere. */
    public void goTo(int bit, int n) {
        if (bit < 0 || bit >= n) {
            throw new BadInputException("There is no bit " + bit + ": indices run from 0 to " + (n - 1) + ".");
        }
        if (!inView(n).contains(bit)) {
            running.set(Optional.empty());
            select(around(bit, n));
        }
        cursor.set(bit);
    }

    /** A block that fits the bit strip without scrolling. */
    public static Block around(int bit, int n) {
        int length = Math.min(n, 64);
        return new Block(bit & -length, length);
    }

    void addTo(RestorableState restorableState) {
        List.<Property<?>>of(locked, candidates, block, bits, cursor).forEach(restorableState::includeValue);
    }

    /** For another document, whose bits mean something else. */
    void reset() {
        clear();
        cursor.set(0);
        locked.set(Set.of());
        candidates.set(Set.of());
    }

    public void clear() {
        preview.set(Optional.empty());
        bits.set(List.of());
        block.set(Optional.empty());
    }
}
