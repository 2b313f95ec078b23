package org.polarscope.app.assets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Maven lists what goes into the jar, and names that list in a property. */
@org.junit.jupiter.api.condition.EnabledIfSystemProperty(named = "bundled", matches = ".+")
class LicencesTest {
    private static final String FOLDER = "/META-INF/licences/";

    @Test
    void everyBundledArtifactHasARowAndEveryRowAnArtifact() throws IOException {
        List<String> bundled =
                all("([\\w.-]+:[\\w.-]+):jar:", Files.readString(Path.of(System.getProperty("bundled"))));
        List<String> listed = all("`([\\w.-]+:[\\w.*-]+)`", String.join("\n", rows())).stream()
                .map(glob -> glob.replace(".", "\\.").replace("*", ".*"))
                .toList();
        assertThat(bundled)
                .contains("org.jfree:jfreechart")
                .allMatch(artifact -> listed.stream().anyMatch(artifact::matches), "in app/licences/README.md");
        assertThat(listed)
                .allMatch(pattern -> bundled.stream().anyMatch(artifact -> artifact.matches(pattern)), "bundled");
    }

    @Test
    void everyRowsTextIsShipped() {
        assertThat(rows())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(all("]\\((.+?)\\)", row))
                        .isNotEmpty()
                        .allSatisfy(file -> assertThat(shipped(file)).hasSizeGreaterThan(1000)));
        assertThat(shipped("LICENSE")).contains("The Polarscope contributors");
    }

    @Test
    void eachLibraryKeepsItsOwnNotice() {
        assertThat(shipped("pdfbox/META-INF/NOTICE")).contains("PDFBox");
        assertThat(shipped("jackson-core/META-INF/NOTICE")).contains("Jackson");
    }

    private static List<String> rows() {
        return shipped("README.md")
                .lines()
                .filter(line -> line.startsWith("| "))
                .skip(1)
                .toList();
    }

    private static String shipped(String file) {
        URL url = LicencesTest.class.getResource(FOLDER + file);
        assertThat(url).as(file).isNotNull();
        return Assets.text(url);
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
