package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.core.Coded;
import kenshin.core.Message;
import org.apiguardian.api.API;

/** What a letter is. */
@API(status = INTERNAL)
public enum LetterKind implements Coded {
    REMINDER(Demand.class),
    NOTICE(Demand.class),
    RECEIPT(Receipt.class),
    INVOICE(ChargeInvoice.class);

    final Class<? extends LetterContent> content;

    LetterKind(Class<? extends LetterContent> content) {
        this.content = content;
    }

    public Message label() {
        return Message.of("letters.kind." + code());
    }
}
