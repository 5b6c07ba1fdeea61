package kenshin.formats.yayoi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Writes vouchers in 25 columns of windows-31j, with CRLF and no header. */
@API(status = INTERNAL)
public final class YayoiWriter {
    /** The tax category of whatever has nothing to do with consumption tax. */
    public static final String OUTSIDE_TAX = "対象外";

    private static final Charset WINDOWS_31J = Charset.forName("windows-31j");
    private static final Pattern FORMULA_OR_CONTROL = Pattern.compile("^[=+\\-@＝＋－＠]|\\p{Cc}");
    private static final int MAX_MEMO_BYTES = 60;
    private static final Voucher.Side UNUSED = new Voucher.Side("", "", OUTSIDE_TAX, 0, 0);

    private YayoiWriter() {}

    /** Whether the text comes back from the file as it is, and no spreadsheet that opens the file would run it. */
    public static boolean canWrite(String text) {
        return new String(text.getBytes(WINDOWS_31J), WINDOWS_31J).equals(text)
                && !FORMULA_OR_CONTROL.matcher(text).find();
    }

    public static byte[] bytesOf(List<Voucher> vouchers) {
        StringBuilder file = new StringBuilder();
        for (Voucher voucher : vouchers) {
            if (voucher.memo().getBytes(WINDOWS_31J).length > MAX_MEMO_BYTES) {
                throw new IllegalArgumentException("Too long for 摘要: " + voucher.memo());
            }
            int lines = Math.max(voucher.debits().size(), voucher.credits().size());
            for (int line = 0; line < lines; line++) {
                file.append(cellsOf(voucher, line, lines).stream()
                        .map(YayoiWriter::quoted)
                        .collect(Collectors.joining(",", "", "\r\n")));
            }
        }
        return file.toString().getBytes(WINDOWS_31J);
    }

    private static List<String> cellsOf(Voucher voucher, int line, int lines) {
        String flag = lines == 1 ? "2000" : line == 0 ? "2110" : line == lines - 1 ? "2101" : "2100";
        List<String> cells =
                new ArrayList<>(List.of(flag, "", "", voucher.day().toString().replace('-', '/')));
        for (List<Voucher.Side> sides : List.of(voucher.debits(), voucher.credits())) {
            Voucher.Side side = line < sides.size() ? sides.get(line) : UNUSED;
            cells.addAll(List.of(
                    side.account(),
                    side.subAccount(),
                    "",
                    side.category(),
                    Long.toString(side.yen()),
                    side.taxYen() == 0 ? "" : Long.toString(side.taxYen())));
        }
        cells.addAll(List.of(voucher.memo(), "", "", lines == 1 ? "0" : "3", "", "", "0", "0", "no"));
        return cells;
    }

    private static String quoted(String cell) {
        if (!canWrite(cell)) {
            throw new IllegalArgumentException("Not fit for a journal file: " + cell);
        }
        return cell.contains(",") || cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
