package kenshin.documents.invoice;

import java.time.LocalDate;
import java.util.List;
import kenshin.billing.Invoice;
import kenshin.documents.layout.Envelope;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Letterhead;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.Masthead.KeyFigure;
import kenshin.documents.layout.Printout;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.TextStyle;
import kenshin.ledger.EntryKind;
import kenshin.rating.Bill;
import kenshin.rating.Member;
import kenshin.tariff.Issuer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The paper that takes a whole invoice back (適格返還請求書). The operator's reason is not for the member, and is left out.
 *
 * @param successor the invoice in its place; null if there is none, or if that went to another contract
 */
@API(status = API.Status.INTERNAL)
public record CreditNote(
        Invoice invoice,
        LocalDate issuedOn,
        Issuer issuer,
        @Nullable Invoice successor) {
    private static final String TITLE = "ご請求取消通知書";
    private static final double TOP = 61;
    private static final double PITCH = 7.4;
    private static final double VALUE_WIDTH = 120;

    /** The id of its ledger entry. */
    public String number() {
        return EntryKind.CREDIT_NOTE.idFor(invoice.number());
    }

    /** A correction may have mended the name or address. */
    public Member member() {
        return (successor == null ? invoice : successor).member();
    }

    public Printout printout() {
        return new Printout(TITLE + " " + number(), issuer.name(), sheets -> {
            Letterhead head = new Letterhead(sheets.first());
            head.draw(member(), Wording.billingMonth(invoice.bill().month()), TITLE, "適格返還請求書", issuer);
            head.identify("通知書番号", number(), issuedOn);
            Envelope.foldMarks(sheets.first());
            sheets.flow(body(sheets.column(Sheets.WIDTH)), Sheets.LEFT, TOP);
        });
    }

    private TextColumn body(TextColumn column) {
        Bill bill = invoice.bill();
        column.paragraph("先にお届けした請求書を、次のとおり取り消しました。ご迷惑をおかけし、申し訳ございません。", TextStyle.STRONG)
                .gap(2.5)
                .add(Masthead.panel(
                        new KeyFigure(
                                "取消金額（税込・" + bill.taxPercent() + "%対象）",
                                Wording.number(bill.total().toDecimal()),
                                "円"),
                        new KeyFigure("うち消費税等", Wording.number(bill.tax().toDecimal()), "円")))
                .gap(6);
        new Grid(column.heading("取り消したご請求"), PITCH, VALUE_WIDTH)
                .row("取消日（返還日）", Wording.date(issuedOn))
                .row("請求書", invoice.number() + "（" + Wording.date(invoice.issuedOn()) + "発行）")
                .row(
                        "内容",
                        Wording.billingMonth(bill.month()) + " 電気料金（"
                                + bill.lastPiece().planName() + "）")
                .row("ご使用期間", Wording.period(bill.period()))
                .row("ご使用量", Wording.kwh(bill.kwh()))
                .row("契約番号", bill.contractId())
                .row("供給地点特定番号", Wording.supplyPoint(bill.supplyPoint()));
        if (successor != null) {
            new Grid(column.heading("訂正後のご請求"), PITCH, VALUE_WIDTH)
                    .row("請求書", successor.number() + "（" + Wording.date(successor.issuedOn()) + "発行）")
                    .row("ご使用期間", Wording.period(successor.bill().period()))
                    .row("ご請求金額（税込）", Wording.yen(successor.bill().total()));
        }
        column.heading("ご案内");
        remarks().forEach(remark -> column.item("・", remark, TextStyle.BODY));
        return column;
    }

    private List<String> remarks() {
        if (successor != null) {
            return List.of("取消金額は、訂正後のご請求と差し引きします。お支払いについては、訂正後の請求書をご覧ください。");
        }
        if (invoice.bill().total().negate().isPositive()) {
            return List.of("この請求書によるお預り金を取り消します。すでに充当または返金した分は、あらためてお支払いをお願いいたします。");
        }
        return List.of(
                "この請求書によるお支払いは不要です。",
                "お支払い済みの金額はお預り金とし、今後のお支払いに充当するか、ご返金いたします。",
                "金融機関へ依頼済みの口座振替は、行き違いで引き落とされることがあります。その場合も同様です。");
    }
}
