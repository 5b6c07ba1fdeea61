package kenshin.collection.transfer;

import java.util.Collection;
import java.util.List;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The register of the reports that were read: each one's account, days and balances, and what it was the first to show. */
@Component
record Downloads(Database database) {
    private static final Table TABLE = new Table(
            "bank_download",
            "download_no, file_id, form, account, made_on, first_day, last_day, opening_sen, closing_sen, lines, net_sen,"
                    + " new_lines, new_sen, checksum");

    int nextNumber() {
        return (int) database.number("select max(download_no) from bank_download") + 1;
    }

    void add(int number, int fileId, BankReport report, Collection<BankLine> fresh) {
        Values row = BankLines.sealed(
                number,
                fileId,
                report.form().code(),
                BankLines.textOf(report.account()),
                report.madeOn(),
                report.from(),
                report.to(),
                senOf(report.opening()),
                senOf(report.closing()),
                report.movements().size(),
                Yen.sum(report.movements(), Movement::amount).sen(),
                fresh.size(),
                Yen.sum(fresh, BankLine::amount).sen());
        database.insert(TABLE, List.of(row), values -> values);
    }

    private static @Nullable Long senOf(@Nullable Yen balance) {
        return balance == null ? null : balance.sen();
    }
}
