package org.polarscope.app.figure.print;

import java.util.List;
import java.util.stream.Collectors;
import org.polarscope.core.io.Csv;

/** Text and numbers in columns, with notes. */
public record TableWithNotes(List<String> headings, List<List<Object>> rows, List<String> notes) {
    public String csv() {
        return Csv.row(headings.toArray())
                + rows.stream().map(row -> Csv.row(row.toArray())).collect(Collectors.joining());
    }
}
