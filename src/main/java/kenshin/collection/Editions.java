package kenshin.collection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kenshin.ledger.Party;
import kenshin.ledger.Subledger;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** The register of withdrawn files, which keeps all that they asked for: one may have reached the bank after all. */
@Component
record Editions(Database database) {
    private static final String OF_THE_DAY = " where retailer = ? and debit_date = ?";
    private static final String RECORD =
            "retailer, debit_date, customer_no, sent_no, contract_id, amount_sen, new_code,"
                    + " bank_code, branch_code, account_type, account_number, account_holder";
    private static final String FILE =
            "retailer, debit_date, part, consignor_code, first_customer_no, last_customer_no,"
                    + " records, total_sen, sha256";

    /** Latest first. There are few, however many contracts there are. */
    List<Edition> withdrawn() {
        return database.list(
                "select * from withdrawn_file order by debit_date desc, edition desc, part", Edition::withdrawn);
    }

    /** The files of a consignor that stand, and then its withdrawn ones; each latest first. */
    List<Edition> ofConsignor(String consignorCode) {
        return Stream.concat(
                        database.list("""
                        select * from debit_file f where consignor_code = ? and not exists (select 1 from debit_result u
                            where u.retailer = f.retailer and u.debit_date = f.debit_date and u.part = f.part and u.file_id is null)
                        order by debit_date desc, part""", row -> Edition.standing(DebitFile.of(row)), consignorCode).stream(),
                        database
                                .list(
                                        "select * from withdrawn_file where consignor_code = ? order by debit_date desc, edition desc, part",
                                        Edition::withdrawn,
                                        consignorCode)
                                .stream())
                .toList();
    }

    /** The first part of one of a date's editions. */
    Edition first(DebitDay day, int number) {
        return (number == 0
                        ? database.find(
                                "select * from debit_file" + OF_THE_DAY + " order by part limit 1",
                                row -> Edition.standing(DebitFile.of(row)),
                                day.retailerId(),
                                day.date())
                        : database.find(
                                "select * from withdrawn_file" + OF_THE_DAY + " and edition = ? order by part limit 1",
                                Edition::withdrawn,
                                day.retailerId(),
                                day.date(),
                                number))
                .orElseThrow();
    }

    int tariffIdOf(Edition withdrawn) {
        return (int) database.number(
                "select tariff_id from withdrawn_file where name = ?",
                withdrawn.file().name());
    }

    /** The name that a file gets in withdrawn/, which nobody can take for that of a file to be sent. */
    static String nameOf(DebitFile file, int edition) {
        return file.name().replaceFirst("\\.txt$", ".withdrawn-" + edition + ".txt");
    }

    /** Copies a file's rows, before they are taken away or closed as never sent. */
    void withdraw(DebitFile file, int edition, LocalDate today) {
        DebitDay day = file.day();
        database.update(
                "insert into withdrawn_file (edition, name, withdrawn_on, tariff_id, " + FILE + ")"
                        + " select " + edition
                        + ", cast(? as varchar), cast(? as date), (select tariff_id from debit_request" + OF_THE_DAY
                        + "), "
                        + FILE + " from debit_file where name = ?",
                nameOf(file, edition),
                today,
                day.retailerId(),
                day.date(),
                file.name());
        database.update(
                "insert into withdrawn_record (edition, " + RECORD + ") select " + edition + ", " + RECORD
                        + " from debit_record where " + DebitFile.ITS_ROWS,
                file.parameters());
        database.update("""
                insert into withdrawn_item (edition, entry_id, retailer, debit_date, contract_id, amount_sen)
                select %d, entry_id, retailer, debit_date, contract_id, amount_sen from debit_item d
                where retailer = ? and debit_date = ?
                    and (select c.customer_no from contract c where c.contract_id = d.contract_id) between ? and ?""".formatted(edition), file.parameters());
    }

    /** The ids of the items that a file asked of each of these members, with the parts that have since taken their place. */
    Map<Party, Set<String>> itemsOf(Edition edition, List<Subledger> books) {
        Map<String, Subledger> byItem = new HashMap<>();
        Map<Party, Set<String>> items = new HashMap<>();
        for (Subledger book : books) {
            book.itemIds().forEach(id -> byItem.put(id, book));
            items.put(book.party(), new TreeSet<>());
        }
        database
                .withKeys(
                        edition.isWithdrawn() ? "withdrawn_item" : "debit_item",
                        "entry_id",
                        byItem.keySet(),
                        row -> Optional.of(row.text("entry_id"))
                                .filter(id -> DebitDay.of(row).equals(edition.day())
                                        && (!edition.isWithdrawn() || row.integer("edition") == edition.number())))
                .stream()
                .flatMap(Optional::stream)
                .forEach(id -> {
                    Subledger book = requireNonNull(byItem.get(id));
                    requireNonNull(items.get(book.party()))
                            .addAll(book.withPartsSince(Set.of(id), edition.frozenUntil()));
                });
        return items;
    }
}
