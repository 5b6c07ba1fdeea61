package kenshin.console.receipts;

import java.time.LocalDate;
import java.util.function.Supplier;
import kenshin.console.Console;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.desk.Act;
import kenshin.desk.GiveNotice;
import kenshin.desk.InvoiceCharge;
import kenshin.desk.Remind;
import org.springframework.stereotype.Component;

/** The forms that issue a letter to everyone who is due one. */
final class MailingForms {
    private MailingForms() {}

    @Component
    static final class Reminders extends ActForm {
        private final Console.Settings settings;

        Reminders(Console.Settings settings) {
            super(ArrearsPage.LIST, "receipts.remind_all", 10);
            this.settings = settings;
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            Field<LocalDate> payBy = form.date("pay_by").optional();
            return () -> new Remind(null, payBy.given().orElse(null), false, settings.font());
        }
    }

    @Component
    static final class Notices extends ActForm {
        private final Console.Settings settings;

        Notices(Console.Settings settings) {
            super(ArrearsPage.LIST, "receipts.notice_all", 20);
            this.settings = settings;
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            Field<LocalDate> sentOn = form.date("sent_on").optional();
            Field<LocalDate> endsOn = form.date("ends_on").optional();
            return () -> new GiveNotice(
                    null, sentOn.given().orElse(null), endsOn.given().orElse(null), false, settings.font());
        }
    }

    @Component
    static final class ChargeBills extends ActForm {
        private final Console.Settings settings;

        ChargeBills(Console.Settings settings) {
            super(ArrearsPage.LIST, "receipts.invoice_charges", 30);
            this.settings = settings;
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            return () -> new InvoiceCharge(null, settings.font());
        }
    }
}
