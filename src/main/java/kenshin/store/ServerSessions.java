package kenshin.store;

/** What each PostgreSQL session is set to, whatever the defaults of its role, database and server. */
final class ServerSessions {
    /** The schema that has the tables, wherever it comes in the search path; before there are any, where they will go. */
    static final String SCHEMA = """
            coalesce((select n.nspname from pg_class c join pg_namespace n on n.oid = c.relnamespace
                      where c.oid = to_regclass('month_verdict')), current_schema())""";

    /** What the sessions of the run lock's holder are called, so that its successor can end any that outlive it. */
    static final String WRITERS_NAME = "'kenshin run ' || hashtext(" + SCHEMA + ")";

    /**
     * No time-out may cut a night short, or end the idle session that holds its lock. A machine that has gone silent
     * loses its sessions after two minutes instead of two hours, so a wait for a row has five. The join leaves out what
     * an older server does not know.
     */
    static final String COMMON = """
            set statement_timeout = 0;
            select set_config(name, wanted.value, false) from pg_settings join (values
                ('idle_in_transaction_session_timeout', '0'), ('idle_session_timeout', '0'), ('transaction_timeout', '0'),
                ('tcp_keepalives_idle', '60'), ('tcp_keepalives_interval', '10'), ('tcp_keepalives_count', '6'),
                ('tcp_user_timeout', '120000'), ('lock_timeout', '5min'),
                ('default_transaction_isolation', 'read committed'), ('synchronous_commit', 'on'),
                ('standard_conforming_strings', 'on'), ('transform_null_equals', 'off'), ('array_nulls', 'on')
            ) wanted(name, value) using (name)""";

    /**
     * Every query is written to go by key, as it must on H2. A run fills tables faster than the server gathers their
     * statistics, and left to choose without those, the planner reads a whole table for each page of keys.
     */
    private static final String PLANNER = """
            set enable_seqscan = off; set enable_mergejoin = off; set enable_hashjoin = off; set random_page_cost = 1;
            set enable_nestloop = on; set enable_indexscan = on;
            set plan_cache_mode = force_custom_plan; set jit = off; set work_mem = '32MB'""";

    /** Otherwise an upgrade would start new, empty books in whichever schema comes first for this login. */
    private static final String ONE_SCHEMA =
            "select set_config('search_path', quote_ident(name), false) from (select %s as name) s where name is not null"
                    .formatted(SCHEMA);

    private ServerSessions() {}

    static String ofPool(boolean holdsRunLock) {
        String settings = String.join(";", COMMON, ONE_SCHEMA, PLANNER);
        return holdsRunLock
                ? settings + "; select set_config('application_name', " + WRITERS_NAME + ", false)"
                : settings;
    }
}
