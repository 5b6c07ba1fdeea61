package kenshin.console.guide;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Serves the guide from its Markdown, which has headings, paragraphs, flat lists and pictures, and no markup inside a
 * line.
 */
@Component
final class Guide implements WebMvcConfigurer {
    private static final String FOLDER = "kenshin/console/guide/";
    private static final Pattern PICTURE = Pattern.compile("!\\[(.+)]\\((.+)\\)");

    /** The lines of a picture are its description and its file. */
    record Block(String tag, List<String> lines) {}

    record Chapter(String title, List<Block> blocks) {}

    /** The first has the guide's own title. */
    public List<Chapter> chapters() throws IOException {
        List<Chapter> chapters = new ArrayList<>();
        String markdown = new ClassPathResource(FOLDER + "README.md").getContentAsString(UTF_8);
        for (String text :
                Pattern.compile("(\\r?\\n){2,}").splitAsStream(markdown.strip()).toList()) {
            if (text.matches("##? .*")) {
                chapters.add(new Chapter(unmarked(text), new ArrayList<>()));
            } else {
                chapters.get(chapters.size() - 1).blocks().add(blockOf(text));
            }
        }
        return chapters;
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addViewController("/guide").setViewName("guide");
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/guide/*.png").addResourceLocations("classpath:/" + FOLDER);
    }

    private static Block blockOf(String text) {
        Matcher picture = PICTURE.matcher(text);
        if (picture.matches()) {
            return new Block("img", List.of(picture.group(1), picture.group(2)));
        }
        String tag = switch (text.substring(0, text.indexOf(' ') + 1)) {
            case "### " -> "h3";
            case "- " -> "ul";
            case "1. " -> "ol";
            default -> "p";
        };
        return new Block(tag, text.lines().map(Guide::unmarked).toList());
    }

    private static String unmarked(String line) {
        return line.replaceFirst("^(#+|-|\\d+\\.) ", "");
    }
}
