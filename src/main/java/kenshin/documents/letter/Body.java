package kenshin.documents.letter;

import kenshin.documents.layout.TextColumn;

/** What one kind of letter says under its head. */
interface Body {
    String title();

    /** The kind of document that it is in law; empty if it is none. */
    default String legalName() {
        return "";
    }

    /** A word beside the title; empty if there is none. */
    default String stamp() {
        return "";
    }

    void addTo(TextColumn column);
}
