package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** Works a {@link Browser} by what a clerk can read: the words on links, labels and buttons. */
final class Hands {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final int TALL = 2000;
    private static final String BOUNDS = """
            const boxes = [...document.querySelectorAll(arguments[0])].map(each => each.getBoundingClientRect());
            const edge = (pick, side) => pick(...boxes.map(box => box[side]));
            const x = Math.max(0, edge(Math.min, 'left') - 12), y = Math.max(0, edge(Math.min, 'top') + scrollY - 12);
            return {x, y, scale: 1, width: Math.min(innerWidth, edge(Math.max, 'right') + 12) - x,
                    height: edge(Math.max, 'bottom') + scrollY + 12 - y};""";

    private final Browser browser;
    private final ChromeDriver driver;
    private final Path downloads;

    Hands(Browser browser, URI console, Path downloads) {
        this.browser = browser;
        this.driver = browser.driver;
        this.downloads = downloads;
        browser.open(console);
    }

    /** Follows each link or button in turn. */
    Hands go(String... words) {
        for (String each : words) {
            WebElement control = control(each);
            driver.executeScript("window.left = true");
            control.click();
            await(
                    "the page after " + each,
                    () -> driver.executeScript("return !window.left && document.readyState == 'complete'"
                                    + " && !document.querySelector('[http-equiv=refresh]')")
                            .equals(true));
        }
        return this;
    }

    /** Labels and answers in turn. */
    Hands fill(String... answers) {
        for (int i = 0; i < answers.length; i += 2) {
            WebElement field = first("//label[starts-with(normalize-space(), '%s')]//input".formatted(answers[i]));
            field.clear();
            field.sendKeys(answers[i + 1]);
        }
        return this;
    }

    Hands tick(String label) {
        first("//label[@class='choice'][starts-with(normalize-space(), '%s')]".formatted(label))
                .click();
        return this;
    }

    Hands attach(Path file) {
        first("//label[starts-with(normalize-space(), 'ファイル')]/input").sendKeys(file.toString());
        return this;
    }

    Hands see(String... words) {
        assertThat(text()).contains(words);
        return this;
    }

    String text() {
        return driver.findElement(By.tagName("main")).getText();
    }

    /** Presses a button, and gives the file that the browser saves. */
    Path download(String words) throws IOException {
        Path folder = Files.createTempDirectory(downloads, "download");
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        control(words).click();
        await(
                "the file of " + words,
                () -> folder.toFile().list((in, name) -> name.matches("[^.].*\\.(pdf|txt|csv|html)")).length > 0);
        return folder.toFile().listFiles()[0].toPath();
    }

    /** With the property guide.pictures, keeps the part of the page that holds what the selector finds. */
    Hands picture(Path file, int width, String selector) throws IOException {
        if (Boolean.getBoolean("guide.pictures")) {
            driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", TALL, "deviceScaleFactor", 1, "mobile", false));
            driver.executeScript("document.activeElement.blur()");
            Object clip = driver.executeScript(BOUNDS, selector);
            Object png = driver.executeCdpCommand("Page.captureScreenshot", Map.of("clip", clip))
                    .get("data");
            Files.write(file, Base64.getDecoder().decode((String) png));
            browser.resize(PageCheck.DESKTOP);
        }
        return this;
    }

    /** One that says exactly this comes before one that says more. */
    private WebElement control(String words) {
        String any = "//*[self::a or self::button]";
        List<WebElement> exact = driver.findElements(By.xpath(any + "[normalize-space()='%s']".formatted(words)));
        return exact.isEmpty() ? first(any + "[contains(normalize-space(), '%s')]".formatted(words)) : exact.get(0);
    }

    private WebElement first(String path) {
        return driver.findElements(By.xpath(path)).stream()
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + path + " in:\n" + text()));
    }

    private void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!holds(condition)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain for " + what + " in:\n" + text());
            }
            LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
        }
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (WebDriverException pageIsChanging) {
            return false;
        }
    }
}
