package kenshin.documents.fuel;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.documents.layout.Printout;
import kenshin.formats.jepx.SpotMeans;
import kenshin.formats.pdf.Typeface;
import kenshin.intake.PriceStore;
import kenshin.intake.SpotStore;
import kenshin.store.Count;
import kenshin.store.Home;
import kenshin.store.HomeMode;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Writes each retailer's notice of a month's fuel adjustment, from the prices as they stand. */
@Component
@API(status = API.Status.INTERNAL)
public record FuelNotices(PriceStore prices, SpotStore spot, Home home, HomeMode mode) {
    /** A retailer with a figure missing or in doubt gets no notice, and loses any that was written before. */
    public void write(Run run, YearMonth month, Typeface typeface) {
        PriceBook book = prices.book();
        Map<String, String> refused = prices.refusedFilesByRetailer();
        for (Retailer retailer : book.tariffs().retailers()) {
            FuelNotice notice = new FuelNotice(retailer, month, book, spotMeans(retailer, month));
            Path file = home.reports().resolve("fuel-notice-" + retailer.id() + "-" + month + ".pdf");
            Optional<Message> obstacle = obstacleTo(notice, refused.get(retailer.id()));
            if (obstacle.isPresent()) {
                SafeFiles.delete(file);
                run.warn("documents.no_notice", retailer.id(), obstacle.get().in(run.language()));
            } else if (!notice.isEmpty()) {
                FuelNoticeLayout.of(notice)
                        .asTrialIf(mode.isTrial())
                        .save(run, file, typeface, home.root().relativize(file));
                run.count(Count.DOCUMENTS_WRITTEN, 1);
            }
        }
    }

    /** One retailer's notice, on request. Refuses where none would be written. */
    public Printout printoutOf(Retailer retailer, YearMonth month) {
        FuelNotice notice = new FuelNotice(retailer, month, prices.book(), spotMeans(retailer, month));
        obstacleTo(notice, prices.refusedFilesByRetailer().get(retailer.id())).ifPresent(obstacle -> {
            throw new RefusedException(obstacle);
        });
        if (notice.isEmpty()) {
            throw new RefusedException("download.fuel.none");
        }
        return FuelNoticeLayout.of(notice).asTrialIf(mode.isTrial());
    }

    private static Optional<Message> obstacleTo(FuelNotice notice, @Nullable String refusedFile) {
        return Optional.ofNullable(refusedFile)
                .map(path -> Message.of("documents.prices_refused", path))
                .or(notice::obstacle);
    }

    private Map<Area, NavigableMap<YearMonth, BigDecimal>> spotMeans(Retailer retailer, YearMonth month) {
        Map<Area, NavigableMap<YearMonth, BigDecimal>> byArea = new EnumMap<>(Area.class);
        for (Plan plan : retailer.plans()) {
            if (plan.versionFor(month).map(PlanVersion::market).isPresent()) {
                byArea.computeIfAbsent(plan.area(), area -> wholeMonthsBefore(month, area));
            }
        }
        return byArea;
    }

    private NavigableMap<YearMonth, BigDecimal> wholeMonthsBefore(YearMonth month, Area area) {
        NavigableMap<YearMonth, BigDecimal> means = new TreeMap<>();
        spot.months(area).stream()
                .flatMap(halfHours -> SpotMeans.monthly(halfHours).stream())
                .filter(mean -> mean.complete() && mean.month().isBefore(month))
                .forEach(mean -> means.put(mean.month(), mean.mean()));
        return means;
    }
}
