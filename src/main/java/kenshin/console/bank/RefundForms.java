package kenshin.console.bank;

import java.time.LocalDate;
import java.util.TreeSet;
import java.util.function.Supplier;
import kenshin.collection.refund.RefundFile;
import kenshin.collection.refund.RefundFiles;
import kenshin.collection.refund.RefundOrder;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Sensitive;
import kenshin.console.view.RetailerNames;
import kenshin.core.BankCalendar;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.MarkRefundFile;
import kenshin.desk.PayRefunds;
import kenshin.desk.ReturnRefund;
import kenshin.intake.PriceStore;
import org.springframework.stereotype.Component;

/** The forms that write a refund file and say what became of it. */
final class RefundForms {
    private static final int BANK_DAYS_AHEAD = 3;

    private RefundForms() {}

    @Component
    static final class Write extends ActForm {
        Write() {
            super(RefundPages.LIST, "dispatch.write_refunds", 10);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            BankCalendar calendar = form.get(PriceStore.class).book().calendar();
            Field<LocalDate> date =
                    form.date("date").prefilled(calendar.onOrAfter(form.today().plusDays(BANK_DAYS_AHEAD)));
            Field<String> member = form.member("member").optional();
            RetailerNames retailers =
                    new RetailerNames(form.get(PriceStore.class).tariffs());
            Field<String> retailer = form.choice(
                            "retailer",
                            retailers.ids().stream()
                                    .map(id -> Option.of(id, retailers.of(id)))
                                    .toList())
                    .optional();
            Field<String> consignor = form.text("consignor").optional();
            Field<Boolean> leavers = form.checkbox("leavers");
            form.countsAs(Sensitive.REFUND);
            return () -> {
                // A member who was looked for and not chosen must never come to mean everyone.
                if (member.given().isPresent() == leavers.value()) {
                    throw leavers.refusal(Message.of("dispatch.write_refunds.whom"));
                }
                return new PayRefunds(new RefundOrder(
                        date.value(),
                        new TreeSet<>(member.given().stream().toList()),
                        retailer.given().orElse(null),
                        consignor.given().orElse(null),
                        false));
            };
        }
    }

    @Component
    static final class Sent extends ActForm {
        Sent() {
            super(RefundPages.FILE, "dispatch.refund_sent", 10);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            return mark(form, RefundFile.Status.WRITTEN, RefundFile.Status.SENT);
        }
    }

    @Component
    static final class Withdraw extends ActForm {
        Withdraw() {
            super(RefundPages.FILE, "dispatch.refund_withdraw", 20);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            return mark(form, RefundFile.Status.WRITTEN, RefundFile.Status.WITHDRAWN);
        }
    }

    @Component
    static final class Returned extends ActForm {
        Returned() {
            super(RefundPages.FILE, "dispatch.refund_returned", 30);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            RefundFile file = fileOf(form, RefundFile.Status.SENT);
            Field<String> member = form.member("member");
            return () -> new ReturnRefund(member.value(), file.date());
        }
    }

    @Component
    static final class UndoSent extends ActForm {
        UndoSent() {
            super(RefundPages.FILE, "dispatch.refund_undo_sent", 40);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            // It lets the file be downloaded, and so paid, once more.
            form.countsAs(Sensitive.REFUND);
            return mark(form, RefundFile.Status.SENT, RefundFile.Status.WRITTEN);
        }
    }

    private static Supplier<Act> mark(Form form, RefundFile.Status from, RefundFile.Status to) {
        RefundFile file = fileOf(form, from);
        return () -> new MarkRefundFile(file.retailerId(), file.date(), to);
    }

    private static RefundFile fileOf(Form form, RefundFile.Status status) {
        return RefundPages.named(form.get(RefundFiles.class), form.subject())
                .filter(file -> file.status() == status)
                .orElseThrow(() -> new RefusedException("deskform.not_now"));
    }
}
