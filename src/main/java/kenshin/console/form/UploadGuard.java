package kenshin.console.form;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Objects;
import kenshin.console.DatabaseAccess;
import kenshin.core.RefusedException;
import kenshin.store.Approvals;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** A file could make the very refund or change of account that its uploader may not make alone. */
@Component
record UploadGuard(DatabaseAccess data) implements HandlerInterceptor, WebMvcConfigurer {
    private static final Map<String, Sensitive> KIND_BY_FOLDER =
            Map.of("payments", Sensitive.REFUND, "contracts", Sensitive.ACCOUNT_CHANGE);

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        // After the interceptor that gives the refusal's page its words.
        registry.addInterceptor(this).addPathPatterns("/uploads").order(1);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        // Tidied as the handler's own parameter is.
        Sensitive kind = KIND_BY_FOLDER.get(Objects.toString(request.getParameter("folder"), "")
                .replace("\0", "")
                .trim());
        if (kind != null
                && request.getMethod().equals("POST")
                && data.read(workspace -> workspace.get(Approvals.class).kindsInForce())
                        .contains(kind.code())) {
            throw new RefusedException("approval.no_upload." + kind.code());
        }
        return true;
    }
}
