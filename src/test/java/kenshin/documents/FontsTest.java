package kenshin.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static kenshin.documents.Members.JUNE;
import static kenshin.documents.Members.billedForJune;
import static kenshin.documents.Members.contracts;
import static kenshin.documents.Members.reading;
import static kenshin.documents.Members.readings;
import static kenshin.documents.Members.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.geom.GeneralPath;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.Result;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test has a system with only the fonts that it installs. */
class FontsTest {
    private static final String FOLDER_PROPERTY = "kenshin.font-folder";
    private static final Path BIZ_UD = Path.of("/usr/share/fonts/truetype/bizud-gothic/BIZUDGothic-Regular.ttf");
    private static final Path DEJAVU = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");
    private static final String AWKWARD = "髙﨑①㈱〜～(\\)";
    private static final String OLDER_KUZU = "葛" + Character.toString(0xE0100);
    private static final String JUNE_DOCUMENTS = "documents --month 2024-06";

    private final Installation kenshin = new Installation(DatabaseKind.H2);
    private final Path fonts = kenshin.root().resolve("fonts");

    @BeforeEach
    void startWithNoFonts() throws IOException {
        System.setProperty(FOLDER_PROPERTY, Files.createDirectory(fonts).toString());
    }

    @AfterEach
    void cleanUp() throws IOException {
        System.clearProperty(FOLDER_PROPERTY);
        kenshin.close();
    }

    @Test
    void withNoFontTheStandardOneIsUsedAndTheRunSaysSo() {
        billedForJune(kenshin, row(1, AWKWARD, "ｻﾝﾌﾟﾙ市"));

        assertThat(kenshin.run(JUNE_DOCUMENTS).expect(0).err()).contains("No Japanese font was found");

        assertThat(first().text()).contains(AWKWARD + " 様", "ｻﾝﾌﾟﾙ市", "10%対象 " + JUNE);
        assertThat(first().fonts())
                .singleElement()
                .matches(font -> !font.isEmbedded() && font.getName().startsWith("HeiseiKakuGo-W5"));
        assertThat(first().misplaced()).isEmpty();
        assertThat(kenshin.run(JUNE_DOCUMENTS + " --font standard").expect(0).err())
                .isEmpty();
    }

    @Test
    void anInstalledFontIsEmbeddedWithTheRightOutlineForEachCharacter() throws IOException {
        install(BIZ_UD);
        billedForJune(kenshin, row(1, AWKWARD, "葛" + OLDER_KUZU + "か" + Character.toString(0x3099)));

        assertThat(kenshin.run(JUNE_DOCUMENTS).expect(0).err()).isEmpty();

        assertThat(first().text()).contains(AWKWARD + " 様", "葛" + OLDER_KUZU + "が");
        assertThat(first().fonts())
                .singleElement()
                .matches(font -> font.isEmbedded() && font.getName().matches("[A-Z]{6}\\+BIZUDGothic-Regular"));
        try (TrueTypeFont whole = new TTFParser().parse(new RandomAccessReadBufferedFile(BIZ_UD.toFile()))) {
            for (TextPosition character : requireNonNull(first().characters().get(1))) {
                int usual = whole.getUnicodeCmapLookup()
                        .getGlyphId(character.getUnicode().codePointAt(0));
                GeneralPath drawn =
                        ((PDType0Font) character.getFont()).getPath(character.getCharacterCodes()[0]);
                assertThat(pointsOf(drawn)
                                .equals(pointsOf(
                                        whole.getGlyph().getGlyph(usual).getPath())))
                        .as("whether %s has its usual form", character.getUnicode())
                        .isEqualTo(!character.getUnicode().equals(OLDER_KUZU));
            }
        }
    }

    @Test
    void aCharacterThatNoFontHasIsMarkedAndReportedEvenByARerun() {
        billedForJune(kenshin, row(1, "𠮷田 サンプル", OLDER_KUZU + "飾"), row(2), row(3));
        kenshin.withChunksOf(1)
                .failingAt("Writing invoices", 3)
                .run(JUNE_DOCUMENTS)
                .expect(1);

        assertThat(kenshin.run("rerun").expect(3).err())
                .contains(
                        "202406-C1-1: No font has 𠮷 (U+20BB7), so it is printed as 〓",
                        "(U+845B U+E0100), so it is printed as 葛");

        assertThat(requireNonNull(first().characters().get(1)).stream().map(FontsTest::drawn))
                .containsSequence("〓", "田")
                .containsSequence("葛", "飾");
        assertThat(first().text()).as("what a search finds").contains("𠮷田 サンプル");
        assertThat(Result.rowsOf(Installation.read(Printed.report(kenshin, "missing-characters-2024-06.csv")
                        .file())))
                .extracting(row -> row.get("invoice_no"), row -> row.get("character"))
                .containsExactly(tuple("202406-C1-1", "𠮷"), tuple("202406-C1-1", OLDER_KUZU));
    }

