-- Format 2: all that was added after release 0.1.0. It is the third migration, since the second makes Spring Batch's
-- tables. The conventions are those of V1__billing.sql.

-- Second records, for reconciliation. What an older database holds is taken over as it stands.

-- Control totals, added with each batch of entries or set-offs: a row for each account that moved. The row of the
-- account 'receivable' is always there, and has the number of entries and, for invoices, their due date.
create table day_book (
    posted_on     date not null,
    dated         date not null,
    retailer      varchar ${exact} not null,
    kind          varchar not null,
    billing_month varchar ${exact},
    due_date      date,
    account       varchar not null,
    entries       bigint not null,
    amount_sen    bigint not null
);
create index day_book_by_day on day_book (posted_on);
create index day_book_by_month on day_book (billing_month);

insert into day_book
select * from (
    select t.posted_on, t.dated, t.retailer, t.kind, t.billing_month,
        case a.account when 'receivable' then t.due_date end as due_date, a.account,
        case a.account when 'receivable' then t.entries else 0 end as entries,
        case a.account when 'receivable' then t.receivable when 'bank' then t.bank when 'sales' then t.sales
            when 'levy' then t.levy when 'subsidy' then t.subsidy when 'tax' then t.tax else t.other_income end as amount_sen
    from (
        select e.posted_on, e.dated, e.retailer, e.kind, e.billing_month, i.due_date, count(*) as entries,
            sum(e.receivable_sen) as receivable, sum(e.bank_sen) as bank, sum(e.sales_sen) as sales, sum(e.levy_sen) as levy,
            sum(e.subsidy_sen) as subsidy, sum(e.tax_sen) as tax, sum(e.other_income_sen) as other_income
        from ledger_entry e left join invoice i on i.invoice_no = e.entry_id
        group by e.posted_on, e.dated, e.retailer, e.kind, e.billing_month, i.due_date) t
    cross join (values ('receivable'), ('bank'), ('sales'), ('levy'), ('subsidy'), ('tax'), ('other_income')) a (account)) totals
where entries > 0 or amount_sen <> 0;

insert into day_book (posted_on, dated, retailer, kind, account, entries, amount_sen)
select set_off_on, set_off_on, '', 'set_off', 'receivable', count(*), sum(amount_sen) from set_off group by set_off_on;

-- An item's month, dates and counts as kenshin last set them.
alter table open_item add column scheduled_as varchar;
update open_item set scheduled_as = concat(billing_month, '/', due_date, '/', debit_date, '/', attempts, '/', failures);

-- A control total of a file's failures, whose codes decide late fees: each customer number times its code.
alter table debit_result add column code_sum bigint default 0 not null;
update debit_result u set code_sum = (select coalesce(sum(x.customer_no * x.result_code), 0)
    from debit_file f join debit_failure x on x.retailer = f.retailer and x.debit_date = f.debit_date
        and x.customer_no between f.first_customer_no and f.last_customer_no
    where f.retailer = u.retailer and f.debit_date = u.debit_date and f.part = u.part);

-- The account of a contract's row that the input file file_id has replaced or cancelled.
create table former_account (
    contract_id    varchar ${exact} not null,
    bank_code      varchar not null,
    branch_code    varchar not null,
    account_type   integer not null,
    account_number varchar not null,
    file_id        integer not null
);
create index former_account_by_contract on former_account (contract_id);

-- Format 1 kept no such rows. An account that was debited and that its contract lacks is put down to the last file of
-- contracts, which excuses it only if that file came after the debit's.
insert into former_account
select distinct r.contract_id, r.bank_code, r.branch_code, r.account_type, r.account_number,
    (select coalesce(max(file_id), 0) from input_file where kind = 'contracts' and status = 'imported')
