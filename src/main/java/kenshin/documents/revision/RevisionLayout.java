package kenshin.documents.revision;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.documents.Revision;
import kenshin.documents.Revision.Effect;
import kenshin.documents.Revision.Model;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.Masthead.KeyFigure;
import kenshin.documents.layout.Printout;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.StepWording;
import kenshin.documents.layout.Strip;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.TextStyle;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Line;
import kenshin.tariff.Decimals;
import kenshin.tariff.Issuer;
import org.jspecify.annotations.Nullable;

/** A revision on paper: first what members could be shown, and then, on a page of its own, the effect on them all. */
record RevisionLayout(Sheets sheets, Revision revision, Issuer issuer) {
    private static final double PITCH = 5.6;
    private static final double BAND_PITCH = 6.5;

    static Printout of(Revision revision, Issuer issuer) {
        return new Printout("料金改定案の試算", issuer.name(), sheets -> {
            RevisionLayout layout = new RevisionLayout(sheets, revision, issuer);
            layout.addPrices();
            if (revision.overall().invoices() > 0) {
                layout.addEffect();
            }
        });
    }

    private TextColumn opening(String title) {
        String when = startDates().isEmpty()
                ? Wording.billingMonth(revision.from()) + "から"
                : Wording.month(revision.from()) + "実施";
        return Masthead.column(sheets, when + "の改定案", title, issuer);
    }

    private List<Message> startDates() {
        return revision.otherChanges().stream()
                .filter(change -> change.key().startsWith("clauses.starts_"))
                .toList();
    }

    private void addPrices() {
        TextColumn column = opening("料金の新旧比較").paragraph("現行の料金と改定案を比べたものです。金額はすべて税込です。", TextStyle.BODY);
        Grid grid = new Grid(column.heading("単価", "円、▲はマイナス"), PITCH, 28, 28, 28).header("項目", "現行", "改定案", "差");
        Map<Boolean, List<Revision.Prices>> byChange = revision.prices().stream()
                .collect(Collectors.partitioningBy(list -> list.rows().stream().anyMatch(Revision.Price::isChanged)));
        List<Revision.Prices> changed = requireNonNull(byChange.get(true));
        List<Revision.Prices> unchanged = requireNonNull(byChange.get(false));
        for (Revision.Prices list : changed) {
            grid.group(list.name());
            for (Revision.Price price : list.rows()) {
                BigDecimal difference = price.difference();
                grid.row(
                        price.label().in(Language.JA),
                        figure(price.before()),
                        figure(price.after()),
                        difference == null || !price.isChanged() ? "" : Wording.change(difference));
            }
        }
        if (!changed.isEmpty() && !unchanged.isEmpty()) {
            grid.group("そのほか");
        }
        unchanged.forEach(list -> grid.row(list.name(), "", "", "変更なし"));
        column.gap(1);
        revision.otherChanges().forEach(change -> column.note(StepWording.of(change)));
        revision.models().forEach(model -> addModel(column, model));
        if (!revision.models().isEmpty()) {
            column.gap(1)
                    .note("口座振替で1か月お使いの場合です。燃料価格・賦課金・国の支援は、どちらも" + Wording.billingMonth(revision.month()) + "のものです。");
        }
        sheets.flowOnNewPage(column);
    }

    private static String figure(@Nullable BigDecimal value) {
        return value == null ? Wording.NONE : Wording.number(value);
    }

    private static void addModel(TextColumn column, Model model) {
        int start = column.strips().size();
        column.heading("モデル世帯の月額：" + model.after().lastPiece().planName() + "（" + model.household() + "）", "円");
        Grid grid = new Grid(column, PITCH, 28, 28, 28).header("項目", "現行", "改定案", "差");
        Map<String, Function<Bill, Yen>> parts = new LinkedHashMap<>();
        parts.put("基本料金・最低料金", bill -> bill.amount(Column.BASIC));
        parts.put("電力量料金", bill -> bill.amount(Column.ENERGY).plus(bill.amount(Column.SURCHARGE)));
        parts.put("燃料費調整額", bill -> bill.amount(Column.FUEL));
        parts.put(
                "割引・端数処理など",
                bill -> bill.lines().stream()
                        .filter(line ->
                                line.kind().column() == null || line.kind().column() == Column.OTHER)
                        .map(Line::amount)
                        .reduce(Yen.ZERO, Yen::plus));
        parts.put(
                "小計（国の支援と賦課金を除く）",
                bill -> bill.total().minus(bill.amount(Column.SUBSIDY)).minus(bill.amount(Column.LEVY)));
        boolean ofTheArea = model.after().lines().stream()
                .anyMatch(line -> line.label().key().equals("clauses.subsidy_with_area"));
        parts.put((ofTheArea ? "国・地域" : "国") + "の支援による値引き", bill -> bill.amount(Column.SUBSIDY));
        parts.put("再生可能エネルギー発電促進賦課金", bill -> bill.amount(Column.LEVY));
        parts.forEach((label, part) -> {
            Yen before = part.apply(model.before());
            Yen after = part.apply(model.after());
            if (!before.isZero() || !after.isZero()) {
                grid.row(
                        label,
                        Wording.sen(before),
                        Wording.sen(after),
                        before.equals(after)
                                ? ""
                                : Wording.change(
                                        Decimals.price(after.minus(before).toDecimal())));
            }
        });
        grid.total(
                "ご請求金額",
                Wording.yen(model.before().total()),
                Wording.yen(model.after().total()),
                Wording.yenChange(model.difference()));
        column.keepTogetherFrom(start);
    }

