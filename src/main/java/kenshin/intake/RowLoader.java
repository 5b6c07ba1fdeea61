package kenshin.intake;

import java.util.List;
import kenshin.core.RecordReader;

/** A loader of files of any length. Their rows are stored chunk by chunk, out of sight until the file is admitted. */
interface RowLoader<T> extends Loader {
    RecordReader<T> open(Arrival arrival);

    void store(List<? extends InputRow<T>> rows);
}