from debit_record r
where not exists (select 1 from contract_term t where t.contract_id = r.contract_id and t.bank_code = r.bank_code
    and t.branch_code = r.branch_code and t.account_type = r.account_type and t.account_number = r.account_number
    and t.start_date <= r.debit_date
    and not exists (select 1 from contract_term n
        where n.contract_id = t.contract_id and n.start_date > t.start_date and n.start_date <= r.debit_date));

-- Bank results

-- Holds the records of one group that have no whole customer number, until they are matched by account; empty at rest.
create table unnumbered_result_row (
    line           bigint primary key,
    stated_no      varchar,
    amount_sen     bigint not null,
    result_code    integer not null,
    bank_code      varchar,
    branch_code    varchar,
    account_type   varchar,
    account_number varchar not null
);
create index unnumbered_result_row_by_account on unnumbered_result_row (account_number, amount_sen);
create index result_row_by_customer on result_row (customer_no);

-- A debit that its file's first result called not yet known. Until a later result is posted, it has no posted_on, is
-- in neither of debit_result's totals, and its items stay frozen.
create table late_answer (
    retailer    varchar ${exact} not null,
    debit_date  date not null,
    customer_no bigint not null,
    posted_on   date,
    primary key (retailer, debit_date, customer_no)
);

-- Input files that the last import could not read, or found still being copied. They hold what a refused file holds.
create table unread_file (
    location varchar primary key,
    path     varchar not null,
    kind     varchar not null
);

-- Files that disagree

-- For a row on which new files disagreed: the last file of that import. Only a later one can answer it.
alter table rejection add column disputed_through integer;

-- Rates and contract columns that only some plans need

alter table fuel_unit add column block_yen numeric(24, 12);

-- monthly_rate also holds an adjustment's unit and the tax in percent, as its file's kind says. The subject is the
-- adjustment's id or the subsidy's area, and is empty for a national figure.
alter table monthly_rate add column subject varchar default '' not null;

create table scheduled_reading (
    file_id       integer not null references input_file,
    line          bigint not null,
    area          varchar not null,
    district      varchar not null,
    billing_month varchar not null,
    reading_date  date not null,
    primary key (file_id, line)
);

-- Option ids with spaces between, each with any count after a colon.
alter table contract_term add column options varchar;
alter table contract_term add column power_factor integer;
alter table contract_term add column reading_district varchar;

-- The kWh of a fixed first block that were subsidised although they were not used.
alter table invoice add column unused_block_kwh bigint default 0 not null;

-- The desk's acts on money

alter table ledger_entry add column bad_debt_sen bigint default 0 not null;
alter table ledger_entry drop constraint entry_balances;
alter table ledger_entry add constraint entry_balances
    check (receivable_sen + bank_sen + sales_sen + levy_sen + subsidy_sen + tax_sen + other_income_sen + bad_debt_sen = 0);

-- What is left of each item's write-off, and how many recoveries have lessened it.
create table written_off (
    item_id       varchar ${exact} primary key,
    retailer      varchar ${exact} not null,
    contract_id   varchar ${exact} not null,
    billing_month varchar ${exact},
    amount_sen    bigint not null check (amount_sen > 0),
    recoveries    integer not null
);
create index written_off_by_contract on written_off (contract_id);

-- Each time that an operator gave an item other dates. Until then it was overdue after overdue_after or, without one,
-- awaited its first debit. With part_of, the move made the item: a part of that entry, with an id of its own.
-- deferred_to is the due date that a deferral gave it, which outlasts the open item.
-- noted_as, like set_off.scheduled_as below, repeats the row for reconciliation.
create table item_move (
    move_no       bigint primary key,
    retailer      varchar ${exact} not null,
    contract_id   varchar ${exact} not null,
    item_id       varchar ${exact} not null,
    part_of       varchar ${exact},
    moved_on      date not null,
    overdue_after date,
    deferred_to   date,
    noted_as      varchar not null
);
create index item_move_by_contract on item_move (contract_id);

