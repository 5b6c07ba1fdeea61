package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class CreditNoteBatchTest {
    @OnBothDatabases
    void aCancelledInvoicesNoteHasABatchOfItsOwn(Installation kenshin) throws IOException {
        try (Office office = EditedCoop.afterMay(kenshin, 2)) {
            Visitor visitor = office.as("clerk");
            kenshin.run("cancel 202405-C2-1 --reason mistaken").expect(0);
            List<String> batches = visitor.page("/print?month=2024-05").all("name=\"name\" value=\"([^\"]*)");
            assertThat(batches).hasSize(2);
            assertThat(TodayTest.textOf(visitor.post("/print", "month", "2024-05", "name", batches.get(1))))
                    .contains("ご請求取消通知書", "202405-C2-1", "7,500")
                    .doesNotContain("202405-C1-1");
            assertThat(visitor.page("/print?month=2024-05").text()).contains("Credit notes");
        }
    }
}
