package kenshin.cli;

import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kenshin.core.RefusedException;
import kenshin.desk.SetRefundAccount;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "refund-account")
final class RefundAccountCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "refund_account_contract")
    private String contractId;

    @Option(names = "--bank", paramLabel = "CODE", descriptionKey = "refund_bank")
    private String bank = "";

    @Option(names = "--branch", paramLabel = "CODE", descriptionKey = "refund_branch")
    private String branch = "";

    @Option(names = "--type", paramLabel = "N", descriptionKey = "refund_type")
    private String type = "";

    @Option(names = "--number", paramLabel = "NUMBER", descriptionKey = "refund_number")
    private String number = "";

    @Option(names = "--yucho", paramLabel = "KIGO-BANGO", descriptionKey = "refund_yucho")
    private String postOffice = "";

    @Option(names = "--holder", paramLabel = "KANA", descriptionKey = "refund_holder")
    private String holder = "";

    @Option(names = "--remove", descriptionKey = "refund_remove")
    private boolean remove;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        boolean atBank = !(bank + branch + type + number).isEmpty();
        if (Stream.of(atBank, !postOffice.isEmpty(), remove)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new RefusedException("refund.one_account");
        }
        if (remove) {
            return options.submit(new SetRefundAccount(contractId, null));
        }
        return options.submit(
                atBank
                        ? SetRefundAccount.atBank(contractId, bank, branch, type, number, holder)
                        : SetRefundAccount.atPostOffice(contractId, postOffice, holder));
    }
}
