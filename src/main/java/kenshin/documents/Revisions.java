package kenshin.documents;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import kenshin.store.Run;
import kenshin.tariff.ContractSize;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Compares a draft tariff with the stored one. It reads the database, and writes nothing but its two reports. */
@Component
public final class Revisions {
    private final Study study;

    /**
     * What to compare.
     *
     * @param from the first billing month of the new prices; null for the draft's latest, or {@code month} if later
     * @param size the model household's, which a plan with a minimum charge goes without
     */
    public record Request(
            Path draft,
            YearMonth month,
            @Nullable YearMonth from,
            ContractSize size,
            BigDecimal kwh,
            @Nullable String font) {}

    /** The work is done in {@code revision}, which builds a {@link Revision} and so cannot be imported here. */
    @API(status = API.Status.INTERNAL)
    public interface Study {
        Revision compare(Run run, Request request);
    }

    Revisions(Study study) {
        this.study = study;
    }

    public Revision compare(Run run, Request request) {
        return study.compare(run, request);
    }
}
