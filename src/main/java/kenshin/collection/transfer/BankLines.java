package kenshin.collection.transfer;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.formats.zengin.BankReport.Payer;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The stored lines. None is ever deleted. */
@API(status = API.Status.INTERNAL)
@Component
public record BankLines(Database database) {
    private static final Table TABLE = new Table(
            "bank_line",
            "line_id, account, retailer, download_no, booked_on, paid_on, kind, amount_sen, payer_code, payer, edi, summary,"
                    + " in_notice, in_statement, standing, ground, partner, remembered_as, postings, checksum");
    private static final String WAITING = "standing in ('suspense', 'doubted')";

    /** The lines that wait for a clerk, and the part of their money that is in suspense. */
    public record Waiting(long lines, Yen inSuspense) {}

    public Optional<BankLine> find(String id) {
        return withIds(List.of(id)).stream().findFirst();
    }

    /** In order of id. */
    public List<BankLine> after(String id, int limit) {
        return database.list(
                "select * from bank_line where line_id > ? order by line_id limit ?", BankLines::lineOf, id, limit);
    }

    /** In order of id. */
    public List<BankLine> waitingAfter(String id, int limit) {
        return database.list(
                "select * from bank_line where " + WAITING + " and line_id > ? order by line_id limit ?",
                BankLines::lineOf,
                id,
                limit);
    }

    /** Those of a calendar month, in order of id. */
    public List<BankLine> bookedIn(YearMonth month, String afterId, int limit) {
        return database.list(
                "select * from bank_line where line_id between ? and ? and line_id > ? order by line_id limit ?",
                BankLines::lineOf,
                BankLine.idPrefixOf(month.atDay(1)),
                BankLine.idPrefixOf(month.atEndOfMonth()) + "~",
                afterId,
                limit);
    }

    public Waiting waiting() {
        return database.find(
                        "select count(*) as n, sum(case when standing = 'suspense' then amount_sen end) as sen from bank_line where "
                                + WAITING,
                        row -> new Waiting(row.number("n"), row.yen("sen")))
                .orElseThrow();
    }

    boolean isEmpty() {
        return database.number("select 1 from bank_line limit 1") == 0;
    }

    List<BankLine> withIds(Collection<String> ids) {
        return having("line_id", ids);
    }

    List<BankLine> rememberedAs(Collection<String> names) {
        return having(
                "remembered_as", names.stream().filter(name -> !name.isEmpty()).toList());
    }

    /** The lines whose money these payments from payments/ are known to be. */
    public List<BankLine> typedAs(Collection<String> entryIds) {
        return having("partner", entryIds).stream()
                .filter(line -> line.ground() == Ground.TYPED)
                .toList();
    }

    /** Of every account. */
    List<BankLine> bookedOn(LocalDate day) {
        return database.list(
                "select * from bank_line where line_id between ? and ? order by line_id",
                BankLines::lineOf,
                BankLine.idPrefixOf(day),
                BankLine.idPrefixOf(day) + "~");
    }

    List<BankLine> ofAmount(Yen amount, LocalDate from, LocalDate to) {
        return database.list(
                "select * from bank_line where line_id between ? and ? and amount_sen = ? order by line_id",
                BankLines::lineOf,
                BankLine.idPrefixOf(from),
                BankLine.idPrefixOf(to) + "~",
                amount);
    }

    List<BankLine> waitingWith(Predicate<BankLine> test) {
        List<BankLine> found = new ArrayList<>();
        database.forEach(
                "select * from bank_line where " + WAITING + " order by line_id",
                row -> Optional.of(lineOf(row)).filter(test).ifPresent(found::add));
        return found;
    }

    void add(Collection<BankLine> lines) {
        database.insert(TABLE, lines, BankLines::valuesOf);
    }

    void update(Collection<BankLine> lines) {
        database.deleteWithKeys(
                "bank_line", "line_id", lines.stream().map(BankLine::id).toList());
        add(lines);
    }

    static String textOf(OwnAccount account) {
        return account.bankCode() + "-" + account.branchCode() + "-" + account.type() + "-" + account.number();
    }

    /** The columns, and after them their checksum: no other table has the bank's texts, and reconciliation goes by it. */
    static Values sealed(@Nullable Object... columns) {
        CRC32 checksum = new CRC32();
        Stream.of(columns)
                .forEach(column ->
                        checksum.update((Objects.toString(column, "") + "\n").getBytes(StandardCharsets.UTF_8)));
        return Values.of(Stream.concat(Stream.of(columns), Stream.of(checksum.getValue()))
                .toArray());
    }

    private List<BankLine> having(String column, Collection<String> keys) {
        return database.withKeys("bank_line", column, keys, BankLines::lineOf).stream()
                .sorted(Comparator.comparing(BankLine::id))
                .toList();
    }

    private static Values valuesOf(BankLine line) {
        BankLine.Source source = line.source();
        Payer payer = line.payer();
        return sealed(
                line.id(),
                textOf(source.account()),
                source.retailerId(),
                source.downloadNo(),
                line.movement().bookedOn(),
                line.paidOn(),
                line.movement().kind(),
                line.amount().sen(),
                payer.code(),
                payer.name(),
                payer.edi(),
                payer.summary(),
                sightingOf(line, Form.NOTICE),
                sightingOf(line, Form.STATEMENT),
                line.standing().code(),
                line.ground().code(),
                line.fate().partner(),
                line.fate().rememberedAs(),
                line.fate().postings());
    }

    private static String sightingOf(BankLine line, Form form) {
        BankLine.Sighting sighting = line.sightings().get(form);
        return sighting == null ? "" : sighting.number() + "\t" + sighting.texts();
    }

    private static BankLine lineOf(Row row) {
        String[] account = row.text("account").split("-", -1);
        Map<Form, BankLine.Sighting> sightings = new EnumMap<>(Form.class);
        for (Form form : Form.values()) {
            String[] parts = row.text("in_" + form.code()).split("\t", -1);
            if (parts.length > 1) {
                sightings.put(form, new BankLine.Sighting(parts[0], parts[1]));
            }
        }
        return new BankLine(
                row.text("line_id"),
                new BankLine.Source(
                        new OwnAccount(account[0], account[1], Integer.parseInt(account[2]), account[3]),
                        row.text("retailer"),
                        row.integer("download_no")),
                new Movement(
                        "",
                        row.date("booked_on"),
                        row.date("paid_on"),
                        row.text("kind"),
                        row.yen("amount_sen"),
                        new Payer(row.text("payer_code"), row.text("payer"), row.text("edi"), row.text("summary"))),
                sightings,
                new BankLine.Fate(
                        row.code("ground", Ground.class),
                        row.text("partner"),
                        row.text("remembered_as"),
                        row.integer("postings")));
    }
}
