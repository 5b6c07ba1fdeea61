package kenshin.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.core.Language;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import kenshin.rating.Line;
import kenshin.rating.Rater;
import kenshin.rating.RatingInput;
import kenshin.rating.Reading;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.DatabaseServer;
import kenshin.store.Home;
import kenshin.store.Progress;
import kenshin.store.Run;
import kenshin.store.Storage;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.batch.infrastructure.item.database.JdbcBatchItemWriter;
import org.springframework.batch.infrastructure.item.database.builder.JdbcBatchItemWriterBuilder;
import org.springframework.batch.infrastructure.item.file.MultiResourceItemReader;
import org.springframework.batch.infrastructure.item.file.builder.FlatFileItemReaderBuilder;
import org.springframework.batch.infrastructure.item.file.builder.MultiResourceItemReaderBuilder;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.jdbc.core.ArgumentPreparedStatementSetter;

/**
 * The job that a textbook would give for the same bills: one thread, a look-up per item, chunks of 1,000, and a row for
 * each line. It borrows the product's rating and job repository. It keeps no readings and no ledger, checks nothing
 * against earlier invoices, and writes no bank file and no report.
 */
public final class Baseline {
    private static final List<String> TABLES = List.of("""
            create table textbook_invoice (invoice_no varchar primary key, contract_id varchar not null,
                supply_point varchar not null, billing_month varchar not null, period_start date not null,
                reading_date date not null, kwh bigint not null, total numeric(12) not null, tax numeric(12) not null,
                unique (supply_point, reading_date))""", """
            create table textbook_line (invoice_no varchar not null references textbook_invoice, line_no integer not null,
                kind varchar not null, quantity bigint not null, unit_price numeric(12, 4), amount numeric(14, 2) not null,
                primary key (invoice_no, line_no))""");

    private Baseline() {}

    /** Takes the home and the folder of reading files. */
    public static void main(String[] arguments) throws IOException {
        Storage storage = new Storage(
                new Home(Path.of(arguments[0])),
                DatabaseServer.from(System.getenv()).orElse(null));
        run(storage, Path.of(arguments[1]));
    }

    static void run(Storage storage, Path readings) throws IOException {
        try (Workspace workspace = Workspace.toRead(storage, Clock.systemUTC())) {
            Database database = workspace.get(Database.class);
            TABLES.forEach(database::update);
            Rater rater = new Rater(workspace.get(PriceStore.class).book());
            Batch batch = workspace.get(Batch.class);
            Step step = batch.<Reading, Bill>chunkStep("bill", 1_000)
                    .reader(reader(readings))
                    .processor(reading -> {
                        List<ContractTerm> terms = database.list(
                                "select * from contract_term where supply_point = ?",
                                Contracts::termOf,
                                reading.supplyPoint());
                        return (Bill) rater.rate(new RatingInput(reading, terms, List.of(), null, Set.of()));
                    })
                    .writer(writer(database))
                    .build();
            batch.execute(
                    new Run(0, Workload.CUT_OFF, "", Language.EN, Progress.NONE),
                    "textbook",
                    Map.of(),
                    "",
                    List.of(step));
        }
    }

    private static MultiResourceItemReader<Reading> reader(Path folder) throws IOException {
        return new MultiResourceItemReaderBuilder<Reading>()
                .name("files")
                .resources(Workload.filesIn(folder).stream()
                        .map(FileSystemResource::new)
                        .toArray(Resource[]::new))
                .delegate(new FlatFileItemReaderBuilder<Reading>()
                        .name("readings")
                        .encoding("UTF-8")
                        .linesToSkip(1)
                        .delimited()
                        .names("supply_point", "period_start", "reading_date", "kwh")
                        .fieldSetMapper(row -> new Reading(
                                new SupplyPoint(row.readString(0)),
                                new UsagePeriod(LocalDate.parse(row.readString(1)), LocalDate.parse(row.readString(2))),
                                row.readBigDecimal(3),
                                null,
                                null))
                        .build())
                .build();
    }

    private static ItemWriter<Bill> writer(Database database) {
        JdbcBatchItemWriter<Object[]> invoices =
                rowWriter(database, "insert into textbook_invoice values (?, ?, ?, ?, ?, ?, ?, ?, ?)");
        JdbcBatchItemWriter<Object[]> lines =
                rowWriter(database, "insert into textbook_line values (?, ?, ?, ?, ?, ?)");
        return bills -> {
            Chunk<Object[]> invoiceRows = new Chunk<>();
            Chunk<Object[]> lineRows = new Chunk<>();
            for (Bill bill : bills) {
                String number = bill.month() + "-" + bill.contractId();
                invoiceRows.add(new Object[] {
                    number,
                    bill.contractId(),
                    bill.supplyPoint().digits(),
                    bill.month().toString(),
                    bill.period().start(),
                    bill.period().readingDate(),
                    bill.kwh(),
                    bill.total().toDecimal(),
                    bill.tax().toDecimal()
                });
                for (int index = 0; index < bill.lines().size(); index++) {
                    Line line = bill.lines().get(index);
                    lineRows.add(new Object[] {
                        number,
                        index + 1,
                        line.kind().code(),
                        line.quantity(),
                        line.unitPrice(),
                        line.amount().toDecimal()
                    });
                }
            }
            invoices.write(invoiceRows);
            lines.write(lineRows);
        };
    }

    private static JdbcBatchItemWriter<Object[]> rowWriter(Database database, String sql) {
        return new JdbcBatchItemWriterBuilder<Object[]>()
                .dataSource(database.dataSource())
                .sql(sql)
                .itemPreparedStatementSetter(
                        (row, statement) -> new ArgumentPreparedStatementSetter(row).setValues(statement))
                .build();
    }
}
