package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;

/** A person at the console, as far as HTTP shows them: cookies, forms and their CSRF token. */
final class Visitor {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final URI root;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String location() {
            return header("Location");
        }

        String html() {
            return new String(response.body(), UTF_8);
        }

        /** As a person reads it, with single spaces. */
        String text() {
            return HtmlUtils.htmlUnescape(html().replaceAll("<[^>]*>", " ")).replaceAll("\\s+", " ");
        }

        /** The first group of every match in the markup. */
        List<String> all(String pattern) {
            return Pattern.compile(pattern)
                    .matcher(html())
                    .results()
                    .map(match -> HtmlUtils.htmlUnescape(match.group(1)))
                    .toList();
        }

        String field(String name) {
            return all("name=\"" + name + "\"[^>]* value=\"([^\"]*)\"").get(0);
        }

        Answer expect(int status) {
            assertThat(status()).as("%s: %s", response.request(), text()).isEqualTo(status);
            return this;
        }
    }

    Visitor(URI root) {
        this.root = root;
    }

    Visitor loggedInAs(String name) {
        assertThat(logIn(name, Office.PASSWORD)).isEqualTo("/");
        return this;
    }

    /** Returns where the login leads. */
    String logIn(String name, String password) {
        return post("/login", "username", name, "password", password).location();
    }

    Answer get(String path, String... headers) {
        HttpRequest.Builder request = to(path).header("Accept", "text/html");
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    Answer page(String path) {
        return get(path).expect(200);
    }

    /** Names and values in turn, with a good token. */
    Answer post(String path, String... fields) {
        return send(
                "POST",
                path,
                Stream.concat(Stream.of("_csrf", token()), Stream.of(fields)).toArray(String[]::new));
    }

    Answer send(String method, String path, String... fields) {
        String body = IntStream.range(0, fields.length / 2)
                .mapToObj(index -> fields[2 * index] + "=" + URLEncoder.encode(fields[2 * index + 1], UTF_8))
                .collect(Collectors.joining("&"));
        return send(to(path).header("Content-Type", "application/x-www-form-urlencoded")
                .method(method, BodyPublishers.ofString(body)));
    }

    Answer upload(String token, String folder, String name, String content) {
        String part = "--cut\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
        String body = part.formatted("_csrf", "", token)
                + part.formatted("folder", "", folder)
                + part.formatted("file", "; filename=\"" + name + "\"", content)
                + "--cut--\r\n";
        return send(to("/uploads")
                .header("Content-Type", "multipart/form-data; boundary=cut")
                .POST(BodyPublishers.ofString(body, UTF_8)));
    }

    /** Follows a redirect, and stays on the page until it stops refreshing itself. */
    Answer follow(Answer redirect) {
        return settled(redirect.expect(302).location());
    }

    Answer settled(String path) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Answer answer = get(path);
        while (answer.html().contains("http-equiv=\"refresh\"") && System.nanoTime() < deadline) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            answer = get(path);
        }
        return answer.expect(200);
    }

    String token() {
        return page("/login").field("_csrf");
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(root.resolve(path)).timeout(PATIENCE);
    }

    private Answer send(HttpRequest.Builder request) {
        try {
            return new Answer(client.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
