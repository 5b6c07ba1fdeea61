package kenshin.console.edits;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.EditContract;
import kenshin.intake.PriceStore;
import kenshin.rating.ContractTerm;
import kenshin.tariff.ContractOption;
import org.springframework.stereotype.Component;

@Component
final class OptionsForm extends ContractForm {
    OptionsForm() {
        super("change_options", 23);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        requireNotEnded(form);
        ContractTerm last = lastRow(form);
        Map<String, Integer> taken = new LinkedHashMap<>();
        last.particulars().options().forEach(option -> taken.put(option.id(), option.count()));
        Map<String, ContractOption> offered = new LinkedHashMap<>();
        form.get(PriceStore.class).tariffs().plan(last.planId()).stream()
                .flatMap(plan -> plan.versions().stream())
                .flatMap(version -> version.all(ContractOption.class).stream())
                .forEach(option -> offered.put(option.id(), option));
        if (offered.isEmpty() && taken.isEmpty()) {
            throw new RefusedException("form.nothing_to_choose");
        }
        Field<LocalDate> from = from(form);
        // The order of a contract's options bears on its bill, so those that it has keep their places.
        List<Supplier<Optional<String>>> answers = Stream.concat(taken.keySet().stream(), offered.keySet().stream())
                .distinct()
                .filter(offered::containsKey)
                .map(id -> ask(form, requireNonNull(offered.get(id)), taken.getOrDefault(id, 0)))
                .toList();
        return () -> new EditContract(
                form.subject(),
                from.value(),
                Map.of(
                        "options",
                        answers.stream()
                                .flatMap(answer -> answer.get().stream())
                                .collect(Collectors.joining(" "))));
    }

    /** Gives the option as a contracts file writes it, if it is ticked. */
    private static Supplier<Optional<String>> ask(Form form, ContractOption option, int taken) {
        Field<Boolean> wanted = form.checkbox("option-" + option.id())
                .labelled(Message.of("editform.option", option.name()))
                .prefilled(taken > 0);
        Optional<Field<Integer>> count = Optional.of(option)
                .filter(each -> each.basis() == ContractOption.Basis.AMOUNT)
                .map(each -> form.count("count-" + each.id())
                        .optional()
                        .labelled(Message.of("editform.option_count", each.name()))
                        .prefilled(taken > 1 ? taken : null));
        return () -> Optional.of(option.id() + ":" + count.flatMap(Field::given).orElse(1))
                .filter(word -> wanted.value());
    }
}
