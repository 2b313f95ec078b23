package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Reference;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.importing.Npy;

class HostileFilesTest {
    private static final String ALPHABET = "01279 \n,;.:=[]{}()'\"#%-+eExhbN_/*|";
    private static final List<byte[]> SEEDS = seeds();

    /** Any other exception fails the property. */
    @Property(tries = 30_000, seed = "22")
    void anyBytesGiveACodeOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = mutate(SEEDS.get(random.nextInt(SEEDS.size())), random);
        ImportHints hints = new ImportHints(
                Optional.of(2 << random.nextInt(6)).filter(unused -> random.nextInt(4) == 0),
                Optional.of(random.nextInt(3)).filter(unused -> random.nextInt(3) == 0),
                Optional.of(List.of(CodeForm.values()).get(random.nextInt(7))).filter(unused -> random.nextInt(3) == 0),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        String text = Inputs.text(bytes);
        List<Supplier<Object>> parsers = List.of(
                () -> CodeImport.parse(bytes, "file").certain(hints),
                () -> LlrText.parse(text, 32),
                () -> Overlays.parse(text, "file").get(0).rows().get(0).ferEstimate());
        for (Supplier<Object> parser : parsers) {
            try {
                assertThat(parser.get()).isNotNull();
            } catch (BadInputException e) {
                assertThat(e.getMessage()).hasSizeBetween(10, 2000).doesNotContain("Exception");
            }
        }
    }

    /** In a JVM of its own, because the limit on the heap is the point. */
    @Test
    void oversizedFilesAreRefusedUnderA256MbHeap(@TempDir Path folder) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Refuse.class.getName()));
        Map<String, byte[]> files = oversized();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            command.add(
                    Files.write(folder.resolve(file.getKey()), file.getValue()).toString());
        }
        String output = new String(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
        assertThat(output.lines())
                .hasSize(files.size())
                .allMatch(line -> line.matches("refused: .*(limit|never loaded|claims).*"));
    }

    static Map<String, byte[]> oversized() throws IOException {
        int nearLimit = TextFiles.MAX_BYTES - 100;
        String npy = new String(Npy.format(new double[] {0, 1}, true), StandardCharsets.ISO_8859_1);
        Map<String, String> texts = Map.of(
                "large.txt", "0".repeat(TextFiles.MAX_BYTES + 1),
                "many.txt", "1,".repeat(nearLimit / 2),
                "lines.txt", "1\n".repeat(nearLimit / 2),
                "bits.txt", "01".repeat(nearLimit / 2),
                "deep.txt", "[".repeat(nearLimit),
                "deep.json", "{\"a\":".repeat(nearLimit / 5),
                "many.json", "{\"a\":[" + "1,".repeat(nearLimit / 2 - 9) + "1]}",
                "huge.npy", npy.replace("(2,), }          ", "(99999999999,), }"),
                "pickled.npy", npy.replace("'<i8'", "'|O' "));
        Map<String, byte[]> files = new TreeMap<>();
        texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.ISO_8859_1)));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bomb)) {
            for (int i = 0; i < 400; i++) {
                out.write(new byte[1 << 20]);
            }
        }
        ByteBuffer mat = ByteBuffer.allocate(136 + bomb.size()).order(ByteOrder.LITTLE_ENDIAN);
        mat.put(Files.readAllBytes(Reference.file("import/struct.mat")), 0, 128)
                .putInt(15)
                .putInt(bomb.size())
                .put(bomb.toByteArray());
        files.put("bomb.mat", mat.array());
        return files;
    }

    private static List<byte[]> seeds() {
        CodeDocument document = Reference.document("32-16");
        List<byte[]> seeds = new ArrayList<>();
        Arrays.stream(CodeExport.Container.values())
                .forEach(container -> seeds.add(container.usual().bytes(document)));
        Stream.of(
                        ImportTest.layoutsThatNeedNoFlags(),
                        ImportTest.rankingsAskForKAndThenRead(),
                        Dialect.all().stream()
                                .map(dialect ->
                                        dialect.text().apply(new Dialect.Writer(document.code(), new Random(1)))),
                        Stream.of("", "curve,ebN0Db,frames,frameErrors,fer\n\"a\",2,100,7,0.07\n"))
                .flatMap(texts -> texts)
                .forEach(text -> seeds.add(text.getBytes(StandardCharsets.UTF_8)));
        Stream.of(
                        "import/struct.mat",
                        "import/arrays.npz",
                        "import/big-endian-table.npy",
                        "documents/version-1.json",
                        "cases/codes/version-4.mat",
                        "cases/codes/with-generator.mat",
                        "cases/codes/with-text.npz",
                        "cases/codes/octave-text.mat",
                        "import/sparse.mat",
                        "import/sparse-4.mat")
                .forEach(name -> seeds.add(Inputs.bytes(Reference.file(name))));
        return seeds;
    }

    private static byte[] mutate(byte[] seed, Random random) {
        byte[] bytes = Arrays.copyOf(seed, random.nextInt(5) == 0 ? random.nextInt(seed.length + 20) : seed.length);
        for (int i = random.nextInt(seed.length == 0 ? 30 : 5); i > 0 && bytes.length > 0; i--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextInt(3) == 0 ? random.nextInt(256) : ALPHABET.charAt(random.nextInt(ALPHABET.length())));
        }
        return bytes;
    }

    static final class Refuse {
        public static void main(String[] files) {
            for (String file : files) {
                try {
                    System.out.println("read: "
                            + CodeImport.read(Path.of(file))
                                    .certain(ImportHints.NONE)
                                    .code());
                } catch (BadInputException e) {
                    System.out.println("refused: " + e.getMessage());
                }
            }
        }
    }
}
