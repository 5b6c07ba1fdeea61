package kenshin.documents;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSelection;
import kenshin.documents.invoice.InvoiceContent;
import kenshin.documents.invoice.InvoiceContents;
import kenshin.documents.invoice.InvoiceLayout;
import kenshin.documents.layout.FontFinder;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.Pdf;
import kenshin.formats.pdf.Typeface;
import kenshin.intake.CaseTwins;
import kenshin.store.Batch;
import kenshin.store.Count;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.PageReader;
import kenshin.store.PartitionedWork;
import kenshin.store.Partitions.Range;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.springframework.batch.core.step.Step;
import org.springframework.stereotype.Component;

/** The chunk step that writes one range of a month's invoices. Writing a file again is harmless: it gets the same bytes. */
@Component
record InvoiceSteps(Batch batch, Database database, InvoiceContents contents, Home home, FontFinder fonts)
        implements PartitionedWork {
    /** A chunk's PDFs are in memory together, on every core. */
    static final int MOST_PER_CHUNK = 50;

    /** A PDF, and how many invoices it holds. */
    record Rendered(String fileName, ByteArrayOutputStream bytes, int invoices) {}

    @Override
    public String name() {
        return "documents";
    }

    @Override
    public Function<Range, Step> prepare(Run run, Map<String, String> options) {
        PrintRequest request = PrintRequest.of(options);
        InvoiceSelection selection = request.invoicesIn(database);
        Typeface typeface = fonts.typeface(request.font());
        Path folder = request.folderIn(home);
        if (request.merged()) {
            List<PrintBatch> plan = PrintBatch.plan(selection);
            return range -> batch.<PrintBatch, Rendered>chunkStep("batch-range", 1)
                    .reader(new PageReader<>(
                            range.after(),
                            after -> plan.stream()
                                    .filter(each -> each.isIn(new Range(after, range.upTo())))
                                    .toList(),
                            PrintBatch::fileName))
                    .processor(each -> merge(
                            run,
                            typeface,
                            each,
                            contents.of(selection.readOn(each.readingDate(), each.retailerId(), each.numbers()))))
                    .writer(chunk -> store(run, folder, chunk.getItems()))
                    .build();
        }
        CaseTwins twins = CaseTwins.in(database, request.contractId());
        int size = Math.min(MOST_PER_CHUNK, Batch.chunkSize());
        return range -> batch.<InvoiceContent, Rendered>chunkStep("invoice-range", size)
                .reader(new PageReader<>(
                        range.after(),
                        after -> contents.of(selection.first(size, new Range(after, range.upTo()))),
                        InvoiceContent::number))
                .processor(content -> single(run, typeface, content, fileName(content.number(), twins)))
                .writer(chunk -> store(run, folder, chunk.getItems()))
                .build();
    }

    static String fileName(String invoiceNo, CaseTwins twins) {
        return invoiceNo + twins.markOf(Invoice.contractOf(invoiceNo)) + ".pdf";
    }

    private static Rendered single(Run run, Typeface typeface, InvoiceContent content, String fileName)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        MissingCharacters.tellOfTariff(run, content, InvoiceLayout.of(content).writeTo(bytes, typeface));
        return new Rendered(fileName, bytes, 1);
    }

    static Rendered merge(Run run, Typeface typeface, PrintBatch batch, List<InvoiceContent> contents)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Pdf pdf = new Pdf(bytes, typeface);
        for (InvoiceContent content : contents) {
            MissingCharacters.tellOfTariff(
                    run, content, InvoiceLayout.of(content).addTo(pdf));
        }
        pdf.finish(
                "電気料金請求書 " + Wording.date(batch.readingDate()) + "検針 " + batch.part(),
                contents.get(0).issuer().name());
        return new Rendered(batch.fileName(), bytes, contents.size());
    }

    /** The files are on the disk before the chunk commits, so a restart never skips one that was lost. */
    static void store(Run run, Path folder, List<? extends Rendered> chunk) {
        // A worker that hung may wake beside its successor, and the two must not share a draft.
        String attempt = "." + UUID.randomUUID();
        Map<Path, Path> drafts = new LinkedHashMap<>();
        for (Rendered pdf : chunk) {
            Path file = folder.resolve(pdf.fileName());
            drafts.put(file, SafeFiles.writeDraft(folder.resolve(pdf.fileName() + attempt), pdf.bytes()::writeTo));
        }
        SafeFiles.publishAll(drafts);
        run.count(Count.DOCUMENTS_WRITTEN, chunk.size());
        run.progress().advance(chunk.stream().mapToLong(Rendered::invoices).sum());
    }
}
