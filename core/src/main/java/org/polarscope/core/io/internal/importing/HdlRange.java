package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.polarscope.core.internal.Excerpt;

/**
 * The range of an HDL vector or array, which says where its element 0 is written.
 *
 * @param size NaN if it cannot be worked out
 */
record HdlRange(Direction direction, double size, double lowest) {
    enum Direction {
        /** The lowest index is written first. */
        ASCENDING,
        DESCENDING,
        /** The type is declared in another file. */
        UNKNOWN
    }

    static final HdlRange UNKNOWN = new HdlRange(Direction.UNKNOWN, Double.NaN, Double.NaN);

    /** An end that cannot be worked out is taken to be the far one, if the other is 0 or 1. */
    static HdlRange between(double left, double right) {
        Direction direction = left < right || (Double.isNaN(right) && left <= 1)
                ? Direction.ASCENDING
                : left >= right || right <= 1 ? Direction.DESCENDING : Direction.UNKNOWN;
        return new HdlRange(direction, Math.abs(left - right) + 1, direction == Direction.ASCENDING ? left : right);
    }

    /** A constant's bits as they are written. */
    List<Column> ofBits(String name, String bits) {
        List<Column> columns = switch (direction) {
            case ASCENDING -> List.of(Literals.asWritten(name, bits));
            case DESCENDING -> List.of(Literals.number(name, bits));
            case UNKNOWN -> Literals.eitherWay(name, bits);
        };
        // A lone constant may be longer than the code. Among others, padding would make a code of any of them.
        return checked(
                name.isEmpty()
                        ? columns
                        : columns.stream().map(Column::ofExactWidth).toList(),
                bits.length());
    }

    /** An array's elements as they are written, each as bits of one width. */
    List<Column> ofElements(String name, List<String> elements) {
        if (elements.get(0).length() == 1) {
            return ofBits(name, String.join("", elements));
        }
        Column values =
                new Column(name, elements.stream().mapToDouble(Literals::value).toArray());
        if (values.isMask()) {
            return ofElements(
                    name,
                    elements.stream()
                            .map(bits -> bits.substring(bits.length() - 1))
                            .toList());
        }
        List<String> ordered = new ArrayList<>(elements);
        if (direction == Direction.DESCENDING) {
            Collections.reverse(ordered);
        }
        return checked(Literals.words(name, ordered), elements.size());
    }

    private List<Column> checked(List<Column> columns, int count) {
        return Double.isNaN(size) || size == count
                ? columns
                : columns.stream()
                        .map(column -> column.doubting("The file declares " + (long) size + " elements for '"
                                + Excerpt.of(column.array()) + "', but gives " + count + "."))
                        .toList();
    }
}
