package kenshin.console.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import kenshin.store.Notice;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Shows what a change did at the one address to which it led, so that it turns up on no other page and in no other tab. */
@API(status = INTERNAL)
@Component
public final class ShownResults implements HandlerInterceptor, WebMvcConfigurer {
    private static final String PARAMETER = "done";
    private static final SessionStore<Shown> RESULTS = new SessionStore<>("results");

    private record Shown(String path, List<Notice> notices) {}

    /** What a handler returns. The page's address is already encoded. */
    public static String redirect(String page, List<Notice> notices) {
        String id = RESULTS.put(new Shown(page.replaceFirst("\\?.*", ""), notices));
        return "redirect:" + page + (page.contains("?") ? "&" : "?") + PARAMETER + "=" + id;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getMethod().equals("GET") && request.getDispatcherType() == DispatcherType.REQUEST) {
            Optional.ofNullable(request.getParameter(PARAMETER))
                    .flatMap(RESULTS::find)
                    .filter(result -> result.path().equals(request.getRequestURI()))
                    .ifPresent(result -> request.setAttribute("flash", result.notices()));
        }
        return true;
    }
}
