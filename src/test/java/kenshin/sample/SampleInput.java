package kenshin.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;

/** Makes the committed sample-input/, all but its README: ordinary households, then the deliberate cases. */
final class SampleInput {
    private static final Generator.Options ORDINARY =
            new Generator.Options(2024, 375, YearMonth.of(2024, 5), 3, Generator.Usage.MIXED);
    private static final List<Integer> READING_DAYS = List.of(5, 10, 15, 20, 25);
    /** Half hours are most of the sample's size. */
    private static final int HALF_HOUR_PERCENT = 3;

    private SampleInput() {}

    static void writeTo(Path folder) throws IOException {
        List<SamplePlan> offers = new Generator(ORDINARY).write(folder, READING_DAYS, HALF_HOUR_PERCENT);
        new SampleCases(offers, new CaseFiles(folder)).write();
    }
}
