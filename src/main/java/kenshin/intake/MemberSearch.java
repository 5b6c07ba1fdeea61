package kenshin.intake;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Finds contracts by whatever a clerk has in hand: an id, a supply point, a telephone number, a name, its kana or the place of supply. */
@API(status = INTERNAL)
@Component
public record MemberSearch(Database database, Contracts contracts) {
    private static final int MAX_CHARS = 64;
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]+");
    private static final Pattern DIGITS = Pattern.compile("[0-9]{4,22}");
    private static final String ID_STARTS = "contract_id between ? and ?";

    private record Criterion(String condition, List<String> parameters) {}

    /**
     * Each contract's row that is in force on the day, in order of id; with nothing typed, every contract's. A contract
     * comes once for each of its rows that matches, so fewer than the limit means that there are no more.
     */
    public List<ContractTerm> find(String typed, String after, LocalDate day, int limit) {
        List<String> ids = ids(filterFor(typed.substring(0, Math.min(typed.length(), MAX_CHARS))), after, limit);
        Map<String, List<ContractTerm>> terms = contracts.of(ids);
        return ids.stream()
                .map(id -> Contracts.inForce(requireNonNull(terms.get(id)), day))
                .toList();
    }

    private Criterion filterFor(String typed) {
        String narrow = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
        String digits = narrow.replaceAll("[-ー− ]", "");
        if (SupplyPoint.isWellFormed(digits)) {
            return new Criterion("supply_point = ?", List.of(digits));
        }
        if (ID.matcher(narrow).matches()) {
            for (String start : List.of(narrow, narrow.toUpperCase(Locale.ROOT))) {
                Criterion byId = new Criterion(ID_STARTS, List.of(start, start + "~"));
                if (!ids(byId, "", 1).isEmpty()) {
                    return byId;
                }
            }
        }
        if (DIGITS.matcher(digits).matches()) {
            return new Criterion(
                    "(supply_point like ? or contract_id like ? or replace(replace(replace(replace(phone, '-', ''), ' ', ''), '(', ''), ')', '') like ?)",
                    Collections.nCopies(3, "%" + digits + "%"));
        }
        return NamePattern.of(Message.withoutControls(typed))
                .map(pattern -> new Criterion(
                        "(name ~ ? or account_holder ~ ? or name_kana ~ ? or supply_address ~ ?)",
                        Collections.nCopies(4, pattern)))
                .orElse(new Criterion("true", List.of()));
    }

    private List<String> ids(Criterion filter, String after, int limit) {
        return database.list(
                "select contract_id from contract_term where " + filter.condition()
                        + " and contract_id > ? order by contract_id limit " + limit,
                row -> row.text("contract_id"),
                Stream.concat(filter.parameters().stream(), Stream.of(after)).toArray());
    }
}
