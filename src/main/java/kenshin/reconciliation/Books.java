package kenshin.reconciliation;

import kenshin.intake.PriceStore;
import kenshin.store.Database;
import kenshin.store.Home;
import org.springframework.stereotype.Component;

/** What the checks read. They go to the tables themselves, and share no query or rule with the code that fills them. */
@Component
record Books(Database database, Scans scans, ContractSums sums, PriceStore prices, Home home) {}
