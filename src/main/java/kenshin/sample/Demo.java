package kenshin.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.accounting.Accounting;
import kenshin.accounting.MonthAccounts;
import kenshin.billing.Estimates;
import kenshin.billing.HoldDesk;
import kenshin.billing.HoldList;
import kenshin.billing.Rebilling;
import kenshin.collection.Requests;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.desk.Desk;
import kenshin.desk.EnterEstimate;
import kenshin.desk.ReleaseHold;
import kenshin.documents.Revisions;
import kenshin.formats.yayoi.JournalNames;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.nightly.Caller;
import kenshin.nightly.Monitoring;
import kenshin.nightly.Operations;
import kenshin.nightly.Task;
import kenshin.nightly.Workspace;
import kenshin.rating.Estimate;
import kenshin.rating.HoldReason;
import kenshin.store.ExitCode;
import kenshin.store.Home;
import kenshin.store.Outcome;
import kenshin.store.Progress;
import kenshin.store.SafeFiles;
import kenshin.tariff.ContractSize;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;

/** Plays the sample night by night, as the scheduler, the bank, the members and the operator would. */
public final class Demo {
    /** The month with most of the deliberate cases. */
    public static final YearMonth DOCUMENTS_MONTH = YearMonth.of(2024, 6);

    /** The month whose bank reconciliation and accounts are shown. */
    @API(status = API.Status.INTERNAL)
    public static final YearMonth ACCOUNTS_MONTH = YearMonth.of(2024, 7);

    /** A debit that can never be sent is postponed for ever, so the story needs an end. */
    private static final int DAYS_AFTER_LAST_FILE = 65;

    private final Workspace workspace;
    private final Home home;
    private final Caller caller;
    private final Audience audience;

    /** Follows the story. */
    public interface Audience {
        void ran(Task task, Outcome outcome);

        void happened(LocalDate day, Message event);
    }

    public Demo(Workspace workspace, Home home, Caller caller, Audience audience) {
        this.workspace = workspace;
        this.home = home;
        this.caller = caller;
        this.audience = audience;
    }

