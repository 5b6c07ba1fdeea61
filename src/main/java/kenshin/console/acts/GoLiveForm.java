package kenshin.console.acts;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import kenshin.collection.WrittenBankFiles;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.GoLive;
import kenshin.store.HomeMode;
import org.springframework.stereotype.Component;

@Component
final class GoLiveForm extends ActForm {
    GoLiveForm() {
        super(Place.RUNS, "deskform.go_live", 10);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        HomeMode mode = form.get(HomeMode.class);
        Choices.require((mode.isTrial() || mode.launch().isPresent())
                && form.get(WrittenBankFiles.class).anyInTheBooks().isEmpty());
        Field<YearMonth> first = form.month("first");
        Field<GoLive.OtherEntries> others = form.choice(
                        "others",
                        List.of(
                                new Option<>(
                                        "keep", form.words().text("deskform.go_live.keep"), GoLive.OtherEntries.KEEP),
                                new Option<>(
                                        "reverse",
                                        form.words().text("deskform.go_live.reverse"),
                                        GoLive.OtherEntries.REVERSE)))
                .optional();
        Field<Boolean> uncollected = form.checkbox("uncollected");
        return () -> new GoLive(first.value(), others.given().orElse(null), uncollected.value());
    }
}
