package kenshin.sample;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.formats.csv.StoreResultFile;
import kenshin.formats.csv.StoreResultRow.Kind;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Plays the agency that collects at convenience stores, and writes its results. */
@API(status = API.Status.INTERNAL)
public final class SampleAgency {
    private static final String HEADINGS =
            "種別,収納日,収納時刻,バーコード情報,ユーザー使用欄１,ユーザー使用欄２,印紙フラグ,金額,コンビニ本部コード,コンビニ名,コンビニ店舗コード,振込日,データ作成日";
    private static final DateTimeFormatter DAY = DateTimeFormatter.BASIC_ISO_DATE;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HHmm", Locale.ROOT);

    private final LocalDate madeOn;
    private final List<String> lines = new ArrayList<>(List.of(HEADINGS));

    /** A slip at a till. The barcode may have the mark that an export puts before it. */
    public record Visit(String barcode, LocalDateTime at, int store) {}

    public SampleAgency(LocalDate madeOn) {
        this.madeOn = madeOn;
    }

    public SampleAgency reports(Visit visit) {
        return add(Kind.REPORTED, visit, null);
    }

    public SampleAgency withdraws(Visit visit) {
        return add(Kind.WITHDRAWN, visit, null);
    }

    public SampleAgency confirms(Visit visit, LocalDate remittedOn) {
        return add(Kind.CONFIRMED, visit, remittedOn);
    }

    public void writeTo(Path file) {
        byte[] bytes = (String.join("\r\n", lines) + "\r\n").getBytes(Charset.forName("windows-31j"));
        SafeFiles.write(file, out -> out.write(bytes));
    }

    private SampleAgency add(Kind kind, Visit visit, @Nullable LocalDate remittedOn) {
        StoreBarcode barcode = new StoreBarcode(visit.barcode().replace(StoreResultFile.BARCODE_MARK, ""));
        lines.add(String.join(
                ",",
                kind.digits(),
                DAY.format(visit.at()),
                TIME.format(visit.at()),
                StoreResultFile.BARCODE_MARK + barcode,
                barcode.reference().substring(0, 6),
                barcode.reference().substring(6),
                barcode.needsStamp() ? "1" : "0",
                Long.toString(barcode.amount().wholeYen()),
                "010",
                "見本マート",
                String.format(Locale.ROOT, "%07d", visit.store()),
                remittedOn == null ? "00000000" : DAY.format(remittedOn),
                DAY.format(madeOn)));
        return this;
    }
}
