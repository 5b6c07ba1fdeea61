package kenshin.formats.yaml;

import java.util.List;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;

/**
 * One retailer's tariff file, read and checked.
 *
 * @param text the file's characters, from which {@link #parse} gives the same again
 * @param warnings prices that can be billed but look mistyped
 */
public record TariffFile(Retailer retailer, String text, List<Fault> warnings) {
    static final String PLACEHOLDER = "REPLACE-ME";
    static final String PLACEHOLDER_WARNING = "starter.placeholders";

    public TariffFile {
        warnings = List.copyOf(warnings);
    }

    /**
     * Decodes and parses.
     *
     * @throws BadFileException with every fault in the file
     */
    public static TariffFile read(byte[] bytes) {
        return parse(YamlDocument.decode(bytes));
    }

    /**
     * Parses text that is already decoded.
     *
     * @throws BadFileException with every fault in the text
     */
    public static TariffFile parse(String text) {
        YamlDocument document = new YamlDocument(text);
        if (document.isEmpty()) {
            throw BadFileException.at(Fault.WHOLE_FILE, "yaml.empty");
        }
        Retailer retailer = RetailerReader.read(document.root("tariff"));
        document.throwIfFaulty();
        return new TariffFile(retailer, text, document.warnings());
    }

    /** The warnings that the issuer or its bank is not filled in. Such a tariff can price, and must never bill. */
    @API(status = API.Status.INTERNAL)
    public List<Fault> placeholders() {
        return warnings.stream()
                .filter(fault -> fault.message().key().equals(PLACEHOLDER_WARNING))
                .toList();
    }

    /** Without the text, which holds an account number. */
    @Override
    public String toString() {
        return "TariffFile[" + retailer.id() + "]";
    }
}