    @Test
    void aCharacterOfTheTariffIsReportedToo() {
        readings(contracts(kenshin, row(1)), "june", reading(1, "2024-06", 260))
                .edit("tariffs/kyushu.yaml", "きほんメニュー", "𠮷メニュー")
                .nightly("2024-06-10");

        assertThat(kenshin.run(JUNE_DOCUMENTS).expect(3).err())
                .contains("202406-C1-1: No font has 𠮷", "fuel-notice-kyushu-2024-06.pdf: No font has 𠮷");
    }

    @Test
    void aSecondFontSuppliesWhatTheFirstLacks() throws IOException {
        install(BIZ_UD);
        billedForJune(kenshin, row(1, "Mẫu サンプル", "サンプル市")).run(JUNE_DOCUMENTS).expect(3);
        install(DEJAVU);

        kenshin.run(JUNE_DOCUMENTS).expect(0);

        assertThat(first().text()).contains("Mẫu サンプル");
        assertThat(first().fonts()).map(PDFont::getName).anyMatch(name -> name.endsWith("+DejaVuSans"));
        assertThat(Printed.report(kenshin, "missing-characters-2024-06.csv").file())
                .doesNotExist();
        assertThat(kenshin.run(JUNE_DOCUMENTS + " --font", DEJAVU.toString())
                        .expect(2)
                        .err())
                .contains("lacks characters");
    }

    @Test
    void theOptionOutranksTheVariableAndAFileThatIsNoFontIsRefused() throws IOException {
        billedForJune(kenshin, row(1));
        kenshin.variables().put("KENSHIN_FONT", fonts.resolve("absent.ttf").toString());

        assertThat(kenshin.run(JUNE_DOCUMENTS).expect(2).err()).contains("absent.ttf cannot be read");
        for (String content : List.of("", "This is text, and no font at all.")) {
            Path file = Files.writeString(fonts.resolve("text.ttf"), content, UTF_8);
            assertThat(kenshin.run(JUNE_DOCUMENTS + " --font", file.toString())
                            .expect(2)
                            .err())
                    .contains("TrueType");
        }
        assertThat(first().file()).doesNotExist();
    }

    @Test
    void aCollectionIsEmbeddedUnlessItsLicenceForbidsIt() throws IOException {
        byte[] single = Files.readAllBytes(present(BIZ_UD));
        ByteBuffer collection = ByteBuffer.allocate(16 + single.length)
                .put("ttcf".getBytes(UTF_8))
                .putInt(0x10000)
                .putInt(1)
                .putInt(16)
                .put(single);
        int licence = 0;
        for (int entry = 28; entry < 28 + 16 * collection.getShort(20); entry += 16) {
            collection.putInt(entry + 8, collection.getInt(entry + 8) + 16);
            licence = new String(collection.array(), entry, 4, UTF_8).equals("OS/2")
                    ? collection.getInt(entry + 8) + 8
                    : licence;
        }
        Path file = Files.write(fonts.resolve("own.ttc"), collection.array());

        billedForJune(kenshin, row(1))
                .run(JUNE_DOCUMENTS + " --font", file.toString())
                .expect(0);
        assertThat(first().fonts()).singleElement().matches(PDFont::isEmbedded);

        Files.write(file, collection.putShort(licence, (short) 2).array());
        assertThat(kenshin.run(JUNE_DOCUMENTS + " --font", file.toString())
                        .expect(2)
                        .err())
                .contains("licence");
    }

    private Printed first() {
        return Printed.invoice(kenshin, "202406-C1-1");
    }

    private void install(Path font) throws IOException {
        Files.createSymbolicLink(fonts.resolve(font.getFileName()), present(font));
    }

    private static Path present(Path font) {
        assumeTrue(Files.exists(font), () -> "Skipped: " + font + " is not installed");
        return font;
    }

    /** In the standard font a character's code is its own number. */
    private static String drawn(TextPosition character) {
        return Character.toString(character.getCharacterCodes()[0]);
    }

    private static List<String> pointsOf(GeneralPath outline) {
        List<String> points = new ArrayList<>();
        for (var segments = outline.getPathIterator(null); !segments.isDone(); segments.next()) {
            float[] coordinates = new float[6];
            points.add(segments.currentSegment(coordinates) + Arrays.toString(coordinates));
        }
        return points;
    }
}