-- A retried item's due date. A first debit is due on its own date, and has none.
alter table debit_item add column overdue_after date;
update debit_item d set overdue_after = (
    select min(e.debit_date) from debit_item e
    join debit_record r on r.contract_id = e.contract_id and r.debit_date = e.debit_date and r.retailer = e.retailer
    join debit_failure f on f.retailer = r.retailer and f.debit_date = r.debit_date and f.customer_no = r.customer_no
    where e.entry_id = d.entry_id and e.attempt < d.attempt)
where attempt > 1;

-- The item's dates and failures when it was set off, with which a reversal opens it again. Format 1 kept none: an
-- invoice has its own, a refund was due at once, and anything else is given the 30 days that it had by default. An
-- invoice had left direct debit if it had failed twice, or on a day that has a late fee.
alter table set_off add column due_date date;
alter table set_off add column debit_date date;
alter table set_off add column failures integer default 0 not null;
update set_off s set
    due_date = coalesce(
        (select i.due_date from invoice i where i.invoice_no = s.item_id),
        (select case e.kind when 'refund' then e.dated when 'late_fee' then e.posted_on + 30 else e.dated + 30 end
            from ledger_entry e where e.entry_id = s.item_id),
        set_off_on),
    failures = (select count(*) from debit_item d
        join debit_record r on r.contract_id = d.contract_id and r.debit_date = d.debit_date and r.retailer = d.retailer
        join debit_failure f on f.retailer = r.retailer and f.debit_date = r.debit_date and f.customer_no = r.customer_no
        where d.entry_id = s.item_id);
update set_off s set debit_date = due_date
where failures < 2
    and exists (select 1 from invoice i where i.invoice_no = s.item_id and i.masked_account is not null)
    and not exists (select 1 from debit_item d
        join ledger_entry e on e.contract_id = d.contract_id and e.kind = 'late_fee' and e.dated = d.debit_date
        where d.entry_id = s.item_id and s.failures > 0);
alter table set_off alter column due_date set not null;
alter table set_off add column scheduled_as varchar;
update set_off set scheduled_as = concat(due_date, '/', debit_date, '/', failures);

-- A calendar month that is locked, and the number of entries that had been posted by its end.
create table closed_month (
    posting_month varchar ${exact} primary key,
    entries       bigint not null
);

-- Cancellations, and periods that are merged

-- An invoice stands unless it has a row in replacement. Its successor is invoice_no, or merged_into where that one
-- replaces another invoice first of all. A cancelled invoice has none.
alter table replacement alter column invoice_no drop not null;
alter table replacement add column merged_into varchar ${exact};
alter table replacement add column cancelled boolean default false not null;
alter table replacement add constraint one_outcome check (
    case when invoice_no is null then 0 else 1 end + case when merged_into is null then 0 else 1 end
        + case when cancelled then 1 else 0 end = 1);
create index replacement_by_merger on replacement (merged_into);

-- Keeps a contract from using a number again after it has been given another supply point.
alter table replacement add column contract_id varchar ${exact} default '' not null;
update replacement x set contract_id = coalesce((select i.contract_id from invoice i where i.invoice_no = x.replaced_no), '');
create index replacement_by_contract on replacement (contract_id);

-- retired_reading has a third outcome, 'joined': the row is billed on the invoice of its successor, a later row of the
-- same month.

-- The life of a bank file

-- What operators have said of a date's files: 'sent', 'sent_undone' or 'rebuilt'. The latest stands.
create table debit_event (
    event_no   bigint generated by default as identity primary key,
    retailer   varchar ${exact} not null,
    debit_date date not null,
    event      varchar not null,
    noted_on   date not null
);

-- An item that missed a date's file. A rebuild takes it in, with its due_date, if it still has the later dates.
create table debit_left_out (
    retailer         varchar ${exact} not null,
    debit_date       date not null,
    contract_id      varchar ${exact} not null,
    entry_id         varchar ${exact} not null,
    due_date         date not null,
    later_due_date   date not null,
    later_debit_date date
);
create index debit_left_out_by_request on debit_left_out (retailer, debit_date, entry_id);

