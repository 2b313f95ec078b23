package org.polarscope.app.figure.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.RecordingSurface;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.kinds.FrameOptions;
import org.polarscope.app.figure.kinds.GraphKind;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.tree.DecoderProfile;

class GraphPrintTest {
    @ParameterizedTest
    @CsvSource({"8-3, sc", "8-3, ssc", "8-3, fast-ssc", "8-4-erasure, sc"})
    void theFramesRunFromTheChannelToTheCodewordInOneLayoutWithEveryXorClear(String sample, String decoder) {
        CodeDocument document = Samples.open(sample).withDecoder(DecoderProfile.named(decoder));
        ExportableFigure figure =
                GraphKind.KIND.spec().with(FrameOptions.FRAME, 3L).draw(FigureSource.of(document));
        Set<List<Box>> layouts = new HashSet<>();
        for (int cycle = 0; cycle <= figure.lastCycle(); cycle++) {
            RecordingSurface surface = new RecordingSurface();
            ((GraphPrint) figure.frames().apply(cycle)).draw(surface, Page.Size.SINGLE.page());
            List<Box> xors = surface.circles.stream()
                    .filter(one -> Ink.PAPER.equals(one.style().fill()))
                    .map(RecordingSurface.RecordedShape::box)
                    .toList();
            assertThat(xors).hasSize(12);
            assertThat(surface.rects)
                    .filteredOn(label -> label.style().stroke() == null)
                    .isNotEmpty()
                    .noneMatch(label -> xors.stream().anyMatch(label.box()::overlaps));
            layouts.add(xors);
        }
        assertThat(layouts).hasSize(1);
        FactorGraph first = ((GraphPrint) figure.frames().apply(0)).graph();
        FactorGraph last = ((GraphPrint) figure.frames().apply(figure.lastCycle())).graph();
        byte[] u = new byte[8];
        byte[] x = new byte[8];
        for (int row = 0; row < 8; row++) {
            assertThat(first.llr(3, row)).isNotNaN();
            assertThat(List.of(last.bit(0, row), last.bit(3, row))).isSubsetOf(0.0, 1.0);
            u[row] = (byte) last.bit(0, row);
            x[row] = (byte) last.bit(3, row);
        }
        assertThat(Encoder.transform(u)).isEqualTo(x);
    }
}
