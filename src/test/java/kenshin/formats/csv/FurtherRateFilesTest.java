package kenshin.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import kenshin.core.RefusedException;
import kenshin.intake.FolderData;
import kenshin.intake.InputFolder;
import kenshin.rating.RealPlans;
import kenshin.tariff.PriceBook;
import kenshin.tariff.PriceChecks;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FurtherRateFilesTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            subsidy       | from_month,to_month,yen_per_kwh,area;2024-01,2024-06,1.5,okinawa;2024-06,2024-07,2,沖縄 | cover the same time
            subsidy       | from_month,to_month,yen_per_kwh,area;2024-01,2024-06,1.5,okinwa                       | okinawa (沖縄)
            subsidy       | from_month,to_month,yen_per_kwh,対象地域;2024-01,2024-06,1.5,沖縄県                      | looks like area
            adjustments   | adjustment,from_month,to_month,yen;a,2024-01,2024-06,1;a,2024-06,2024-06,-1           | cover the same time
            tax           | from_month,to_month,percent;2024-01,2024-06,0.1                                       | 0 after it
            tax           | from_month,to_month,percent;2024-01,2024-06,110                                       | from 0 to 50
            reading-dates | area,district,billing_month,reading_date;tokyo,7,2024-06,2023-06-09                   | more than a month
            reading-dates | area,district,billing_month,reading_date;tokyo,7,2024-06,2024-06-09;東京,07,2024-06,2024-06-10 | cover the same time
            """)
    void aDoubtfulRowRefusesItsFile(String name, String rows, String words) throws IOException {
        FolderData data = with(name, rows);

        assertThat(catchThrowableOfType(RefusedException.class, data::book)).hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adjustments   | adjustment,from_month,to_month,yen;capacty,2024-01,2024-06,1                    | tariff.adjustment_unused
            adjustments   | adjustment,from_month,to_month,yen;capacity,2024-01,2024-06,-13607              | tariff.implausible
            tax           | from_month,to_month,percent;2024-01,2024-06,1                                   | tariff.implausible
            subsidy       | from_month,to_month,yen_per_kwh,area;2024-01,2024-06,15,okinawa                 | tariff.implausible
            reading-dates | area,district,billing_month,reading_date;tokyo,7,2024-05,2024-05-11;tokyo,7,2024-06,2024-05-09 | tariff.reading_dates_apart
            """)
    void aRowThatLooksWrongIsAWarning(String name, String rows, String key) throws IOException {
        PriceBook book =
                new PriceBook(RealPlans.BOOK.tariffs(), with(name, rows).book().rates());

        assertThat(PriceChecks.warnings(book, YearMonth.of(2024, 6)))
                .filteredOn(warning -> !warning.key().isEmpty())
                .extracting(warning -> warning.message().key())
                .containsExactly(key);
    }

    private FolderData with(String name, String rows) throws IOException {
        Files.writeString(
                Files.createDirectory(root.resolve("rates")).resolve(name + ".csv"), rows.replace(';', '\n') + "\n");
        return new FolderData(InputFolder.scan(root));
    }
}
