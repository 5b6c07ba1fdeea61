package kenshin.documents.invoice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kenshin.billing.Invoice;
import kenshin.core.Language;
import kenshin.core.Rounding;
import kenshin.documents.layout.Wording;
import kenshin.rating.Bill;
import kenshin.rating.Estimate;
import kenshin.rating.Line;
import kenshin.rating.Piece;
import org.jspecify.annotations.Nullable;

/** The sentences that explain an invoice to its member (ご案内). Each appears only where it applies. */
final class Remarks {
    private Remarks() {}

    static List<String> on(InvoiceContent content) {
        Bill bill = content.bill();
        List<String> remarks = new ArrayList<>();

        addPayment(remarks, content);
        Estimate estimate = bill.estimate();
        if (estimate != null) {
            remarks.add(
                    "計量ができなかったため、" + estimate.basis().label().in(Language.JA).replace(" ", "")
                            + Wording.number(estimate.basisKwh()) + "kWh ÷ " + estimate.basisDays() + "日 × "
                            + bill.period().days() + "日で算定しました（" + Wording.date(estimate.agreedOn()) + "協定）。");
        }
        addProration(remarks, bill);
        LineScopes.of(content.background().retailer(), bill).stream()
                .flatMap(scopes -> scopes.holidays().stream())
                .distinct()
                .forEach(remarks::add);
        bill.pieces().stream()
                .map(Piece::market)
                .filter(Objects::nonNull)
                .map(Remarks::market)
                .forEach(remarks::add);
        bill.lines().stream()
                .map(line -> onLine(line, bill))
                .filter(Objects::nonNull)
                .distinct()
                .forEach(remarks::add);
        return remarks;
    }

    private static void addPayment(List<String> remarks, InvoiceContent content) {
        String successor = content.filed().replacedBy();
        if (content.isCancelled()) {
            // The number holds a contract's id, which is not for another household to see.

            remarks.add(
                    successor == null
                            ? "この請求書によるお支払いは不要です。"
                            : Invoice.contractOf(successor)
                                            .equals(content.bill().contractId())
                                    ? "お支払いについては、訂正後の請求書 " + successor + " をご覧ください。"
                                    : "この期間の電気料金は、このご契約にはご請求いたしません。");
            return;
        }
        AmountsDue due = content.due();
        if (due.payable().isPositive()) {
            remarks.add(
                    content.isByDebit()
                            ? "振替日の前営業日までに、口座の残高をご確認ください。"
                            : content.slip() == null ? "お支払期限までにお振り込みください。" : "お支払期限までに、お振込またはコンビニでお支払いください。");
        }
        boolean otherTransfers = due.apart().stream().anyMatch(debt -> debt.debitDate() == null);
        String mark = "お振込の際は、ご依頼人名（お名前）の前に「" + content.background().payerName().mark() + "」とご入力ください。";
        if (content.asksForTransfer()) {
            remarks.add(mark);
        } else if (otherTransfers) {
            String account = content.issuer().transferTo();
            remarks.add(account.isEmpty() ? "お振込先は、" + content.issuer().name() + "までお問い合わせください。" : "お振込先：" + account);
            remarks.add(mark);
        }
        if (otherTransfers) {
            remarks.add("行き違いでお支払い済みの場合は、ご容赦ください。");
        }
    }

    private static void addProration(List<String> remarks, Bill bill) {
        int denominator = bill.lastPiece().denominator();
        String prorated = (LineWorkings.hasStep(bill, "rating.work.daily") ? "日額の基本料金は日数分とし、そのほかの" : "")
                + "月額の料金と各段階の電力量を、" + denominator + "日を1か月として日割りしています。";
        if (bill.pieces().size() > 1) {
            remarks.add(causeOfSplit(bill) + "で期間を分け、" + prorated
                    + (bill.splitByHalfHours() ? "ご使用量は30分ごとの計量値で分けています。" : "ご使用量は日数で按分しています。"));
        }
        if (denominator != bill.period().days()) {
            String cause = switch (bill.bounds()) {
                case REGULAR -> "検針日の間隔が通常と異なり";
                case FIRST -> "ご契約の開始により";
                case FINAL -> "ご契約の終了により";
                case FIRST_AND_FINAL -> "ご契約の開始と終了により";
            };
            remarks.add(cause + "、ご使用期間が" + bill.period().days() + "日間のため、" + prorated);
        }
    }

    private static String causeOfSplit(Bill bill) {
        if (!bill.splitByRevision()) {
            return "ご契約内容の変更日";
        }
        long contracts = bill.pieces().stream()
                .map(piece -> piece.planId() + " " + piece.size())
                .distinct()
                .count();
        return contracts == 1 ? "料金改定の実施日" : "ご契約内容の変更日と料金改定の実施日";
    }

    private static String market(Piece.MarketCost cost) {
        return "市場連動従量料金は、30分ごとのご使用量に日本卸電力取引所（JEPX）の" + cost.area().japaneseName() + "エリアプライスを掛けた合計 "
                + Wording.number(cost.atAreaPrices()) + "円" + Wording.marketFactors(cost.lossRate(), cost.taxFactor())
                + "です。";
    }

    private static @Nullable String onLine(Line line, Bill bill) {
        return switch (line.kind()) {
            case BAND ->
                LineWorkings.hasStep(bill, "rating.work.band_remainder")
                        ? "時間帯ごとのご使用量は1kWh未満を四捨五入し、最後の時間帯は全体のご使用量の残りとしています。"
                        : "ご使用量は、時間帯ごとに1kWh未満を四捨五入して合計しています。";
            case MINIMUM_CHARGE ->
                LineWorkings.hasStep(bill, "rating.work.levy_block")
                        ? "最低料金に含まれる電力量の分は、燃料費調整額・値引き・賦課金も、ご使用量にかかわらず定額です。"
                        : null;
            case BASIC_HALVED -> "電気のご使用がなかったため、基本料金は半額です。";
            case MINIMUM_TOP_UP -> "料金が最低月額料金に満たないため、その差額を加えています。";
            case SUBSIDY ->
                (LineWorkings.hasStep(line, "clauses.subsidy_parts") ? "国・地域" : "国") + "の支援により、1kWhあたり"
                        + Wording.price(requireNonNull(line.unitPrice()).negate()) + "円を値引きしています。";
            case LEVY -> rounding(bill.totalRounding());
            default -> null;
        };
    }

    private static String rounding(Rounding rounding) {
        return switch (rounding) {
            case CUT -> "賦課金を除く料金の合計と賦課金は、それぞれ1円未満を切り捨てています。";
            case HALF_UP -> "賦課金を除く料金の合計は1円未満を四捨五入し、賦課金は切り捨てています。";
            case UP -> "賦課金を除く料金の合計は1円未満を切り上げ、賦課金は切り捨てています。";
        };
    }
}
