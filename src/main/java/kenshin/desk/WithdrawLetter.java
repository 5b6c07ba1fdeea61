package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.Letters;
import kenshin.core.Message;
import kenshin.documents.letter.LetterPdfs;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Takes back a letter that was issued by mistake, or never posted. It stays in the record, and counts for nothing. */
@API(status = INTERNAL)
public record WithdrawLetter(long number, @Nullable String font) implements LetterAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        Letters letters = workspace.get(Letters.class);
        Letter letter = letters.named(number);
        if (letter.withdrawnOn() != null) {
            return List.of();
        }
        String contractId = letter.party().contractId();
        return List.of(new Change(
                "withdraw-letter",
                contractId + " " + letter.kind().code() + " " + number,
                Message.of(
                        "letters.withdrawn", contractId, letter.kind().label().in(run.language()), number),
                () -> letters.withdraw(letter, run.today())));
    }

    @Override
    public void followUp(Workspace workspace, Run run) {
        workspace.get(LetterPdfs.class).deleteCopy(run, number);
        LetterAct.super.followUp(workspace, run);
    }
}
