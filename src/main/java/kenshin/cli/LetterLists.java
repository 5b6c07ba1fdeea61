package kenshin.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import kenshin.collection.arrears.Demand;
import kenshin.collection.arrears.DemandTerms;
import kenshin.collection.arrears.Draft;
import kenshin.collection.arrears.DueLetters;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.LetterHistory;
import kenshin.collection.arrears.LetterLine;
import kenshin.core.BankCalendar;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.formats.table.ReportWriter;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import org.jspecify.annotations.Nullable;

/** The tables of {@code letters}. Columns may be added at the end of each, and never removed or renamed. */
record LetterLists(Session session, RecordWriter.Format format) {
    private static final int PAGE = 500;

    int issued(@Nullable String contractId) {
        return print(
                "letter_no,kind,contract_id,retailer,issued_on,amount,entry_id,sent_on,terminates_on,state",
                (workspace, writer) -> {
                    if (contractId != null
                            && workspace.get(Contracts.class).of(contractId).isEmpty()) {
                        throw new RefusedException("billing.no_contract", contractId);
                    }
                    LetterHistory history = workspace.get(LetterHistory.class);
                    for (List<LetterHistory.Filed> page = history.before(Long.MAX_VALUE, contractId, PAGE);
                            !page.isEmpty();
                            page = history.before(
                                    page.get(page.size() - 1).letter().number(), contractId, PAGE)) {
                        page.forEach(filed -> write(writer, filed));
                    }
                });
    }

    int due() {
        return print("kind,contract_id,retailer,to_transfer,to_be_debited", (workspace, writer) -> {
            LocalDate today = session.today();
            BankCalendar calendar = workspace.get(PriceStore.class).book().calendar();
            DueLetters due = workspace.get(DueLetters.class);
            Consumer<Message> complain = message -> session.terminal().complain(message.in(session.language()));
            due.obstacle().ifPresent(complain);
            for (DemandTerms terms : List.of(
                    DemandTerms.ofReminder(today, null, calendar), DemandTerms.ofNotice(today, null, null, calendar))) {
                due.forEachPage(terms, today, page -> page.forEach(draft -> write(writer, draft)), complain);
            }
        });
    }

    private int print(String columns, BiConsumer<Workspace, RecordWriter> rows) {
        try (Workspace workspace = session.openToRead()) {
            RecordWriter writer = new RecordWriter(
                    format, List.of(columns.split(",", -1)), session.terminal().out());
            rows.accept(workspace, writer);
            writer.close();
        }
        return ExitCode.DONE.number();
    }

    private static void write(RecordWriter writer, LetterHistory.Filed filed) {
        Letter letter = filed.letter();
        Demand demand = letter.content() instanceof Demand content ? content : null;
        writer.row(
                letter.number(),
                letter.kind().code(),
                ReportWriter.id(letter.party().contractId()),
                letter.party().retailerId(),
                letter.issuedOn(),
                letter.content().amount(),
                letter.content().subject().orElse(null),
                demand == null ? null : demand.sentOn(),
                demand == null ? null : demand.terminatesOn(),
                filed.state().code());
    }

    private static void write(RecordWriter writer, Draft draft) {
        Demand demand = (Demand) draft.content();
        writer.row(
                draft.kind().code(),
                ReportWriter.id(draft.party().contractId()),
                draft.party().retailerId(),
                LetterLine.total(demand.toTransfer()),
                LetterLine.total(demand.toBeDebited()));
    }
}
