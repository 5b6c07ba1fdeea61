package kenshin.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import kenshin.billing.InvoiceSelection;
import kenshin.documents.invoice.InvoiceContent;
import kenshin.documents.layout.Printout;
import kenshin.formats.pdf.Glyph;
import kenshin.formats.pdf.Typeface;
import kenshin.formats.table.ReportWriter;
import kenshin.rating.Member;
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
    static void reportMembers(Run run, InvoiceSelection selection, Typeface typeface, Path report) {
        SideFiles.attempt(run::tell, report, () -> writeReport(run, selection, typeface, report));
    }

    private static void writeReport(Run run, InvoiceSelection selection, Typeface typeface, Path report) {
        AtomicLong found = new AtomicLong();
        Path draft = SafeFiles.writeDraft(report, out -> {
            try (ReportWriter csv = ReportWriter.forExcel(out)) {
                csv.row("invoice_no", "character", "code_points", "printed_as");
                selection.forEach(invoice -> {
                    for (Glyph glyph : lacking(typeface, invoice.member())) {
                        found.incrementAndGet();
                        csv.row(invoice.number(), glyph.text(), glyph.codePoints(), glyph.shown());
                        Printout.tellMissing(run, invoice.number(), List.of(glyph));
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
    static void tellOfTariff(Run run, InvoiceContent content, Set<Glyph> substitutes) {
        Member member = content.invoice().member();
        Printout.tellMissing(
                run,
                content.number(),
                substitutes.stream()
                        .filter(glyph -> !member.name().contains(glyph.text())
                                && !member.address().contains(glyph.text()))
                        .toList());
    }

    static List<Glyph> lacking(Typeface typeface, Member member) {
        return typeface.glyphs(member.name() + " " + member.address(), false).stream()
                .filter(Glyph::isSubstitute)
                .distinct()
                .toList();
    }
}
