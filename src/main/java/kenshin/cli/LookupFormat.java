package kenshin.cli;

/** How a look-up shows its answer: for a person, or for a program. */
enum LookupFormat {
    TEXT,
    CSV
}
