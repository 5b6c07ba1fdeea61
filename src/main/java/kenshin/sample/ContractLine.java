package kenshin.sample;

import java.util.Arrays;
import java.util.List;
import kenshin.formats.csv.ContractFile;

/** One row of contracts.csv. The changing methods give a copy. */
record ContractLine(List<String> cells) {
    static final List<String> COLUMNS = ContractFile.COLUMNS.subList(0, ContractFile.COLUMNS.indexOf("cancelled"));

    private static final String LONG_AGO = "2019-10-01";
    private static final List<String> HOLDER_SPELLINGS = List.of("サンプル ", "ｻﾝﾌﾟﾙ ", "さんぷる　");

    /** A contract of long standing that is paid by debit. */
    static ContractLine of(Household household) {
        int number = household.number();
        String label = Household.padded(number, 4);
        return new ContractLine(List.of(
                household.contractId(),
                household.supplyPoint().digits(),
                household.offer().planId(),
                household.size(),
                LONG_AGO,
                "",
                "サンプル " + label,
                "000-" + Household.padded(number % 10_000, 4),
                household.offer().area().japaneseName() + "サンプル市" + (number / 100 + 1) + "-" + (number % 100 + 1),
                "debit",
                "0009",
                Household.padded(number % 997 + 1, 3),
                "1",
                Household.padded((number - 1) % 9_999_999 + 1, 7),
                household.dice().of("spelling").pick(HOLDER_SPELLINGS) + label));
    }

    ContractLine with(String column, String value) {
        String[] changed = cells.toArray(String[]::new);
        changed[COLUMNS.indexOf(column)] = value;
        return new ContractLine(Arrays.asList(changed));
    }

    ContractLine paidByTransfer() {
        ContractLine row = with("payment_method", "transfer");
        for (String column : COLUMNS.subList(COLUMNS.indexOf("bank_code"), COLUMNS.size())) {
            row = row.with(column, "");
        }
        return row;
    }
}
