package kenshin.documents.letter;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.LetterHistory;
import kenshin.collection.arrears.Letters;
import kenshin.documents.layout.FontFinder;
import kenshin.documents.layout.Printout;
import kenshin.formats.pdf.Pdf;
import kenshin.formats.pdf.Typeface;
import kenshin.intake.PriceStore;
import kenshin.store.Home;
import kenshin.store.HomeMode;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.store.SideFiles;
import kenshin.tariff.Retailer;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Draws recorded letters, from the record alone, so that each comes out the same every time. */
@API(status = INTERNAL)
@Component
public record LetterPdfs(
        Letters letters, LetterHistory history, PriceStore prices, HomeMode mode, FontFinder fonts, Home home) {
    public static String fileName(Letter letter) {
        return letter.kind().code() + "-" + letter.number() + ".pdf";
    }

    /**
     * Leaves the stream open.
     *
     * @param font as {@code --font} gives it; null for the best that is installed
     */
    public void write(Letter letter, @Nullable String font, OutputStream out) {
        Uncheck.run(() -> printouts(List.of(letter)).get(0).writeTo(out, fonts.typeface(font)));
    }

    /** One PDF of at least one letter. Leaves the stream open. */
    public void writeTogether(Run run, List<Letter> batch, @Nullable String font, OutputStream out) {
        Uncheck.run(() -> merge(run, batch, fonts.typeface(font), out));
    }

    /** Writes a letter's own file, or that of its whole batch. */
    public void reprint(Run run, long number, boolean wholeBatch, @Nullable String font) {
        Letter letter = letters.named(number);
        Typeface typeface = fonts.typeface(run, font);
        if (wholeBatch) {
            saveBatch(run, letter.batchNo(), typeface);
        } else {
            Path file = folder().resolve(fileName(letter));
            printouts(List.of(letter)).get(0).save(run, file, typeface, Path.of(fileName(letter)));
            run.say("letters.written", file, 1, number);
        }
    }

    /** A copy from before its withdrawal would still look good. */
    public void deleteCopy(Run run, long number) {
        Path file = folder().resolve(fileName(letters.named(number)));
        SideFiles.attempt(run::tell, file, () -> SafeFiles.delete(file));
    }

    /** Writes each batch that has no file yet. One that cannot be written waits for the next time. */
    public void saveNewBatches(Run run, @Nullable String font) {
        List<Long> unwritten = letters.unwrittenBatches();
        if (!unwritten.isEmpty()) {
            Typeface typeface = fonts.typeface(run, font);
            for (long batchNo : unwritten) {
                if (saveBatch(run, batchNo, typeface)) {
                    letters.markWritten(batchNo);
                }
            }
        }
    }

    /** One PDF of the batch's letters that were not withdrawn. False, with a warning, if it could not be written. */
    private boolean saveBatch(Run run, long batchNo, Typeface typeface) {
        List<Letter> batch = letters.inBatch(batchNo);
        Letter first = letters.named(batchNo);
        Path file = folder().resolve(String.join(
                "-", first.issuedOn().toString(), first.party().retailerId(), fileName(first)));
        if (batch.isEmpty()) {
            return SideFiles.attempt(run::tell, file, () -> SafeFiles.delete(file));
        }
        boolean written = SideFiles.write(run::tell, file, out -> merge(run, batch, typeface, out));
        if (written) {
            run.wrote(file);
            run.say("letters.written", file, batch.size(), batch.get(0).number());
        }
        return written;
    }

    private void merge(Run run, List<Letter> batch, Typeface typeface, OutputStream out) throws IOException {
        List<Printout> printouts = printouts(batch);
        Pdf pdf = new Pdf(out, typeface);
        for (int index = 0; index < batch.size(); index++) {
            Printout.tellMissing(
                    run, fileName(batch.get(index)), printouts.get(index).addTo(pdf));
        }
        pdf.finish(
                printouts.get(0).title() + (batch.size() == 1 ? "" : " ほか"),
                printouts.get(0).issuer());
    }

    private List<Printout> printouts(List<Letter> page) {
        boolean trial = mode.isTrial();
        Map<Integer, Retailer> retailers = new HashMap<>();
        return history.of(page).stream()
                .map(filed -> LetterLayout.of(
                                filed,
                                retailers.computeIfAbsent(filed.letter().draft().tariffId(), prices::retailerAt))
                        .asTrialIf(trial || filed.letter().trial()))
                .toList();
    }

    private Path folder() {
        return home.root().resolve("out/letters");
    }
}
