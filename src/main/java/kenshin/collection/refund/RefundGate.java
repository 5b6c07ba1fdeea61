package kenshin.collection.refund;

import java.util.Optional;
import kenshin.collection.DebitGate;
import kenshin.core.RefusedException;
import kenshin.store.Audit;
import kenshin.store.Home;
import kenshin.tariff.Retailer;
import org.springframework.stereotype.Component;

/** Keeps a refund file from being written while the books may lack a refund, or input that would change a credit. */
@Component
record RefundGate(Home home, RefundFolder folder, Audit audit, DebitGate inputs) {
    /** Refuses, or gives the names of the input files that the order passes over. */
    Optional<String> pass(RefundOrder order, Retailer retailer) {
        folder.unknownFilesIn(home, retailer.id()).stream().findFirst().ifPresent(name -> {
            throw new RefusedException("refund.unknown_file", name);
        });
        // Refunds have no calendar, so nothing shows that a file was lost with the old home. Only the bank knows.
        if (!order.bankFilesChecked()
                && audit.lastOf("restore", "refund")
                        .filter(entry -> entry.action().equals("restore"))
                        .isPresent()) {
            throw new RefusedException("refund.restored");
        }
        Optional<String> passedOver = inputs.obstacles(retailer);
        if (passedOver.isPresent() && !order.anyway()) {
            throw new RefusedException("refund.held_back", passedOver.get());
        }
        return passedOver;
    }
}
