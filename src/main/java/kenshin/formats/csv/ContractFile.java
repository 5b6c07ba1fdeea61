package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.PostOfficeNumber;
import kenshin.core.RecordReader;
import kenshin.core.SupplyPoint;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import kenshin.rating.ContractTerm;
import kenshin.rating.Enrolment;
import kenshin.rating.Member;
import kenshin.tariff.ContractSize;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A table of contracts, with a row for each change. */
public final class ContractFile {
    public static final List<String> COLUMNS = List.of(
            "contract_id",
            "supply_point",
            "plan",
            "size",
            "start_date",
            "end_date",
            "name",
            "postal_code",
            "address",
            "payment_method",
            "bank_code",
            "branch_code",
            "account_type",
            "account_number",
            "account_holder",
            "cancelled");

    /** With those that only some plans, or members from another system, need. */
    @API(status = INTERNAL)
    public static final List<String> ALL_COLUMNS = Stream.of(COLUMNS, ParticularsCells.COLUMNS, EnrolmentCells.COLUMNS)
            .flatMap(List::stream)
            .toList();

    private static final List<String> ACCOUNT =
            COLUMNS.subList(COLUMNS.indexOf("bank_code"), COLUMNS.indexOf("cancelled"));
    static final Layout LAYOUT = Layout.of(
            ALL_COLUMNS,
            Stream.of(
                            List.of("end_date", "postal_code", "address", "cancelled"),
                            ACCOUNT,
                            ParticularsCells.COLUMNS,
                            EnrolmentCells.COLUMNS)
                    .flatMap(List::stream)
                    .toArray(String[]::new));
    private static final int MAX_NAME_CHARS = 200;
    private static final int MAX_ADDRESS_CHARS = 400;
    private static final Choice<Boolean> BY_DEBIT = new Choice<>(Map.of(
            true, "debit 口座振替 口振 口座引落 口座引き落とし 自動振替 directdebit",
            false, "transfer 振込 振込み 振り込み 銀行振込 口座振込 banktransfer"));
    private static final Choice<Integer> ACCOUNT_TYPE = new Choice<>(Map.of(
            1, "1 普通 普通預金 普 01 1.0 ordinary",
            2, "2 当座 当座預金 当 02 2.0 current checking",
            3, "3 納税準備 納税準備預金 03 3.0",
            9, "9 その他 09 9.0 other"));
    static final Choice<Boolean> CANCELLED = Choice.yesOrNo("取消 取り消し 取消し cancelled canceled", "有効");
    /** Saving as Shift_JIS leaves a question mark for each character that it lacks, such as 𠮷. */
    private static final Pattern LOST_CHARACTER = Pattern.compile("\\? ?[^\\x00-\\x7F]|[^\\x00-\\x7F] ?\\?|^[? ]+$");

    private ContractFile() {}

    public static RecordReader<ContractRow> open(Path file, ColumnNames names) {
        return Table.open(file, names, LAYOUT).records(ContractFile::read);
    }

    /** The header for rows that have these cells. A column that their file lacked stays out where its absence has a meaning. */
    @API(status = INTERNAL)
    public static List<String> columnsFor(Set<String> cellNames) {
        return ALL_COLUMNS.stream()
                .filter(column -> cellNames.contains(column) || !EnrolmentCells.COLUMNS.contains(column))
                .toList();
    }

    public static Map<String, String> cells(ContractRow row) {
        ContractTerm term = row.term();
        Member member = term.member();
        BankAccount account = term.debitAccount();
        Map<String, String> cells = RecordCells.of(
                COLUMNS,
                term.contractId(),
                term.supplyPoint(),
                term.planId(),
                term.size(),
                term.startDate(),
                term.endDate(),
                member.name(),
                member.postalCode(),
                member.address(),
                account == null && term.enrolment().mandate() != Enrolment.Mandate.PENDING ? "transfer" : "debit");
        cells.putAll(
                account == null
                        ? RecordCells.of(ACCOUNT, "", "", "", "", "")
                        : RecordCells.of(
                                ACCOUNT,
                                account.bankCode(),
                                account.branchCode(),
                                account.type(),
                                account.number(),
                                account.holder()));
        cells.put("cancelled", row.cancelled() ? "true" : "");
        cells.putAll(ParticularsCells.of(term.particulars()));
        cells.putAll(EnrolmentCells.of(row));
        return cells;
    }

