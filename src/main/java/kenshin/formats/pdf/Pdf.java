package kenshin.formats.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** A PDF of A4 pages, each written out as it is added. It holds no date and no random number. */
@API(status = API.Status.INTERNAL)
public final class Pdf {
    private final PdfFile file;
    private final Typeface typeface;
    private final Map<Face, PdfFont> fonts = new LinkedHashMap<>();
    private final List<String> pages = new ArrayList<>();
    private final int pageTree;
    private final int resources;

    public Pdf(OutputStream out, Typeface typeface) throws IOException {
        this.file = new PdfFile(out);
        this.typeface = typeface;
        this.pageTree = file.reserve();
        this.resources = file.reserve();
    }

    public Typeface typeface() {
        return typeface;
    }

    PdfFont font(Face face) {
        return fonts.computeIfAbsent(face, key -> new PdfFont(key, fonts.size() + 1));
    }

    public void add(PdfPage page) throws IOException {
        pages.add(file.add("<</Type/Page/Parent " + PdfFile.reference(pageTree)
                + "/MediaBox[0 0 595.28 841.89]/Resources " + PdfFile.reference(resources) + "/Contents "
                + file.addStream("", page.operators().getBytes(US_ASCII)) + ">>"));
    }

    /** It asks to be printed at its true size, on which the place of the address depends. */
    public void finish(String title, String author) throws IOException {
        StringBuilder named = new StringBuilder();
        for (PdfFont font : fonts.values()) {
            named.append(font.resourceName()).append(' ').append(font.writeTo(file));
        }
        file.put(resources, "<</Font<<" + named + ">>>>");
        file.put(pageTree, "<</Type/Pages/Count " + pages.size() + "/Kids[" + String.join(" ", pages) + "]>>");
        file.finish(
                file.add("<</Type/Catalog/Lang(ja)/ViewerPreferences<</PrintScaling/None/DisplayDocTitle true>>/Pages "
                        + PdfFile.reference(pageTree) + ">>"),
                file.add("<</Producer(kenshin)/Title" + PdfFile.text(title) + "/Author" + PdfFile.text(author) + ">>"));
    }
}
