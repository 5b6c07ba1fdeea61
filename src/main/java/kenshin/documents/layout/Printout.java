package kenshin.documents.layout;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.function.Consumer;
import kenshin.core.Message;
import kenshin.formats.pdf.Glyph;
import kenshin.formats.pdf.Pdf;
import kenshin.formats.pdf.Typeface;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;

/**
 * A document that is ready to be drawn. Writing it returns the glyphs that stand in for what no font has.
 *
 * @param title with the issuer's name, it goes in each page's footer
 */
@API(status = API.Status.INTERNAL)
public record Printout(String title, String issuer, Consumer<Sheets> drawing) {
    /** A trial's document says so at the top of every page and in its title. */
    public Printout asTrialIf(boolean trial) {
        return trial ? new Printout("【試行】" + title, issuer, drawing.andThen(Sheets::markAsTrial)) : this;
    }

    /** Adds its pages to a PDF of several documents. */
    public Set<Glyph> addTo(Pdf pdf) throws IOException {
        Sheets sheets = new Sheets(pdf);
        drawing.accept(sheets);
        return sheets.finish(issuer + "　" + title);
    }

    public Set<Glyph> writeTo(OutputStream out, Typeface typeface) throws IOException {
        Pdf pdf = new Pdf(out, typeface);
        Set<Glyph> substitutes = addTo(pdf);
        pdf.finish(title, issuer);
        return substitutes;
    }

    /** Writes its file, and tells the operator of that and, under the given place, of what no font has. */
    public void save(Run run, Path file, Typeface typeface, Path place) {
        SafeFiles.write(file, out -> tellMissing(run, place.toString(), writeTo(out, typeface)));
        run.wrote(file);
    }

    public static void tellMissing(Run run, String place, Collection<Glyph> substitutes) {
        substitutes.stream()
                .map(glyph ->
                        Message.of("documents.missing_character", glyph.text(), glyph.codePoints(), glyph.shown()))
                .distinct()
                .forEach(message -> run.tell(new Notice(Notice.Level.HELD, place, message)));
    }
}
