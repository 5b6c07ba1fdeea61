package kenshin.documents;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.function.Function;
import kenshin.billing.InvoiceSelection;
import kenshin.documents.InvoiceSteps.Rendered;
import kenshin.documents.invoice.CreditNote;
import kenshin.documents.invoice.CreditNotes;
import kenshin.documents.layout.FontFinder;
import kenshin.documents.layout.Printout;
import kenshin.formats.pdf.Typeface;
import kenshin.intake.CaseTwins;
import kenshin.ledger.EntryKind;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.PageReader;
import kenshin.store.PartitionedWork;
import kenshin.store.Partitions.Range;
import kenshin.store.Run;
import org.springframework.batch.core.step.Step;
import org.springframework.stereotype.Component;

/** The chunk step that writes the credit notes of one range of a month's invoices, a file for each. */
@Component
record CreditNoteSteps(Batch batch, Database database, CreditNotes notes, Home home, FontFinder fonts)
        implements PartitionedWork {
    @Override
    public String name() {
        return "credit-notes";
    }

    @Override
    public Function<Range, Step> prepare(Run run, Map<String, String> options) {
        PrintRequest request = PrintRequest.of(options);
        InvoiceSelection selection = request.takenBackIn(database);
        Typeface typeface = fonts.typeface(request.font());
        CaseTwins twins = CaseTwins.in(database, request.contractId());
        int size = Math.min(InvoiceSteps.MOST_PER_CHUNK, Batch.chunkSize());
        return range -> batch.<CreditNote, Rendered>chunkStep("credit-note-range", size)
                .reader(new PageReader<>(
                        range.after(),
                        after -> notes.of(selection.first(size, new Range(after, range.upTo()))),
                        note -> note.invoice().number()))
                .processor(note -> {
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    Printout.tellMissing(run, note.number(), note.printout().writeTo(bytes, typeface));
                    return new Rendered(fileName(note.invoice().number(), twins), bytes, 1);
                })
                .writer(chunk -> InvoiceSteps.store(run, request.monthFolderIn(home), chunk.getItems()))
                .build();
    }

    static String fileName(String invoiceNo, CaseTwins twins) {
        return EntryKind.CREDIT_NOTE.idFor(InvoiceSteps.fileName(invoiceNo, twins));
    }
}
