package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.core.io.ClassPathResource;

/**
 * What is wrong with the page that a browser shows in Japanese, on a desktop and on a phone. With the variable
 * KENSHIN_PICTURES set to a folder, it also leaves a picture of each there.
 */
final class PageCheck {
    static final int DESKTOP = 1280;
    static final int PHONE = 375;

    private static final String AXE = """
            const done = arguments[0];
            axe.run({resultTypes: ['violations']}).then(
              result => done(result.violations.map(fault => fault.id + ' at ' + fault.nodes[0].html.slice(0, 160))),
              failure => done(['axe failed: ' + failure]));""";

    /** A path, such as that of an uploaded file, is something that a clerk uses. */
    private static final Pattern FILE = Pattern.compile("[\\w./()-]+\\.(csv|txt|ya?ml|xlsx|xml|zip|pdf|js)\\b");

    private static final Map<String, Pattern> RAW = Map.of(
            "a date as it is stored", Pattern.compile("(?<![\\w-])\\d{4}-(0\\d|1[0-2])(-\\d\\d)?(?![\\w-])"),
            "a message key or a code",
                    Pattern.compile(
                            "\\?\\?|\\{\\d}|\\bnull\\b|\\b[a-z]{2,}([._-][a-z]{2,})+\\b|\\p{XDigit}{32}(?<!\\d{32})"),
            "the id of a hold or an entry",
                    Pattern.compile(
                            "\\b(H\\d+|DD|PAY|FEE|CHG|PEN|WO|REC|CN|REV|OPN|INT|MOV|CVS|RF|TRF|SUS)(#\\d+)?-\\w"),
            "the id of a retailer or an area", Pattern.compile("\\b(kyushu|coop)\\b"),
            "a command", Pattern.compile("(?<![\\w-])--[a-z]|kenshin [a-z]"));

    private PageCheck() {}

    static List<String> faultsOf(ChromeDriver driver, String name) {
        List<String> faults = new ArrayList<>(rawIn((String) driver.executeScript("return document.body.innerText")));
        if (driver.executeScript("return document.querySelector('#effect')?.innerText.match(/.*(し|れ)ました。/)?.[0]")
                instanceof String past) {
            faults.add("a preview in the past tense: " + past);
        }
        driver.executeScript(axeScript());
        for (int width : List.of(PHONE, DESKTOP)) {
            resize(driver, width);
            ((List<?>) driver.executeAsyncScript(AXE)).forEach(fault -> faults.add(width + " px: " + fault));
            if (driver.executeScript(
                            "return document.documentElement.scrollWidth > document.documentElement.clientWidth")
                    .equals(true)) {
                faults.add(width + " px: the page scrolls sideways");
            }
            keepPicture(driver, name.replaceAll("\\W+", "_") + "-" + width + ".png");
        }
        return faults.stream().map(fault -> name + ": " + fault).toList();
    }

    static List<String> rawIn(String text) {
        String words = FILE.matcher(text).replaceAll("FILE");
        List<String> faults = new ArrayList<>();
        RAW.forEach((what, pattern) -> pattern.matcher(words)
                .results()
                .findFirst()
                .ifPresent(raw -> faults.add(what + " in: "
                        + words.substring(Math.max(0, raw.start() - 25), Math.min(words.length(), raw.end() + 25)))));
        return faults;
    }

    /** A window cannot be made as narrow as a phone. */
    static void resize(ChromeDriver driver, int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    private static void keepPicture(ChromeDriver driver, String name) {
        String folder = System.getenv("KENSHIN_PICTURES");
        if (folder != null) {
            Object png = driver.executeCdpCommand("Page.captureScreenshot", Map.of("captureBeyondViewport", true))
                    .get("data");
            try {
                Files.write(Path.of(folder, name), Base64.getDecoder().decode((String) png));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static String axeScript() {
        try {
            return new ClassPathResource("axe.min.js").getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
