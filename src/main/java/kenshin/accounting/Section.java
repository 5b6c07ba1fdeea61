package kenshin.accounting;

import kenshin.core.Coded;

/** The parts of a month's figures, in the order of the table. */
enum Section implements Coded {
    /** Has no figures; its items say whether the month is closed, and whether it was a trial. */
    STATUS,
    SALES,
    LEVY,
    SUBSIDY,
    OTHER_INCOME,
    TAX,
    TAX_RETURNED,
    AGEING,
    UNBILLED_ESTIMATE,
    NOT_ESTIMATED
}
