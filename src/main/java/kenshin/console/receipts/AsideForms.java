package kenshin.console.receipts;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import kenshin.collection.transfer.BankLine;
import kenshin.collection.transfer.BankLines;
import kenshin.collection.transfer.Ground;
import kenshin.collection.transfer.KnownPayers;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.SetTransferAside;
import kenshin.desk.UnmatchTransfer;
import org.springframework.stereotype.Component;

/** The forms that say that a line is no member's payment, and that take a decision back. */
final class AsideForms {
    private AsideForms() {}

    @Component
    static final class Typed extends ActForm {

        Typed() {
            super(TransferPages.LINE, "receipts.already_entered", 5);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            BankLine line = lineOf(form, it -> it.ground() == Ground.PERHAPS_TYPED);
            return () -> new SetTransferAside(List.of(line.id()), line.fate().partner(), null, false);
        }
    }

    @Component
    static final class Cancels extends ActForm {
        private final Likely likely;

        Cancels(Likely likely) {
            super(TransferPages.LINE, "receipts.cancels", 6);
            this.likely = likely;
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            BankLine line =
                    lineOf(form, it -> it.standing().waits() && !it.amount().isPositive());
            Field<String> original = form.choice(
                    "original",
                    likely.of(Likely.Books.of(form), List.of(line), form.today(), form.words())
                            .getOrDefault(line.id(), List.of()));
            return () -> new SetTransferAside(List.of(line.id()), null, original.value(), false);
        }
    }

    @Component
    static final class Aside extends ActForm {

        Aside() {
            super(TransferPages.LINE, "receipts.set_aside", 40);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            BankLine line = lineOf(form, it -> it.standing().waits());
            Field<Boolean> remember = form.checkbox("remember");
            return () -> new SetTransferAside(List.of(line.id()), null, null, remember.value());
        }
    }

    @Component
    static final class Unmatch extends ActForm {

        Unmatch() {
            super(TransferPages.LINE, "receipts.unmatch", 50);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            BankLine line = lineOf(form, it -> !it.standing().waits());
            return () -> new UnmatchTransfer(line.id(), false);
        }
    }

    @Component
    static final class Forget extends ActForm {

        Forget() {
            super(TransferPages.LINE, "receipts.forget_payer", 60);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            BankLine line = lineOf(form, form.get(KnownPayers.class)::knows);
            return () -> new UnmatchTransfer(line.id(), true);
        }
    }

    static BankLine lineOf(Form form, Predicate<BankLine> applies) {
        return form.get(BankLines.class)
                .find(form.subject())
                .filter(applies)
                .orElseThrow(() -> new RefusedException("deskform.not_now"));
    }
}
