package org.polarscope.app.assets;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;

/** The plain explanations in the manual's page of terms. It is read when one is first asked for. */
public final class Terms {
    public static final String PAGE = "docs/terms.md";

    private static final Map<String, String> MEANINGS = ManualPage.within(
                    ManualPage.read(PAGE).content(), TableRow.class)
            .map(row -> ManualPage.within(row, TableCell.class)
                    .map(ManualPage::text)
                    .toList())
            .collect(Collectors.toMap(cells -> cells.get(0), cells -> cells.get(1), (heading, again) -> heading));

    private Terms() {}

    /** A paragraph for each. */
    public static String explain(String... terms) {
        return Arrays.stream(terms)
                .map(term -> term + ": " + Objects.requireNonNull(MEANINGS.get(term), term) + ".")
                .collect(Collectors.joining("\n\n"));
    }
}
