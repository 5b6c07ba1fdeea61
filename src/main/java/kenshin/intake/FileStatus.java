package kenshin.intake;

import kenshin.core.Coded;

/** How far an input file has come. */
enum FileStatus implements Coded {
    LOADING,
    IMPORTED,
    /** Nothing of it counts. It is tried again at every import. */
    REFUSED,
    /** It was refused, and has since been changed or taken away. */
    WITHDRAWN
}
