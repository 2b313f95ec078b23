package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.construction.Method;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Link;
import org.polarscope.core.search.Search;

/** A long code's search is sized before its bounds are computed. */
class LongSearchTest {
    private static final int N = 65536;
    private static final Link LINK = Link.of(PolarCode.construct(N, N / 2, new Design(Method.GAUSSIAN, 0.9)));

    @ParameterizedTest
    @ValueSource(strings = {"search", "search --method swaps --borderline 40", "leaves", "figure front"})
    void tooLargeASearchIsRefusedWithoutTheBounds(String command, @TempDir Path folder) {
        Path file = folder.resolve("long.json");
        Documents.write(file, CodeDocument.of(LINK.code()));
        Commands.run(command + " --ebn0 1.75", file, "-o", folder.resolve("out.svg"))
                .refused(command.contains("swaps") ? "too many" : "does not fit");
        assertThat(ErrorProbabilities.cachedTalVardy(N, LINK.rate().sigma(1.75)))
                .isEmpty();
    }

    @Test
    void aSearchThatFitsIsNotRefused() {
        SearchSpace space = new Search(LINK.at(5, 1)).roughSpace().orElseThrow();
        ExactSearch.checkSize(space);
        assertThat(ExactSearch.front(space))
                .isNotEmpty()
                .allMatch(point -> point.code().k() == N / 2);
    }
}
