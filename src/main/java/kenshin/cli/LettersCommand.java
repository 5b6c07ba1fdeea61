package kenshin.cli;

import java.time.LocalDate;
import kenshin.core.RefusedException;
import kenshin.desk.GiveNotice;
import kenshin.desk.InvoiceCharge;
import kenshin.desk.IssueReceipt;
import kenshin.desk.Remind;
import kenshin.desk.WithdrawLetter;
import kenshin.documents.letter.LetterPdfs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "letters", synopsisSubcommandLabel = "COMMAND")
final class LettersCommand extends Subcommand {
    @Override
    public Integer call() {
        return list(null, RecordWriter.Format.CSV);
    }

    @Command(name = "list")
    int list(
            @Parameters(paramLabel = "CONTRACT", arity = "0..1", descriptionKey = "contract_id") @Nullable
                    String contractId,
            @Option(names = "--format", paramLabel = "csv|json", defaultValue = "CSV") RecordWriter.Format format) {
        return new LetterLists(session, format).issued(contractId);
    }

    @Command(name = "due")
    int due(@Option(names = "--format", paramLabel = "csv|json", defaultValue = "CSV") RecordWriter.Format format) {
        return new LetterLists(session, format).due();
    }

    @Command(name = "remind")
    int remind(
            @Parameters(paramLabel = "CONTRACT", arity = "0..1", descriptionKey = "contract_id") @Nullable
                    String contractId,
            @Option(names = "--all") boolean all,
            @Option(names = "--pay-by", paramLabel = "DATE") @Nullable LocalDate payBy,
            @Option(names = "--again") boolean again,
            @Mixin FontOption font,
            @Mixin ActOptions options) {
        requireOneOrAll(contractId, all, again);
        return options.submit(new Remind(contractId, payBy, again, font.in(session)));
    }

    @Command(name = "notice")
    int notice(
            @Parameters(paramLabel = "CONTRACT", arity = "0..1", descriptionKey = "contract_id") @Nullable
                    String contractId,
            @Option(names = "--all") boolean all,
            @Option(names = "--sent-on", paramLabel = "DATE") @Nullable LocalDate sentOn,
            @Option(names = "--terminate-on", paramLabel = "DATE") @Nullable LocalDate terminatesOn,
            @Option(names = "--again") boolean again,
            @Mixin FontOption font,
            @Mixin ActOptions options) {
        requireOneOrAll(contractId, all, again);
        return options.submit(new GiveNotice(contractId, sentOn, terminatesOn, again, font.in(session)));
    }

    @Command(name = "receipt")
    int receipt(
            @Parameters(paramLabel = "PAYMENT", descriptionKey = "reversed_entry") String reference,
            @Option(names = "--again") boolean again,
            @Option(names = "--no-stamp") boolean exempt,
            @Mixin FontOption font,
            @Mixin ActOptions options) {
        return options.submit(new IssueReceipt(reference, again, exempt, font.in(session)));
    }

    @Command(name = "invoice")
    int invoice(
            @Parameters(paramLabel = "CHARGE", arity = "0..1", descriptionKey = "reversed_entry") @Nullable
                    String reference,
            @Option(names = "--all") boolean all,
            @Mixin FontOption font,
            @Mixin ActOptions options) {
        requireOneOrAll(reference, all, false);
        return options.submit(new InvoiceCharge(reference, font.in(session)));
    }

    @Command(name = "withdraw")
    int withdraw(
            @Parameters(paramLabel = "NUMBER", descriptionKey = "letter_no") long number,
            @Mixin FontOption font,
            @Mixin ActOptions options) {
        return options.submit(new WithdrawLetter(number, font.in(session)));
    }

    @Command(name = "print")
    int print(
            @Parameters(paramLabel = "NUMBER", descriptionKey = "letter_no") long number,
            @Option(names = "--batch") boolean batch,
            @Mixin FontOption font) {
        return session.rehearse(LetterPdfs.class, (pdfs, run) -> pdfs.reprint(run, number, batch, font.in(session)))
                .outcome()
                .exitCode()
                .number();
    }

    private static void requireOneOrAll(@Nullable String one, boolean all, boolean again) {
        if (all == (one != null)) {
            throw new RefusedException("letters.one_or_all");
        }
        if (all && again) {
            throw new RefusedException("letters.again_for_all");
        }
    }
}
