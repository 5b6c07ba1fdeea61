package kenshin.benchmark;

import static kenshin.benchmark.Figures.ratio;
import static kenshin.benchmark.Figures.show;
import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kenshin.sample.Generator;

/** A month as a retailer has it: a night for each 検針日, the whole master each night, the debit and its result. */
record Month(Path scratch, EmbeddedPostgres server, int contracts) {
    private static final LocalDate FIRST_LOAD = Workload.JUNE.atDay(1).minusDays(1);

    void run() throws Exception {
        try (Workload workload = new Workload(scratch, contracts, Workload.JUNE, 1, Generator.Usage.MONTHLY);
                Rig rig = new Rig(scratch, server)) {
            master(rig, workload);
            List<Double> nights = new ArrayList<>();
            for (LocalDate day : workload.readingDates()) {
                workload.changeMaster();
                workload.deliver(day.toString());
                nights.add(show(
                        "the night of " + day, rig.kenshin("nightly", "--input", workload.input(), "--today", day)));
            }
            ratio("the last ordinary night / the first", nights.get(nights.size() - 1) / nights.get(0), "at most 1.3");
            workload.changeMaster();
            show(
                    "the night of the bank files",
                    rig.kenshin("nightly", "--input", workload.input(), "--today", Workload.CUT_OFF));
            workload.changeMaster();
            workload.answer(rig);
            show(
                    "the night of their results",
                    rig.kenshin("nightly", "--input", workload.input(), "--today", Workload.CUT_OFF.plusDays(11)));
            assertThat(rig.number("select count(*) from invoice")).isEqualTo(contracts);
            assertThat(rig.number("select count(*) from open_item where debit_date is not null"))
                    .isZero();
            rig.showLargestFile();
        }
    }

    private void master(Rig rig, Workload workload) throws Exception {
        double first = show("the first load of %,d contracts".formatted(contracts), load(rig, workload));
        try (Rig bare = new Rig(scratch, server)) {
            bare.open().close();
            Floor.dump(rig, scratch, Floor.MASTER);
            ratio(
                    "the first load / a bare load",
                    first / show("a bare load of its rows", Floor.time(bare, scratch, Floor.MASTER)),
                    "at most 2.5");
            assertThat(bare.number("select count(*) from contract")).isEqualTo(contracts);
        }
        workload.changeMaster();
        ratio(
                "a resent master / its first load",
                show("the master again", load(rig, workload)) / first,
                "at most 0.25");
    }

    private static double load(Rig rig, Workload workload) throws Exception {
        return rig.kenshin("import", "--input", workload.input(), "--today", FIRST_LOAD);
    }
}
