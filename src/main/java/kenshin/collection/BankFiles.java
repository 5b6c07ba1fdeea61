package kenshin.collection;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.MonthDay;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import kenshin.core.RecordReader;
import kenshin.formats.zengin.Debit;
import kenshin.formats.zengin.Header;
import kenshin.formats.zengin.NewCode;
import kenshin.formats.zengin.ResultCode;
import kenshin.formats.zengin.Trailer;
import kenshin.formats.zengin.ZenginReader;
import kenshin.formats.zengin.ZenginRecord;
import kenshin.formats.zengin.ZenginWriter;
import kenshin.intake.Banks;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.DebitSchedule.Request;
import kenshin.ledger.DebitSchedule.Status;
import kenshin.store.BackupFile;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Row;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.tariff.CollectionAccount;
import org.springframework.stereotype.Component;

/** Puts requests on disk. A file gets its real name only after it was read back and the database durably knows it. */
@Component
record BankFiles(
        Database database, Home home, Requests requests, DebitSchedule schedule, PriceStore prices, Banks banks) {
    /** The name is taken by other bytes, which may already be at the bank. */
    static final class ForeignFileException extends RuntimeException {
        ForeignFileException(String name) {
            super(name);
        }
    }

    boolean exists(DebitDay day) {
        return Files.exists(home.debit().resolve(day.fileName(1)));
    }

    /** A file under one of the retailer's names that this database did not write, as after restoring an older state. */
    Optional<String> unknownFileOf(String retailerId) {
        Set<String> known = requests.fileNames();
        return BackupFile.bankFilesIn(home).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.matches(Pattern.quote(retailerId) + "-[0-9]{8}(-[0-9]+)?\\.txt"))
                .filter(name -> !known.contains(name))
                .findFirst();
    }

    /** Drafts each file and stores its hash; call in a transaction. */
    void seal(DebitDay day) {
        Request request = requests.find(day).orElseThrow();
        if (request.status() != Status.BUILDING) {
            return;
        }
        CollectionAccount consignor = prices.retailerAt(request.tariffId()).collection();
        for (Optional<DebitFile> next = part(day, 1, 0);
                next.isPresent();
                next = part(day, next.get().part() + 1, next.get().lastCustomerNo())) {
            DebitNames names = new DebitNames(banks.kanaByCode());
            DebitFile file = next.get()
                    .hashed(SafeFiles.sha256(
                            draft(Edition.standing(next.get()), consignor, names, pathOf(next.get()))));
            if (Files.exists(pathOf(file)) && !isIntact(pathOf(file), file)) {
                throw new ForeignFileException(file.name());
            }
            names.keepFor(database, file);
            requests.addFile(file, consignor.consignorCode());
        }
        schedule.advance(request, Status.SEALED);
    }

    /** Gives each file its name. One that is missing or altered is written again, to the same bytes. */
    void release(Run run, Request request) {
        database.sync();
        for (DebitFile file : requests.files(DebitDay.of(request))) {
            Path path = pathOf(file);
            Path draft = SafeFiles.draftOf(path);
            if (requests.wasDeclaredNotSent(file)) {
                SafeFiles.delete(draft);
                continue;
            }
            if (isIntact(path, file)) {
                SafeFiles.delete(draft);
            } else {
                if (!isIntact(draft, file)) {
                    draftAgain(Edition.standing(file), request.tariffId(), path);
                }
                if (Files.exists(path)) {
                    run.warn("collection.altered", file.name(), AlteredFiles.setAside(run, home, path));
                }
                SafeFiles.publish(draft, path);
            }
            run.wrote(path);
        }
        schedule.advance(request, Status.RELEASED);
    }

    void writeAgain(Edition edition, int tariffId, Path path) {
        SafeFiles.publish(draftAgain(edition, tariffId, path), path);
    }

    void deleteDrafts(DebitDay day) {
        for (int part = 1; Files.exists(SafeFiles.draftOf(home.debit().resolve(day.fileName(part)))); part++) {
            SafeFiles.delete(SafeFiles.draftOf(home.debit().resolve(day.fileName(part))));
        }
    }

    private Optional<DebitFile> part(DebitDay day, int part, long afterCustomerNo) {
        return database.find(
                        """
                        select count(*) as records, sum(amount_sen) as total_sen, min(customer_no) as first_no, max(customer_no) as last_no
                        from (select customer_no, amount_sen from debit_record where retailer = ? and debit_date = ? and customer_no > ?
                            order by retailer, debit_date, customer_no limit ?) part""",
                        row -> new DebitFile(
                                day,
                                part,
                                day.fileName(part),
                                row.number("first_no"),
                                row.number("last_no"),
                                row.integer("records"),
                                row.yen("total_sen"),
                                ""),
                        day.retailerId(),
                        day.date(),
                        afterCustomerNo,
                        Integer.getInteger("kenshin.records-per-file", ZenginWriter.MAX_RECORDS))
                .filter(file -> file.records() > 0);
    }

    private Path draftAgain(Edition edition, int tariffId, Path path) {
        Path draft = draft(
                edition, prices.retailerAt(tariffId).collection(), DebitNames.keptFor(database, edition.file()), path);
        if (!isIntact(draft, edition.file())) {
            throw new IllegalStateException("The stored records no longer give the bytes of "
                    + edition.file().name());
        }
        return draft;
    }

    private Path draft(Edition edition, CollectionAccount consignor, DebitNames names, Path path) {
        DebitFile file = edition.file();
        Header header = new Header(
                consignor.consignorCode(),
                consignor.consignorName(),
                MonthDay.from(file.day().date()),
                consignor.account());
        Path draft = SafeFiles.writeDraft(path, out -> {
            ZenginWriter writer = ZenginWriter.request(out, header, consignor.lineEnds(), names::of);
            database.forEach(
                    "select * from " + edition.records() + " order by retailer, debit_date, customer_no",
                    row -> writer.write(debitOf(row)),
                    file.parameters());
            writer.finish();
        });
        verify(draft, file);
        return draft;
    }

    /** The reader checks the trailer against the records; this checks the trailer against the database's own sum. */
    private static void verify(Path draft, DebitFile file) {
        ZenginRecord last = null;
        try (RecordReader<ZenginRecord> reader = ZenginReader.open(draft)) {
            for (ZenginRecord record = reader.next(); record != null; record = reader.next()) {
                last = record;
            }
        }
        if (!new Trailer(file.records(), file.total().wholeYen(), 0, 0, 0, 0).equals(last)) {
            throw new IllegalStateException(file.name() + " did not read back as it was written");
        }
    }

    private static Debit debitOf(Row row) {
        return new Debit(
                Contracts.accountOf(row),
                row.yen("amount_sen").wholeYen(),
                NewCode.ofDigit(row.integer("new_code")),
                new BigInteger(Edition.sentNoOf(row)),
                ResultCode.COLLECTED);
    }

    static boolean isIntact(Path path, DebitFile file) {
        return Files.exists(path) && SafeFiles.sha256(path).equals(file.sha256());
    }

    private Path pathOf(DebitFile file) {
        return home.debit().resolve(file.name());
    }
}
