package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import kenshin.cli.Child;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.Jar;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;

class ServeIT {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/(?= )");

    @OnBothDatabases
    void aNightAndAnExportRunBesideAConsoleThatIsInConstantUse(Installation kenshin) {
        Office.addUsers(Office.withInput(kenshin));
        // Boot would obey these, and the console must not.
        kenshin.variables().putAll(Map.of("SERVER_SERVLET_CONTEXT_PATH", "/elsewhere", "DEBUG", "true"));
        Jar jar = new Jar(kenshin);
        try (Child serve = jar.start("serve --port 0 --today 2024-06-10")) {
            assertThat(serve.runsUntil(() -> ADDRESS.matcher(serve.text()).find()))
                    .as(serve.text())
                    .isTrue();
            URI address = URI.create(ADDRESS.matcher(serve.text())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group());
            Visitor viewer = new Visitor(address).loggedInAs("auditor");
            assertThat(viewer.page("/").text()).contains("No night has run yet");

            List<Visitor.Answer> busy = new ArrayList<>();
            beside(viewer, jar.start("nightly --input INPUT --today 2024-06-10"), busy)
                    .expect(3);
            assertThat(viewer.settled("/invoices").text()).contains("202406-C1-1", "7,225");
            if (kenshin.kind() == DatabaseKind.H2) {
                assertThat(busy).anyMatch(page -> page.text().contains("“Nightly run” has been at work"));
            } else {
                assertThat(busy).isEmpty();
            }

            assertThat(beside(viewer, jar.start("export invoices"), busy)
                            .expect(0)
                            .rows())
                    .hasSize(6);
            viewer.settled("/");

            assertThat(serve.terminate().expect(Child.TERMINATED).text().lines())
                    .hasSize(1);
            assertThat(kenshin.home().resolve(".console")).doesNotExist();
        }
    }

    /** Asks for one page after another for as long as the command runs. */
    private static Result beside(Visitor visitor, Child command, List<Visitor.Answer> busy) {
        try (command) {
            command.runsUntil(() -> {
                Visitor.Answer page = visitor.get("/members");
                if (page.status() != 200) {
                    busy.add(page.expect(503));
                }
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
                return false;
            });
            return command.result();
        }
    }
}
