package kenshin.console;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.console.view.ScreenWording;
import kenshin.console.view.ValueFormat;
import kenshin.core.RefusedException;
import kenshin.store.Failures;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** What is shown in place of a page that cannot be given. */
@Controller
@ControllerAdvice
final class TroublePages {
    private static final int RETRY_SECONDS = 5;
    private static final Pattern HOLDER = Pattern.compile("(\\S+) pid=\\d+ since=\\S+T(\\d\\d:\\d\\d)\\S* by=(\\S*).*");

    /** Why work that was started in the background did not run to its end. */
    static String explain(RuntimeException failure, ValueFormat words) {
        if (failure instanceof RefusedException refused) {
            return refused.text(words::of);
        }
        return failure instanceof BusyException busy
                ? whoIsAtWork(busy, words) + "\n" + words.language().text("console.busy.nothing_changed")
                : words.of(Failures.describe(failure));
    }

    /** PostgreSQL takes no NUL in a text. */
    @InitBinder
    void tidyParameters(WebDataBinder binder) {
        binder.registerCustomEditor(String.class, new StringTrimmerEditor("\0", false));
    }

    @ExceptionHandler
    ModelAndView busy(BusyException busy, HttpServletRequest request, HttpServletResponse response) {
        response.setIntHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        return new ModelAndView("busy", HttpStatus.SERVICE_UNAVAILABLE)
                .addObject("who", whoIsAtWork(busy, (ValueFormat) request.getAttribute("w")))
                .addObject("refresh", request.getMethod().equals("GET") ? RETRY_SECONDS : null);
    }

    @ExceptionHandler
    ModelAndView refused(RefusedException refused) {
        return trouble(
                HttpStatus.CONFLICT,
                "refused",
                refused.text(message -> ScreenWording.of(message, ValueFormat.languageOfRequest())));
    }

    @ExceptionHandler(NotFoundException.class)
    ModelAndView notFound() {
        return trouble(HttpStatus.NOT_FOUND, "not_found", null);
    }

    /** Where the server sends whatever else goes wrong. It has already logged any exception. */
    @RequestMapping("/error")
    ModelAndView error(HttpServletRequest request) {
        HttpStatus status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? HttpStatus.valueOf(code)
                : HttpStatus.NOT_FOUND;
        if (status.is5xxServerError()) {
            boolean told = CallerResolver.loggedIn().isPresent();
            return trouble(
                    status,
                    "failed",
                    told && request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable failure
                            ? Failures.describe(failure).in(ValueFormat.languageOfRequest())
                            : null);
        }
        String kind = switch (status) {
            case FORBIDDEN -> "forbidden";
            case NOT_FOUND -> "not_found";
            case CONTENT_TOO_LARGE -> "too_large";
            default -> "bad_request";
        };
        return trouble(status, kind, null);
    }

    private static ModelAndView trouble(HttpStatus status, String kind, @Nullable String cause) {
        return new ModelAndView("trouble", status).addObject("kind", kind).addObject("cause", cause);
    }

    private static String whoIsAtWork(BusyException busy, ValueFormat words) {
        Matcher run = HOLDER.matcher(busy.holder());
        return run.matches()
                ? words.language()
                        .text("console.busy.run", words.name("command", run.group(1)), run.group(2), run.group(3))
                : words.language().text("console.busy.other");
    }
}
