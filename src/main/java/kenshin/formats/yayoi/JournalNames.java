package kenshin.formats.yayoi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * What the accountant calls kenshin's accounts and tax categories, where that is not the usual name.
 *
 * @param accounts an account's name, and then any sub-account's
 */
@API(status = INTERNAL)
public record JournalNames(Map<String, List<String>> accounts, Map<String, String> categories) {
    public static final JournalNames USUAL = new JournalNames(Map.of(), Map.of());

    public JournalNames {
        accounts = Map.copyOf(accounts);
        categories = Map.copyOf(categories);
    }
}
