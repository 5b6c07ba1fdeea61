package kenshin.ledger;

import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * An item has its entry's id, unless it is a part that instalments or a reversal made. A part's number stands where no
 * reference from a file can: after an invoice's number ({@code 202406-C1-1#2}), or inside any other entry's prefix
 * ({@code CHG#2-K1}). So no entry has a part's id, whatever its reference holds.
 */
@API(status = API.Status.INTERNAL)
public final class ItemIds {
    private static final Pattern PART = Pattern.compile("^([0-9].*(?=#[0-9]+$)|[A-Z]+[0-9]*)#[0-9]+");

    private ItemIds() {}

    public static String entryOf(String itemId) {
        return PART.matcher(itemId).replaceFirst("$1");
    }

    static boolean isPart(String itemId) {
        return PART.matcher(itemId).find();
    }

    static String partOf(String entryId, int number) {
        int at = Character.isDigit(entryId.charAt(0)) ? entryId.length() : entryId.indexOf('-');
        return entryId.substring(0, at) + "#" + number + entryId.substring(at);
    }
}
