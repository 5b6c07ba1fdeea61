package kenshin.formats.table;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import org.apache.commons.io.function.Uncheck;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** One XML part of a workbook, read as a stream: without a DTD, and within the {@link WorkbookLimits}. */
final class XmlPart implements AutoCloseable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XmlMeter in;
    private final XMLStreamReader xml;

    XmlPart(InputStream bytes) {
        in = new XmlMeter(bytes);
        try {
            xml = factory().createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw damaged();
        }
    }

    /** The parser's own text is dropped: it can quote a cell. */
    static BadFileException damaged() {
        return BadFileException.at(Fault.WHOLE_FILE, "table.damaged_workbook");
    }

    /** Moves to the next start of an element and gives its name; or null at the end of {@code within} or the part. */
    @Nullable
    String nextIn(String within) {
        try {
            while (xml.hasNext()) {
                int event = step();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return xml.getLocalName();
                }
                if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals(within)) {
                    return null;
                }
                if (event == XMLStreamConstants.DTD) {
                    throw damaged();
                }
            }
        } catch (XMLStreamException e) {
            throw damaged();
        }

        return null;
    }

    /** Moves to the next such element, wherever it is. */
    boolean find(String element) {
        String name = nextIn("");
        while (name != null && !name.equals(element)) {
            name = nextIn("");
        }
        return name != null;
    }

    /** In any namespace; empty if absent. */
    String attribute(String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name)) {
                return xml.getAttributeValue(index);
            }
        }
        return "";
    }

    boolean isSet(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
    }

    /** The current element's text. */
    String content() {
        try {
            StringBuilder text = new StringBuilder();
            for (int event = step(); event != XMLStreamConstants.END_ELEMENT; event = step()) {
                if (event == XMLStreamConstants.START_ELEMENT) {
                    throw damaged();
                }
                append(text, xml.isCharacters() || event == XMLStreamConstants.CDATA ? xml.getText() : "");
            }
            return text.toString();
        } catch (XMLStreamException e) {
            throw damaged();
        }
    }

    /** The current element's runs of text, without the reading (ふりがな) that Japanese Excel keeps beside them. */
    String richText() {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        for (String name = nextIn(element); name != null; name = nextIn(element)) {
            if (name.equals("t")) {
                append(text, content());
            } else if (name.equals("rPh")) {
                skip(name);
            }
        }
        if (text.indexOf("_x") < 0) {
            return text.toString();
        }
        String unescaped = ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return unescaped.replaceAll("\\p{Cs}", String.valueOf(CellText.REPLACEMENT));
    }

    @Override
    public void close() {
        Uncheck.run(in::close);
    }

    /** Reads to the end of the element, or for "" to the end of the part, which checks its checksum. */
    void skip(String element) {
        String name;
        do {
            name = nextIn(element);
        } while (name != null);
    }

    private int step() throws XMLStreamException {
        int event = xml.next();
        in.count(xml, event);
        return event;
    }

    private static void append(StringBuilder text, String more) {
        if (text.append(more).length() > RowSource.MAX_ROW_CHARS) {
            throw BadFileException.at(Fault.WHOLE_FILE, "table.row_too_long", RowSource.MAX_ROW_CHARS);
        }
    }

    /** One for each part, because a factory keeps the names that its readers have seen. */
    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, WorkbookLimits.DEPTH);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, 4 * RowSource.MAX_ROW_CHARS);
        return factory;
    }
}
