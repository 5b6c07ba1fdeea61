package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Area;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import org.apiguardian.api.API;

/** The headings under which each of our columns may appear: the usual ones, and those of the settings file. */
public final class ColumnNames {
    private static final Pattern IGNORED = Pattern.compile("[\\s_\\-.・*※#'\"()\\[\\]【】〔〕]");

    /** Each line is a column's own name, then its other headings. Only the columns of one file need to differ. */
    private static final String USUAL = """
            contract_id 契約番号 契約ID 契約No お客様番号 お客さま番号 顧客番号 contract_no contract_number
            supply_point 供給地点特定番号 供給地点番号 供給地点 地点番号 supply_point_id supply_point_number
            plan プラン 料金プラン 料金メニュー メニュー 契約種別 プランID plan_id
            size 契約容量 契約電流 契約電力 契約アンペア contract_size
            start_date 開始日 供給開始日 契約開始日 適用開始日 需給開始日
            end_date 終了日 供給終了日 契約終了日 需給終了日 解約日 廃止日
            name 氏名 名前 お名前 契約者名 契約名義 組合員名 需要家名
            postal_code 郵便番号 〒 postcode zip zip_code
            address 住所 ご住所 送付先住所
            payment_method 支払方法 支払い方法 お支払方法 お支払い方法
            bank_code 銀行コード 金融機関コード 銀行番号 金融機関番号
            branch_code 支店コード 支店番号 店番 店番号 店舗コード
            account_type 預金種目 預金種別 口座種別 口座種目 種目 科目
            account_number 口座番号 account_no
            account_holder 口座名義 口座名義人 口座名義カナ 名義人 預金者名
            cancelled 取消 取り消し 取消し 取消フラグ canceled
            options オプション 付帯契約 付帯メニュー
            power_factor 力率
            reading_district 基準検針日 検針区 検針地区
            bank_customer_no 銀行顧客番号 口振顧客番号 振替顧客番号 口座振替顧客番号 bank_customer_number
            mandate 口振登録 口座登録状況 口振登録状況
            name_kana 氏名カナ カナ氏名 契約者名カナ
            phone 電話番号
            supply_address 使用場所 ご使用場所 需要場所 供給先住所
            period_start 前回検針日 期間開始日 使用開始日 使用期間開始日 算定期間開始日 開始日
            reading_date 検針日 今回検針日 検針年月日
            kwh 使用量 ご使用量 使用電力量 電力量 電気使用量 usage
            billing_month 請求月 請求年月 月分 料金月 対象月 対象年月 年月 month
            previous_index 前回指示数 前月指示数 前回指針 前回指針値
            current_index 今回指示数 当月指示数 今回指針 今回指針値
            multiplier 乗率 計器乗率 倍率
            date 日付 年月日 使用日 入金日 取引日 発生日 計上日 受渡日 国民の祝日・休日月日
            slot コマ コマ番号 時刻コード 時間帯
            reference 参照番号 整理番号 伝票番号 取引番号 管理番号 照会番号
            amount 金額 入金額 入金金額
            kind 区分 種別 入出金区分
            description 摘要 内容 件名 品目
            due_date 支払期日 支払期限 お支払期限 期日
            taxable 課税 課税区分 税区分
            debit_date 振替日 振替予定日 口座振替日 次回振替日 引落日 引き落とし日
            retry 再振替 再振替区分 再振替フラグ
            result 種別
            paid_on 収納日
            paid_at 収納時刻
            barcode バーコード情報
            chain コンビニ本部コード
            store コンビニ店舗コード
            remitted_on 振込日
            peak_kw 最大需要電力 最大電力 デマンド値
            total 請求金額 ご請求金額 請求額 合計 合計金額 金額 amount
            status
            basic 基本料金 最低料金
            energy 電力量料金 従量料金
            market 市場連動料金 電源料金
            surcharge 付加料金 独自調整額
            fuel 燃料費調整額 燃料費等調整額 燃調額
            subsidy 国の支援 政府支援額 激変緩和 補助額
            other その他料金
            discount 割引額 割引 割引料金 口座振替割引
            levy 再エネ賦課金 賦課金 再エネ発電賦課金 再生可能エネルギー発電促進賦課金
            from_month 開始月 開始年月 適用開始月
            to_month 終了月 終了年月 適用終了月
            crude 原油 原油価格 平均原油価格
            lng LNG価格 平均LNG価格 液化天然ガス
            coal 石炭 石炭価格 平均石炭価格
            scheme 燃調区分 燃料費調整区分 燃料費調整制度 制度 fuel_scheme
            yen_per_kwh 単価 燃料費調整単価 燃調単価 賦課金単価 再エネ賦課金単価 値引単価 値引き単価 補助単価
            block_yen 最低料金分 最低料金適用分 最低料金分調整額
            area エリア 供給エリア 供給区域
            adjustment 調整額 調整項目 調整額ID adjustment_id
            yen 単価 調整単価
            percent 税率 消費税率
            compensation
            decommissioning
            retailer
            message
            district 基準検針日 検針区 検針地区 reading_district
            """;

