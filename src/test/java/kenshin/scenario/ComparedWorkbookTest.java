package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.formats.table.Xlsx;

class ComparedWorkbookTest {
    @OnBothDatabases
    void compareWarnsOfWhatItReadUnseenAndOfWhatItLeftOut(Installation kenshin) throws IOException {
        Coop.of(kenshin, 2).readings("june", june(1, 100), june(2, 200)).night("2024-06-11", 0);
        Xlsx sheet = new Xlsx().row("契約番号", "請求金額", "担当").row("C1", 4200, "見本").hiddenRow("C2", 7500);
        Path theirs = Files.write(kenshin.root().resolve("theirs.xlsx"), sheet.bytes());

        assertThat(kenshin.run("compare --month 2024-06", theirs.toString())
                        .expect(0)
                        .err())
                .contains("theirs.xlsx:1: These columns are not read: 担当", "theirs.xlsx:3: Hidden rows were read");
    }
}
