package kenshin.formats.occto;

/** Walks a document's outer elements, from one supply point to the next, and notes each message's head. */
final class Outline implements AutoCloseable {
    /** The path down to a supply point; an element's depth is its place here. */
    private static final Tag[] PATH = {Tag.ROOT, Tag.GROUP, Tag.MESSAGE, Tag.POINTS, Tag.POINT};

    private static final int IN_MESSAGE = 3;

    private final XmlCursor xml;
    private MessageHead head = new MessageHead();
    private long messages;

    Outline(XmlSource document) {
        this.xml = new XmlCursor(document);
    }

    XmlCursor xml() {
        return xml;
    }

    MessageHead head() {
        return head;
    }

    /** The current message's place in the document, from 1. */
    long message() {
        return messages;
    }

    /** Enters the next supply point, which the caller must read; false once the document has ended soundly. */
    boolean enterNextPoint() {
        while (xml.depth() >= 0) {
            if (step()) {
                return true;
            }
        }
        if (messages == 0) {
            throw xml.refusal("occto.no_message_code");
        }
        return false;
    }

    /** Goes forward, past any supply points, until all is known of that message's head. */
    MessageHead completeHeadOf(long message) {
        while (messages < message || !head.isComplete()) {
            if (step()) {
                xml.skipUnseen();
            }
        }
        return head;
    }

    @Override
    public void close() {
        xml.close();
    }

    /** Deals with one element, and says whether it is a supply point. */
    private boolean step() {
        int depth = xml.depth();
        Tag tag = xml.nextChild();
        if (tag == null) {
            if (depth == IN_MESSAGE) {
                head.end(xml);
            }
        } else if (tag == PATH[depth]) {
            if (tag == Tag.MESSAGE) {
                head = new MessageHead();
                messages++;
            }
            return tag == Tag.POINT;
        } else if (depth == IN_MESSAGE && tag == Tag.MESSAGE_CODE) {
            head.readCode(xml);
        } else if (depth == IN_MESSAGE && tag == Tag.BILLING_MONTH) {
            head.readBillingMonth(xml);
        } else {
            xml.skip(tag);
        }
        return false;
    }
}
