package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class DoubleClickTest {
    @OnBothDatabases
    void twoClicksAtOnceAndAThirdAfterThemAllLeadToOneResult(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor clerk = office.as("clerk");
            String token = clerk.token();
            String hold = "/holds/" + office.holdId("usage_above_limit");
            String released = once(() -> clerk.send(
                    "POST", hold + "/release", "_csrf", token, "held", "usage_above_limit", "reason", "true"));
            assertThat(clerk.page("/holds").html()).doesNotContain("banner good");
            assertThat(clerk.page(released).html()).contains("banner good");

            String check = once(() ->
                    clerk.upload(token, "readings", "more.csv", Office.READINGS + "\n" + Office.june(1, "300") + "\n"));
            clerk.settled(check);
            clerk.page(once(() -> clerk.send("POST", check + "/confirm", "_csrf", token)));
            kenshin.write("readings/more.csv", Office.READINGS, Office.june(1, "300"));
            clerk.settled(once(() -> clerk.send("POST", "/runs", "_csrf", token, "command", "nightly")));

            String seal = clerk.page("/rebill?month=2024-06&contract=C1").field("seal");
            clerk.settled(once(() -> clerk.send(
                    "POST",
                    "/rebill",
                    "_csrf",
                    token,
                    "month",
                    "2024-06",
                    "contract",
                    "C1",
                    "seal",
                    seal,
                    "reason",
                    "misread")));
            String download = "/bank/" + Office.BANK_FILE + "/download";
            Supplier<String> click = () ->
                    clerk.send("POST", download, "_csrf", token).expect(200).html();
            CompletableFuture<String> other = CompletableFuture.supplyAsync(click);
            assertThat(click.get()).startsWith("191").isEqualTo(other.join());

            assertThat(office.juneTotals("C1")).hasSize(2);
            assertThat(office.audit())
                    .containsOnlyOnce("clerk release", "clerk upload", "clerk rebill", "clerk download");
            clerk.post(download).expect(200);
            assertThat(office.audit()).filteredOn("clerk download"::equals).hasSize(2);
        }
    }

    private static String once(Supplier<Visitor.Answer> click) {
        CompletableFuture<Visitor.Answer> other = CompletableFuture.supplyAsync(click);
        String location = click.get().expect(302).location();
        assertThat(List.of(
                        other.join().expect(302).location(),
                        click.get().expect(302).location()))
                .containsOnly(location);
        return location;
    }
}
