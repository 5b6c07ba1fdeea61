package kenshin.formats.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.formats.zengin.ZenginText;
import kenshin.tariff.CollectionAccount;
import kenshin.tariff.FuelScheme;
import kenshin.tariff.InterestTerms;
import kenshin.tariff.Issuer;
import kenshin.tariff.Limits;
import kenshin.tariff.PaymentTerms;
import kenshin.tariff.Plan;
import kenshin.tariff.Proration;
import kenshin.tariff.ProrationTerms;
import kenshin.tariff.Retailer;
import kenshin.tariff.StoreAgency;
import org.jspecify.annotations.Nullable;

/** The top of a tariff file. Like the other readers, it puts a stand-in for a faulty value; no stand-in is ever used. */
final class RetailerReader {
    private static final int MAX_RETAILER_ID = 32;
    private static final int MAX_OTHER_ID = 64;
    private static final int CONSIGNOR_NAME_BYTES = 40;
    private static final long MAX_DEBIT_YEN = 9_999_999_999L;

    private RetailerReader() {}

    static Retailer read(YamlValue root) {
        Mapping file = root.mapping(
                "retailer issuer collection payment stores limits total_rounding proration fuel_schemes options adjustments plans");
        YamlValue id = file.required("retailer");
        Map<String, YamlValue> schemeValues =
                file.optional("fuel_schemes").entries().orElse(Map.of());
        List<FuelScheme> schemes = new ArrayList<>();
        schemeValues.forEach((key, value) -> schemes.add(FuelSchemeReader.read(id(value, key), value)));
        SharedTerms shared = SharedTerms.read(file);
        YamlValue planValues = file.required("plans");
        List<Plan> plans = new ArrayList<>();
        planValues.entries().ifPresent(entries -> {
            entries.forEach(
                    (key, value) -> plans.add(PlanReader.read(id(value, key), value, schemeValues.keySet(), shared)));
            if (entries.isEmpty()) {
                planValues.fault(Message.of("yaml.no_value", planValues.name()));
            }
        });
        if (root.document().faultsSeen() == 0) {
            shared.doubtUnlisted(file, plans);
        }
        return new Retailer(
                id.string().map(text -> id(id, text, MAX_RETAILER_ID)).orElse(""),
                issuer(file.required("issuer")),
                collection(file.required("collection")),
                payment(file.required("payment")),
                limits(file.optional("limits")),
                file.optional("total_rounding")
                        .oneOf(Map.of("cut", Rounding.CUT, "half_up", Rounding.HALF_UP, "up", Rounding.UP))
                        .orElse(Rounding.CUT),
                proration(file.optional("proration"), shared.proration()),
                schemes,
                plans,
                stores(file.optional("stores")));
    }

    private static @Nullable StoreAgency stores(YamlValue value) {
        if (!value.isPresent()) {
            return null;
        }
        Mapping stores = value.mapping("agency_code", "company_code", "days_after_due");
        return new StoreAgency(
                digits(stores.required("agency_code"), 6),
                digits(stores.required("company_code"), 5),
                stores.optional("days_after_due").whole(0, 999).orElse(null));
    }

    private static Proration proration(YamlValue value, @Nullable ProrationTerms terms) {
        if (terms == null) {
            return SharedTerms.divisorWord(value);
        }
        return terms.divisor() == ProrationTerms.Divisor.THIRTY ? Proration.FIXED_30 : Proration.CALENDAR;
    }

    static String id(YamlValue place, String id) {
        return id(place, id, MAX_OTHER_ID);
    }

    private static String id(YamlValue place, String id, int maxLength) {
        if (id.length() > maxLength || !id.matches("[a-z0-9][a-z0-9_-]*")) {
            place.fault(Message.of("yaml.bad_id", id, maxLength));
        }
        return id;
    }

    private static Issuer issuer(YamlValue value) {
        Mapping issuer = value.mapping("name", "registration_number", "address", "phone", "transfer_to")
                .withoutPlaceholders();
        return new Issuer(
                issuer.required("name").string().orElse(""),
                registrationNumber(issuer.required("registration_number")),
                issuer.optional("address").string().orElse(""),
                issuer.optional("phone").string().orElse(""),
                issuer.optional("transfer_to").string().orElse(""));
    }

    private static String registrationNumber(YamlValue value) {
        Optional<String> number = value.ascii()
                .flatMap(text -> text.matches("T[0-9]{13}")
                        ? Optional.of(text)
                        : value.reject(Message.of("yaml.registration_number", text)));
        number.filter(text -> !hasCorporateCheckDigit(text))
                .ifPresent(text -> value.doubt(Message.of("yaml.registration_check_digit", text)));
        return number.orElse("");
    }

