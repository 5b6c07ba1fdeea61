package kenshin.formats.occto;

import kenshin.core.Fault;
import org.jspecify.annotations.Nullable;

/** The first thing wrong with a supply point. It is kept, not thrown, so that the reader gets to the record's end. */
final class FirstFault {
    private final XmlSource document;
    private final XmlCursor xml;
    private @Nullable Fault fault;

    FirstFault(XmlSource document, XmlCursor xml) {
        this.document = document;
        this.xml = xml;
    }

    void note(String key, Object... arguments) {
        if (fault == null) {
            fault = document.fault(xml.line(), key, arguments);
        }
    }

    /** Two values for one thing leave no way to know which is meant. */
    void once(Tag tag, boolean seenBefore) {
        if (seenBefore) {
            note("occto.repeated", tag);
        }
    }

    /** Hands over the fault, if any, and starts afresh. */
    @Nullable
    Fault take() {
        Fault taken = fault;
        fault = null;
        return taken;
    }
}
