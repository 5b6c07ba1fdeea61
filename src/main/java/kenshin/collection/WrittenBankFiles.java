package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import kenshin.store.BackupFile;
import kenshin.store.Database;
import kenshin.store.Home;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Whether a home has ever asked a bank for money. From then on it can be neither a trial nor given another first month. */
@API(status = INTERNAL)
@Component
public record WrittenBankFiles(Database database, Home home) {
    /** The name of one, which may be unfinished or withdrawn. */
    public Optional<String> anyInTheBooks() {
        return database.find(
                "select retailer, debit_date from debit_request union all select retailer, debit_date from withdrawn_file"
                        + " union all select retailer, pay_date from refund_file order by 2, 1 limit 1",
                row -> DebitDay.of(row).fileName(1));
    }

    /** After a restore, the folder may know more than the books. */
    public Optional<String> any() {
        return anyInTheBooks()
                .or(() -> BackupFile.bankFilesIn(home).stream()
                        .map(file -> home.debit().relativize(file).toString())
                        .findFirst());
    }
}
