package kenshin.rating;

import java.time.LocalDate;
import kenshin.core.BankAccount;
import kenshin.core.SupplyPoint;
import kenshin.tariff.ContractSize;
import org.jspecify.annotations.Nullable;

/**
 * One row of a contract: what holds from its start date until its end date or the contract's next row.
 *
 * @param size null on a minimum-charge plan
 * @param endDate the first day without supply
 * @param debitAccount null for a member who pays by transfer
 */
public record ContractTerm(
        String contractId,
        SupplyPoint supplyPoint,
        String planId,
        @Nullable ContractSize size,
        LocalDate startDate,
        @Nullable LocalDate endDate,
        Member member,
        @Nullable BankAccount debitAccount) {}