-- A file in out/debit/withdrawn/, with its records and items. A date's editions count from 1. A rebuild moves the rows
-- here; a file that was declared not sent keeps its own too.
create table withdrawn_file (
    retailer          varchar ${exact} not null,
    debit_date        date not null,
    edition           integer not null,
    part              integer not null,
    name              varchar not null unique,
    withdrawn_on      date not null,
    tariff_id         integer not null,
    consignor_code    varchar not null,
    first_customer_no bigint not null,
    last_customer_no  bigint not null,
    records           integer not null,
    total_sen         bigint not null,
    sha256            varchar not null,
    primary key (retailer, debit_date, edition, part)
);

create table withdrawn_record (
    retailer       varchar ${exact} not null,
    debit_date     date not null,
    edition        integer not null,
    customer_no    bigint not null,
    contract_id    varchar ${exact} not null,
    amount_sen     bigint not null check (amount_sen > 0),
    new_code       integer not null,
    bank_code      varchar not null,
    branch_code    varchar not null,
    account_type   integer not null,
    account_number varchar not null,
    account_holder varchar not null,
    primary key (retailer, debit_date, edition, customer_no)
);

create table withdrawn_item (
    entry_id    varchar ${exact} not null,
    retailer    varchar ${exact} not null,
    debit_date  date not null,
    edition     integer not null,
    contract_id varchar ${exact} not null,
    amount_sen  bigint not null check (amount_sen > 0),
    primary key (entry_id, retailer, debit_date, edition)
);

-- Format 1 left a file that was declared not sent in out/debit/. The next night moves it.
insert into withdrawn_file
select f.retailer, f.debit_date, 1, f.part, concat(left(f.name, length(f.name) - 4), '.withdrawn-1.txt'), u.posted_on,
    q.tariff_id, f.consignor_code, f.first_customer_no, f.last_customer_no, f.records, f.total_sen, f.sha256
from debit_result u
join debit_file f on f.retailer = u.retailer and f.debit_date = u.debit_date and f.part = u.part
join debit_request q on q.retailer = u.retailer and q.debit_date = u.debit_date
where u.file_id is null;

insert into withdrawn_record
select r.retailer, r.debit_date, 1, r.customer_no, r.contract_id, r.amount_sen, r.new_code,
    r.bank_code, r.branch_code, r.account_type, r.account_number, r.account_holder
from withdrawn_file f join debit_record r on r.retailer = f.retailer and r.debit_date = f.debit_date
    and r.customer_no between f.first_customer_no and f.last_customer_no;

insert into withdrawn_item
select d.entry_id, d.retailer, d.debit_date, 1, d.contract_id, d.amount_sen
from withdrawn_file f join debit_item d on d.retailer = f.retailer and d.debit_date = f.debit_date
where (select c.customer_no from contract c where c.contract_id = d.contract_id) between f.first_customer_no and f.last_customer_no;

-- A result that replaced another, or answered a withdrawn file; edition 0 is the file that stands. It has control
-- totals of its corrections: their number, and each customer number times its new code.
create table result_revision (
    retailer    varchar ${exact} not null,
    debit_date  date not null,
    revision    integer not null,
    edition     integer not null,
    part        integer not null,
    posted_on   date not null,
    corrections integer not null,
    code_sum    bigint not null,
    primary key (retailer, debit_date, revision)
);

-- A debit whose result a revision changed; an old_code of -1 means that it had none. A new code of 0 has the receipt
-- DD-L<revision>-<date>-<retailer>-<contract>, and an old code of 0 has had its receipt reversed.
create table result_correction (
    retailer    varchar ${exact} not null,
    debit_date  date not null,
    customer_no bigint not null,
    revision    integer not null,
    edition     integer not null,
    contract_id varchar ${exact} not null,
    amount_sen  bigint not null check (amount_sen > 0),
    old_code    integer not null,
    result_code integer not null,
    primary key (retailer, debit_date, customer_no, revision)
);
create index result_correction_by_contract on result_correction (contract_id);

