package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.formats.yaml.TariffFile;
import org.junit.jupiter.api.Test;

/** Each recipe of the manual, quoted as the manual says, against the arithmetic that it shows. */
class TariffRecipesTest {
    private static final Pattern RECIPE = Pattern.compile(
            "(?s)```yaml\\n(.*?)(?:# At the top level of the file:\\n([^`]*))?```\\s+`(--.*?)`:.*?\\*\\*([0-9,]+)\\*\\*");
    private static final String POINT = "0300000000000000000001";

    @Test
    void everyRecipeGivesItsTotalWithNoWarning() throws IOException {
        String[] page = Installation.read(Path.of("docs/tariffs.md")).split("## Adding a retailer", -1);
        String retailer = page[1].substring(page[1].indexOf("retailer: "), page[1].indexOf("fuel_schemes:"));
        List<MatchResult> recipes = RECIPE.matcher(page[0]).results().toList();
        assertThat(recipes).isNotEmpty().hasSize(page[0].split("\n### ", -1).length - 1);

        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            kenshin.write("rates/levy.csv", "from_month,to_month,yen_per_kwh", "2024-07,2024-07,3")
                    .write("rates/adjustments.csv", "adjustment,from_month,to_month,yen", "capacity,2024-07,2024-07,70")
                    .write(
                            "contracts/a.csv",
                            "contract_id,supply_point,plan,size,start_date,name,payment_method",
                            "A," + POINT + ",recipe,,2024-01-01,サンプル,transfer")
                    .write(
                            "readings/a.csv",
                            "supply_point,period_start,reading_date,kwh",
                            POINT + ",2024-06-01,2024-07-01,360")
                    .write(
                            "readings/half-hours.csv",
                            HalfHourFiles.COLUMNS,
                            String.join("\n", HalfHourFiles.days(POINT, LocalDate.of(2024, 6, 1), 30, "0.25")));
            Files.write(kenshin.input().resolve("rates/spot_2024.csv"), HalfHourFiles.spot(60, "12.00"));
            for (MatchResult recipe : recipes) {
                String tariff = retailer + Objects.toString(recipe.group(2), "")
                        + "plans:\n  recipe:\n    name: サンプル\n    area: tokyo\n    versions:\n      - from: 2024-01\n"
                        + recipe.group(1).indent(8);

                assertThat(TariffFile.parse(tariff).warnings()).isEmpty();
                assertThat(kenshin.write("tariffs/recipe.yaml", tariff)
                                .run("quote --input INPUT --plan recipe --month 2024-07 " + recipe.group(3))
                                .expect(0)
                                .out())
                        .containsPattern("Total +[0-9]+ +" + recipe.group(4) + "\\R");
            }
        }
    }
}
