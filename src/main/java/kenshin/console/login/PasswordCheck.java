package kenshin.console.login;

import java.time.Clock;
import java.util.Optional;
import kenshin.console.Users;
import org.slf4j.LoggerFactory;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.web.authentication.WebAuthenticationDetails;

/** Checks a name and a password, and logs how it went. */
final class PasswordCheck implements AuthenticationProvider {
    private static final int MAX_NAME_CHARS = 200;

    private final Users users;
    private final Throttle throttle;

    /** There have been too many failures for the password even to be checked. */
    static final class ThrottledException extends AuthenticationException {
        ThrottledException() {
            super("Too many failed logins");
        }
    }

    PasswordCheck(Users users, Clock clock) {
        this.users = users;
        this.throttle = new Throttle(clock);
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        String name = attempt.getName().substring(0, Math.min(attempt.getName().length(), MAX_NAME_CHARS));
        String address = attempt.getDetails() instanceof WebAuthenticationDetails web ? web.getRemoteAddress() : "";
        if (!throttle.admit(name, address)) {
            throw new ThrottledException();
        }
        Optional<Users.User> user = users.logIn(name, String.valueOf(attempt.getCredentials()));
        if (user.isEmpty()) {
            // Not the name: people type their password there by mistake.
            LoggerFactory.getLogger(PasswordCheck.class).warn("Failed login from {}", address);
            throw new BadCredentialsException("Wrong name or password");
        }
        throttle.succeeded(name, address);
        LoggerFactory.getLogger(PasswordCheck.class).warn("Login of {} from {}", name, address);
        return UsernamePasswordAuthenticationToken.authenticated(
                user.get(),
                null,
                AuthorityUtils.createAuthorityList(user.get().role().code()));
    }

    @Override
    public boolean supports(Class<?> kind) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(kind);
    }
}
