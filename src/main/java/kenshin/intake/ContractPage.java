package kenshin.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.formats.csv.ContractRow;
import kenshin.rating.ContractTerm;

/** A page of arriving rows by contract, with each contract's rows as they are and as they would be. */
record ContractPage(
        Map<String, List<InputRow<ContractRow>>> changes,
        Map<String, List<ContractTerm>> stored,
        Map<String, List<ContractTerm>> merged,
        EditedPage edited) {
    static ContractPage of(Arrival arrival, List<InputRow<ContractRow>> rows, MasterRows masters) {
        Map<String, List<InputRow<ContractRow>>> byContract = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.value().term().contractId(),
                        LinkedHashMap::new,
                        Collectors.toCollection(ArrayList::new)));
        ContractPage page = new ContractPage(
                byContract,
                masters.contracts().of(byContract.keySet()),
                new HashMap<>(),
                new EditedPage(arrival, masters, byContract.keySet()));
        byContract.forEach((id, changes) -> {
            List<ContractTerm> known = page.edited.asKnownToSender(id, page.before(id));
            changes.replaceAll(row -> KeptMandates.appliedTo(arrival, row, known.isEmpty() ? page.before(id) : known));
            List<ContractRow> values = changes.stream().map(InputRow::value).toList();
            List<ContractTerm> sent = with(known, values);
            // Rows that only cancel take no more away from a member whom their sender never knew than they name.
            page.merged.put(
                    id,
                    known.isEmpty() && sent.isEmpty()
                            ? page.edited.leave(id, with(page.before(id), values))
                            : page.edited.join(id, page.before(id), sent));
        });
        return page;
    }

    /** Each of the rows replaces or cancels the one that starts on its day. */
    static List<ContractTerm> with(List<ContractTerm> before, List<ContractRow> rows) {
        return Stream.concat(
                        before.stream()
                                .filter(term -> rows.stream()
                                        .noneMatch(row -> row.term().startDate().equals(term.startDate()))),
                        rows.stream().filter(row -> !row.cancelled()).map(ContractRow::term))
                .toList();
    }

    List<ContractTerm> before(String id) {
        return stored.getOrDefault(id, List.of());
    }

    List<ContractTerm> after(String id) {
        return requireNonNull(merged.get(id));
    }

    /** With the place of the arriving row that starts on its day or, for an edit's row, of the contract's first. */
    InputRow<ContractTerm> placed(ContractTerm term) {
        List<InputRow<ContractRow>> rows = requireNonNull(changes.get(term.contractId()));
        InputRow<ContractRow> source = rows.stream()
                .filter(row -> row.value().term().startDate().equals(term.startDate()))
                .findFirst()
                .orElse(rows.get(0));
        return new InputRow<>(source.id(), source.line(), term);
    }
}
