package kenshin.collection.transfer;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;

/** Tells whose a bank account is. */
@API(status = API.Status.INTERNAL)
public final class OwnAccounts {
    private OwnAccounts() {}

    /** The retailers that collect into it, or print its number on their invoices as the place to pay; in order of id. */
    public static List<String> ownersOf(OwnAccount account, Tariffs tariffs) {
        Pattern number = Pattern.compile("(?<![0-9])0*" + account.number().replaceFirst("^0{1,2}", "") + "(?![0-9])");
        return tariffs.retailers().stream()
                .filter(retailer -> OwnAccount.of(retailer.collection().account())
                                .equals(account)
                        || number.matcher(Normalizer.normalize(retailer.issuer().transferTo(), Normalizer.Form.NFKC))
                                .find())
                .map(Retailer::id)
                .toList();
    }
}
