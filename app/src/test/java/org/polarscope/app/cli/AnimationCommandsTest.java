package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnimationCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aSavedGifIsASlideAtItsSpeedAndASavedPdfHasAPageForEachStep() throws IOException {
        Path document = folder.resolve("code.json");
        Commands.run("convert 8-3 -o", document).ok();
        Commands.run(
                        "figure graph --decoder sc --size slide --dpi 24 --speed 4 --save",
                        document,
                        "-o",
                        folder.resolve("a.gif"))
                .ok();
        Commands.run("figure encoder --pages --save", document, "-o", folder.resolve("a.pdf"))
                .ok();
        byte[] gif = Files.readAllBytes(folder.resolve("a.gif"));
        assertThat(Commands.run("figures", document).ok().err()).doesNotContain("skipped");
        assertThat(folder.resolve("a.gif")).hasBinaryContent(gif);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
        assertThat(reader.getNumImages(true)).isGreaterThan(14);
        assertThat(List.of(reader.getWidth(1), reader.getHeight(1))).containsExactly(320, 180);
        IIOMetadataNode metadata =
                (IIOMetadataNode) reader.getImageMetadata(1).getAsTree("javax_imageio_gif_image_1.0");
        assertThat(((IIOMetadataNode) metadata.getElementsByTagName("GraphicControlExtension")
                                .item(0))
                        .getAttribute("delayTime"))
                .isEqualTo("25");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertThat(pdf.getPages())
                    .hasSize(13)
                    .extracting(page -> page.getMediaBox().toString())
                    .containsOnly(pdf.getPage(0).getMediaBox().toString());
        }
    }

    @Test
    void aRangeStillWritesNumberedFilesAndFlagsThatDoNotApplyAreRefused() {
        Commands.run("figure encoder 8-3 --cycle 0:1 -o", folder.resolve("a.pdf"))
                .ok();
        assertThat(Commands.run("figure encoder 8-3 --speed 2 -o", folder.resolve("b.pdf"))
                        .err())
                .contains("only a GIF has a speed");
        assertThat(Commands.run("figure encoder 8-3 --speed 0 -o", folder.resolve("b.gif"))
                        .err())
                .contains("from 0.05 to 50");
        assertThat(Commands.run("figure encoder 8-3 --pages --cycle 2 -o", folder.resolve("b.pdf"))
                        .err())
                .contains("not a range");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a-0000.pdf", "a-0001.pdf");
    }

    @Test
    void aSmallTreeKeepsItsBitsUnlessAskedNotTo() throws IOException {
        Path file = folder.resolve("tree.tex");
        Commands.run("figure tree 8-3 -o", file).ok();
        assertThat(Files.readString(file)).contains("{0}", "{7}");
        Commands.run("figure tree 8-3 --no-bits -o", file).ok();
        assertThat(Files.readString(file)).doesNotContain("{7}");
    }
}
