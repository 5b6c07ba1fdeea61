package kenshin.console;

import java.time.Duration;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kenshin.console.view.ValueFormat;
import kenshin.core.Coded;
import kenshin.core.Language;
import kenshin.formats.table.Dates;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.HttpEncodingAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.MultipartAutoConfiguration;
import org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;
import org.springframework.web.servlet.i18n.LocaleChangeInterceptor;

/** The web application. It takes from Boot only what serves pages: the database belongs to the {@link DatabaseAccess}. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
@ImportAutoConfiguration({
    TomcatServletWebServerAutoConfiguration.class,
    DispatcherServletAutoConfiguration.class,
    WebMvcAutoConfiguration.class,
    HttpEncodingAutoConfiguration.class,
    MultipartAutoConfiguration.class,
    ThymeleafAutoConfiguration.class,
    SecurityFilterAutoConfiguration.class
})
record WebApplication(Console.Settings settings) implements WebMvcConfigurer {

    static Map<String, Object> properties(Console.Settings settings) {
        Map<String, Object> properties = new HashMap<>();
        properties.put("server.address", settings.address());
        properties.put("server.port", settings.port());
        properties.put("server.forward-headers-strategy", "native");
        // Anyone else could give a new address with each guess at a password.
        properties.put("server.tomcat.remoteip.internal-proxies", "127\\.\\d+\\.\\d+\\.\\d+|0:0:0:0:0:0:0:1|::1");
        properties.put("server.tomcat.use-relative-redirects", true);
        properties.put("server.tomcat.threads.max", 32);
        // A browser shows the refusal of an upload only if the server has let it finish sending.
        properties.put("server.tomcat.max-swallow-size", settings.maxBodyBytes() * 10);
        properties.put("server.servlet.session.timeout", "30m");
        properties.put("server.servlet.session.tracking-modes", "cookie");
        properties.put("server.servlet.session.cookie.name", "kenshin-session");
        properties.put("server.servlet.session.cookie.same-site", "lax");
        properties.put("spring.servlet.multipart.max-file-size", settings.maxUploadBytes());
        properties.put("spring.servlet.multipart.max-request-size", settings.maxBodyBytes());
        properties.put("spring.mvc.servlet.load-on-startup", 1);
        properties.put("spring.mvc.formcontent.filter.enabled", false);
        properties.put("spring.web.resources.add-mappings", false);
        properties.put("spring.thymeleaf.prefix", "classpath:/kenshin/console/pages/");
        properties.put("spring.thymeleaf.servlet.produce-partial-output-while-processing", false);
        return properties;
    }

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcat(ScratchFolder scratch) {
        return factory -> {
            factory.setBaseDirectory(scratch.folder("server").toFile());
            factory.setDocumentRoot(scratch.folder("empty").toFile());
            factory.addErrorPages(new ErrorPage("/error"));
        };
    }

    @Bean
    MessageSource messageSource() {
        return new ValueFormat.PageMessages(settings.clock().getZone());
    }

    /** The user's choice, else the browser's, else the command line's. */
    @Bean
    LocaleResolver localeResolver() {
        CookieLocaleResolver resolver = new CookieLocaleResolver("kenshin-lang");
        resolver.setCookieMaxAge(Duration.ofDays(365));
        resolver.setCookieHttpOnly(true);
        resolver.setRejectInvalidCookies(false);
        resolver.setDefaultLocaleFunction(request -> Collections.list(request.getLocales()).stream()
                .filter(locale -> request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) != null)
                .filter(locale ->
                        Coded.find(Language.class, locale.getLanguage()).isPresent())
                .findFirst()
                .orElse(Locale.forLanguageTag(settings.language().code())));
        return resolver;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        LocaleChangeInterceptor languageLink = new LocaleChangeInterceptor();
        languageLink.setParamName("lang");
        languageLink.setHttpMethods("GET");
        languageLink.setIgnoreInvalidLocale(true);
        registry.addInterceptor(languageLink).excludePathPatterns("/error");
        registry.addInterceptor(new CallerResolver(settings));
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new CallerResolver(settings));
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(
                String.class,
                YearMonth.class,
                text -> Dates.parseMonth(text).orElseThrow(() -> new IllegalArgumentException("Not a month")));
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/assets/*").addResourceLocations("classpath:/kenshin/console/assets/");
    }
}
