package kenshin.formats.occto;

import java.io.InputStream;
import kenshin.core.Fault;
import org.apache.commons.io.function.Uncheck;

/**
 * The bytes under the XML parser. It stops the parser from swallowing an endless token, and throws I/O failures
 * unchecked, so that whatever the parser itself throws is the document's fault.
 */
final class MeteredInput extends InputStream {
    private final XmlSource document;
    private final InputStream in;
    private int bytesSinceTag;

    MeteredInput(XmlSource document) {
        this.document = document;
        this.in = document.content().get();
    }

    void tagSeen() {
        bytesSinceTag = 0;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        if (bytesSinceTag > XmlLimits.BYTES_BETWEEN_TAGS) {
            throw document.refusal(Fault.WHOLE_FILE, "occto.token_too_long", XmlLimits.BYTES_BETWEEN_TAGS >> 20);
        }
        int count = Uncheck.getAsInt(() -> in.read(buffer, offset, length));
        bytesSinceTag += Math.max(count, 0);
        return count;
    }

    @Override
    public void close() {
        Uncheck.run(in::close);
    }
}
