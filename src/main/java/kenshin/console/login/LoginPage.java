package kenshin.console.login;

import jakarta.servlet.http.HttpServletRequest;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** The one page that needs no login. */
@Controller
final class LoginPage {
    @GetMapping("/login")
    String show(HttpServletRequest request, Model model) {
        Stream.of("failed", "throttled", "expired", "out")
                .filter(event -> request.getParameter(event) != null)
                .findFirst()
                .ifPresent(event -> model.addAttribute("event", event));
        model.addAttribute("minutes", Throttle.WINDOW.toMinutes());
        return "login";
    }
}
