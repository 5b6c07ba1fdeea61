package kenshin.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.formats.zengin.ZenginText;
import kenshin.rating.ContractChecks;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Run;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Reports contract rows that could be read, but would hold a bill or keep it out of the bank file. */
@Component
public final class ContractReview {
    private final Database database;

    ContractReview(Database database) {
        this.database = database;
    }

    /** Looks at every supply point that has a row from a file after the given one. */
    public void report(Run run, Tariffs tariffs, int afterFileId, Level level) {
        Groups<Map.Entry<ContractTerm, String>> supplyPoints =
                new Groups<>(placed -> placed.getKey().supplyPoint(), 1, rows -> {
                    Map<ContractTerm, String> places = new LinkedHashMap<>();
                    rows.forEach(placed -> places.put(placed.getKey(), placed.getValue()));
                    findings(places, tariffs, level).forEach(run::tell);
                });
        database.forEach(
                """
                select t.*, f.path from contract_term t left join input_file f on f.file_id = t.file_id
                where t.supply_point in (select supply_point from contract_term where file_id > ?)
                order by t.supply_point, t.start_date, t.contract_id""",
                row -> supplyPoints.add(Map.entry(Contracts.termOf(row), row.text("path") + ":" + row.number("line"))),
                afterFileId);
        supplyPoints.finish();
    }

    /** The faults of all the rows at one supply point. */
    @API(status = API.Status.INTERNAL)
    public static List<Message> faultsOf(List<ContractTerm> rows, Tariffs tariffs) {
        Map<ContractTerm, String> places = new LinkedHashMap<>();
        rows.forEach(row -> places.put(row, ""));
        return findings(places, tariffs, Level.WARNING).stream()
                .map(Notice::message)
                .toList();
    }

    private static List<Notice> findings(Map<ContractTerm, String> places, Tariffs tariffs, Level level) {
        List<Notice> findings = new ArrayList<>();
        if (!tariffs.retailers().isEmpty()) {
            ContractChecks.faults(List.copyOf(places.keySet()), tariffs)
                    .forEach(fault ->
                            findings.add(new Notice(level, places.getOrDefault(fault.term(), ""), fault.message())));
        }
        places.forEach((term, place) -> {
            BankAccount account = term.debitAccount();
            if (account != null && ZenginText.convert(account.holder()).isEmpty()) {
                Message message = Message.of(
                        "intake.holder_not_kana", term.contractId(), ZenginText.unconvertible(account.holder()));
                findings.add(new Notice(level, place, message));
            }
        });
        return findings;
    }
}
