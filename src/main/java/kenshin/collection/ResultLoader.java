package kenshin.collection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kenshin.collection.Answers.Novelty;
import kenshin.collection.ResultMatcher.MatchedRequest;
import kenshin.collection.ResultMatcher.ResultGroup;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.intake.Arrival;
import kenshin.intake.InputKind;
import kenshin.intake.Loader;
import kenshin.store.Notice;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Takes in a bank's result file (振替結果) group by group, and has it posted whole or not at all. */
@Component
record ResultLoader(ResultGroups groups, ResultMatcher matcher, Results results) implements Loader {
    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.BANK_RESULT);
    }

    @Override
    public void admit(Arrival arrival) {
        List<List<MatchedRequest>> admitted = new ArrayList<>();
        groups.forEach(arrival.path(), arrival.folder().settings().resultCodes(), group -> {
            if (!arrival.trial() && !matcher.saysNothing(group)) {
                List<MatchedRequest> fits = matcher.fits(group);
                admit(arrival, group, fits);
                admitted.add(fits);
            }
        });
        admitted.forEach(fits -> tellOf(arrival, fits, admitted.size() == 1));
    }

    private void admit(Arrival arrival, ResultGroup group, List<MatchedRequest> fits) {
        MatchedRequest match = fits.get(0);
        String name = match.file().name();
        LocalDate date = match.file().day().date();
        if (match.standing() == Novelty.DIFFERENT) {
            List<Fault> faults = new ArrayList<>(
                    List.of(Fault.at(group.line(), "bankfile.other_result_posted", name, arrival.path())));
            withdrawnAmong(fits)
                    .ifPresent(other ->
                            faults.add(Fault.at(group.line(), "bankfile.fits_withdrawn_too", other, arrival.path())));
            throw new BadFileException(faults);
        }
        if (match.standing() == Novelty.OF_A_WITHDRAWN_FILE) {
            throw BadFileException.at(group.line(), "bankfile.answers_withdrawn", name, arrival.path());
        }
        if (match.standing() == Novelty.FIRST || match.standing() == Novelty.SETTLING) {
            if (date.isAfter(arrival.run().today())) {
                throw BadFileException.at(
                        group.line(),
                        "collection.result_too_early",
                        date,
                        arrival.run().today());
            }
            matcher.select(match);
            results.post(arrival.run(), arrival.fileId(), match);
        }
    }

    private static void tellOf(Arrival arrival, List<MatchedRequest> fits, boolean onlyGroup) {
        Run run = arrival.run();
        String name = arrival.file().name();
        MatchedRequest match = fits.get(0);
        if (match.standing() == Novelty.REPLACED) {
            run.warn("bankfile.result_replaced", name, match.file().name());
        } else if (match.standing() == Novelty.POSTED && onlyGroup) {
            run.say("collection.posted_before", name);
        } else if (match.standing() == Novelty.POSTED) {
            run.say(
                    "collection.group_posted_before",
                    name,
                    match.file().name(),
                    match.file().day().date());
        }
        // A second result with the same records is all that shows that the bank has processed both files.
        withdrawnAmong(fits)
                .ifPresent(other -> run.tell(new Notice(
                        match.standing() == Novelty.POSTED ? Notice.Level.WARNING : Notice.Level.INFO,
                        name,
                        Message.of("bankfile.fits_withdrawn_too", other, arrival.path()))));
    }

    private static Optional<String> withdrawnAmong(List<MatchedRequest> fits) {
        return fits.stream()
                .filter(match -> match.standing() == Novelty.OF_A_WITHDRAWN_FILE)
                .map(match -> match.file().name())
                .findFirst();
    }
}
