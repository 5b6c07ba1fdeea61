package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.rating.ContractTerm;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;

/** One field in which two accounts of a contract differ, from one day on. */
@API(status = INTERNAL)
public record ContractChange(ContractField field, LocalDate from, ContractTerm before, ContractTerm after) {
    /** Day by day and not row by row, so it does not matter how either side divides its rows. Both have at least one. */
    public static List<ContractChange> between(List<ContractTerm> before, List<ContractTerm> after) {
        List<ContractChange> changes = new ArrayList<>();
        for (ContractField field : ContractField.values()) {
            ContractChange last = null;
            for (LocalDate day : startsOf(before, after)) {
                ContractChange next = new ContractChange(field, day, field.rowOn(day, before), field.rowOn(day, after));
                boolean goesOn = last != null
                        && field.isAlikeIn(last.before, next.before)
                        && field.isAlikeIn(last.after, next.after);
                if (!goesOn && !field.isAlikeIn(next.before, next.after)) {
                    changes.add(next);
                }
                last = next;
            }
        }
        return changes;
    }

    static SortedSet<LocalDate> startsOf(List<ContractTerm> one, List<ContractTerm> other) {
        return Stream.concat(one.stream(), other.stream())
                .map(ContractTerm::startDate)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The first day whose bill it can touch. */
    public LocalDate firstDay() {
        return field != ContractField.END_DATE
                ? from
                : Stream.of(before.endDate(), after.endDate())
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(from);
    }

    /** The contract's own dates hold from no particular day. */
    boolean isDated() {
        return field != ContractField.START_DATE && field != ContractField.END_DATE;
    }

    public Message shown(Tariffs tariffs, Language language) {
        return Message.of(
                isDated() ? "edit.change_from" : "edit.change",
                field.label(language),
                field.shown(before, tariffs, language),
                field.shown(after, tariffs, language),
                from);
    }
}