-- Moving in from another system

alter table ledger_entry add column opening_sen bigint default 0 not null;
alter table ledger_entry drop constraint entry_balances;
alter table ledger_entry add constraint entry_balances check (receivable_sen + bank_sen + sales_sen + levy_sen + subsidy_sen
    + tax_sen + other_income_sen + bad_debt_sen + opening_sen = 0);

-- Each old bill or credit as it was taken over; never updated or deleted. noted_as is a copy of its dates, for
-- reconciliation. A reference has several rows only if all but the last are reversed.
create table opening_item (
    entry_id      varchar ${exact} primary key,
    reference     varchar ${exact} not null,
    retailer      varchar ${exact} not null,
    contract_id   varchar ${exact} not null,
    billing_month varchar ${exact} not null,
    amount_sen    bigint not null,
    due_date      date not null,
    debit_date    date,
    retry         boolean not null,
    file_id       integer not null,
    noted_as      varchar not null
);
create index opening_item_by_reference on opening_item (reference);
create index opening_item_by_contract on opening_item (contract_id);

-- The periods that the old system billed. No two of a supply point overlap.
create table usage_history (
    supply_point  varchar ${exact} not null,
    period_start  date not null,
    reading_date  date not null,
    billing_month varchar ${exact} not null,
    watt_hours    bigint not null,
    total_sen     bigint,
    peak_watts    bigint,
    primary key (supply_point, period_start)
);
create index usage_history_by_month on usage_history (billing_month);

-- Contract columns for members who come from another system. A row without a mandate has a new one.

alter table contract_term add column mandate varchar;
alter table contract_term add column name_kana varchar;
alter table contract_term add column phone varchar;
alter table contract_term add column supply_address varchar;

-- A contract that goes to the bank under another number than its customer_no: one that a row has stated, or one that
-- kenshin chose because the customer_no was taken. Numbers have no leading zeros. Every table keeps customer_no as its key.
create table bank_customer (
    contract_id varchar ${exact} primary key,
    bank_no     varchar ${exact} not null,
    stated      boolean not null
);
create index bank_customer_by_number on bank_customer (bank_no);

-- The number in the file, where that is not the customer_no.
alter table debit_record add column sent_no varchar ${exact};
alter table withdrawn_record add column sent_no varchar ${exact};

-- Holds the records of one group of a result until their numbers are matched with those that were sent; empty at rest.
create table stated_result_row (
    line        bigint primary key,
    stated_no   varchar ${exact} not null,
    amount_sen  bigint not null,
    result_code integer not null
);
create index stated_result_row_by_number on stated_result_row (stated_no);

-- Trials and going live

-- A home without a row is live, and bills any month. live_on is the day on which first_month was set.
create table home_mode (
    only_row    integer primary key check (only_row = 1),
    trial       boolean not null,
    first_month varchar,
    live_on     date
);

-- The invoices that going live cancelled, so that an earlier first month can have their readings billed again.
create table trial_invoice (
    invoice_no varchar ${exact} primary key
);

-- Transfers that the bank reports

alter table ledger_entry add column suspense_sen bigint default 0 not null;
alter table ledger_entry drop constraint entry_balances;
alter table ledger_entry add constraint entry_balances check (receivable_sen + bank_sen + sales_sen + levy_sen + subsidy_sen
    + tax_sen + other_income_sen + bad_debt_sen + opening_sen + suspense_sen = 0);

