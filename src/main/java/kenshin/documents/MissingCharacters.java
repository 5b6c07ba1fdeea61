package kenshin.documents;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import kenshin.core.Message;
import kenshin.formats.table.ReportWriter;
import kenshin.rating.Member;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.store.SideFiles;

/** Tells the operator of every character that no font has. */
final class MissingCharacters {
    private MissingCharacters() {}

    /**
     * Checks names and addresses in a pass of its own, so that a run that resumes another reports those of both. The
     * terminal shows only the first few; the report has them all, and is there only if there are any.
     */
    static void reportMembers(Run run, Selection selection, Typeface typeface, Path report) {
        SideFiles.attempt(run::tell, report, () -> writeReport(run, selection, typeface, report));
    }

    private static void writeReport(Run run, Selection selection, Typeface typeface, Path report) {
        AtomicLong found = new AtomicLong();
        Path draft = SafeFiles.writeDraft(report, out -> {
            try (ReportWriter csv = ReportWriter.forExcel(out)) {
                csv.row("invoice_no", "character", "code_points", "printed_as");
                selection.forEach("i.invoice_no, i.name, i.address", row -> {
                    for (Glyph glyph : lacking(typeface, row.text("name") + " " + row.text("address"))) {
                        found.incrementAndGet();
                        csv.row(row.text("invoice_no"), glyph.text(), glyph.codePoints(), glyph.shown());
                        tell(run, row.text("invoice_no"), List.of(glyph));
                    }
                });
            }
        });
        if (found.get() > 0) {
            SafeFiles.publish(draft, report);
            run.wrote(report);
        } else {
            SafeFiles.delete(draft);
            SafeFiles.delete(report);
        }
    }

    /** Of an invoice's substitutes, those that {@link #reportMembers} does not find: in an issuer's or a plan's name. */
    static void tellOfTariff(Run run, Letter letter, Set<Glyph> substitutes) {
        Member member = letter.invoice().member();
        tell(
                run,
                letter.number(),
                substitutes.stream()
                        .filter(glyph -> !member.name().contains(glyph.text())
                                && !member.address().contains(glyph.text()))
                        .toList());
    }

    static void tell(Run run, String place, Collection<Glyph> substitutes) {
        substitutes.stream()
                .map(glyph ->
                        Message.of("documents.missing_character", glyph.text(), glyph.codePoints(), glyph.shown()))
                .distinct()
                .forEach(message -> run.tell(new Notice(Notice.Level.HELD, place, message)));
    }

    private static List<Glyph> lacking(Typeface typeface, String text) {
        return typeface.glyphs(text, false).stream()
                .filter(Glyph::isSubstitute)
                .distinct()
                .toList();
    }
}