    /** A corporate number (法人番号) starts with 9 less the remainder by 9 of its other digits, weighted 2, 1, 2, 1… */
    private static boolean hasCorporateCheckDigit(String number) {
        int sum = 0;
        for (int index = 2; index < number.length(); index++) {
            sum += (number.charAt(index) - '0') * (index % 2 == 0 ? 2 : 1);
        }
        return number.charAt(1) - '0' == 9 - sum % 9;
    }

    private static CollectionAccount collection(YamlValue value) {
        Mapping collection = value.mapping(
                        "consignor_code consignor_name bank_code branch_code account_type account_number line_ends")
                .withoutPlaceholders();
        String name = consignorName(collection.required("consignor_name"));
        BankAccount account = new BankAccount(
                digits(collection.required("bank_code"), 4),
                digits(collection.required("branch_code"), 3),
                collection
                        .required("account_type")
                        .oneOf(Map.of("1", 1, "2", 2, "9", 9, "普通", 1, "当座", 2))
                        .orElse(1),
                digits(collection.required("account_number"), 7),
                name);
        boolean lineEnds = collection
                .optional("line_ends")
                .oneOf(Map.of("crlf", true, "none", false))
                .orElse(true);
        return new CollectionAccount(digits(collection.required("consignor_code"), 10), name, account, lineEnds);
    }

    private static String consignorName(YamlValue value) {
        Optional<String> name = value.string();
        if (name.isPresent()
                && ZenginText.convert(name.get())
                        .filter(sent -> !sent.isBlank() && sent.length() <= CONSIGNOR_NAME_BYTES)
                        .isEmpty()) {
            value.fault(Message.of("yaml.consignor_name", name.get(), CONSIGNOR_NAME_BYTES));
        }
        return name.orElse("");
    }

    /** The fault never repeats the digits. */
    private static String digits(YamlValue value, int length) {
        return value.ascii()
                .flatMap(text -> text.matches("[0-9]{" + length + "}")
                        ? Optional.of(text)
                        : value.reject(Message.of("yaml.not_digits", value.name(), length)))
                .orElse("0".repeat(length));
    }

    private static PaymentTerms payment(YamlValue value) {
        Mapping payment = value.mapping(
                "months_after",
                "day",
                "retry_day",
                "late_fee",
                "lead_business_days",
                "transfer_days_after_reading",
                "late_interest");
        int day = payment.required("day").whole(1, 31).orElse(0);
        YamlValue retry = payment.optional("retry_day");
        Integer retryDay = retry.whole(1, 31).orElse(null);
        if (retryDay != null && retryDay <= day) {
            retry.fault(Message.of("yaml.not_above", retry.name(), retryDay, day));
        }
        return new PaymentTerms(
                payment.required("months_after").whole(0, 6).orElse(0),
                day,
                retryDay,
                new PriceReader().yen(payment.optional("late_fee"), PriceReader.NumberKind.FEE),
                payment.required("lead_business_days").whole(0, 20).orElse(0),
                payment.optional("transfer_days_after_reading").whole(1, 120).orElse(null),
                payment.has("late_interest") ? interest(payment.optional("late_interest")) : null);
    }

    private static InterestTerms interest(YamlValue value) {
        Mapping interest = value.mapping("percent", "grace_days");
        YamlValue percent = interest.required("percent");
        Optional<BigDecimal> rate = percent.decimal(2, 20);
        // 0.1 is more likely meant as 10%.
        rate.filter(each -> each.compareTo(BigDecimal.ONE) < 0)
                .ifPresent(each -> percent.fault(Message.of("yaml.out_of_range", percent.name(), each, 1, 20)));
        return new InterestTerms(
                rate.orElse(BigDecimal.ONE),
                interest.required("grace_days").whole(0, 90).orElse(0));
    }

    private static Limits limits(YamlValue value) {
        Mapping limits = value.mapping("max_total", "max_usage_ratio");
        YamlValue ratio = limits.optional("max_usage_ratio");
        BigDecimal maxRatio = ratio.decimal(2, 1_000_000).orElse(Limits.DEFAULT.maxUsageRatio());
        if (maxRatio.compareTo(BigDecimal.ONE) <= 0) {
            ratio.fault(Message.of("yaml.not_above", ratio.name(), maxRatio, 1));
        }
        return new Limits(
                limits.optional("max_total")
                        .decimal(0, MAX_DEBIT_YEN)
                        .map(Yen::of)
                        .orElse(Limits.DEFAULT.maxTotal()),
                maxRatio);
    }
}
