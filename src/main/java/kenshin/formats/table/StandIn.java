package kenshin.formats.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * How an optional column that moves money shows under a heading that we do not know. Cells come in lower case.
 *
 * @param beside a column that tells the kind of table in which it matters
 * @param heading what such a heading has in it
 * @param matters whether a cell under such a heading, given its row's cells by column, says other than the default
 * @param telltale a whole cell that gives it away under any heading
 */
record StandIn(
        String column,
        String beside,
        Pattern heading,
        BiPredicate<String, UnaryOperator<String>> matters,
        Pattern telltale) {
    private static final String NO = "0|false|no|n|いいえ|×|なし|無";
    private static final String NOT_OF_THE_PAST = "^(?!.*(前年|前月|前回|昨年|previous|last)).*";
    private static final Pattern NOTHING = Pattern.compile("(?!)");
    private static final Pattern ONE = Pattern.compile("[×x]?0*1(\\.0+)?倍?");
    private static final Pattern RECEIVED = Pattern.compile(
            NO
                    + "|.*入金|(銀行|郵便|口座)?(振込み?|振替)|入|預入|現金|窓口|コンビニ(払い?|収納)?|払込票|(クレジット)?カード|クレジット|payment|deposit|transfer|cash|card");
    private static final Pattern TAXED =
            Pattern.compile("課税.*|税込み?|内税|10 ?%|0\\.10?|true|yes|あり|有|○|taxable|¥?-?[1-9][\\d,]+円?");
    private static final Pattern IN_FORCE = Pattern.compile(NO + "|有効");
    private static final Pattern A_DAY = Pattern.compile("(?!9999|2999)(?=.*[1-9]).{3,}");
    private static final Pattern A_MONTH = Pattern.compile("\\d{1,2}(月.*)?");
    private static final Pattern NEGATIVE = Pattern.compile("¥?[-▲△(].*");

    static final List<StandIn> ALL = List.of(
            of(
                    "multiplier",
                    "current_index",
                    NOT_OF_THE_PAST + "(倍|乗|係数|(?<!力)率|比|multipl|(?<!power)factor|ratio$|coeff|^ct$)",
                    (cell, row) -> !ONE.matcher(cell).matches(),
                    "[×x]\\d{2,}|\\d{2,}倍"),
            new StandIn(
                    "kwh",
                    "current_index",
                    Pattern.compile(NOT_OF_THE_PAST + "(使用量|電力量|kwh|usage|consumption)"),
                    StandIn::differsFromIndexes,
                    NOTHING),
            new StandIn(
                    "billing_month",
                    "reading_date",
                    Pattern.compile(NOT_OF_THE_PAST + "(月分|月度|(?<!検針|検針年)月$|調定|month)"),
                    (cell, row) -> Dates.parseMonth(cell).isPresent()
                            || Dates.parseDate(cell).isPresent()
                            || A_MONTH.matcher(cell).matches(),
                    NOTHING),
            of(
                    "kind",
                    "reference",
                    "返金|払い?戻|還付|出金|入払|受払|貸借|(取引|入金|処理|伝票)(区分|種別|種類)|refund|^(transaction|entry)?type$|drcr",
                    (cell, row) -> !RECEIVED.matcher(cell).matches(),
                    "返金|払い?戻し?|還付|出金|refund(ed)?"),
            of(
                    "taxable",
                    "reference",
                    "税|tax|^vat",
                    (cell, row) -> !TAXED.matcher(cell).matches(),
                    "[非不]課税|免税|税抜き?|税別|外税|(tax.?)?exempt|non.?taxable"),
            new StandIn(
                    "due_date",
                    "reference",
                    Pattern.compile("期限|期日|納期|(支払|振込|納付|入金予定).*日|締切|due|deadline|payby"),
                    StandIn::isDay,
                    NOTHING),
            of(
                    "end_date",
                    "start_date",
                    "終了|終期|解約|解除|廃止|退去|退会|脱退|満了|停止|撤去|転出|閉栓|まで|^end|end(date)?$|until|validto|terminat|expir|moveout",
                    StandIn::isDay,
                    "(解約|廃止|退会|脱退)(済み?)?|terminated"),
            new StandIn(
                    "debit_date",
                    "due_date",
                    Pattern.compile("(振替|引落|引き落と?し).*日|debit.*(date|day|on)"),
                    StandIn::isDay,
                    NOTHING),
            of(
                    "retry",
                    "debit_date",
                    "再振替|再請求|再引落|不能|retr[yi]|fail|attempt",
                    (cell, row) -> !cell.matches(NO),
                    "再振替中?|振替不能|retry(ing)?"),
            of("kind", "due_date", "貸借|drcr", (cell, row) -> !cell.matches("借方?|dr"), "過入金|過払い?金?|前受金?|預り金|credit"),
            of("peak_kw", "reading_date", "最大|デマンド|ピーク|peak|demand", (cell, row) -> !cell.matches(NO), "(?!)"),
            of(
                    "cancelled",
                    "reading_date",
                    "取り?消|削除|cancel|delete",
                    (cell, row) -> !IN_FORCE.matcher(cell).matches(),
                    "(?!)"),
            of(
                    "area",
                    "from_month",
                    "エリア|地域|区域|地方|都道府県|管内|area|region",
                    (cell, row) -> !cell.matches("全国|all"),
                    "北海道|東北|東京|中部|北陸|関西|中国|四国|九州|沖縄県?|okinawa"),
            new StandIn(
                    "mandate",
                    "account_number",
                    Pattern.compile("新規(コード|区分)|(口振|振替|口座).*(状況|状態|登録|手続)(?!.*日)|依頼書(?!.*日)|mandate(?!.*date)|newcode"),
                    (cell, row) -> isDebited(row) && !cell.matches("new|新規"),
                    NOTHING),
            new StandIn(
                    "bank_customer_no",
                    "account_number",
                    Pattern.compile("顧客番号|(銀行|口振|振替|引落|全銀|収納).*(顧客|契約者|お客)|customer(no|number)|bankcustomer"),
                    (cell, row) -> isDebited(row) && cell.matches("[-\\d .e+]*[1-9][-\\d .e+]*"),
                    NOTHING),
            of("options", "start_date", "オプション|付帯|割引|option|addon|discount", (cell, row) -> !cell.matches(NO), "(?!)"),
            of(
                    "power_factor",
                    "start_date",
                    "力率|powerfactor|^pf$",
                    (cell, row) -> !cell.matches(NO + "|(0\\.)?85 ?%?"),
                    "(?!)"),
            of(
                    "cancelled",
                    "start_date",
                    "取り?消|キャンセル|削除|無効|抹消|cancel|delete|^void",
                    (cell, row) -> !IN_FORCE.matcher(cell).matches(),
                    "(取り?消し?|キャンセル|削除)(済み?)?|無効|cancell?ed|deleted|void"));

    private static StandIn of(
            String column,
            String beside,
            String heading,
            BiPredicate<String, UnaryOperator<String>> matters,
            String telltale) {
        return new StandIn(column, beside, Pattern.compile(heading), matters, Pattern.compile(telltale));
    }

    boolean isAbsentFrom(HeaderMatch header) {
        return header.layout().columns().contains(column)
                && header.position(column) < 0
                && header.position(beside) >= 0;
    }

    /** Whether leaving out this cell, which is not empty, could change what its row does. */
    boolean shows(boolean underItsHeading, String cell, UnaryOperator<String> row) {
        boolean shows = telltale.matcher(cell).matches() || (underItsHeading && matters.test(cell, row));
        return shows && !isSaidAnotherWay(row);
    }

    /** A stated usage needs no multiplier, and a minus sign marks a refund. */
    private boolean isSaidAnotherWay(UnaryOperator<String> row) {
        return switch (column) {
            case "multiplier" -> !row.apply("kwh").isEmpty();
            case "kind" -> NEGATIVE.matcher(row.apply("amount")).matches();
            default -> false;
        };
    }

    private static boolean isDebited(UnaryOperator<String> row) {
        return !row.apply("account_number").isEmpty();
    }

    private static boolean isDay(String cell, UnaryOperator<String> row) {
        return A_DAY.matcher(cell).matches();
    }

    private static boolean differsFromIndexes(String cell, UnaryOperator<String> row) {
        BigDecimal multiplier = number(row.apply("multiplier")).orElse(BigDecimal.ONE);
        return number(row.apply("current_index"))
                .flatMap(current -> number(row.apply("previous_index")).map(current::subtract))
                .flatMap(turned -> number(cell).map(stated -> stated.compareTo(turned.multiply(multiplier)) != 0))
                .orElse(false);
    }

    private static Optional<BigDecimal> number(String cell) {
        return cell.isEmpty() ? Optional.empty() : Numbers.parse(cell, Quantity.KWH, false);
    }
}
