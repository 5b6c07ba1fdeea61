package kenshin.console.login;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Optional;
import kenshin.console.CallerResolver;
import kenshin.console.Users;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** What must be settled before a request's body is read, which the search for its CSRF token would do. */
final class BeforeBodyFilter extends OncePerRequestFilter {
    private final Users users;
    private final long maxBodyBytes;

    BeforeBodyFilter(Users users, long maxBodyBytes) {
        this.users = users;
        this.maxBodyBytes = maxBodyBytes;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (CallerResolver.loggedIn().filter(user -> !users.isCurrent(user)).isPresent()) {
            SecurityContextHolder.clearContext();
            Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
        }
        Optional<Users.User> user = CallerResolver.loggedIn();
        if (!StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            chain.doFilter(request, response);
        } else if (user.isEmpty()) {
            response.sendRedirect("/login?expired");
        } else if (!user.get().operates()) {
            response.sendError(HttpStatus.FORBIDDEN.value());
        } else if (request.getContentLengthLong() > maxBodyBytes) {
            response.sendError(HttpStatus.CONTENT_TOO_LARGE.value());
        } else {
            chain.doFilter(request, response);
        }
    }
}
