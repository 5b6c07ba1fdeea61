package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kenshin.collection.Answers.Novelty;
import kenshin.collection.ResultMatcher.MatchedRequest;
import kenshin.collection.ResultMatcher.ResultGroup;
import kenshin.core.BadFileException;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.formats.zengin.ResultCodes;
import kenshin.intake.InputFiles;
import kenshin.intake.InputKind;
import kenshin.store.Change;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes a result that an import must refuse: one that the bank has reissued, or one that answers a withdrawn file. */
@API(status = INTERNAL)
@Component
public final class ResultReplacements {
    private final ResultGroups groups;
    private final ResultMatcher matcher;
    private final Editions editions;
    private final ResultRevisions revisions;
    private final InputFiles inputFiles;

    /**
     * A result file as an operator offers it.
     *
     * @param withdrawn the name of the withdrawn file that it answers; null if it answers a file that stands
     */
    public record Offer(
            Path file, ResultCodes codes, @Nullable String withdrawn) {}

    ResultReplacements(
            ResultGroups groups,
            ResultMatcher matcher,
            Editions editions,
            ResultRevisions revisions,
            InputFiles inputFiles) {
        this.groups = groups;
        this.matcher = matcher;
        this.editions = editions;
        this.revisions = revisions;
        this.inputFiles = inputFiles;
    }

    /** A change for each group that differs. The file is read again when they are stored, so that none is kept in memory. */
    public List<Change> plan(Run run, Offer offer, String reason) {
        if (offer.withdrawn() != null && editions.withdrawn().stream().noneMatch(edition -> isMeant(offer, edition))) {
            throw new RefusedException("bankfile.no_such_withdrawn", offer.withdrawn());
        }
        String sha256 = SafeFiles.sha256(offer.file());
        List<Change> changes = new ArrayList<>();
        List<Message> passedOver = new ArrayList<>();
        List<MatchedRequest> meant = new ArrayList<>();
        read(offer, group -> {
            List<MatchedRequest> fits = matcher.fits(group);
            Optional<MatchedRequest> found = fits.stream()
                    .filter(match -> isMeant(offer, match.edition()))
                    .findFirst();
            Optional<MatchedRequest> awaited = fits.stream()
                    .filter(match -> match.standing() == Novelty.FIRST)
                    .findFirst();
            if (found.isPresent() && found.get().standing() == Novelty.POSTED) {
                meant.add(found.get());
            } else if (awaited.isPresent() || (found.isPresent() && found.get().standing() == Novelty.SETTLING)) {
                passedOver.add(Message.of(
                        "bankfile.import_it",
                        awaited.or(() -> found).orElseThrow().file().name()));
            } else if (found.isEmpty()) {
                Edition other = fits.get(0).edition();
                passedOver.add(
                        other.isWithdrawn()
                                ? Message.of(
                                        "bankfile.answers_withdrawn",
                                        other.file().name(),
                                        offer.file())
                                : Message.of(
                                        "bankfile.answers_another", other.file().name()));
            } else {
                meant.add(found.get());
                matcher.select(found.get());
                changes.add(change(run, offer, sha256, group, found.get(), reason));
            }
        });
        if (meant.isEmpty()) {
            throw new RefusedException(
                    passedOver.isEmpty() ? Message.of("bankfile.no_debits", offer.file()) : passedOver.get(0));
        }
        passedOver.forEach(message -> run.tell(new Notice(Notice.Level.INFO, "", message)));
        return changes;
    }

    private Change change(
            Run run, Offer offer, String sha256, ResultGroup planned, MatchedRequest match, String reason) {
        LocalDate date = match.file().day().date();
        if (date.isAfter(run.today())) {
            throw new RefusedException("collection.result_too_early", date, run.today());
        }
        String subject = match.file().name() + " " + offer.file().getFileName() + " sha256=" + sha256;
        return new Change("replace-result", subject, revisions.tell(run, match), () -> {
            List<Novelty> afterwards = new ArrayList<>();
            read(offer, group -> {
                if (group.line() == planned.line()) {
                    matcher.select(match);
                    revisions.post(run, match, reason);
                }
                afterwards.add(matcher.fits(group).get(0).standing());
            });
            if (!SafeFiles.sha256(offer.file()).equals(sha256)) {
                throw new RefusedException("intake.changed_while_read");
            }
            if (afterwards.stream().allMatch(Novelty.POSTED::equals)) {
                inputFiles.acceptRefused(InputKind.BANK_RESULT, sha256, run.today());
            }
        });
    }

    private void read(Offer offer, Consumer<ResultGroup> action) {
        try {
            groups.forEach(offer.file(), offer.codes(), group -> {
                if (!matcher.saysNothing(group)) {
                    action.accept(group);
                }
            });
        } catch (BadFileException e) {
            throw new RefusedException(offer.file().toString(), e.faults());
        }
    }

    private static boolean isMeant(Offer offer, Edition edition) {
        return offer.withdrawn() == null
                ? !edition.isWithdrawn()
                : edition.isWithdrawn() && edition.file().name().equals(offer.withdrawn());
    }
}
