package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.core.Message;
import kenshin.intake.EnteredRates;
import kenshin.intake.InputKind;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Takes back a rate that was entered by hand, so that the files' figure counts again, if they have one. */
@API(status = INTERNAL)
public record WithdrawRate(InputKind kind, String key) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        EnteredRates rates = workspace.get(EnteredRates.class);
        EnteredRates.Figure entered = rates.standing(kind).get(key);
        if (entered == null || !entered.entered()) {
            return List.of();
        }
        String filed = EnterRates.valueOf(rates.filed(kind).get(key), run);
        run.say("edit.change", entered.label(run.language()), entered.value(), filed);
        EnterRates.tellOfPrices(workspace, run, workspace.get(PriceStore.class).bookWithout(entered));
        return List.of(new Change(
                "withdraw-rate",
                kind.code() + " " + key + " " + entered.value() + " → " + filed,
                Message.of("edit.rate_withdrawn"),
                () -> rates.withdraw(entered)));
    }
}
