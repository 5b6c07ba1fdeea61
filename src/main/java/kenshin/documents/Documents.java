package kenshin.documents;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSelection;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.documents.fuel.FuelNotices;
import kenshin.documents.layout.FontFinder;
import kenshin.formats.pdf.Typeface;
import kenshin.intake.CaseTwins;
import kenshin.ledger.EntryKind;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Partitions;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.springframework.batch.core.step.Step;
import org.springframework.stereotype.Component;

/** The job that writes a month's invoices, credit notes and notices. */
@Component
public final class Documents {
    /** In place of a font file: embed nothing, and use PDF's standard Japanese font. */
    public static final String STANDARD_FONT = FontFinder.STANDARD;

    private final Batch batch;
    private final Partitions partitions;
    private final InvoiceSteps steps;
    private final CreditNoteSteps creditNotes;
    private final FuelNotices notices;
    private final Database database;
    private final Home home;
    private final FontFinder fonts;

    Documents(
            Batch batch,
            Partitions partitions,
            InvoiceSteps steps,
            CreditNoteSteps creditNotes,
            FuelNotices notices,
            Database database,
            Home home,
            FontFinder fonts) {
        this.batch = batch;
        this.partitions = partitions;
        this.steps = steps;
        this.creditNotes = creditNotes;
        this.notices = notices;
        this.database = database;
        this.home = home;
        this.fonts = fonts;
    }

    /** The options are named as on the command line. */
    public void write(Run run, Map<String, String> options) {
        PrintRequest request = PrintRequest.of(options);
        String contractId = request.contractId();
        if (request.merged() && contractId != null) {
            throw new RefusedException("documents.merged_with_contract");
        }
        InvoiceSelection selection = request.invoicesIn(database);
        long invoices = selection.count();
        if (invoices == 0 && contractId != null) {
            throw new RefusedException("billing.no_invoice", contractId, request.month());
        }
        Typeface typeface = fonts.typeface(run, request.font());
        List<PrintBatch> plan = request.merged() ? PrintBatch.plan(selection) : List.of();
        CaseTwins twins = CaseTwins.in(database, contractId);
        if (!request.merged() && !twins.isEmpty()) {
            deleteUnmarked(request.folderIn(home), selection, twins);
        }
        if (invoices == 0) {
            run.warn(
                    "documents.no_invoices",
                    request.readingDate() == null ? request.month() : request.month() + " / " + request.readingDate());
        } else {
            Step ranges = partitions.byRange(
                    run,
                    steps,
                    options,
                    invoices,
                    request.merged()
                            ? (after, places) -> PrintBatch.keyAhead(plan, after, places)
                            : selection::keyAhead);
            run.progress().begin(Message.of("documents.writing", request.month()), invoices);
            batch.execute(run, "documents", identity(run, selection, typeface), request.subject(), List.of(ranges));
            run.wrote(request.folderIn(home));
        }
        writeCreditNotes(run, request, options, typeface);
        sweep(request, plan);
        String report = "missing-characters-" + request.subject() + twins.markOf(contractId) + ".csv";
        MissingCharacters.reportMembers(run, selection, typeface, home.reports().resolve(report));
        if (contractId == null) {
            notices.write(run, request.month(), typeface);
        }
    }

    /** They are few as a rule and are posted as they arise, so they are single files beside print batches too. */
    private void writeCreditNotes(Run run, PrintRequest request, Map<String, String> options, Typeface typeface) {
        InvoiceSelection selection = request.takenBackIn(database);
        long count = selection.count();
        if (count > 0) {
            Step ranges = partitions.byRange(run, creditNotes, options, count, selection::keyAhead);
            run.progress().begin(Message.of("documents.writing_credit_notes", request.month()), count);
            batch.execute(run, "credit-notes", identity(run, selection, typeface), request.subject(), List.of(ranges));
            run.wrote(request.monthFolderIn(home));
        }
    }

    /** With other invoices or another font, what an earlier attempt wrote no longer counts. */
    private static Map<String, Object> identity(Run run, InvoiceSelection selection, Typeface typeface) {
        return Map.of(
                "run",
                run.id(),
                "invoices",
                selection.edition(),
                "font",
                typeface.main().name());
    }

    /** A correction can move an invoice to another 検針日, and a batch that is left over would be posted as well. */
    private void sweep(PrintRequest request, List<PrintBatch> plan) {
        Path folder = request.folderIn(home);
        delete(folder, ".*.tmp", name -> true);
        delete(request.monthFolderIn(home), ".CN-*.tmp", name -> true);
        if (request.merged()) {
            String batches = Objects.toString(request.readingDate(), "????-??-??") + "-*-[0-9][0-9][0-9].pdf";
            Set<String> kept = plan.stream().map(PrintBatch::fileName).collect(Collectors.toSet());
            delete(folder, batches, name -> !kept.contains(name));
        }
    }

    /** A twin's file without its mark would go stale. It is found in the listing, since its path may lead to the other's. */
    private static void deleteUnmarked(Path folder, InvoiceSelection selection, CaseTwins twins) {
        Set<String> unmarked = new HashSet<>();
        selection.forEach(invoice -> {
            if (!twins.markOf(Invoice.contractOf(invoice.number())).isEmpty()) {
                unmarked.add(invoice.number() + ".pdf");
                unmarked.add(EntryKind.CREDIT_NOTE.idFor(invoice.number()) + ".pdf");
            }
        });
        delete(folder, "*.pdf", unmarked::contains);
    }

    private static void delete(Path folder, String names, Predicate<String> unwanted) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, names)) {
            for (Path file : files) {
                if (unwanted.test(String.valueOf(file.getFileName()))) {
                    SafeFiles.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
