package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BankAccount;
import kenshin.core.Coded;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.formats.zengin.ZenginText;
import kenshin.rating.ContractTerm;
import kenshin.rating.Enrolment;
import kenshin.rating.Member;
import kenshin.rating.Particulars;
import kenshin.tariff.ContractOption;
import kenshin.tariff.Plan;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What can be said of a contract on one day. Columns that only make sense together are one field. */
@API(status = INTERNAL)
public enum ContractField implements Coded {
    START_DATE,
    END_DATE,
    SUPPLY_POINT,
    PLAN,
    SIZE,
    OPTIONS,
    NAME,
    ADDRESS,
    PAYMENT,
    POWER_FACTOR,
    READING_DISTRICT,
    NAME_KANA,
    PHONE,
    SUPPLY_ADDRESS;

    /** A row with each field but the dates from the row that is named for it. */
    public static ContractTerm assemble(
            LocalDate start, @Nullable LocalDate end, Function<ContractField, ContractTerm> source) {
        Member address = source.apply(ADDRESS).member();
        ContractTerm payment = source.apply(PAYMENT);
        return new ContractTerm(
                payment.contractId(),
                source.apply(SUPPLY_POINT).supplyPoint(),
                source.apply(PLAN).planId(),
                source.apply(SIZE).size(),
                start,
                end,
                new Member(source.apply(NAME).member().name(), address.postalCode(), address.address()),
                payment.debitAccount(),
                new Particulars(
                        source.apply(OPTIONS).particulars().options(),
                        source.apply(POWER_FACTOR).particulars().powerFactor(),
                        source.apply(READING_DISTRICT).particulars().readingDistrict()),
                new Enrolment(
                        payment.enrolment().mandate(),
                        source.apply(NAME_KANA).enrolment().nameKana(),
                        source.apply(PHONE).enrolment().phone(),
                        source.apply(SUPPLY_ADDRESS).enrolment().supplyAddress()));
    }

    public static List<ContractField> statedIn(ContractTerm term) {
        return Stream.of(values())
                .filter(field -> !field.textOf(term).isBlank())
                .toList();
    }

    public String label(Language language) {
        return Message.of("edit.field." + code()).in(language);
    }

    /** Two systems spell one name with other widths and spaces, and that is no disagreement. */
    public boolean isAlikeIn(ContractTerm one, ContractTerm other) {
        return keyOf(one).equals(keyOf(other));
    }

    /** For people: plans and options by name, and an account masked. */
    public String shown(ContractTerm term, Tariffs tariffs, Language language) {
        String text = switch (this) {
            case PLAN -> tariffs.plan(term.planId()).map(Plan::name).orElse(term.planId());
            case OPTIONS ->
                term.particulars().options().stream()
                        .map(option ->
                                nameOf(option, term, tariffs) + (option.count() == 1 ? "" : " × " + option.count()))
                        .collect(Collectors.joining(", "));
            case PAYMENT -> paymentOf(term, language);
            default -> textOf(term);
        };
        return text.isBlank() ? Message.of("edit.none").in(language) : text.strip();
    }

    /** The row that speaks for a contract on that day. */
    ContractTerm rowOn(LocalDate day, List<ContractTerm> rows) {
        return Contracts.inForce(rows, this == START_DATE ? LocalDate.MIN : this == END_DATE ? LocalDate.MAX : day);
    }

    /** Many a master has no column for these. */
    boolean isUnstatedIn(ContractTerm term) {
        return compareTo(POWER_FACTOR) >= 0 && textOf(term).isEmpty();
    }

    private String keyOf(ContractTerm term) {
        return Normalizer.normalize(textOf(term), Normalizer.Form.NFKC).replace(" ", "");
    }

    private String textOf(ContractTerm term) {
        BankAccount account = term.debitAccount();
        return switch (this) {
            case START_DATE -> term.startDate().toString();
            case END_DATE -> Objects.toString(term.endDate(), "");
            case SUPPLY_POINT -> term.supplyPoint().digits();
            case PLAN -> term.planId();
            case SIZE -> Objects.toString(term.size(), "");
            case OPTIONS -> term.particulars().optionsText().replace(' ', ',');
            case NAME -> term.member().name();
            case ADDRESS -> term.member().postalCode() + " " + term.member().address();
            case PAYMENT ->
                account == null
                        ? String.valueOf(term.enrolment().mandate() == Enrolment.Mandate.PENDING)
                        : account.bankCode()
                                + account.branchCode()
                                + account.type()
                                + account.number()
                                + ZenginText.convert(account.holder()).orElse(account.holder());
            case POWER_FACTOR -> Objects.toString(term.particulars().powerFactor(), "");
            case READING_DISTRICT -> term.particulars().readingDistrict();
            case NAME_KANA -> term.enrolment().nameKana();
            case PHONE -> term.enrolment().phone();
            case SUPPLY_ADDRESS -> term.enrolment().supplyAddress();
        };
    }

    private static String nameOf(Particulars.Option taken, ContractTerm term, Tariffs tariffs) {
        return tariffs.plan(term.planId()).stream()
                .flatMap(plan -> plan.versions().stream())
                .flatMap(version -> version.all(ContractOption.class).stream())
                .filter(option -> option.id().equals(taken.id()))
                .map(ContractOption::name)
                .reduce(taken.id(), (earlier, later) -> later);
    }

    private static String paymentOf(ContractTerm term, Language language) {
        BankAccount account = term.debitAccount();
        if (account == null) {
            boolean pending = term.enrolment().mandate() == Enrolment.Mandate.PENDING;
            return Message.of(pending ? "edit.pay.pending" : "edit.pay.transfer")
                    .in(language);
        }
        return String.join(
                " ",
                Message.of("edit.account_type." + account.type()).in(language),
                account.masked(),
                account.holder());
    }
}
