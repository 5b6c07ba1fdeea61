package kenshin.console.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import kenshin.console.DatabaseAccess;
import kenshin.core.RefusedException;
import kenshin.store.Approvals;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** A file could make the very refund or change of account that its uploader may not make alone. */
@API(status = INTERNAL)
@Component
public record UploadGuard(DatabaseAccess data) {
    private static final Map<String, Sensitive> KIND_BY_FOLDER =
            Map.of("payments", Sensitive.REFUND, "contracts", Sensitive.ACCOUNT_CHANGE);

    public void requireAllowedIn(String folder) {
        Sensitive kind = KIND_BY_FOLDER.get(folder);
        if (kind != null
                && data.read(workspace -> workspace.get(Approvals.class).kindsInForce())
                        .contains(kind.code())) {
            throw new RefusedException("approval.no_upload." + kind.code());
        }
    }
}
