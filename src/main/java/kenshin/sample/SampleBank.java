package kenshin.sample;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import kenshin.core.RecordReader;
import kenshin.formats.zengin.Debit;
import kenshin.formats.zengin.Header;
import kenshin.formats.zengin.ResultCode;
import kenshin.formats.zengin.Trailer;
import kenshin.formats.zengin.ZenginReader;
import kenshin.formats.zengin.ZenginRecord;
import kenshin.formats.zengin.ZenginWriter;

/** Plays the bank: reads a request, and writes the result that a bank would send back. */
public final class SampleBank {
    private SampleBank() {}

    /** Each debit for which the test holds fails for want of funds. */
    public static Trailer answer(Path request, Path result, Predicate<Debit> fails) {
        try (RecordReader<ZenginRecord> reader = ZenginReader.open(request);
                OutputStream out = Files.newOutputStream(result)) {
            ZenginWriter writer = ZenginWriter.result(out, (Header) requireNonNull(reader.next()), true);
            while (reader.next() instanceof Debit asked) {
                ResultCode code = fails.test(asked) ? ResultCode.INSUFFICIENT_FUNDS : ResultCode.COLLECTED;
                writer.write(new Debit(asked.account(), asked.yen(), asked.newCode(), asked.customerNo(), code));
            }
            return writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
