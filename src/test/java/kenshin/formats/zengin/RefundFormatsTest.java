package kenshin.formats.zengin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.core.BankAccount;
import kenshin.core.PostOfficeNumber;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefundFormatsTest {
    private static final Charset JIS = Charset.forName("windows-31j");
    private static final Header HEADER = new Header(
            "1234567890", "ミホンデンリョク(カ", MonthDay.of(1, 15), new BankAccount("9999", "001", 1, "1234567", ""));
    private static final String LIST = """
module.exports = {"0009": {"code": "0009", "name": "見本", "kana": "ミホン", "roma": "mihon",
  "branches": {"001": {"code": "001", "name": "本店", "kana": "ホンテン"}}}};
""";

    @Test
    void theWriterFollowsTheLayout() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RefundWriter writer = new RefundWriter(out, HEADER, new BranchName("ミホン", "ホンテン"), true);
        writer.write(
                new BankAccount("9900", "408", 1, "1234567", "やまだ たろう"), new BranchName("ユウチヨ", "ヨンゼロハチ"), 3300, 42);
        writer.finish();

        assertThat(out.toString(JIS).split("\r\n"))
                .containsExactly(Stream.of(
                                "12101234567890ﾐﾎﾝﾃﾞﾝﾘﾖｸ(ｶ                             01159999ﾐﾎﾝ            001ﾎﾝﾃﾝ           11234567",
                                "29900ﾕｳﾁﾖ           408ﾖﾝｾﾞﾛﾊﾁ        000011234567ﾔﾏﾀﾞ ﾀﾛｳ                      00000033000000000004200000000007",
                                "8000001000000003300",
                                "9")
                        .map("%-120s"::formatted)
                        .toArray(String[]::new));
    }

    @Property(seed = "21", tries = 300)
    void anyNameAndAmountGiveWholeRecordsOrNothing(
            @ForAll @CharRange(from = 'ぁ', to = 'ヿ') @StringLength(max = 40) String name,
            @ForAll @LongRange(min = 1, max = 12_000_000_000L) long yen) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RefundWriter writer = new RefundWriter(out, HEADER, BranchName.UNKNOWN, false);
        BankAccount account = new BankAccount("0009", "001", 4, "0000012", name);
        if (yen > 9_999_999_999L || !RefundWriter.canPay(account)) {
            assertThatThrownBy(() -> writer.write(account, BranchName.UNKNOWN, yen, 0))
                    .isInstanceOf(IllegalArgumentException.class);
            assertThat(out.size()).isEqualTo(120);
            return;
        }
        writer.write(account, new BranchName(name, name), yen, 0);
        writer.finish();
        assertThat(out.size()).isEqualTo(480);
        assertThat(out.toString(JIS).substring(120))
                .matches("20009.{15}001.{15}000040000012.{30}%010d0{21}7 {8}8000001%012d {101}9 {119}"
                        .formatted(yen, yen));
    }

    @ParameterizedTest
    @CsvSource({
        "14030-12345671, 408 1 1234567, 403 1 1234567",
        "１４０３０－２－１２３４５６７１, 408 1 1234567, 403 1 1234567",
        "10170 4561, 018 1 0000456, 017 1 0000456",
        "00580-654321, 059 2 0654321, -",
        "00580-1-321, 059 2 0000321, -",
        "14030-1234567, -, -",
        "24030-12345671, -, -",
        "00580-7654321, -, -",
        "14030-1, -, -",
        "580-654321, -, -"
    })
    void aPostOfficeNumberHasOneFormForATransferAndAnotherForADebit(String written, String transfer, String debit) {
        Function<BankAccount, String> codes =
                account -> account.branchCode() + " " + account.type() + " " + account.number();
        Optional<PostOfficeNumber> number = PostOfficeNumber.parse(written);
        assertThat(number.map(each -> each.forTransfer("ア")).map(codes).orElse("-"))
                .isEqualTo(transfer);
        assertThat(number.flatMap(each -> each.forDebit("ア")).map(codes).orElse("-"))
                .isEqualTo(debit);
    }

    @Property(seed = "21", tries = 300)
    void aSavingsNumberLosesOnlyItsLastOne(
            @ForAll @IntRange(max = 999) int middle,
            @ForAll @IntRange(min = 1, max = 9_999_999) int number,
            @ForAll @IntRange(max = 9) int last) {
        assertThat(PostOfficeNumber.parse("1%03d0-%d%d".formatted(middle, number, last))
                        .map(each -> each.forTransfer("ア")))
                .isEqualTo(Optional.of(new BankAccount(
                                "9900", "%02d8".formatted(middle / 10), 1, "%07d".formatted(number), "ア"))
                        .filter(account -> last == 1));
    }

    @Test
    void theListIsReadAsAScriptOrAsJsonWithinItsLimits() {
        for (String text : List.of(LIST, LIST.replace("module.exports =", "").replace(";", ""))) {
            assertThat(BankListFile.read(text.getBytes(UTF_8)))
                    .containsExactly(
                            new BankListFile.Listed("0009", "", "見本", "ミホン"),
                            new BankListFile.Listed("0009", "001", "本店", "ホンテン"));
        }
        assertThat(faultOf(LIST.replace("branches", "twigs").getBytes(UTF_8))).isEqualTo("banks.no_branches");
        assertThat(faultOf(LIST.getBytes(JIS))).isEqualTo("banks.not_the_list");
        assertThat(faultOf(new byte[BankListFile.MAX_BYTES + 1])).isEqualTo("banks.too_large");
    }

    @Property(seed = "21", tries = 1000)
    void aDamagedListGivesWellFormedCodesOrAClearError(
            @ForAll @IntRange(max = 170) int offset, @ForAll byte damage, @ForAll boolean cut) {
        byte[] bytes = LIST.getBytes(UTF_8);
        bytes[offset] = damage;
        try {
            assertThat(BankListFile.read(cut ? Arrays.copyOf(bytes, offset) : bytes))
                    .hasSize(2)
                    .allMatch(each -> (each.bankCode() + each.branchCode()).matches("[0-9]{4}([0-9]{3})?"));
            assertThat(cut).isFalse();
        } catch (BadFileException e) {
            assertThat(e.faults().get(0).message().key()).startsWith("banks.");
        }
    }

    private static String faultOf(byte[] content) {
        return catchThrowableOfType(BadFileException.class, () -> BankListFile.read(content))
                .faults()
                .get(0)
                .message()
                .key();
    }
}
