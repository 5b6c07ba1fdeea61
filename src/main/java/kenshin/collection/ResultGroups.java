package kenshin.collection;

import java.nio.file.Path;
import java.util.function.Consumer;
import kenshin.collection.ResultMatcher.ResultGroup;
import kenshin.core.BadFileException;
import kenshin.formats.zengin.ResultCodes;
import kenshin.formats.zengin.ResultReader;
import kenshin.formats.zengin.ResultRecord;
import kenshin.formats.zengin.ResultTotals;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import org.springframework.stereotype.Component;

/** Reads a result file a group at a time. While a group is handled, its records are in {@link ResultRows}. */
@Component
record ResultGroups(Database database, ResultRows rows) {
    void forEach(Path file, ResultCodes codes, Consumer<ResultGroup> action) {
        Groups<ResultRows.NumberedAnswer> pages =
                new Groups<>(ResultRows.NumberedAnswer::number, Batch.chunkSize(), rows::add);
        database.inTransaction(() -> {
            try (ResultReader reader = ResultReader.open(file, codes)) {
                ResultRecord.Start start = null;
                for (ResultRecord record = reader.next(); record != null; record = reader.next()) {
                    if (record instanceof ResultRecord.Start header) {
                        start = header;
                    } else if (record instanceof ResultRecord.Answer answer) {
                        pages.add(new ResultRows.NumberedAnswer(reader.line(), answer));
                    } else if (record instanceof ResultTotals totals && start != null) {
                        if (totals.isRequest()) {
                            throw BadFileException.at(reader.line(), "collection.is_a_request");
                        }
                        pages.finish();
                        action.accept(new ResultGroup(start, totals, reader.line()));
                        rows.clear();
                    }
                }
            }
        });
    }
}
