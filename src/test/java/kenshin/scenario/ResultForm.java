package kenshin.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * One of the ways in which a bank or agency answers a request. Its codes are the standard ones, with S for collected, E
 * for a failure, T for stopped by us and N for not yet known.
 *
 * @param unknownAs the code on whose side the trailer counts an N; N itself for neither
 */
record ResultForm(
        boolean failuresOnly, boolean blanks, Numbers numbers, boolean ebcdic, String lineEnd, char unknownAs) {
    static final String SETTINGS =
            "bank: {result_codes: {S: collected, E: failed, T: stopped_by_us, N: not_yet_known}}";
    static final ResultForm PLAIN = new ResultForm(false, false, Numbers.WHOLE, false, "\r\n", 'N');

    /** What becomes of 顧客番号. */
    enum Numbers {
        WHOLE,
        BLANK,
        ZEROS,
        LEFT,
        LEFT_WITH_ZEROS;

        String of(String whole) {
            String digits = whole.replaceFirst("^0+", "");
            return switch (this) {
                case WHOLE -> whole;
                case BLANK -> " ".repeat(20);
                case ZEROS -> "0".repeat(20);
                case LEFT -> "%-20s".formatted(digits);
                case LEFT_WITH_ZEROS -> "%-20s".formatted(digits).replace(' ', '0');
            };
        }
    }

    static ResultForm drawn(Random random) {
        return new ResultForm(
                random.nextBoolean(),
                random.nextBoolean(),
                Numbers.values()[random.nextInt(Numbers.values().length)],
                random.nextBoolean(),
                List.of("\r\n", "\n", "").get(random.nextInt(3)),
                "N01".charAt(random.nextInt(3)));
    }

    ResultForm withFailuresOnly(boolean only) {
        return new ResultForm(only, blanks, numbers, ebcdic, lineEnd, unknownAs);
    }

    ResultForm with(Numbers other) {
        return new ResultForm(failuresOnly, blanks, other, ebcdic, lineEnd, unknownAs);
    }

    /** The answer about some of a request's members, a character to a byte. Its trailer counts just those. */
    String answer(BankFile request, IntPredicate about, IntFunction<Character> codeOf) {
        String header = request.records('1').get(0);
        List<String> lines = new ArrayList<>(List.of(blanks ? blank(header, 58, 103) : header));
        List<Long> all = new ArrayList<>();
        List<Long> collected = new ArrayList<>();
        List<Long> failed = new ArrayList<>();
        for (String line : request.records('2')) {
            int member = Integer.parseInt(line, 43, 50, 10);
            if (about.test(member)) {
                char code = codeOf.apply(member);
                char side = code == 'N' ? unknownAs : code;
                long yen = Long.parseLong(line, 80, 90, 10);
                all.add(yen);
                if (side != 'N') {
                    (isCollected(side) ? collected : failed).add(yen);
                }
                if (!failuresOnly || !isCollected(code)) {
                    lines.add(record(line, code));
                }
            }
        }
        lines.add("8" + sum(all) + sum(collected) + sum(failed) + " ".repeat(65));
        lines.addAll(request.records('9'));
        return ebcdic ? inEbcdic(lines) : String.join(lineEnd, lines) + lineEnd;
    }

    static boolean isCollected(char code) {
        return code == '0' || code == 'S';
    }

    private String record(String line, char code) {
        String record = line.substring(0, 91) + numbers.of(line.substring(91, 111)) + code + line.substring(112);
        if (!blanks) {
            return record;
        }
        boolean numbered = numbers == Numbers.WHOLE || numbers == Numbers.LEFT;
        return blank(blank(blank(record, 90, 91), 50, 80), 20, numbered ? 50 : 43);
    }

    private String inEbcdic(List<String> lines) {
        lines.set(0, "1911" + lines.get(0).substring(4));
        String end = lineEnd.equals("\n") ? "\u0015" : lineEnd.replace('\n', '%');
        return lines.stream()
                .map(line -> new String(line.getBytes(ISO_8859_1), Charset.forName("windows-31j")))
                .map(line -> new String(line.getBytes(Charset.forName("x-IBM930")), ISO_8859_1) + end)
                .collect(Collectors.joining());
    }

    private String sum(List<Long> amounts) {
        return blanks && amounts.isEmpty()
                ? " ".repeat(18)
                : "%06d%012d"
                        .formatted(
                                amounts.size(),
                                amounts.stream().mapToLong(yen -> yen).sum());
    }

    private static String blank(String line, int from, int to) {
        return line.substring(0, from) + " ".repeat(to - from) + line.substring(to);
    }
}
