package kenshin.console;

import kenshin.core.Coded;

/** What a user of the console may do. */
public enum Role implements Coded {
    /** Looks, and changes nothing. */
    VIEWER,
    /** Also starts runs, decides holds, rebills, uploads, and downloads bank files. */
    OPERATOR
}
