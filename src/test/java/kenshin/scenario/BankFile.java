package kenshin.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** A request as the bank sees it, cut up by byte position so that the product's own reader is not its judge. */
record BankFile(String text) {
    /** One data record; the account number tells the member. */
    record Debit(int member, long yen, char newCode) {}

    List<String> records(char type) {
        return text.lines().filter(line -> line.charAt(0) == type).toList();
    }

    List<Debit> debits() {
        return records('2').stream().map(BankFile::debitOf).toList();
    }

    /** Each as {@code C1 4200}. */
    List<String> amounts() {
        return debits().stream()
                .map(debit -> "C" + debit.member() + " " + debit.yen())
                .toList();
    }

    String newCodes() {
        return debits().stream().map(debit -> String.valueOf(debit.newCode())).collect(Collectors.joining());
    }

    /** The bank's answer, with a trailer that agrees with the records. */
    String result(IntPredicate fails) {
        List<String> lines = new ArrayList<>(records('1'));
        List<Debit> failed = new ArrayList<>();
        List<Debit> collected = new ArrayList<>();
        for (String line : records('2')) {
            boolean failure = fails.test(debitOf(line).member());
            (failure ? failed : collected).add(debitOf(line));
            lines.add(line.substring(0, 111) + (failure ? '1' : '0') + line.substring(112));
        }
        lines.add("8" + sum(debits()) + sum(collected) + sum(failed) + " ".repeat(65));
        lines.addAll(records('9'));
        return String.join("\r\n", lines) + "\r\n";
    }

    private static String sum(List<Debit> debits) {
        return "%06d%012d"
                .formatted(debits.size(), debits.stream().mapToLong(Debit::yen).sum());
    }

    private static Debit debitOf(String line) {
        return new Debit(Integer.parseInt(line, 43, 50, 10), Long.parseLong(line, 80, 90, 10), line.charAt(90));
    }
}
