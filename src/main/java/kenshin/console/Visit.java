package kenshin.console;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import kenshin.core.Language;
import kenshin.nightly.Caller;
import kenshin.store.Progress;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;

/** Tells every template, and every handler that takes a {@link Caller}, who is asking, on what day, in what language. */
final class Visit implements HandlerInterceptor, HandlerMethodArgumentResolver {
    private final Console.Settings settings;

    Visit(Console.Settings settings) {
        this.settings = settings;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Language other = language() == Language.JA ? Language.EN : Language.JA;
        boolean repeatable = request.getMethod().equals("GET") && request.getDispatcherType() == DispatcherType.REQUEST;
        String query = Objects.toString(request.getQueryString(), "").replaceAll("(^|&)lang=[^&]*", "");
        request.setAttribute("w", new Words(language(), settings.clock().getZone()));
        request.setAttribute("me", Logins.current().orElse(null));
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
                Logins.current().orElseThrow().name(), settings.today().get(), language(), Progress.NONE);
    }

    static Language language() {
        return Language.of(LocaleContextHolder.getLocale());
    }
}