-- One account's part of a Zengin 01 ('notice') or 03 ('statement') file. An account is bank-branch-type-number. lines and
-- net_sen are of all that it showed, and new_lines and new_sen of what it was the first to show. Here and in bank_line,
-- checksum is the CRC-32 of the other columns, for reconciliation.
create table bank_download (
    download_no integer primary key,
    file_id     integer not null references input_file,
    form        varchar not null,
    account     varchar ${exact} not null,
    made_on     date not null,
    first_day   date not null,
    last_day    date not null,
    opening_sen bigint,
    closing_sen bigint,
    lines       integer not null,
    net_sen     bigint not null,
    new_lines   integer not null,
    new_sen     bigint not null,
    checksum    bigint not null
);

-- Each movement on our accounts, once; what went out is negative. in_notice and in_statement have its number and texts in
-- that form of file, and are empty if none has shown it. Its entries are TRF- or SUS-, its id, and a count up to postings.
create table bank_line (
    line_id       varchar ${exact} primary key,
    account       varchar ${exact} not null,
    retailer      varchar ${exact} not null,
    download_no   integer not null,
    booked_on     date not null,
    paid_on       date not null,
    kind          varchar not null,
    amount_sen    bigint not null,
    payer_code    varchar not null,
    payer         varchar not null,
    edi           varchar not null,
    summary       varchar not null,
    in_notice     varchar not null,
    in_statement  varchar not null,
    standing      varchar ${exact} not null,
    ground        varchar not null,
    partner       varchar ${exact} not null,
    remembered_as varchar ${exact} not null,
    postings      integer not null,
    checksum      bigint not null
);
create index bank_line_by_download on bank_line (download_no);
create index bank_line_by_standing on bank_line (standing);
create index bank_line_by_partner on bank_line (partner);
create index bank_line_by_name on bank_line (remembered_as);

-- Late interest

-- A contract whose interest is to be worked out again. A row is added with the change to its account.
create table changed_account (
    contract_id varchar ${exact} not null
);
create index changed_account_by_contract on changed_account (contract_id);

-- Convenience stores

-- Each payment that an agency has reported. Its status is 'reported' (速報), 'withdrawn', 'unassigned' (confirmed, with no
-- known payer) or 'posted', which has the entry PAY-<reference>. remitted_on is the agency's 振込日. noted_as repeats the
-- row for reconciliation.
create table store_payment (
    reference   varchar ${exact} primary key,
    status      varchar not null,
    barcode     varchar not null,
    paid_on     date not null,
    paid_at     varchar not null,
    store       varchar not null,
    amount_sen  bigint not null check (amount_sen > 0),
    retailer    varchar ${exact},
    contract_id varchar ${exact},
    remitted_on date,
    noted_as    varchar not null
);
create index store_payment_by_status on store_payment (status, reference);
create index store_payment_by_contract on store_payment (contract_id);
create index store_payment_by_remittance on store_payment (remitted_on);

-- The accountant's month

-- A locked month's figures as they stood when it was closed. Every such month has a row of the section 'status'.
create table month_figure (
    posting_month varchar ${exact} not null,
    retailer      varchar ${exact} not null,
    section       varchar not null,
    area          varchar,
    supply_class  varchar,
    plan          varchar not null,
    plan_name     varchar not null,
    item          varchar not null,
    contracts     bigint not null,
    invoices      bigint not null,
    kwh           bigint not null,
    amount_sen    bigint not null,
    tax_sen       bigint not null,
    net_sales_sen bigint not null
);
create index month_figure_by_month on month_figure (posting_month);

-- Letters

-- A reminder, a notice of termination, a receipt or an invoice for a one-off charge. content has, as JSON, all that it
-- showed. Only withdrawn_on ever changes. A batch is one PDF, and has the number of its first letter.
create table letter (
    letter_no    bigint primary key,
    kind         varchar not null,
    retailer     varchar ${exact} not null,
    contract_id  varchar ${exact} not null,
    issued_on    date not null,
    batch_no     bigint not null,
    trial        boolean not null,
    tariff_id    integer not null,
    name         varchar not null,
    postal_code  varchar not null,
    address      varchar not null,
    content      varchar not null,
    withdrawn_on date
);
create index letter_by_contract on letter (contract_id);
create index letter_by_batch on letter (batch_no);

