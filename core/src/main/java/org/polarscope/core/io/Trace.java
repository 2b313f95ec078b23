package org.polarscope.core.io;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.polarscope.core.io.internal.waveforms.TraceRows;
import org.polarscope.core.machine.Machine;

/** A frame's run as a table with a row for each step. Writing one moves the machine to its end. */
public final class Trace {
    private Trace() {}

    /** Vectors are apart by spaces, and the last row carries the codeword. */
    public static void writeCsv(Machine machine, Appendable out) throws IOException {
        out.append(String.join(",", row(machine, 0).keySet())).append('\n');
        int last = machine.schedule().lastStep();
        for (int step = Math.min(1, last); step <= last; step++) {
            Map<String, Object> row = row(machine, step);
            // Only the name can be a user's text. A vector may well start with a minus sign.
            row.computeIfPresent("op", (unused, name) -> Csv.cell(name));
            out.append(row.values().stream().map(String::valueOf).collect(Collectors.joining(",")))
                    .append('\n');
        }
    }

    /** One step's columns, in order: whole numbers or text, and empty text where a column does not apply. */
    public static Map<String, Object> row(Machine machine, int index) {
        return TraceRows.row(machine, index);
    }
}
