package kenshin.formats.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import kenshin.core.BadFileException;
import org.jspecify.annotations.Nullable;

/** The bytes under the XML parser. It bounds what the parser keeps in memory: the token in hand, and every name. */
final class XmlMeter extends FilterInputStream {
    private final Set<String> names = new HashSet<>();
    private int bytesSinceEvent;

    XmlMeter(InputStream in) {
        super(in);
    }

    /** To be called after each step of the parser. */
    void count(XMLStreamReader xml, int event) {
        bytesSinceEvent = 0;
        if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            count(xml.getPITarget());
        } else if (event == XMLStreamConstants.START_ELEMENT) {
            count(xml.getLocalName());
            for (int index = 0; index < xml.getAttributeCount(); index++) {
                count(xml.getAttributeLocalName(index));
            }
            for (int index = 0; index < xml.getNamespaceCount(); index++) {
                count(xml.getNamespacePrefix(index));
                count(xml.getNamespaceURI(index));
            }
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (bytesSinceEvent > WorkbookLimits.TOKEN_BYTES) {
            throw unlikeASpreadsheet();
        }
        int count = super.read(buffer, offset, length);
        bytesSinceEvent += Math.max(count, 0);
        return count;
    }

    private void count(@Nullable String name) {
        if (name != null
                && names.add(name)
                && (name.length() > WorkbookLimits.NAME_CHARS || names.size() > WorkbookLimits.NAMES)) {
            throw unlikeASpreadsheet();
        }
    }

    private static BadFileException unlikeASpreadsheet() {
        return WorkbookLimits.passed(
                "workbook.outsized_xml",
                WorkbookLimits.NAMES,
                WorkbookLimits.NAME_CHARS,
                WorkbookLimits.TOKEN_BYTES / WorkbookLimits.MEGABYTE);
    }
}