    private static ContractRow read(Row row) {
        String contractId = Ids.contractId(row);
        SupplyPoint supplyPoint = Ids.supplyPoint(row);
        LocalDate start = row.date("start_date");
        LocalDate end = row.endDate("end_date");
        if (end != null && !end.isAfter(start)) {
            throw row.reject(Message.of("record.ends_before_start", end, start));
        }
        Enrolment enrolment = EnrolmentCells.read(row);
        ContractTerm term = new ContractTerm(
                contractId,
                supplyPoint,
                Ids.code(row, "plan"),
                size(row),
                start,
                end,
                member(row),
                BY_DEBIT.in(row, "payment_method") && enrolment.mandate() != Enrolment.Mandate.PENDING
                        ? account(row)
                        : null,
                ParticularsCells.read(row),
                enrolment);
        return new ContractRow(
                term,
                CANCELLED.in(row, "cancelled", false),
                EnrolmentCells.bankCustomerNo(row),
                row.hasColumn("mandate"));
    }

    private static @Nullable ContractSize size(Row row) {
        String value = row.value("size");
        if (value.isEmpty() || value.equals("なし")) {
            return null;
        }
        String size = value.replace(" ", "")
                .replace("キロボルトアンペア", "kVA")
                .replace("キロワット", "kW")
                .replace("アンペア", "A");
        return ContractSize.parse(size)
                .or(() -> row.notes("size").stream()
                        .flatMap(unit -> ContractSize.parse(size + unit).stream())
                        .filter(found -> Character.isDigit(size.charAt(size.length() - 1)))
                        .findFirst())
                .orElseThrow(() -> row.reject(Message.of("record.bad_size", row.label("size"), value)));
    }

    private static Member member(Row row) {
        String name = row.requiredText("name", MAX_NAME_CHARS);
        if (name.contains("?") && LOST_CHARACTER.matcher(name).find()) {
            throw row.reject(Message.of("record.lost_character", row.label("name"), name));
        }
        return new Member(name, Ids.postalCode(row), row.text("address", MAX_ADDRESS_CHARS));
    }

    /** ゆうちょ's 記号 stands where the branch does, and its 番号 where the number does. */
    private static boolean hasPostOfficeNumber(Row row) {
        return row.value("bank_code").equals(PostOfficeNumber.BANK_CODE)
                && row.value("branch_code").matches("[0-9]{5}([- ][0-9])?");
    }

    private static BankAccount postOfficeAccount(Row row) {
        return PostOfficeNumber.parse(row.value("branch_code") + "-" + row.value("account_number"))
                .flatMap(number -> number.forDebit(row.text("account_holder", MAX_NAME_CHARS)))
                .filter(account -> ACCOUNT_TYPE.in(row, "account_type", 1) == 1)
                .orElseThrow(() -> row.reject(
                        Message.of("banks.bad_post_office", row.label("branch_code"), row.label("account_number"))));
    }

    private static BankAccount account(Row row) {
        boolean postOffice = hasPostOfficeNumber(row);
        List<String> empty = ACCOUNT.stream()
                .filter(column -> !row.has(column) && !(postOffice && column.equals("account_type")))
                .map(row::label)
                .toList();
        if (!empty.isEmpty()) {
            throw row.reject(Message.of("record.account_incomplete", String.join(", ", empty)));
        }
        if (postOffice) {
            return postOfficeAccount(row);
        }
        BankAccount account = new BankAccount(
                Ids.bankNumber(row, "bank_code", 4),
                Ids.bankNumber(row, "branch_code", 3),
                ACCOUNT_TYPE.in(row, "account_type"),
                Ids.bankNumber(row, "account_number", 7),
                row.text("account_holder", MAX_NAME_CHARS));
        if (account.bankCode().equals("0000") || account.number().equals("0000000")) {
            throw row.reject(Message.of("record.account_zero"));
        }
        return account;
    }
}
