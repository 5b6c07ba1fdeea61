package kenshin.intake;

import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Asks about every tariff that was ever in force, without parsing any. */
@API(status = API.Status.INTERNAL)
@Component
public record TariffHistory(Database database) {
    /** False only if none has that key. */
    public boolean mayHave(String key) {
        return database.number("select 1 from tariff where position(? in yaml) > 0 limit 1", key) > 0;
    }
}
