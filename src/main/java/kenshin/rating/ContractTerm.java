package kenshin.rating;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import kenshin.core.BankAccount;
import kenshin.core.SupplyPoint;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Plan;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One row of a contract: what holds from its start date until its end date or the contract's next row.
 *
 * @param size null on a minimum-charge plan, and needless on one that bills the peak demand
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
        @Nullable BankAccount debitAccount,
        @API(status = INTERNAL) Particulars particulars,
        @API(status = INTERNAL) Enrolment enrolment) {
    public ContractTerm {
        // A row that an interrupted load of an earlier release staged has none.
        particulars = Objects.requireNonNullElse(particulars, Particulars.NONE);
        enrolment = Objects.requireNonNullElse(enrolment, Enrolment.NONE);
    }

    @API(status = INTERNAL)
    public ContractTerm(
            String contractId,
            SupplyPoint supplyPoint,
            String planId,
            @Nullable ContractSize size,
            LocalDate startDate,
            @Nullable LocalDate endDate,
            Member member,
            @Nullable BankAccount debitAccount,
            Particulars particulars) {
        this(
                contractId,
                supplyPoint,
                planId,
                size,
                startDate,
                endDate,
                member,
                debitAccount,
                particulars,
                Enrolment.NONE);
    }

    public ContractTerm(
            String contractId,
            SupplyPoint supplyPoint,
            String planId,
            @Nullable ContractSize size,
            LocalDate startDate,
            @Nullable LocalDate endDate,
            Member member,
            @Nullable BankAccount debitAccount) {
        this(contractId, supplyPoint, planId, size, startDate, endDate, member, debitAccount, Particulars.NONE);
    }

    /** With that mandate, and so without its account if that is pending. */
    @API(status = INTERNAL)
    public ContractTerm under(Enrolment.Mandate mandate) {
        return new ContractTerm(
                contractId,
                supplyPoint,
                planId,
                size,
                startDate,
                endDate,
                member,
                mandate == Enrolment.Mandate.PENDING ? null : debitAccount,
                particulars,
                new Enrolment(mandate, enrolment.nameKana(), enrolment.phone(), enrolment.supplyAddress()));
    }

    /** As if it were on that plan, with those of its options that the plan offers. */
    @API(status = INTERNAL)
    public ContractTerm movedTo(Plan plan, @Nullable ContractSize newSize) {
        List<Particulars.Option> offered = particulars.options().stream()
                .filter(option -> plan.id().equals(planId)
                        || plan.anyVersion(
                                version -> OptionRule.find(option, version).isPresent()))
                .toList();
        Particulars kept = new Particulars(offered, particulars.powerFactor(), particulars.readingDistrict());
        return new ContractTerm(
                contractId, supplyPoint, plan.id(), newSize, startDate, endDate, member, debitAccount, kept, enrolment);
    }
}
