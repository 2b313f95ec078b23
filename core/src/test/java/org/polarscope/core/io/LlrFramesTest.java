package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.io.internal.importing.LlrCounts;
import org.polarscope.core.io.internal.importing.LlrFrames;
import org.polarscope.core.io.internal.importing.Npy;

class LlrFramesTest {
    private static final LlrCounts FOUR = new LlrCounts(4, 0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5,1,-1,2\n1.5,-2,0.25,3\n-4,4,7,0.5",
                "0,5;1;-1;2\r\n1,5;-2;0,25;3\r\n-4;4;7;0,5",
                "0.5 1.5 -4\n1 -2 4\n-1 0.25 7\n2 3 0.5",
                "llr0,llr1,llr2,llr3\n0.5,1,-1,2\n1.5,-2,0.25,3\n-4,4,7,0.5",
                "a,b,c,d\n0.5,1,-1,2\n1.5,-2,0.25,3\n-4,4,7,0.5",
                "0,1,2,3\n0.5,1,-1,2\n1.5,-2,0.25,3\n-4,4,7,0.5",
                ",0,1,2,3\n0,0.5,1,-1,2\n1,1.5,-2,0.25,3\n2,-4,4,7,0.5",
                "frame,snr,llr_0,llr_1,llr_2,llr_3\n0,2,0.5,1,-1,2\n1,2,1.5,-2,0.25,3\n2,2,-4,4,7,0.5",
                "bit,first,second,third\n0,0.5,1.5,-4\n1,1,-2,4\n2,-1,0.25,7\n3,2,3,0.5",
                "frame,bit,llr\n0,0,0.5\n0,1,1\n0,2,-1\n0,3,2\n1,3,3\n1,0,1.5\n1,1,-2\n1,2,0.25\n2,0,-4\n2,1,4\n2,2,7\n2,3,0.5",
                "0.5\n1\n-1\n2\n\n1.5\n-2\n0.25\n3\n\n-4\n4\n7\n0.5",
                "frame 0: 0.5 1 -1 2\nframe 1: 1.5 -2 0.25 3\nframe 2: -4 4 7 0.5",
                "[0.5, 1, -1, 2]\n[1.5, -2, 0.25, 3]\n[-4, 4, 7, 0.5]",
                "[[0.5, 1, -1, 2], [1.5, -2, 0.25, 3], [-4, 4, 7, 0.5]]",
                "llr = [0.5 1 -1 2; 1.5 -2 0.25 3; -4 4 7 0.5];",
                "{\"mask\": [0, 0, 1, 1], \"llrs\": [[0.5, 1, -1, 2], [1.5, -2, 0.25, 3], [-4, 4, 7, 0.5]]}",
                "[{\"llr\": [0.5, 1, -1, 2]}, {\"llr\": [1.5, -2, 0.25, 3]}, {\"llr\": [-4, 4, 7, 0.5]}]"
            })
    void theSecondOfThreeFrames(String text) {
        LlrFrames frames = LlrFrames.parse(text, FOUR);
        assertThat(frames.count()).isEqualTo(3);
        assertThat(frames.frame(1)).containsExactly(1.5, -2, 0.25, 3);
        assertThatThrownBy(() -> frames.frame(3)).hasMessageContaining("no frame 3");
        assertThatThrownBy(() -> LlrText.parse(text, 4)).hasMessageContaining("3 frames of 4 LLRs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bit,sent,llr\n0,0,1.5\n1,1,-2\n2,0,0.25\n3,0,3",
                "0 1.5\n1 -2\n2 0.25\n3 3",
                "| bit | LLR |\n|---|---|\n| 1 | 1.5 |\n| 2 | -2 |\n| 3 | 0.25 |\n| 4 | 3 |",
                "# frame three, llr\n1.5,\n-2,\n0.25,\n3,",
                "channel llr\n1.5 -2\n0.25 3",
                "frame llr\n1.5\n-2\n0.25\n3"
            })
    void oneFrameAmidOtherColumnsAndWords(String text) {
        assertThat(LlrText.parse(text, 4)).containsExactly(1.5, -2, 0.25, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bit,llr/0,/1,/2,/3,                    | The llr column is empty.
        '# bit;LLR/1;/2;/3;/4;'                | The LLR column is empty.
        bit llr/0/1/2/3                        | The llr column is empty.
        sent,llr/0,/1,/1,/0,                   | The llr column is empty.
        index,value/0,/1,/2,/3,                | The value column is empty.
        bit,llr/0,1.5/1,/2,3/3,4               | The llr column is empty on line 3.
        bit,llr/0,nan/1,nan/2,nan/3,nan        | Line 2 has 'nan' in the llr column
        bit,llr/0,1.5/1,-2                     | 'LLRs' of 2.
        {"bit": [0, 1, 2, 3], "llr": []}       | 'bit' of 4 row numbers
        1.5 2 3 4/1.5 2 3/1.5 2 3 4 5          | Line 2 has 3 values
        """)
    void nothingElseStandsInForLlrs(String lines, String cause) {
        assertThatThrownBy(() -> LlrFrames.parse(lines.replace('/', '\n'), FOUR))
                .hasMessageContaining(cause);
    }

    @Test
    void bareRowNumbersAndBitsAreDoubted() {
        assertThat(LlrFrames.parse("0,\n1,\n2,\n3,\n4,\n5,\n6,\n7,", new LlrCounts(8, 0))
                        .doubt(0, Framing.BARE)
                        .orElseThrow())
                .contains("row numbers");
        assertThat(LlrFrames.parse("1 1 0 0 1 1 0 0", new LlrCounts(8, 0))
                        .doubt(0, Framing.BARE)
                        .orElseThrow())
                .contains("bits and not LLRs");
    }

    @Test
    void aBatchFromNumpyMayBeLargerThanAnyCode(@TempDir Path folder) throws IOException {
        double[] values =
                IntStream.range(0, 1000 * 1024).mapToDouble(i -> -0.5 * i).toArray();
        String npy = new String(Npy.format(values, false), StandardCharsets.ISO_8859_1)
                .replaceFirst("\\(1024000,\\), }  ", "(1000, 1024), }");
        LlrFrames frames = LlrFrames.read(
                Files.writeString(folder.resolve("batch.npy"), npy, StandardCharsets.ISO_8859_1),
                new LlrCounts(1024, 0));
        assertThat(frames).hasToString("1000 frames of 1024 LLRs, a row each");
        assertThat(frames.frame(999)).isEqualTo(Arrays.copyOfRange(values, 999 * 1024, values.length));
    }

    @Test
    void llrsComeBeforeOrAfterRateRecovery() {
        Framing framing = Framing.BARE.with(RateMatching.of(4, 3, RateMatching.Mode.SHORTENING));
        for (String text : List.of("1.5 -2 3", "1.5 -2 3 Inf", "llr\n1.5\n-2\n3\ninf")) {
            assertThat(LlrFrames.parse(text, LlrCounts.of(framing, 4)).received(0, framing))
                    .containsExactly(1.5, -2, 3, Framing.CERTAIN);
        }
        assertThatThrownBy(() -> LlrFrames.parse("1.5 2", LlrCounts.of(framing, 4)))
                .hasMessageContainingAll("E = 3", "N = 4");
        assertThatThrownBy(() ->
                        LlrFrames.parse("1.5 2 inf", LlrCounts.of(framing, 4)).frame(0))
                .hasMessageContaining("finite");
    }
}
