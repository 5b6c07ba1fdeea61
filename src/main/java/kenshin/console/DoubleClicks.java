package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.WebUtils;

/**
 * Sends a second click where the first one led, and has it wait while the first is at work. Every page has a CSRF token
 * of its own, so two requests that are alike in everything came from one button on one page.
 */
@API(status = INTERNAL)
@Component
public final class DoubleClicks extends OncePerRequestFilter {
    /** After this, a program that keeps its token is taken to mean it again. */
    private static final Duration REMEMBERED = Duration.ofSeconds(10);

    private static final String CLICKS = "clicks";
    private static final String REPEATED = "repeatedDownload";

    /** How a request ended: where it led, if it was a redirect, and when. */
    private record Ending(@Nullable String location, boolean download, long at) {}

    private static final class Clicks {
        final Map<String, CompletableFuture<Ending>> byRequest = new HashMap<>();

        /** The earlier click, if this one repeats it. Any other change in between makes it a new one. */
        synchronized @Nullable CompletableFuture<Ending> join(String request, CompletableFuture<Ending> click) {
            byRequest
                    .entrySet()
                    .removeIf(other -> other.getValue().isDone()
                            && (!other.getKey().equals(request)
                                    || isOver(other.getValue().join())));
            return byRequest.putIfAbsent(request, click);
        }

        private static boolean isOver(Ending ending) {
            return (ending.location() == null && !ending.download())
                    || System.nanoTime() - ending.at() > REMEMBERED.toNanos();
        }
    }

    /** A browser drops the first answer to a double click, so the file is sent again, but it is one download. */
    public static boolean repeatsADownload() {
        return RequestContextHolder.currentRequestAttributes().getAttribute(REPEATED, RequestAttributes.SCOPE_REQUEST)
                != null;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST") || CallerResolver.loggedIn().isEmpty();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String fingerprint = fingerprintOf(request);
        Clicks clicks = clicksOf(request.getSession());
        CompletableFuture<Ending> click = new CompletableFuture<>();
        // What was refused is worked out again in its turn.
        for (CompletableFuture<Ending> first = clicks.join(fingerprint, click);
                first != null;
                first = clicks.join(fingerprint, click)) {
            String location = first.join().location();
            if (location != null) {
                response.sendRedirect(location);
                return;
            }
            if (first.join().download()) {
                request.setAttribute(REPEATED, true);
                break;
            }
        }
        try {
            chain.doFilter(request, response);
        } finally {
            click.complete(new Ending(
                    response.getHeader(HttpHeaders.LOCATION),
                    response.containsHeader(HttpHeaders.CONTENT_DISPOSITION),
                    System.nanoTime()));
        }
    }

    private static Clicks clicksOf(HttpSession session) {
        synchronized (WebUtils.getSessionMutex(session)) {
            if (session.getAttribute(CLICKS) == null) {
                session.setAttribute(CLICKS, new Clicks());
            }
            return (Clicks) session.getAttribute(CLICKS);
        }
    }

    private static String fingerprintOf(HttpServletRequest request) throws IOException, ServletException {
        MessageDigest digest = SafeFiles.newSha256();
        Consumer<String> add = text -> digest.update((text.length() + ":" + text).getBytes(UTF_8));
        add.accept(request.getRequestURI());
        new TreeMap<>(request.getParameterMap()).forEach((name, values) -> {
            add.accept(name);
            Stream.of(values).forEach(add);
        });
        if (StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.MULTIPART_FORM_DATA_VALUE)) {
            for (Part part : request.getParts()) {
                add.accept(part.getName() + "/" + part.getSubmittedFileName());
                try (InputStream in = new DigestInputStream(part.getInputStream(), digest)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
