package kenshin.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** One long-lived Commons CSV parser that is handed a record at a time, and so can never run into the next one. */
final class CellSplitter {
    private final Feed feed = new Feed();
    private final Iterator<CSVRecord> records;

    CellSplitter(char delimiter) throws IOException {
        records = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(feed)
                .iterator();
    }

    /** Takes a record whose quoting is {@link Quoting#SOUND}. */
    String[] split(String record) {
        feed.record = record;
        feed.position = 0;
        return records.next().values();
    }

    private static final class Feed extends Reader {
        private String record = "";
        private int position;

        @Override
        public int read(char[] buffer, int offset, int length) {
            if (position > record.length()) {
                return -1;
            }
            int count = Math.min(length, record.length() - position);
            record.getChars(position, position + count, buffer, offset);
            if (count < length) {
                buffer[offset + count++] = '\n';
            }
            position += count;
            return count;
        }

        @Override
        public void close() {}
    }
}
