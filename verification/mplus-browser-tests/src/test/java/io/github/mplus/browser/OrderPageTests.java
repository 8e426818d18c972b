package io.github.mplus.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.awaitility.Awaitility.await;

import com.jayway.jsonpath.DocumentContext;
import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;

/** Screenshots are left in {@code target/screenshots}. */
class OrderPageTests {

    @AutoClose
    private static Sample sample;

    @AutoClose("quit")
    private static ChromeDriver browser;

    @BeforeAll
    static void start() throws IOException {
        sample = Sample.start();
        browser = Chromium.start();
    }

    @BeforeEach
    void openADeepLink() {
        browser.get(sample.url("/app/orders/new"));
    }

    @Test
    void errorsShowNextToTheirFieldsInTheChosenLanguage() throws IOException {
        type("quantity", "0");
        type("lines[0].unit_price", "9.50");
        submit();
        eventually(() -> assertThat(errors())
                .containsExactly(
                        entry("customer_name", "must not be blank"),
                        entry("quantity", "must be greater than or equal to 1"),
                        entry("ship_to.city", "must not be blank"),
                        entry("lines[0].sku", "must not be blank")));
        assertThat(browser.switchTo().activeElement()).isEqualTo(input("customer_name"));
        screenshot("errors-en");

        find("button[lang=zh-CN]").click();
        eventually(() -> assertThat(errors()).hasSize(4).containsEntry("customer_name", "不能为空"));
        assertThat(browser.getTitle()).isEqualTo("新建订单");
        assertThat(find("html").getDomAttribute("lang")).isEqualTo("zh-CN");
        screenshot("errors-zh");
    }

    @Test
    void aCorrectedOrderIsAcceptedAndItsErrorsGo(@TempDir Path directory) throws IOException {
        fillIn("张三");
        type("due", "03/04/2027");
        submit();
        eventually(() -> assertThat(errors()).containsOnlyKeys("due"));

        type("due", "2027/3/4");
        input("gift").click();
        input("attachment")
                .sendKeys(Files.writeString(directory.resolve("note.txt"), "hello")
                        .toString());
        submit();
        DocumentContext order = acceptedOrder();
        assertThat(order.<Map<String, Object>>read("$"))
                .contains(
                        entry("customer_name", "张三"),
                        entry("due", "2027-03-04"),
                        entry("gift", true),
                        entry("attachment_size", 5));
        assertThat(errors()).isEmpty();
        assertThat(find("#problem").getText()).isEmpty();
        screenshot("accepted");
    }

    @Test
    void anErrorFindsItsLineAfterAnEarlierLineIsRemoved() {
        fillIn("Ann");
        find("#add-line").click();
        type("lines[1].sku", "B-2");
        type("lines[1].unit_price", "-1");
        find("#lines button").click();
        submit();
        eventually(() -> assertThat(errors()).containsOnlyKeys("lines[0].unit_price"));
        assertThat(input("lines[0].sku").getDomProperty("value")).isEqualTo("B-2");
    }

    @Test
    void markupFromTheServerStaysText() {
        fillIn("<b>Ann</b>");
        submit();
        assertThat(acceptedOrder().<String>read("$.customer_name")).isEqualTo("<b>Ann</b>");
        assertThat(browser.findElements(By.tagName("b"))).isEmpty();
    }

    @Test
    void everyControlHasANameInBothLanguages() {
        for (String language : new String[] {"zh-CN", "en"}) {
            find("button[lang=" + language + "]").click();
            assertThat(browser.findElements(By.cssSelector("input, select, button, fieldset")))
                    .isNotEmpty()
                    .allSatisfy(
                            control -> assertThat(control.getAccessibleName()).containsPattern("\\p{L}"));
        }
    }

    @Test
    void aLostConnectionIsReported() {
        ChromiumNetworkConditions offline = new ChromiumNetworkConditions();
        offline.setOffline(true);
        browser.setNetworkConditions(offline);
        try {
            submit();
            eventually(() -> assertThat(find("[role=alert]").getText()).contains("did not answer"));
        } finally {
            browser.deleteNetworkConditions();
        }
    }

    /** Returns each invalid field's message, which must be both beside it and what describes it. */
    private static Map<String, String> errors() {
        Map<String, String> errors = new LinkedHashMap<>();
        for (WebElement input : browser.findElements(By.cssSelector("[aria-invalid=true]"))) {
            WebElement note = input.findElement(By.xpath("following-sibling::p"));
            assertThat(input.getDomAttribute("aria-describedby")).isEqualTo(note.getDomAttribute("id"));
            errors.put(input.getDomAttribute("name"), note.getText());
        }
        return errors;
    }

    private static DocumentContext acceptedOrder() {
        eventually(() -> assertThat(find("#result").isDisplayed()).isTrue());
        return JsonPath.parse(find("#result pre").getText());
    }

    private static void fillIn(String customer) {
        type("customer_name", customer);
        type("ship_to.city", "广州");
        type("lines[0].sku", "A-1");
    }

    private static void type(String name, String text) {
        input(name).clear();
        input(name).sendKeys(text);
    }

    private static void submit() {
        find("[type=submit]").click();
    }

    private static WebElement input(String name) {
        return browser.findElement(By.name(name));
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** The page may replace an element while it is being read. */
    private static void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread().ignoreExceptions().untilAsserted(assertion);
    }

    private static void screenshot(String name) throws IOException {
        Path directory = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(directory.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
}