    /** Runs every night on which something happens, up to a day whose holds are then left for the reader. Returns the last night, or nothing if a run failed. */
    public Optional<LocalDate> play(LocalDate until) {
        try {
            SampleInbox inbox = new SampleInbox(home);
            DemoEpisodes.amendTariff(inbox.folder());
            DemoBank bank = new DemoBank(workspace, home, inbox.folder().resolve("bank"));
            DemoEpisodes episodes = new DemoEpisodes(workspace, bank, inbox.folder(), caller, audience);
            LocalDate day = inbox.nextArrival().orElseThrow();
            LocalDate end = day;
            while (true) {
                end = inbox.nextArrival()
                        .map(next -> next.plusDays(DAYS_AFTER_LAST_FILE))
                        .orElse(end);
                inbox.deliver(day);
                episodes.beforeTheNight(day);
                bank.deliver(day);
                if (!perform(day, Task.nightly(inbox.folder(), false)) || (day.isBefore(until) && !workTheHolds(day))) {
                    return Optional.empty();
                }
                episodes.afterTheNight(day);
                Optional<LocalDate> next =
                        nextEvent(inbox, day).filter(end::isAfter).filter(night -> !night.isAfter(until));
                if (next.isEmpty()) {
                    return hasDocumentsBy(day) && !closeTheMonth(day, inbox) ? Optional.empty() : Optional.of(day);
                }
                day = next.get();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a demo that ends with that night writes the documents. */
    public static boolean hasDocumentsBy(LocalDate lastNight) {
        return lastNight.isAfter(DOCUMENTS_MONTH.atEndOfMonth());
    }

    /** Whether a demo that ends with that night writes the accountant's files. */
    @API(status = API.Status.INTERNAL)
    public static boolean hasAccountsBy(LocalDate lastNight) {
        return lastNight.isAfter(ACCOUNTS_MONTH.atEndOfMonth());
    }

    private boolean closeTheMonth(LocalDate day, SampleInbox inbox) {
        String month = DOCUMENTS_MONTH.toString();
        Retailer revised = Collections.max(
                workspace.get(PriceStore.class).tariffs().retailers(), Comparator.comparing(Demo::latestPrices));
        workspace
                .get(Revisions.class)
                .compare(
                        on(day).unrecorded(),
                        new Revisions.Request(
                                inbox.folder().resolve("tariffs/" + revised.id() + ".yaml"),
                                DOCUMENTS_MONTH,
                                latestPrices(revised),
                                ContractSize.parse("30A").orElseThrow(),
                                BigDecimal.valueOf(260),
                                null));
        return perform(day, Task.reconcile(DOCUMENTS_MONTH))
                && (!hasAccountsBy(day) || writeAccounts(day))
                && perform(day, Task.documents(Map.of("month", month)))
                && perform(day, Task.documents(Map.of("month", month, "merged", "")));
    }

    private static YearMonth latestPrices(Retailer retailer) {
        return retailer.plans().stream()
                .flatMap(plan -> plan.versions().stream())
                .map(PlanVersion::from)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private boolean writeAccounts(LocalDate day) {
        Accounting accounting = workspace.get(Accounting.class);
        MonthAccounts accounts = accounting.of(ACCOUNTS_MONTH, day);
        writeReport(
                "accounting-" + ACCOUNTS_MONTH + ".html",
                accounts.html(caller.language()).getBytes(UTF_8));
        writeReport("accounting-" + ACCOUNTS_MONTH + ".csv", accounts.csv());
        accounting
                .journals(ACCOUNTS_MONTH, JournalNames.USUAL)
                .forEach(journal -> writeReport(journal.name(), journal.bytes()));
        return perform(day, Task.reconcile(ACCOUNTS_MONTH));
    }

    private void writeReport(String name, byte[] bytes) {
        SafeFiles.write(home.reports().resolve(name), out -> out.write(bytes));
    }

    private boolean perform(LocalDate day, Task task) {
        Clock clock = workspace.get(Clock.class);
        Instant startedAt = clock.instant();
        Outcome outcome = workspace.get(Operations.class).perform(on(day), task);
        new Monitoring(task.command(), outcome, startedAt, clock.instant()).writeTo(home);
        audience.ran(task, outcome);
        return outcome.exitCode() != ExitCode.FAILED;
    }

    private Optional<LocalDate> nextEvent(SampleInbox inbox, LocalDate today) {
        List<LocalDate> events = new ArrayList<>(inbox.nextArrival().stream().toList());
        Requests requests = workspace.get(Requests.class);
        requests.unanswered().forEach(file -> events.add(file.day().date().plusDays(DemoBank.DAYS_UNTIL_RESULT)));
        PriceBook book = workspace.get(PriceStore.class).book();
        for (Retailer retailer : book.tariffs().retailers()) {
            requests.waiting(retailer.id())
                    .forEach(day -> events.add(retailer.payment().cutOff(day.date(), book.calendar())));
        }
        return events.stream().filter(today::isBefore).min(Comparator.naturalOrder());
    }

    private boolean workTheHolds(LocalDate day) {
        List<HoldList.Item> holds = new ArrayList<>();
        workspace.get(HoldList.class).forEach(null, holds::add);
        String reason = caller.language().text("sample.demo.reason");
        boolean sound = true;
        for (HoldList.Item hold : holds) {
            HoldDesk.Target target = new HoldDesk.Target(hold.id(), null);
            if (hold.reason() == HoldReason.AWAITING_REBILL) {
                YearMonth month =
                        YearMonth.from(requireNonNull(hold.periodStart())).plusMonths(1);
                audience.happened(day, Message.of("sample.demo.rebill", contractOf(hold), month));
                sound &= perform(day, Task.rebill(new Rebilling.Request(month, contractOf(hold), false), reason));
            } else if (hold.reason() == HoldReason.USAGE_NOT_PROVIDED) {
                audience.happened(day, Message.of("sample.demo.estimate", contractOf(hold)));
                Estimates.Request request = new Estimates.Request(target, null, Estimate.Basis.PREVIOUS_MONTH);
                new Desk(workspace, on(day)).perform(new EnterEstimate(request), reason);
            } else if (hold.reason() == HoldReason.USAGE_ABOVE_LIMIT) {
                audience.happened(day, Message.of("sample.demo.release", contractOf(hold)));
                new Desk(workspace, on(day)).perform(new ReleaseHold(target), reason);
            }
        }
        return sound;
    }

    private String contractOf(HoldList.Item hold) {
        SupplyPoint point = new SupplyPoint(requireNonNull(hold.supplyPoint()));
        return requireNonNull(workspace.get(Contracts.class).at(List.of(point)).get(point))
                .get(0)
                .contractId();
    }

    private Caller on(LocalDate day) {
        return new Caller(caller.operator(), day, caller.language(), Progress.NONE);
    }
}
