package kenshin.collection.konbini;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Locale;
import java.util.zip.CRC32;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.ledger.Party;
import kenshin.store.SafeFiles;
import org.jspecify.annotations.Nullable;

/**
 * Our 16 digits of a barcode: 8 of a key to the contract, 4 of the billing month, and a seal of 4. They are made from the
 * retailer's and contract's ids alone and stored nowhere, so they outlast every correction, and books that are built
 * again. The seal tells apart contracts that share a key. Slips stay in members' drawers for years: never change how any
 * of it is made.
 *
 * @param month null on a slip for debts of several months, or of none
 */
record SlipReference(long key, @Nullable YearMonth month) {
    private static final int CENTURY = 2000;

    /** The first four bytes of the id's SHA-256, as a number of which the last eight digits count. */
    static long keyOf(String contractId) {
        byte[] hash = SafeFiles.newSha256().digest(contractId.getBytes(StandardCharsets.UTF_8));
        return Integer.toUnsignedLong(ByteBuffer.wrap(hash).getInt()) % 100_000_000;
    }

    static SlipReference in(StoreBarcode barcode) {
        String digits = barcode.reference();
        int month = Integer.parseInt(digits, 10, 12, 10);
        return new SlipReference(
                Long.parseLong(digits, 0, 8, 10),
                month < 1 || month > 12 ? null : YearMonth.of(CENTURY + Integer.parseInt(digits, 8, 10, 10), month));
    }

    String digitsFor(Party party) {
        String open = String.format(
                Locale.ROOT, "%08d%04d", key, month == null ? 0 : month.getYear() % 100 * 100 + month.getMonthValue());
        CRC32 seal = new CRC32();
        seal.update((party.retailerId() + "/" + party.contractId() + "/" + open).getBytes(StandardCharsets.UTF_8));
        return open + String.format(Locale.ROOT, "%04d", seal.getValue() % 10_000);
    }
}
