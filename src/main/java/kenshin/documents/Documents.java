package kenshin.documents;

import java.util.Map;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** The job that writes a month's invoices and notices. */
@Component
public final class Documents {
    public void write(Run run, Map<String, String> options) {
        throw new UnsupportedOperationException("documents");
    }
}
