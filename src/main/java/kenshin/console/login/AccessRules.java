package kenshin.console.login;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import kenshin.console.CallerResolver;
import kenshin.console.Console;
import kenshin.console.Role;
import kenshin.console.Users;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Who may ask for what. The rule goes by method, so that a route added later is closed without being listed. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class AccessRules {
    /** No script at all, and nothing from elsewhere. */
    private static final String POLICY = "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self';"
            + " frame-ancestors 'none'; base-uri 'none'";

    private static final String WANTED = "wanted";

    @Bean
    SecurityFilterChain rules(HttpSecurity http, Console.Settings settings) {
        Users users = new Users(settings.storage().home());
        String operator = Role.OPERATOR.code();
        return http.authenticationManager(new ProviderManager(new PasswordCheck(users, settings.clock())))
                .addFilterBefore(new BeforeBodyFilter(users, settings.maxBodyBytes()), CsrfFilter.class)
                .authorizeHttpRequests(requests -> {
                    requests.dispatcherTypeMatchers(DispatcherType.ERROR).permitAll();
                    requests.requestMatchers(HttpMethod.GET, "/login", "/assets/*")
                            .permitAll();
                    requests.requestMatchers("/rebill", "/uploads/**", "/forms/**", "/drafts/**", "/approvals/**")
                            .hasAuthority(operator);
                    requests.requestMatchers(HttpMethod.GET).authenticated();
                    requests.requestMatchers(HttpMethod.POST, "/password").authenticated();
                    requests.anyRequest().hasAuthority(operator);
                })
                .requestCache(cache -> cache.disable())
                .formLogin(form -> form.loginPage("/login")
                        .successHandler((request, response, login) -> response.sendRedirect(wanted(request)))
                        .failureHandler((request, response, failure) -> response.sendRedirect(
                                failure instanceof PasswordCheck.ThrottledException
                                        ? "/login?throttled"
                                        : "/login?failed")))
                .logout(logout -> logout.logoutSuccessUrl("/login?out"))
                .exceptionHandling(handling -> handling.authenticationEntryPoint(
                                (request, response, anonymous) -> askToLogIn(request, response))
                        .accessDeniedHandler((request, response, denied) -> {
                            if (CallerResolver.loggedIn().isEmpty()) {
                                response.sendRedirect("/login?expired");
                            } else {
                                response.sendError(HttpStatus.FORBIDDEN.value());
                            }
                        }))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER))
                        .httpStrictTransportSecurity(strict -> strict.includeSubDomains(false)))
                .build();
    }

    /** Remembers the page without its host, which a proxy may have changed. */
    private static void askToLogIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getMethod().equals("GET")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE)) {
            String query = request.getQueryString();
            request.getSession()
                    .setAttribute(
                            WANTED,
                            request.getRequestURI().replaceFirst("^/+", "/") + (query == null ? "" : "?" + query));
        }
        response.sendRedirect("/login");
    }

    private static String wanted(HttpServletRequest request) {
        Object page = request.getSession().getAttribute(WANTED);
        request.getSession().removeAttribute(WANTED);
        return Objects.toString(page, "/");
    }
}
