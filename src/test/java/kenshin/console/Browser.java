package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, from the PATH. Nothing is downloaded. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    final ChromeDriver driver;

    Browser(Path profile) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(find("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--hide-scrollbars",
                        // Otherwise each page gets a process of its own.
                        "--disable-features=BackForwardCache,RenderDocument",
                        "--disable-site-isolation-trials",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1280,900",
                        "--user-data-dir=" + profile);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        // The password manager would take the keyboard with a bubble, and ask a server about the password.
        options.setExperimentalOption(
                "prefs", Map.of("credentials_enable_service", false, "profile.password_manager_leak_detection", false));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(find("chromedriver"))
                        .build(),
                options);
    }

    void open(URI address) {
        driver.get(address.toString());
    }

    /** Types wherever the focus is. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void type(String selector, CharSequence... keys) {
        driver.findElement(By.cssSelector(selector)).sendKeys(keys);
    }

    /** Presses Tab until a link or button whose text has these words has the focus, and then Enter. */
    void choose(String words) {
        for (int stop = 0; stop < 100; stop++) {
            press(Keys.TAB);
            WebElement focused = driver.switchTo().activeElement();
            if (List.of("a", "button").contains(focused.getTagName())
                    && focused.getText().contains(words)) {
                assertThat(focused.getCssValue("outline-style")).isEqualTo("solid");
                press(Keys.ENTER);
                return;
            }
        }
        throw new AssertionError("The keyboard cannot reach " + words + " in:\n" + text());
    }

    void see(String words) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!text().contains(words)) {
            assertThat(deadline - System.nanoTime())
                    .as("time to wait for %s in:%n%s", words, text())
                    .isPositive();
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    /** Fails unless the page, which is in Japanese, passes the {@link PageCheck} at both widths. */
    void checkPage() {
        assertThat(faults(address().getPath())).isEmpty();
    }

    /** The same, for a caller that gathers the faults of many pages. */
    List<String> faults(String name) {
        return PageCheck.faultsOf(driver, name);
    }

    URI address() {
        return URI.create(driver.getCurrentUrl());
    }

    void resize(int width) {
        PageCheck.resize(driver, width);
    }

    void click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    /** As a browser that has just been started. */
    void forget() {
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        complaints();
        resize(PageCheck.DESKTOP);
    }

    /** Such as what the content security policy blocked, or what could not be loaded. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private String text() {
        try {
            return driver.findElement(By.tagName("main")).getText();
        } catch (WebDriverException pageIsChanging) {
            return "";
        }
    }

    private static File find(String... names) {
        Optional<File> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
        String missing = names[0] + " is not on the PATH";
        assumeTrue(program.isPresent() || "true".equals(System.getenv("CI")), missing);
        return program.orElseThrow(() -> new AssertionError(missing));
    }
}
