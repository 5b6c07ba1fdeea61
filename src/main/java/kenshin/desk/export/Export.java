package kenshin.desk.export;

import java.util.List;
import java.util.Set;
import kenshin.billing.HoldList;
import kenshin.billing.InvoiceTable;
import kenshin.billing.OpeningTotals;
import kenshin.collection.konbini.StorePaymentTable;
import kenshin.collection.transfer.LineLists;
import kenshin.core.Coded;
import kenshin.documents.SlipList;
import org.apiguardian.api.API;

/** What can be exported. Columns may be added at the end of each list, and never removed or renamed. */
@API(status = API.Status.INTERNAL)
public enum Export implements Coded {
    INVOICES(String.join(",", InvoiceTable.COLUMNS)),
    HOLDS(String.join(",", HoldList.COLUMNS)),
    BALANCES("contract_id,balance"),
    JOURNAL("entry_id,posted_on,date,kind,retailer,contract_id,billing_month,account,debit,credit,memo"),
    OVERDUE("contract_id,retailer,overdue,since,days_1_30,days_31_60,days_61_90,days_over_90,earliest_termination"
            + ",liable_since,notice_no,notice_sent_on"),
    REFUNDS("contract_id,retailer,refund"),
    DEBITED_TWICE("contract_id,retailer,debit_date,entry_id,paid_twice,credit"),
    OPENING(OpeningTotals.COLUMNS),
    UNMATCHED(LineLists.UNMATCHED_COLUMNS),
    BANK_LINES(LineLists.ALL_COLUMNS),
    SLIPS(SlipList.COLUMNS),
    STORE_PAYMENTS(StorePaymentTable.COLUMNS),
    AUDIT("at,operator,action,subject,reason");

    private final String columns;

    Export(String columns) {
        this.columns = columns;
    }

    public List<String> columns() {
        return List.of(columns.split(",", -1));
    }

    public boolean takesAMonth() {
        return !Set.of(OVERDUE, REFUNDS, DEBITED_TWICE, UNMATCHED, AUDIT).contains(this);
    }

    /** As it is typed. */
    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
