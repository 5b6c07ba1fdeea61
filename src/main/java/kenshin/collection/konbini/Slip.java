package kenshin.collection.konbini;

import java.time.LocalDate;
import kenshin.core.Yen;
import kenshin.formats.barcode.StoreBarcode;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a member takes to a convenience store (払込票).
 *
 * @param tax the consumption tax that the barcode's amount includes
 * @param lastDay the last on which stores take it; null if they always do
 */
@API(status = API.Status.INTERNAL)
public record Slip(StoreBarcode barcode, Yen tax, @Nullable LocalDate lastDay) {}
