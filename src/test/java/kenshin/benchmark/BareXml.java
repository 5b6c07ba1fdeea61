package kenshin.benchmark;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One Woodstox pass over a folder's files, which looks at no value. */
public final class BareXml {
    private BareXml() {}

    public static void main(String[] arguments) throws IOException, XMLStreamException {
        WstxInputFactory factory = new WstxInputFactory();
        long events = 0;
        for (Path file : Workload.filesIn(Path.of(arguments[0]))) {
            try (InputStream in = Files.newInputStream(file)) {
                for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); xml.next()) {
                    events++;
                }
            }
        }
        System.out.println(events);
    }
}
