package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import org.junit.jupiter.api.Test;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class AccessTest {
    private record Route(String method, String path) {
        boolean changes() {
            return !method.equals("GET");
        }
    }

    @OnBothDatabases
    void everyRouteRefusesAStrangerAndEveryChangeAViewerOrAFormFromElsewhere(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            Map<String, String> books = kenshin.books();
            List<Route> routes = routesOf(office.console);
            assertThat(routes)
                    .contains(
                            new Route("GET", "/"),
                            new Route("POST", "/holds/1/release"),
                            new Route("POST", "/forms/1"));
            Visitor stranger = office.anonymous();
            Visitor viewer = office.as("auditor");
            Visitor operator = office.as("clerk");

            for (Route route : routes) {
                assertThat(stranger.send(route.method(), route.path(), "_csrf", stranger.token())
                                .location())
                        .as("%s", route)
                        .startsWith("/login");
                if (route.changes()) {
                    // Their own password is the one thing that a viewer may change.
                    viewer.send(route.method(), route.path(), "_csrf", viewer.token())
                            .expect(route.path().equals("/password") ? 200 : 403);
                    operator.send(route.method(), route.path()).expect(403);
                    operator.send(route.method(), route.path(), "_csrf", viewer.token())
                            .expect(403);
                    assertThat(operator.post(route.path()).status())
                            .as("%s", route)
                            .isNotEqualTo(403);
                }
            }
            assertThat(stranger.upload(stranger.token(), "readings", "a.csv", "x")
                            .location())
                    .startsWith("/login");
            viewer.upload(viewer.token(), "readings", "a.csv", "x").expect(403);
            operator.upload("", "readings", "a.csv", "x").expect(403);
            viewer.get("/rebill?month=2024-06").expect(403);
            viewer.get("/uploads").expect(403);
            for (String forOperators : List.of("/forms/defer?for=C1", "/drafts/1", "/approvals")) {
                viewer.get(forOperators).expect(403);
            }

            assertThat(kenshin.books()).isEqualTo(books);
            assertThat(office.audit()).isEmpty();
        }
    }

    @OnBothDatabases
    void loginsAreThrottledAndEndWithTheirUser(Installation kenshin) {
        try (Office office = new Office(kenshin)) {
            Visitor demoted = office.as("clerk");
            office.users.setRole("clerk", Role.VIEWER);
            assertThat(demoted.get("/runs").location()).isEqualTo("/login");
            assertThat(demoted.logIn("clerk", Office.PASSWORD)).isEqualTo("/runs");
            demoted.post("/runs", "command", "bill").expect(403);

            office.users.setPassword("clerk", () -> "another long phrase");
            assertThat(demoted.get("/").location()).isEqualTo("/login");

            Visitor leaving = office.as("auditor");
            leaving.post("/logout").expect(302);
            assertThat(leaving.get("/").location()).isEqualTo("/login");
            leaving.loggedInAs("auditor");
            office.users.remove("auditor");
            assertThat(leaving.get("/").location()).isEqualTo("/login");

            Visitor guesser = office.anonymous();
            for (int guess = 0; guess < 5; guess++) {
                assertThat(guesser.logIn("clerk", "x".repeat(guess * 30))).isEqualTo("/login?failed");
            }
            assertThat(guesser.logIn("clerk", "another long phrase")).isEqualTo("/login?throttled");
        }
    }

    @Test
    void pagesCarryAStrictPolicyAndCookiesAreSecureBehindTls() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2);
                Office office = new Office(kenshin)) {
            Visitor.Answer proxied = office.anonymous().get("/login", "X-Forwarded-Proto", "https");
            assertThat(proxied.header("Set-Cookie")).contains("Secure", "HttpOnly", "SameSite=Lax");
            assertThat(proxied.header("Strict-Transport-Security")).startsWith("max-age=");

            Visitor clerk = office.as("clerk");
            for (Visitor.Answer answer : List.of(
                    clerk.page("/"),
                    clerk.get("/nowhere").expect(404),
                    clerk.get("/?month=soon").expect(400))) {
                assertThat(answer.header("Content-Security-Policy"))
                        .startsWith("default-src 'none'")
                        .doesNotContain("unsafe", "script");
                assertThat(answer.header("Cache-Control")).contains("no-store");
            }
            assertThat(clerk.get("/", "Accept-Language", "fr, ja;q=0.8").text()).contains("今日の状況");
        }
    }

    /** From Spring's own table, so that no route can be forgotten here. One that takes any method counts as two. */
    private static List<Route> routesOf(Console console) {
        List<Route> routes = new ArrayList<>();
        console.get(RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .forEach(mapping -> {
                    List<String> methods = mapping.getMethodsCondition().getMethods().stream()
                            .map(Enum::name)
                            .toList();
                    for (String method : methods.isEmpty() ? List.of("GET", "POST") : methods) {
                        mapping.getPatternValues()
                                .forEach(path -> routes.add(new Route(method, path.replaceAll("\\{[^/]+}|\\*+", "1"))));
                    }
                });
        assertThat(routes.remove(new Route("GET", "/login"))).isTrue();
        return routes;
    }
}
