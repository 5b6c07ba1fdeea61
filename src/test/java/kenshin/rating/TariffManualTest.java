package kenshin.rating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kenshin.core.Yen;
import kenshin.formats.yaml.TariffFile;
import kenshin.tariff.PriceBook;
import org.junit.jupiter.api.Test;

class TariffManualTest {
    @Test
    void theManualsFifthRetailerBillsWhatTheManualSays() throws IOException {
        String page = Files.readString(Path.of("docs/tariffs.md"), UTF_8);
        TariffFile file = TariffFile.parse(
                page.split("## Adding a retailer")[1].split("```yaml\n")[1].split("```")[0]);
        assertThat(file.warnings()).isEmpty();
        assertThat(Fixtures.TARIFFS.conflictsWith(file.retailer())).isEmpty();

        Bill bill = Scenario.inArea("03")
                .row("C1", "tokyo-home", "30A", "2024-01-01", null)
                .pricedBy(new PriceBook(Fixtures.TARIFFS.with(file.retailer()), Fixtures.BOOK.rates()))
                .bill();

        assertThat(bill.total()).isEqualTo(Yen.of(8717));
        assertThat(page).contains("**8,717**");
    }

    @Test
    void theManualListsEveryHoldReason() throws IOException {
        String page = Files.readString(Path.of("docs/billing-rules.md"), UTF_8);

        assertThat(List.of(HoldReason.values())).allMatch(reason -> page.contains("`" + reason.code() + "`"));
    }
}
