package kenshin.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.store.Audit;
import kenshin.store.Change;
import kenshin.store.Progress;

/** What the desk gives to every act. */
class ActsTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2024-06-10T00:00:00Z"), ZoneId.of("Asia/Tokyo"));
    private static final Caller CLERK = new Caller("clerk", LocalDate.now(CLOCK), Language.EN, Progress.NONE);

    @OnBothDatabases
    void aDryRunSaysWhatTheActSaysAndStoresNothing(Installation kenshin) {
        kenshin.withTerms()
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method,bank_code,branch_code,account_type,account_number,account_holder",
                        contract(1),
                        contract(2))
                .write(
                        "readings/all.csv",
                        "supply_point,period_start,reading_date,kwh",
                        point(1) + ",2024-04-10,2024-05-10,260",
                        point(2) + ",2024-04-10,2024-05-10,260",
                        point(1) + ",2024-05-10,2024-06-10,2600",
                        point(2) + ",2024-05-10,2024-06-10,2600",
                        "x,y,z,1");
        kenshin.nightly("2024-06-10").expect(3);
        kenshin.run("debit --date 2024-07-16 --dry-run").expect(2);
        assertThat(kenshin.bankFiles()).isEmpty();
        kenshin.run("debit --date 2024-07-16").expect(0);
        kenshin.run("holds release C9 --dry-run").expect(2);

        for (String act : List.of(
                "holds discard " + kenshin.export("holds").get(0).get("id"),
                "holds release C1",
                "estimate C2 --basis previous-month",
                "penalty C1 --usage 2024-05=400",
                "debit --date 2024-07-16 --not-sent kyushu")) {
            Map<String, String> books = kenshin.books();
            String preview = kenshin.run(act + " --dry-run").expect(0).out();
            kenshin.run(act).expect(2);
            assertThat(kenshin.books()).as(act).isEqualTo(books);

            String said = kenshin.run(act + " --reason agreed").expect(0).out();
            assertThat(preview.replace("If carried out: ", ""))
                    .isEqualTo(said.replaceFirst(".* was withdrawn, and is kept as .*\n", "")
                            + "Dry run: nothing was stored.\n");
            assertThat(kenshin.run(act + " --reason again").expect(2).err())
                    .as(act)
                    .containsIgnoringCase("nothing was changed")
                    .contains("already");
        }
        assertThat(kenshin.run("estimate C2 --period-start 2024-05-10 --basis previous-month --reason again")
                        .expect(0)
                        .out())
                .contains("done already");
        assertThat(kenshin.export("audit"))
                .extracting(entry -> entry.get("action"))
                .containsExactly("not-sent", "penalty", "estimate", "release", "discard");
    }

    @OnBothDatabases
    void anActIsStoredWholeOnceAndOnlyAsItWasShown(Installation kenshin) {
        try (Workspace workspace = Workspace.toWrite(kenshin.storage(), CLOCK, "test")) {
            Desk desk = new Desk(workspace, CLERK);
            Audit audit = workspace.get(Audit.class);
            Act failing = (books, run, reason) -> List.of(change("a", () -> {}), change("b", () -> {
                throw new IllegalStateException("disk full");
            }));
            assertThatThrownBy(() -> desk.perform(failing, "why")).hasMessage("disk full");

            String seal = desk.preview(once("a")).seal();
            assertThatThrownBy(() -> desk.confirm(once("b"), "why", seal)).isInstanceOf(RefusedException.class);
            assertThatThrownBy(() -> desk.confirm(once("a"), " ", seal)).isInstanceOf(RefusedException.class);
            assertThat(audit.before(Long.MAX_VALUE, 9)).isEmpty();

            desk.confirm(once("a"), "why", seal);
            assertThat(desk.confirm(once("a"), "why", seal).notices())
                    .extracting(notice -> notice.message().key())
                    .containsExactly("desk.done_already");
            assertThat(audit.before(Long.MAX_VALUE, 9))
                    .extracting(Audit.Entry::subject)
                    .containsExactly("a");
        }
    }

    private static Act once(String subject) {
        return (workspace, run, reason) -> Stream.of(change(subject, () -> {}))
                .filter(change ->
                        workspace.get(Audit.class).before(Long.MAX_VALUE, 1).isEmpty())
                .toList();
    }

    private static Change change(String subject, Runnable write) {
        return new Change("discard", subject, Message.of("billing.discarded", subject), write);
    }

    private static String point(int contract) {
        return "09%020d".formatted(contract);
    }

    private static String contract(int number) {
        return "C%d,%s,kyushu-kihon,30A,2019-10-01,Sample,debit,0009,002,1,000000%1$d,ｻﾝﾌﾟﾙ"
                .formatted(number, point(number));
    }
}
