package kenshin.console;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.Optional;
import kenshin.console.view.ValueFormat;
import kenshin.core.Language;
import kenshin.nightly.Caller;
import kenshin.store.Progress;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;

/** Tells every template, and every handler that takes a {@link Caller}, who is asking, on what day, in what language. */
@API(status = INTERNAL)
public record CallerResolver(Console.Settings settings) implements HandlerInterceptor, HandlerMethodArgumentResolver {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        ValueFormat words = new ValueFormat(
                ValueFormat.languageOfRequest(), settings.clock().getZone());
        Language other = words.language() == Language.JA ? Language.EN : Language.JA;
        boolean repeatable = request.getMethod().equals("GET") && request.getDispatcherType() == DispatcherType.REQUEST;
        String query = Objects.toString(request.getQueryString(), "").replaceAll("(^|&)lang=[^&]*", "");
        request.setAttribute("w", words);
        request.setAttribute("me", loggedIn().orElse(null));
        request.setAttribute("today", settings.today().get());
        request.setAttribute("hasInput", settings.input() != null);
        request.setAttribute("section", request.getRequestURI().replaceFirst("^/([^/]*).*", "$1"));
        request.setAttribute(
                "inOtherLanguage",
                (repeatable ? "?" + query + (query.isEmpty() ? "" : "&") : "/?") + "lang=" + other.code());
        return true;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Caller.class;
    }

    @Override
    public Caller resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return new Caller(
                loggedIn().orElseThrow().name(),
                settings.today().get(),
                ValueFormat.languageOfRequest(),
                Progress.NONE);
    }

    /** Whoever is logged in to the request that this thread serves. */
    public static Optional<Users.User> loggedIn() {
        Authentication login = SecurityContextHolder.getContext().getAuthentication();
        return login != null && login.getPrincipal() instanceof Users.User user ? Optional.of(user) : Optional.empty();
    }
}