    private void addEffect() {
        Effect all = revision.overall();
        TextColumn column = opening("組合員全体への影響")
                .paragraph(
                        Wording.billingMonth(revision.month()) + "の請求" + Wording.number(all.invoices())
                                + "件のご使用量を、現行の料金と改定案の両方で計算しました。",
                        TextStyle.BODY)
                .gap(2.5)
                .add(Masthead.panel(
                        new KeyFigure(
                                "請求額の合計の増減（月）", Wording.change(all.difference().toDecimal()), "円"),
                        new KeyFigure("増減率", percent(all), ""),
                        new KeyFigure("1件あたりの平均", Wording.change(all.mean().toDecimal()), "円")));
        startDates().forEach(start -> column.note(StepWording.of(start)));
        if (revision.unpriced() > 0) {
            column.note("計算できなかった" + Wording.number(revision.unpriced()) + "件は含みません。理由は明細のCSVファイルにあります。");
        }
        addByPlan(
                column,
                "メニュー別の請求額",
                "円",
                new String[] {"メニュー", "件数", "現行", "改定案", "増減", "増減率"},
                effect -> Stream.of(
                        Wording.number(effect.invoices()),
                        Wording.number(effect.before().toDecimal()),
                        Wording.number(effect.after().toDecimal()),
                        Wording.change(effect.difference().toDecimal()),
                        percent(effect)));
        addByPlan(
                column,
                "1件あたりの増減",
                "円",
                new String[] {"メニュー", "最小", "中央値", "平均", "最大"},
                effect -> Stream.of(effect.least(), effect.median(), effect.mean(), effect.most())
                        .map(yen -> Wording.change(yen.toDecimal())));
        column.heading(
                "増減額の分布",
                "値上がり " + Wording.number(all.dearer()) + "件　変わらず "
                        + Wording.number(all.invoices() - all.dearer() - all.cheaper()) + "件　値下がり "
                        + Wording.number(all.cheaper()) + "件");
        long tallest = revision.distribution().stream()
                .mapToLong(Revision.Band::invoices)
                .max()
                .orElseThrow();
        revision.distribution().forEach(band -> column.add(bar(band, tallest)));
        sheets.flowOnNewPage(column.gap(2).note("ご使用量と燃料価格は月によって変わるため、12倍しても年間の影響額にはなりません。"));
    }

    private void addByPlan(
            TextColumn column, String title, String unit, String[] header, Function<Effect, Stream<String>> figures) {
        double[] columns = new double[header.length - 1];
        Arrays.fill(columns, 25);
        Grid grid = new Grid(column.heading(title, unit), Grid.USUAL_PITCH, columns).header(header);
        BiFunction<String, Effect, String[]> cells = (name, effect) ->
                Stream.concat(Stream.of(name), figures.apply(effect)).toArray(String[]::new);
        revision.byPlan().forEach(effect -> grid.row(cells.apply(effect.name(), effect)));
        grid.total(cells.apply("全体", revision.overall()));
    }

    private static String percent(Effect effect) {
        BigDecimal percent = effect.percent();
        return percent == null ? Wording.NONE : Wording.change(percent) + "%";
    }

    private static Strip bar(Revision.Band band, long tallest) {
        String range = band.from().equals(band.to())
                ? Wording.yenChange(band.from())
                : Wording.yenChange(band.from()) + " ～ " + Wording.yenChange(band.to());
        double length = 105.0 * band.invoices() / tallest;
        return new Strip(BAND_PITCH, (page, left, top) -> {
            double middle = top + BAND_PITCH / 2;
            page.textRight(left + 46, middle, range, page.fitted(range, TextStyle.BODY, 45));
            page.fill(left + 49, top + 1, length, BAND_PITCH - 2, Ink.BAR);
            page.fill(left + 48.9, top, 0.2, BAND_PITCH, Ink.SOFT);
            page.text(left + 51 + length, middle, Wording.number(band.invoices()) + "件", TextStyle.BODY);
        });
    }
}