-- A batch whose PDF is still to be written; empty at rest.
create table unwritten_batch (
    batch_no bigint primary key
);

-- Edits made in the console

-- A contract whose stored rows differ from what the master last said of it.
create table edited_contract (
    contract_id varchar ${exact} primary key
);

-- What the master last said of an edited contract, in the columns of contract_term. No bill or debit reads it.
create table master_term as select * from contract_term where false;
create index master_term_by_contract on master_term (contract_id);

-- A second person

-- The kinds of act that the console carries out only once another operator has approved them.
create table second_person (
    kind varchar ${exact} primary key
);

-- Each act that waits for that. answers holds its form's fields as JSON; seal is the hash of the effect that was asked for.
create table approval_request (
    request_id varchar ${exact} primary key,
    form       varchar not null,
    subject    varchar not null,
    answers    varchar not null,
    seal       varchar not null,
    lang       varchar not null,
    asker      varchar not null,
    asked_on   date not null,
    reason     varchar not null
);

-- Refunds by bank file, and the list of banks

-- A file is stored with its records, their entries RF-<date>-<edition>-<retailer>-<contract> and its hash, before it is on
-- disk. Its status is 'written', 'sent' or 'withdrawn'; status_as repeats that and the tariff for reconciliation.
create table refund_file (
    name           varchar ${exact} primary key,
    retailer       varchar ${exact} not null,
    pay_date       date not null,
    edition        integer not null,
    tariff_id      integer not null,
    consignor_code varchar not null,
    bank_name      varchar not null,
    branch_name    varchar not null,
    records        integer not null,
    total_sen      bigint not null,
    sha256         varchar not null,
    status         varchar not null,
    status_as      varchar not null
);

create table refund_record (
    file_name      varchar ${exact} not null,
    contract_id    varchar ${exact} not null,
    amount_sen     bigint not null check (amount_sen > 0),
    bank_code      varchar not null,
    branch_code    varchar not null,
    account_type   integer not null,
    account_number varchar not null,
    account_holder varchar not null,
    bank_name      varchar not null,
    branch_name    varchar not null,
    primary key (file_name, contract_id)
);
create index refund_record_by_contract on refund_record (contract_id);

-- The account that a member has named for refunds, in the codes of a transfer.
create table refund_account (
    contract_id    varchar ${exact} primary key,
    bank_code      varchar not null,
    branch_code    varchar not null,
    account_type   integer not null,
    account_number varchar not null,
    account_holder varchar not null
);

-- The user's list. A bank's code has four digits, and a branch's is those and three more.
create table bank_name (
    code varchar ${exact} primary key,
    name varchar not null,
    kana varchar not null
);

-- The names that a debit file was written with, under the file's hash.
create table debit_name (
    sha256 varchar ${exact} not null,
    code   varchar ${exact} not null,
    kana   varchar not null,
    primary key (sha256, code)
);

-- What is printed on an invoice, and prices nothing.

-- The previous index, the current one and the multiplier; null for a reading that came without them.
alter table reading add column meter_indexes varchar;

-- Rows of rates/wheeling and rates/messages. The subject is an area or a retailer. A row that its file no longer has
-- is kept, with the day on which it went, for the invoices that were issued meanwhile.
create table printed_row (
    file_id    integer not null,
    line       bigint not null,
    subject    varchar ${exact} not null,
    from_month varchar ${exact} not null,
    to_month   varchar ${exact} not null,
    content    varchar not null,
    dropped_on date,
    primary key (file_id, line)
);

-- The bank reconciliation

-- What a clerk has said of an item: that a line is part of it, or that the bank will never show that amount of it.
create table bank_note (
    item       varchar ${exact} not null,
    retailer   varchar ${exact} not null,
    line_id    varchar ${exact} not null,
    amount_sen bigint not null
);
