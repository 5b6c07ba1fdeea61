package kenshin.documents;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.InvoiceSelection;
import kenshin.store.Database;
import kenshin.store.Home;
import org.jspecify.annotations.Nullable;

/**
 * What the documents job was asked for.
 *
 * @param font a file or {@link Documents#STANDARD_FONT}; null for the best that is installed
 */
record PrintRequest(
        YearMonth month,
        @Nullable String contractId,
        @Nullable LocalDate readingDate,
        boolean merged,
        @Nullable String font) {
    /** From options named as on the command line. */
    static PrintRequest of(Map<String, String> options) {
        String readingDate = options.get("reading-date");
        return new PrintRequest(
                YearMonth.parse(requireNonNull(options.get("month"))),
                options.get("contract"),
                readingDate == null ? null : LocalDate.parse(readingDate),
                options.containsKey("merged"),
                options.get("font"));
    }

    /** Which invoices, in a form that is safe in a file name. */
    String subject() {
        return Stream.of(month, readingDate, contractId)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining("-"));
    }

    /** Print batches leave out the invoices that have been replaced or cancelled. */
    InvoiceSelection invoicesIn(Database database) {
        return new InvoiceSelection(
                database, month, new InvoiceSelection.Filter(contractId, readingDate, null), merged);
    }

    InvoiceSelection takenBackIn(Database database) {
        return InvoiceSelection.takenBack(database, month, new InvoiceSelection.Filter(contractId, readingDate, null));
    }

    Path folderIn(Home home) {
        return merged ? monthFolderIn(home).resolve("print") : monthFolderIn(home);
    }

    Path monthFolderIn(Home home) {
        return home.invoices().resolve(month.toString());
    }
}
