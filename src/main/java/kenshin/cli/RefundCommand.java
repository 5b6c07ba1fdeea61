package kenshin.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kenshin.collection.refund.RefundFile;
import kenshin.collection.refund.RefundOrder;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.MarkRefundFile;
import kenshin.desk.PayRefunds;
import kenshin.desk.ReturnRefund;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "refund")
final class RefundCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONTRACT", arity = "0..*", descriptionKey = "refund_contracts")
    private List<String> contractIds = new ArrayList<>();

    @Option(names = "--date", paramLabel = "DATE", required = true, descriptionKey = "refund_date")
    private LocalDate date;

    @Option(names = "--retailer", paramLabel = "RETAILER", descriptionKey = "refund_retailer")
    private @Nullable String retailerId;

    @Option(names = "--consignor-code", paramLabel = "CODE", descriptionKey = "refund_consignor")
    private @Nullable String consignorCode;

    @Option(names = "--anyway", descriptionKey = "refund_anyway")
    private boolean anyway;

    @Option(names = "--bank-files-checked", descriptionKey = "refund_checked")
    private boolean bankFilesChecked;

    @Option(names = "--sent", paramLabel = "RETAILER", descriptionKey = "refund_sent")
    private @Nullable String sent;

    @Option(names = "--undo-sent", paramLabel = "RETAILER", descriptionKey = "refund_undo_sent")
    private @Nullable String undoSent;

    @Option(names = "--withdraw", paramLabel = "RETAILER", descriptionKey = "refund_withdraw")
    private @Nullable String withdraw;

    @Option(names = "--returned", paramLabel = "CONTRACT", descriptionKey = "refund_returned")
    private @Nullable String returned;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        boolean writing =
                !contractIds.isEmpty() || retailerId != null || consignorCode != null || anyway || bankFilesChecked;
        if (Stream.of(sent, undoSent, withdraw, returned)
                        .filter(Objects::nonNull)
                        .count()
                > (writing ? 0 : 1)) {
            throw new RefusedException("refund.one_act");
        }
        return options.submit(act());
    }

    private Act act() {
        if (sent != null) {
            return new MarkRefundFile(sent, date, RefundFile.Status.SENT);
        }
        if (undoSent != null) {
            return new MarkRefundFile(undoSent, date, RefundFile.Status.WRITTEN);
        }
        if (withdraw != null) {
            return new MarkRefundFile(withdraw, date, RefundFile.Status.WITHDRAWN);
        }
        return returned != null
                ? new ReturnRefund(returned, date)
                : new PayRefunds(new RefundOrder(
                        date, new TreeSet<>(contractIds), retailerId, consignorCode, anyway, bankFilesChecked));
    }
}
