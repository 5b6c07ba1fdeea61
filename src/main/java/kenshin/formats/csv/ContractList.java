package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import kenshin.core.BadFileException;
import kenshin.core.BadRowException;
import kenshin.core.RecordReader;
import kenshin.core.RefusedException;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Table;
import kenshin.formats.text.TextFiles;
import org.apiguardian.api.API;

/** A list of contracts: any table with the column {@code contract_id}, or plain text with one id on each line. */
@API(status = INTERNAL)
public final class ContractList {
    private static final String COLUMN = "contract_id";
    private static final Pattern BARE_ID = Pattern.compile("(?i)(?!contract.?id$)[A-Z0-9_-]{1,32}");
    private static final long MAX_BYTES_OF_BARE_IDS = 32L << 20;

    private ContractList() {}

    /** One row that cannot be read refuses the list, so that nobody is left out unseen. */
    public static List<String> read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new RefusedException("acts.no_list", file);
        }
        try {
            return bareIdsIn(file).orElseGet(() -> columnOf(file));
        } catch (BadFileException e) {
            throw new RefusedException(file.toString(), e.faults());
        } catch (BadRowException e) {
            throw new RefusedException(file.toString(), List.of(e.fault()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<List<String>> bareIdsIn(Path file) throws IOException {
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.xls.?")
                || Files.size(file) > MAX_BYTES_OF_BARE_IDS) {
            return Optional.empty();
        }
        List<String> lines = Normalizer.normalize(TextFiles.decode(Files.readAllBytes(file)), Normalizer.Form.NFKC)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        return Optional.of(lines).filter(all -> all.stream().allMatch(BARE_ID.asMatchPredicate()));
    }

    private static List<String> columnOf(Path file) {
        List<String> ids = new ArrayList<>();
        try (RecordReader<String> rows = Table.open(file, ColumnNames.STANDARD, Layout.of(List.of(COLUMN)))
                .records(Ids::contractId)) {
            for (String id = rows.next(); id != null; id = rows.next()) {
                ids.add(id);
            }
        }
        return ids;
    }
}
