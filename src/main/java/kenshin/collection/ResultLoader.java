package kenshin.collection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kenshin.collection.ResultMatcher.MatchedRequest;
import kenshin.collection.ResultMatcher.ResultGroup;
import kenshin.core.BadFileException;
import kenshin.formats.zengin.ResultReader;
import kenshin.formats.zengin.ResultRecord;
import kenshin.formats.zengin.ResultTotals;
import kenshin.intake.Arrival;
import kenshin.intake.InputKind;
import kenshin.intake.Loader;
import kenshin.store.Batch;
import kenshin.store.Groups;
import org.springframework.stereotype.Component;

/** Takes in a bank's result file (振替結果) group by group, and has it posted whole or not at all. */
@Component
record ResultLoader(ResultRows rows, ResultMatcher matcher, Requests requests, Results results) implements Loader {
    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.BANK_RESULT);
    }

    @Override
    public void admit(Arrival arrival) {
        List<MatchedRequest> matches = new ArrayList<>();
        Groups<ResultRows.NumberedAnswer> pages =
                new Groups<>(ResultRows.NumberedAnswer::number, Batch.chunkSize(), rows::add);
        try (ResultReader reader =
                ResultReader.open(arrival.path(), arrival.folder().settings().resultCodes())) {
            ResultRecord.Start start = null;
            for (ResultRecord record = reader.next(); record != null; record = reader.next()) {
                if (record instanceof ResultRecord.Start header) {
                    start = header;
                } else if (record instanceof ResultRecord.Answer answer) {
                    pages.add(new ResultRows.NumberedAnswer(reader.line(), answer));
                } else if (record instanceof ResultTotals totals && start != null) {
                    pages.finish();
                    admit(arrival, new ResultGroup(start, totals, reader.line()))
                            .ifPresent(matches::add);
                    rows.clear();
                }
            }
        }
        sayWhatWasPostedBefore(arrival, matches);
    }

    private Optional<MatchedRequest> admit(Arrival arrival, ResultGroup group) {
        if (group.totals().isRequest()) {
            throw BadFileException.at(group.line(), "collection.is_a_request");
        }
        if (arrival.trial() || (group.totals().isEmpty() && !isAwaited(group))) {
            return Optional.empty();
        }
        MatchedRequest match = matcher.match(group);
        LocalDate date = match.file().day().date();
        if (match.standing() == Answers.Novelty.DIFFERENT) {
            throw BadFileException.at(
                    group.line(), "collection.other_result_posted", match.file().name());
        }
        if (match.standing() != Answers.Novelty.POSTED) {
            if (date.isAfter(arrival.run().today())) {
                throw BadFileException.at(
                        group.line(),
                        "collection.result_too_early",
                        date,
                        arrival.run().today());
            }
            results.post(arrival.run(), arrival.fileId(), match);
        }
        return Optional.of(match);
    }

    /** An empty group for such a request may mean that nothing failed, and must not pass in silence. */
    private boolean isAwaited(ResultGroup group) {
        return matcher.requestsOf(group.start()).stream().anyMatch(requests.unanswered()::contains);
    }

    private static void sayWhatWasPostedBefore(Arrival arrival, List<MatchedRequest> matches) {
        List<DebitFile> before = matches.stream()
                .filter(match -> match.standing() == Answers.Novelty.POSTED)
                .map(MatchedRequest::file)
                .toList();
        if (before.size() == 1 && matches.size() == 1) {
            arrival.run().say("collection.posted_before", arrival.file().name());
        } else {
            before.forEach(file -> arrival.run()
                    .say(
                            "collection.group_posted_before",
                            arrival.file().name(),
                            file.name(),
                            file.day().date()));
        }
    }
}
