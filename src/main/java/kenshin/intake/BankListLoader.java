package kenshin.intake;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Set;
import kenshin.formats.zengin.BankListFile;
import org.springframework.stereotype.Component;

/** Takes in the list of banks and branches, whole, in place of any before it. */
@Component
record BankListLoader(Banks banks) implements Loader {
    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.BANK_LIST);
    }

    @Override
    public void admit(Arrival arrival) {
        try (InputStream in = Files.newInputStream(arrival.path())) {
            banks.replace(BankListFile.read(in.readNBytes(BankListFile.MAX_BYTES + 1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
