package kenshin.collection.refund;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kenshin.core.RefusedException;
import kenshin.formats.zengin.Header;
import kenshin.formats.zengin.RefundWriter;
import kenshin.intake.PriceStore;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.tariff.CollectionAccount;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Brings out/refund/ into line with the register. The books change first and the disk follows, so it can be repeated after a kill. */
@API(status = API.Status.INTERNAL)
@Component
public record RefundFolder(Database database, Home home, RefundFiles files, PriceStore prices) {
    /** Puts every withdrawn file away, and only then writes those of a day that are missing or altered, to the same bytes. */
    public void release(Run run, LocalDate date) {
        putAway(run);
        for (RefundFile file : files.between(date, date)) {
            Path path = placeOf(file);
            if (!isIntact(path, file)) {
                writeAgain(run, file, path);
            }
            if (file.status() != RefundFile.Status.WITHDRAWN) {
                run.wrote(path);
            }
        }
    }

    /** A night's part. The books count a refund as paid from the day on which its file is written, so it must not be forgotten. */
    public void watch(Run run) {
        putAway(run);
        for (RefundFile file : files.all()) {
            if (file.status() == RefundFile.Status.WRITTEN
                    && !run.today().isBefore(prices.book().calendar().bankDaysBefore(file.date(), 1))) {
                run.warn("refund.not_gone", file.name(), file.date(), file.retailerId());
            }
        }
    }

    /** The files under a retailer's names that this database did not write, as after restoring an older state. */
    public List<String> unknownFilesIn(Home where, String retailerId) {
        Set<String> known = files.all().stream().map(RefundFile::name).collect(Collectors.toSet());
        return SafeFiles.entriesOf(where.refund()).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name ->
                        name.matches(Pattern.quote(retailerId) + "-[0-9]{8}(-[0-9]+)?\\.txt") && !known.contains(name))
                .toList();
    }

    /** For a backup that is about to take over that home: what may have been paid since it was made. */
    public void warnOfLaterWorkIn(Home target, Run run) {
        prices.tariffs()
                .retailers()
                .forEach(retailer ->
                        unknownFilesIn(target, retailer.id()).forEach(name -> run.warn("refund.unknown_file", name)));
        files.all().stream()
                .filter(file -> file.status() == RefundFile.Status.WRITTEN)
                .forEach(file -> run.warn("refund.unsent_in_backup", file.name(), file.date(), file.retailerId()));
    }

    /** Of the bytes that its stored records give. */
    String hashOf(RefundFile file) {
        MessageDigest digest = SafeFiles.newSha256();
        write(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The file, from its stored records. Refuses unless they give the bytes that were first written. */
    public byte[] bytesOf(RefundFile file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(file, bytes);
        if (!HexFormat.of()
                .formatHex(SafeFiles.newSha256().digest(bytes.toByteArray()))
                .equals(file.sha256())) {
            throw new RefusedException("dispatch.refund.damaged", file.name());
        }
        return bytes.toByteArray();
    }

    private void putAway(Run run) {
        for (RefundFile file : files.all()) {
            Path left = folder().resolve(file.name());
            if (file.status() == RefundFile.Status.WITHDRAWN && Files.exists(left)) {
                database.sync();
                SafeFiles.createFolder(placeOf(file).resolveSibling(""));
                SafeFiles.publish(left, placeOf(file));
                run.say("bankfile.put_away", file.name(), placeOf(file));
            }
        }
    }

    private void writeAgain(Run run, RefundFile file, Path path) {
        database.sync();
        Path draft = SafeFiles.writeDraft(path, out -> write(file, out));
        if (!isIntact(draft, file)) {
            throw new IllegalStateException("The stored records no longer give the bytes of " + file.name());
        }
        if (Files.exists(path)) {
            Path evidence = folder().resolve("altered")
                    .resolve(file.name() + "." + SafeFiles.sha256(path).substring(0, 8));
            SafeFiles.createFolder(evidence.resolveSibling(""));
            SafeFiles.publish(path, evidence);
            run.warn("collection.altered", file.name(), evidence);
        }
        SafeFiles.publish(draft, path);
    }

    private void write(RefundFile file, OutputStream out) {
        CollectionAccount payer = prices.retailerAt(file.tariffId()).collection();
        RefundWriter writer = new RefundWriter(
                out,
                new Header(file.consignorCode(), payer.consignorName(), MonthDay.from(file.date()), payer.account()),
                file.ownBranch(),
                payer.lineEnds());
        files.forEachPage(
                file,
                page -> page.forEach(refund -> writer.write(
                        refund.account(), refund.names(), refund.amount().wholeYen(), 0)));
        writer.finish();
    }

    private static boolean isIntact(Path path, RefundFile file) {
        return Files.exists(path) && SafeFiles.sha256(path).equals(file.sha256());
    }

    private Path placeOf(RefundFile file) {
        return (file.status() == RefundFile.Status.WITHDRAWN ? folder().resolve("withdrawn") : folder())
                .resolve(file.name());
    }

    private Path folder() {
        return home.refund();
    }
}
