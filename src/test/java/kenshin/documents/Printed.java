package kenshin.documents;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.store.SafeFiles;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.apache.pdfbox.text.TextPosition;

/** A PDF as PDFBox reads it back, without the repairs that it would make to a faulty file. */
public record Printed(Path file) {
    private static final double POINTS_PER_MM = 72 / 25.4;

    @FunctionalInterface
    private interface Reading<T> {
        T of(PDDocument document) throws IOException;
    }

    static Printed invoice(Installation kenshin, String number) {
        return new Printed(kenshin.home()
                .resolve(
                        "out/invoices/%s-%s/%s.pdf".formatted(number.substring(0, 4), number.substring(4, 6), number)));
    }

    static Printed report(Installation kenshin, String name) {
        return new Printed(kenshin.home().resolve("out/reports").resolve(name));
    }

    /** The SHA-256 of every file in a folder under out/invoices/, hidden ones too. */
    static Map<String, String> filesIn(Installation kenshin, String folder) {
        try (Stream<Path> files =
                Files.list(kenshin.home().resolve("out/invoices").resolve(folder))) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(file -> file.getFileName().toString(), SafeFiles::sha256));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In the order in which it was drawn, with one space for any run of blanks or line ends. */
    public String text() {
        return read(document -> new PDFTextStripper().getText(document)).replaceAll("[\\s　]+", " ");
    }

    /** For sentences, which may be broken anywhere. */
    public String unspaced() {
        return text().replace(" ", "");
    }

    /** The first page's text inside a rectangle given in millimetres, without blanks. */
    String within(int left, int top, int width, int height) {
        return read(document -> {
            PDFTextStripperByArea stripper = new PDFTextStripperByArea();
            stripper.addRegion("area", new Rectangle(points(left), points(top), points(width), points(height)));
            stripper.extractRegions(document.getPage(0));
            return stripper.getTextForRegion("area").replaceAll("[\\s　]+", "");
        });
    }

    int pages() {
        return read(PDDocument::getNumberOfPages);
    }

    List<PDFont> fonts() {
        return read(document -> {
            PDResources resources = document.getPage(0).getResources();
            List<PDFont> fonts = new ArrayList<>();
            for (COSName name : resources.getFontNames()) {
                fonts.add(resources.getFont(name));
            }
            return fonts;
        });
    }

    /** Every character as it is placed, page by page. */
    Map<Integer, List<TextPosition>> characters() {
        Map<Integer, List<TextPosition>> byPage = new TreeMap<>();
        read(document -> new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition character) {
                if (!character.getUnicode().isBlank()) {
                    byPage.computeIfAbsent(getCurrentPageNo(), page -> new ArrayList<>())
                            .add(character);
                }
            }
        }.getText(document));
        return byPage;
    }

    /** Characters that come within 10 mm of the paper's side or 6 mm of its end, or that lie over another. */
    List<String> misplaced() {
        List<String> faults = new ArrayList<>();
        characters().forEach((page, characters) -> {
            for (TextPosition one : characters) {
                boolean outside = one.getX() < points(10) || one.getEndX() > points(200) || one.getY() > points(291);
                if (outside
                        || characters.stream()
                                        .filter(other -> overlap(one, other))
                                        .count()
                                > 1) {
                    faults.add("%s on page %d at %.0f, %.0f".formatted(one.getUnicode(), page, one.getX(), one.getY()));
                }
            }
        });
        return faults;
    }

    /** A tightened comma reaches a third of its own width into the next figure. */
    private static boolean overlap(TextPosition one, TextPosition other) {
        double across = Math.min(one.getEndX(), other.getEndX()) - Math.max(one.getX(), other.getX());
        return across > 0.4 * Math.min(one.getWidth(), other.getWidth())
                && Math.abs(one.getY() - other.getY()) < 0.8 * Math.min(one.getFontSize(), other.getFontSize());
    }

    private static int points(int millimetres) {
        return (int) Math.round(millimetres * POINTS_PER_MM);
    }

    private <T> T read(Reading<T> reading) {
        try (PDDocument document = new PDFParser(new RandomAccessReadBuffer(Files.readAllBytes(file))).parse(false)) {
            return reading.of(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
