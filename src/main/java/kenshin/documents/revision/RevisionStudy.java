package kenshin.documents.revision;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.documents.Revision;
import kenshin.documents.Revisions;
import kenshin.documents.layout.FontFinder;
import kenshin.formats.pdf.Typeface;
import kenshin.formats.yaml.TariffFile;
import kenshin.intake.PriceStore;
import kenshin.intake.SmallFiles;
import kenshin.rating.Bill;
import kenshin.rating.ModelHousehold;
import kenshin.rating.Rating;
import kenshin.rating.RatingInput;
import kenshin.store.Home;
import kenshin.store.HomeMode;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.tariff.ContractSize;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import kenshin.tariff.Versioned;
import org.springframework.stereotype.Component;

/** Prices a month's usage and a model household by a draft tariff and by the stored one, and writes the reports. */
@Component
record RevisionStudy(PriceStore prices, Repricing repricing, FontFinder fonts, Home home, HomeMode mode)
        implements Revisions.Study {
    @Override
    public Revision compare(Run run, Revisions.Request request) {
        PriceBook book = prices.book();
        Retailer draft = read(run, request.draft(), book.tariffs());
        Retailer stored = book.tariffs()
                .retailer(draft.id())
                .orElseThrow(() -> new RefusedException("documents.unknown_retailer", draft.id()));
        Typeface typeface = fonts.typeface(run, request.font());
        YearMonth month = request.month();
        YearMonth from = request.from() == null ? latestOf(draft, month) : request.from();
        // A tariff that only begins in that month has no month before.
        boolean older = stored.plans().stream()
                .anyMatch(plan -> plan.versionFor(from.minusMonths(1)).isPresent());
        YearMonth oldMonth = older ? from.minusMonths(1) : from;
        FixedTariff before = new FixedTariff(
                stored, oldMonth, plan -> onTheEve(plan, draft, from).or(() -> plan.versionFor(oldMonth)), book, month);
        FixedTariff after = new FixedTariff(draft, from, book, month);

        Path members = home.reports().resolve("revision-" + draft.id() + "-" + month + ".csv");
        MemberEffects effects = new MemberEffects(run);
        SafeFiles.write(
                members, out -> effects.write(out, listener -> repricing.forEach(run, month, before, after, listener)));
        Revision revision = new Revision(
                month,
                from,
                PriceLists.compare(before.retailer(), after.retailer()),
                Stream.concat(
                                RuleChanges.startDates(draft, from).stream(),
                                RuleChanges.between(before.retailer(), after.retailer()).stream())
                        .toList(),
                after.retailer().plans().stream()
                        .flatMap(plan -> model(run, request, plan, before, after).stream())
                        .toList(),
                effects.overall().effect(),
                effects.byPlan(),
                effects.overall().distribution(),
                effects.unpriced());
        if (revision.overall().invoices() + revision.unpriced() == 0) {
            run.warn("documents.no_usage", draft.id(), month);
        }
        Path report = members.resolveSibling("revision-" + draft.id() + "-" + month + ".pdf");
        RevisionLayout.of(revision, draft.issuer())
                .asTrialIf(mode.isTrial())
                .save(run, report, typeface, request.draft());
        run.wrote(members);
        return revision;
    }

    private static Retailer read(Run run, Path file, Tariffs stored) {
        if (!Files.isRegularFile(file)) {
            throw new RefusedException("documents.no_draft", file);
        }
        try {
            TariffFile tariff = TariffFile.read(SmallFiles.read(file));
            List<Message> conflicts = stored.conflictsWith(tariff.retailer());
            if (!conflicts.isEmpty()) {
                throw new RefusedException(
                        file.toString(),
                        conflicts.stream()
                                .map(conflict -> new Fault(Fault.WHOLE_FILE, conflict))
                                .toList());
            }
            tariff.warnings().forEach(doubt -> run.tell(Notice.in(file.toString(), Notice.Level.WARNING, doubt)));
            return tariff.retailer();
        } catch (BadFileException e) {
            throw new RefusedException(file.toString(), e.faults());
        }
    }

    /** Where the draft starts a plan's prices on a date, the old ones are the day before's, which may be of that month too. */
    private static Optional<PlanVersion> onTheEve(Plan stored, Retailer draft, YearMonth from) {
        return draft.plans().stream()
                .filter(plan -> plan.id().equals(stored.id()))
                .flatMap(plan -> plan.versionFor(from).stream())
                .filter(revised -> revised.from().equals(from))
                .flatMap(revised ->
                        stored.versions().stream().filter(old -> old.firstDay().isBefore(revised.firstDay())))
                .reduce((earlier, later) -> later);
    }

    private static YearMonth latestOf(Retailer draft, YearMonth atLeast) {
        return Stream.<Versioned>concat(
                        draft.plans().stream().flatMap(plan -> plan.versions().stream()),
                        draft.fuelSchemes().stream().flatMap(scheme -> scheme.versions().stream()))
                .map(Versioned::from)
                .reduce(atLeast, (one, other) -> one.isAfter(other) ? one : other);
    }

    /** A whole month paid by debit. A total of kWh cannot price a plan that needs half hours, so that has no model. */
    private static Optional<Revision.Model> model(
            Run run, Revisions.Request request, Plan plan, FixedTariff before, FixedTariff after) {
        if (plan.needsHalfHours()
                || before.retailer().plans().stream().noneMatch(old -> old.id().equals(plan.id()))) {
            return Optional.empty();
        }
        ContractSize size = plan.versions().get(0).standing() instanceof MinimumCharge ? null : request.size();
        RatingInput input = ModelHousehold.ofMonth(size, request.month(), request.kwh(), true)
                .on(plan);
        Rating old = before.rate(input);
        Rating draft = after.rate(input);
        if (old instanceof Bill was && draft instanceof Bill will) {
            return Optional.of(new Revision.Model(was, will));
        }
        run.warn(
                "documents.no_model",
                plan.id(),
                MemberEffects.obstacle(old, draft).in(run.language()));
        return Optional.empty();
    }
}