    private static final Map<String, List<String>> USUAL_KEYS = keysIn(Stream.concat(
            USUAL.lines(), Arrays.stream(Area.values()).map(area -> priceIn(area) + " エリアプライス" + area.japaneseName())));

    /** The note in our own rates files, what we add to rejected rows, and the names in the official list of holidays. */
    private static final Set<String> NEVER_READ = Set.of(
            "note",
            key("rejected_file"),
            key("rejected_line"),
            key("rejected_because"),
            "元のファイル",
            "元の行",
            "除外の理由",
            key("国民の祝日・休日名称"));

    public static final ColumnNames STANDARD = new ColumnNames(USUAL_KEYS, Map.of(), NEVER_READ::contains);

    private final Map<String, List<String>> usualKeys;
    private final Map<String, List<String>> mappedKeys;
    private final Predicate<String> ignoredKeys;

    private ColumnNames(
            Map<String, List<String>> usualKeys, Map<String, List<String>> mappedKeys, Predicate<String> ignoredKeys) {
        this.usualKeys = usualKeys;
        this.ignoredKeys = ignoredKeys;
        this.mappedKeys = Map.copyOf(mappedKeys);
    }

    /** Adds headings by English column name. Where a file has one of them, it wins over the usual headings. */
    public static ColumnNames with(Map<String, List<String>> extra) {
        List<Fault> faults = extra.keySet().stream()
                .filter(column -> !USUAL_KEYS.containsKey(column))
                .sorted()
                .map(column -> Fault.at(Fault.WHOLE_FILE, "table.unknown_column", column))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadFileException(faults);
        }
        Map<String, List<String>> keys = new HashMap<>();
        extra.forEach((column, headings) -> keys.put(
                column,
                headings.stream()
                        .map(ColumnNames::key)
                        .filter(key -> !key.isEmpty())
                        .toList()));
        return new ColumnNames(USUAL_KEYS, keys, NEVER_READ::contains);
    }

    /** Declares headings to be of no concern. One that names a column of the file at hand is still read. */
    @API(status = INTERNAL)
    public ColumnNames ignoring(List<String> headings) {
        Set<String> keys = headings.stream().map(ColumnNames::key).collect(Collectors.toSet());
        return new ColumnNames(usualKeys, mappedKeys, ignoredKeys.or(keys::contains));
    }

    /** For a publisher's file, most of whose columns are of no concern. */
    @API(status = INTERNAL)
    public ColumnNames ignoringAllOthers() {
        return new ColumnNames(usualKeys, mappedKeys, key -> true);
    }

    /** For a kind of table in which some columns go by other headings. Each line is a column's name, then those. */
    @API(status = INTERNAL)
    public ColumnNames withUsual(String lines) {
        Map<String, List<String>> keys = new HashMap<>(usualKeys);
        keys.putAll(keysIn(lines.lines()));
        return new ColumnNames(keys, mappedKeys, ignoredKeys);
    }

    boolean ignores(Heading heading) {
        return ignoredKeys.test(heading.key());
    }

    /** The first of a column's usual headings that is Japanese, or else its own name. */
    @API(status = INTERNAL)
    public static String japanese(String column) {
        return japanese(column, "");
    }

    /** For a table that has headings of its own, as {@link #withUsual} takes them. */
    @API(status = INTERNAL)
    public static String japanese(String column, String ownLines) {
        return Stream.concat(ownLines.lines(), USUAL.lines())
                .filter(line -> line.startsWith(column + " "))
                .flatMap(line -> Stream.of(line.split(" ", -1)))
                .filter(heading -> !US_ASCII.newEncoder().canEncode(heading))
                .findFirst()
                .orElse(column);
    }

    /** The column that holds an area's spot price. */
    public static String priceIn(Area area) {
        return "price_" + area.code();
    }

    /** A heading without case, width, spaces and punctuation. */
    static String key(String heading) {
        return IGNORED.matcher(CellText.narrow(heading).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    List<String> usual(String column) {
        return usualKeys.getOrDefault(column, List.of());
    }

    List<String> mapped(String column) {
        return mappedKeys.getOrDefault(column, List.of());
    }

    private static Map<String, List<String>> keysIn(Stream<String> lines) {
        return lines.map(line -> List.of(line.split(" ", -1)))
                .collect(Collectors.toUnmodifiableMap(
                        names -> names.get(0),
                        names -> names.stream().map(ColumnNames::key).toList()));
    }
}
