package kenshin.crash;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.sample.SampleAccount;
import kenshin.sample.SampleAgency;
import kenshin.store.SafeFiles;

/** The script that every crash test plays: what arrives in the input folder, and the command that is then run. */
enum Stage {
    /** Creates the database, imports prices, contracts and usage in every form, and bills two months. */
    FIRST_NIGHT("nightly --input INPUT --today 2024-06-10") {
        @Override
        void deliver(Installation kenshin) {
            fromSample(kenshin, "tariffs", "rates", "contracts");
            kenshin.edit(
                            "tariffs/kyushu.yaml",
                            "payment:",
                            "stores: {agency_code: \"912345\", company_code: \"00042\"}\npayment:")
                    .edit(
                            "tariffs/kyushu.yaml",
                            "payment: {",
                            "payment: {late_interest: {percent: 14.6, grace_days: 5}, transfer_days_after_reading: 10, ");
            kenshin.write(
                    "rates/syukujitsu.csv",
                    "国民の祝日・休日月日,国民の祝日・休日名称",
                    HOLIDAYS.replaceAll("(\\S+) ?", "2030/$1,休日\n").strip());
            kenshin.write(
                            "rates/adjustments.csv",
                            "adjustment,from_month,to_month,yen",
                            "capacity,2024-04,2025-03,0.50")
                    .write(
                            "rates/reading-dates.csv",
                            "area,district,billing_month,reading_date",
                            "kansai,7,2024-06,2024-06-10")
                    .write("rates/tax.csv", "from_month,to_month,percent", "2024-01,2024-12,10")
                    .write(
                            "opening/history.csv",
                            "supply_point,period_start,reading_date,kwh",
                            "0600000000000000002701,2024-03-25,2024-04-25,240")
                    .write(
                            "opening/items.csv",
                            "reference,contract_id,billing_month,amount,due_date,debit_date",
                            "OLD-1,C000270,2024-04,7000,2024-07-05,2024-07-05");
            fromSample(
                    kenshin,
                    "readings/2024-05-10.csv",
                    "readings/2024-05-10-half-hours.csv",
                    "readings/W51220202405100000000.zip",
                    "readings/2024-06-10.csv",
                    "readings/2024-06-10-half-hours.csv",
                    "readings/W51220202406100000000.zip",
                    "readings/W51220202406100100000.zip");
        }
    },

    /** Moves on a debit date that was missed, and writes two retailers' bank files. */
    CUT_OFF("nightly --input INPUT --today 2024-06-28") {
        @Override
        void deliver(Installation kenshin) {
            fromSample(kenshin, "charges", "readings/2024-06-28-correction.csv");
            kenshin.edit("rates/levy.csv", "3.49", "3.50");
        }
    },

    /** Replaces every invoice of June, for the changed levy. */
    REBILL("rebill --month 2024-06 --reason levy --today 2024-07-01") {
        @Override
        void deliver(Installation kenshin) {}
    },

    /** Posts results with failures, payments and the interest on late ones, and writes a third retailer's file and one of retries. */
    RESULTS("nightly --input INPUT --today 2024-07-11") {
        @Override
        void deliver(Installation kenshin) {
            for (String file : List.of("kansai-20240705.txt", "tohoku-20240705.txt")) {
                kenshin.answer(file, debit -> debit.yen() % 3 == 0);
            }
            kenshin.write(
                    "payments/july.csv",
                    "reference,contract_id,date,amount",
                    "T-1,C000971,2024-07-10,5500",
                    "T-2,C000037,2024-07-10,50000");
            LocalDate day = LocalDate.of(2024, 7, 9);
            SampleAccount bank = new SampleAccount(new BankReport.OwnAccount("0501", "001", 1, "0000001"), Yen.ZERO)
                    .transfer(day, 1_000, "C000971")
                    .transfer(day, 700, "ｽｽﾞｷ");
            for (BankReport.Form form : BankReport.Form.values()) {
                SafeFiles.write(
                        kenshin.input().resolve("bank/" + form.code() + ".txt"),
                        out -> out.write(bank.download(form, day, day)));
            }
            payAtStores(kenshin);
            supplyBankList(kenshin);
        }
    };

    private static final String HOLIDAYS =
            "1/1 1/14 2/11 2/23 3/20 4/29 5/3 5/4 5/5 5/6 7/15 8/11 8/12 9/16 9/23 10/14 11/3 11/4 11/23";

    private final String command;

    Stage(String command) {
        this.command = command;
    }

    String command() {
        return command;
    }

    abstract void deliver(Installation kenshin);

    /** One slip at six tills, so that the file has several chunks, and a barcode that is nobody's. */
    private static void payAtStores(Installation kenshin) {
        String barcode = kenshin.export("slips --month 2024-06").get(0).get("barcode");
        LocalDateTime noon = LocalDateTime.of(2024, 7, 3, 12, 0);
        SampleAgency agency = new SampleAgency(LocalDate.of(2024, 7, 11));
        for (int store = 1; store <= 6; store++) {
            SampleAgency.Visit visit = new SampleAgency.Visit(barcode, noon, store);
            agency.reports(visit);
            if (store == 1) {
                agency.withdraws(visit);
            } else {
                agency.confirms(visit, LocalDate.of(2024, 7, 16));
            }
        }
        agency.confirms(
                        new SampleAgency.Visit("91912345012345678901234567890101033101230003", noon, 1),
                        LocalDate.of(2024, 7, 16))
                .writeTo(kenshin.input().resolve("stores/july.csv"));
    }

    /** With the one bank at which the tariffs collect, so that members' accounts are warned of, and still debited. */
    private static void supplyBankList(Installation kenshin) {
        kenshin.write("rates/zengin.json", """
{"0177": {"name": "見本", "kana": "ミホン", "branches": {"001": {"name": "本店", "kana": "ホンテン"}}}}""");
    }

    private static void fromSample(Installation kenshin, String... names) {
        for (String name : names) {
            kenshin.copy(Path.of("sample-input", name), name);
        }
    }
}
