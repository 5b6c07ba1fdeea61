package kenshin.console.login;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import kenshin.console.Console;
import kenshin.console.Users;
import kenshin.console.view.ShownResults;
import kenshin.console.view.ValueFormat;
import kenshin.core.RefusedException;
import kenshin.store.Notice;
import org.slf4j.LoggerFactory;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;

/** Lets a user of either role change their own password. */
@Controller
final class PasswordPage {
    private final Users users;
    private final Throttle throttle;

    PasswordPage(Console.Settings settings) {
        this.users = new Users(settings.storage().home());
        this.throttle = new Throttle(settings.clock());
    }

    @GetMapping("/password")
    String form() {
        return "password";
    }

    @PostMapping("/password")
    String change(@RequestAttribute Users.User me, HttpServletRequest request, Model model) {
        // Not bound as parameters, which are trimmed: the login takes a password as it is typed.
        UnaryOperator<String> typed = name -> Objects.toString(request.getParameter(name), "");
        String fresh = typed.apply("fresh");
        try {
            if (!throttle.admit(me.name(), request.getRemoteAddr())) {
                throw new RefusedException("console.login.throttled", Throttle.WINDOW.toMinutes());
            }
            if (users.logIn(me.name(), typed.apply("current")).isEmpty()) {
                throw new RefusedException("form.password.wrong");
            }
            throttle.succeeded(me.name(), request.getRemoteAddr());
            if (!fresh.equals(typed.apply("again"))) {
                throw new RefusedException("console.user.passwords_differ");
            }
            users.setPassword(me.name(), () -> fresh);
        } catch (RefusedException e) {
            model.addAttribute("refusal", e.text(ValueFormat.languageOfRequest()));
            return "password";
        }
        // This session goes on as the changed user; every other one ends.
        users.list().stream()
                .filter(user -> user.name().equals(me.name()))
                .forEach(user -> SecurityContextHolder.getContext()
                        .setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                                user,
                                null,
                                AuthorityUtils.createAuthorityList(user.role().code()))));
        LoggerFactory.getLogger(PasswordPage.class)
                .warn("{} changed their password from {}", me.name(), request.getRemoteAddr());
        return ShownResults.redirect("/password", List.of(Notice.of(Notice.Level.INFO, "form.password.changed")));
    }
}
