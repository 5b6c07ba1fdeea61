package kenshin.formats.occto;

import com.ctc.wstx.stax.WstxInputFactory;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Walks an untrusted document's elements within the {@link XmlLimits}. Each child must be entered, read or skipped. */
final class XmlCursor implements AutoCloseable {
    private final XmlSource document;
    private final MeteredInput input;
    private final XMLStreamReader xml;
    private final Map<String, Tag> names = new HashMap<>();
    private final ElementText value = new ElementText();
    private int depth;

    XmlCursor(XmlSource document) {
        this.document = document;
        this.input = new MeteredInput(document);
        try {
            this.xml = newFactory().createXMLStreamReader(input);
        } catch (XMLStreamException e) {
            input.close();
            throw malformed(document, e);
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
    }

    /** Enters the next child of the current element; or leaves the element, or the document, and gives null. */
    @Nullable
    Tag nextChild() {
        while (true) {
            int event = nextEvent();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return enter();
            }
            if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                leave();
                return null;
            }
        }
    }

    /** Reads the element that was just entered. The value is good until the next call. */
    ElementText read() {
        value.clear();
        for (int event = nextEvent(); event != XMLStreamConstants.END_ELEMENT; event = nextEvent()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                skip(enter());
            } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && !value.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength())) {
                throw refusal("occto.text_too_long", XmlLimits.TEXT_CHARS);
            }
        }
        leave();
        value.strip();
        return value;
    }

    /** Passes over the element that was just entered, unless a supply point's usage would vanish with it. */
    void skip(Tag entered) {
        if (entered == Tag.POINT || entered == Tag.DAY) {
            throw refusal("occto.misplaced", entered);
        }
        for (Tag child = nextChild(); child != null; child = nextChild()) {
            skip(child);
        }
    }

    /** Passes over the element that was just entered, whatever it holds. */
    void skipUnseen() {
        while (nextChild() != null) {
            skipUnseen();
        }
    }

    int depth() {
        return depth;
    }

    long line() {
        return xml.getLocation().getLineNumber();
    }

    BadFileException refusal(String key, Object... arguments) {
        return document.refusal(line(), key, arguments);
    }

    @Override
    public void close() {
        input.close();
    }

    private int nextEvent() {
        try {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw refusal("occto.has_dtd");
            }
            if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                tagOf(xml.getPITarget());
            }
            return event;
        } catch (XMLStreamException e) {
            throw malformed(document, e);
        }
    }

    private Tag enter() {
        input.tagSeen();
        if (++depth > XmlLimits.DEPTH) {
            throw refusal("occto.too_deep", XmlLimits.DEPTH);
        }
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            tagOf(xml.getAttributeLocalName(index));
        }
        return tagOf(xml.getLocalName());
    }

    private void leave() {
        input.tagSeen();
        depth--;
    }

    private Tag tagOf(String name) {
        Tag tag = names.get(name);
        if (tag == null) {
            if (name.length() > XmlLimits.TEXT_CHARS) {
                throw refusal("occto.text_too_long", XmlLimits.TEXT_CHARS);
            }
            if (names.size() == XmlLimits.NAMES) {
                throw refusal("occto.too_many_names", XmlLimits.NAMES);
            }
            tag = Tag.named(name);
            names.put(name, tag);
        }
        return tag;
    }

    private static BadFileException malformed(XmlSource document, XMLStreamException e) {
        Location location = e.getLocation();
        long line = location == null ? Fault.WHOLE_FILE : Math.max(0, location.getLineNumber());
        String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return document.refusal(line, "occto.malformed", cause);
    }

    /** One for each document, because a factory keeps the names that its readers have seen. */
    private static XMLInputFactory newFactory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }
}
