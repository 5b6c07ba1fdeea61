package kenshin.formats.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The syntax of a PDF file (ISO 32000-1, 7.5): numbered objects, written as they come, and the table that finds them. */
final class PdfFile {

    private final OutputStream out;
    private final List<Long> offsets = new ArrayList<>();
    private long position;

    PdfFile(OutputStream out) throws IOException {
        this.out = out;
        write("%PDF-1.7\n%\u00e2\u00e3\u00cf\u00d3\n");
    }

    /** A string in hexadecimal, so that nothing in it can be taken for syntax. */
    static String text(String text) {
        return "<FEFF" + utf16(text) + ">";
    }

    static String utf16(String text) {
        return HexFormat.of().formatHex(text.getBytes(UTF_16BE));
    }

    static String reference(int object) {
        return object + " 0 R";
    }

    /** The number of an object that is yet to be written. */
    int reserve() {
        offsets.add(0L);
        return offsets.size();
    }

    void put(int object, String body) throws IOException {
        offsets.set(object - 1, position);
        write(object + " 0 obj\n" + body + "\nendobj\n");
    }

    /** Returns a reference to the new object. */
    String add(String body) throws IOException {
        int object = reserve();
        put(object, body);
        return reference(object);
    }

    String addStream(String entries, byte[] data) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(data.length / 2);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream packing = new DeflaterOutputStream(packed, deflater, 1 << 13)) {
            packing.write(data);
        } finally {
            deflater.end();
        }
        return add("<<" + entries + "/Filter/FlateDecode/Length " + packed.size() + ">>\nstream\n"
                + packed.toString(ISO_8859_1) + "\nendstream");
    }

    /** Leaves the stream open. */
    void finish(String catalog, String information) throws IOException {
        StringBuilder table = new StringBuilder("xref\n0 " + (offsets.size() + 1) + "\n0000000000 65535 f \n");
        offsets.forEach(offset -> table.append(String.format(Locale.ROOT, "%010d 00000 n \n", offset)));
        write(table + "trailer\n<</Size " + (offsets.size() + 1) + "/Root " + catalog + "/Info " + information
                + ">>\nstartxref\n" + position + "\n%%EOF\n");
        out.flush();
    }

    private void write(String bytes) throws IOException {
        out.write(bytes.getBytes(ISO_8859_1));
        position += bytes.length();
    }
}
