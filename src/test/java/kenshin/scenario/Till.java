package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code128Reader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** A store's scanner: it sees a paper only as a picture. */
public final class Till {
    private static final int DPI = 300;

    /** What Code 128 starts with when it is GS1's. */
    private static final String GS1 = "]C1";

    private Till() {}

    /** The digits of the barcode on the first page; empty if it has none. */
    public static Optional<String> scan(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, DPI, ImageType.RGB);
            int width = page.getWidth();
            int[] pixels = page.getRGB(0, 0, width, page.getHeight(), null, 0, width);
            Result read = new Code128Reader()
                    .decode(
                            new BinaryBitmap(
                                    new HybridBinarizer(new RGBLuminanceSource(width, page.getHeight(), pixels))),
                            Map.of(DecodeHintType.TRY_HARDER, true, DecodeHintType.ASSUME_GS1, true));
            assertThat(read.getText()).startsWith(GS1);
            int left = (int) read.getResultPoints()[0].getX();
            int row = (int) read.getResultPoints()[0].getY();
            assertThat(millimetres((int) read.getResultPoints()[1].getX() - left))
                    .isLessThan(55);
            assertThat(millimetres(heightOfBar(page, left, row))).isGreaterThanOrEqualTo(10);
            return Optional.of(read.getText().substring(GS1.length()));
        } catch (ReaderException e) {
            return Optional.empty();
        }
    }

    /** Of the first bar at or after that point. */
    private static int heightOfBar(BufferedImage page, int left, int row) {
        int column = IntStream.range(left, page.getWidth())
                .filter(x -> isBlack(page, x, row))
                .findFirst()
                .orElseThrow();
        return (int) IntStream.of(-1, 1)
                .mapToLong(step -> IntStream.iterate(row, y -> isBlack(page, column, y), y -> y + step)
                        .count())
                .sum();
    }

    private static boolean isBlack(BufferedImage page, int x, int y) {
        return (page.getRGB(x, y) & 0xff) < 0x40;
    }

    private static double millimetres(int dots) {
        return dots * 25.4 / DPI;
    }
}
