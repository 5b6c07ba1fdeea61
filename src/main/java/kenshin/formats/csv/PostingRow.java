package kenshin.formats.csv;

import java.time.LocalDate;
import org.apiguardian.api.API;

/** A row that is posted to a member's account, once for its reference. */
@API(status = API.Status.INTERNAL)
public interface PostingRow {
    String reference();

    String contractId();

    LocalDate date();
}
