package io.github.mplus.contract.envelope;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import io.github.mplus.Bind;
import io.github.mplus.Envelope;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** A converter with the habits of fastjson2's: it sends a text as it is, and lets a parser's exception through. */
class LenientConverterTests {

    private static final Gson GSON = new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .registerTypeAdapter(
                    LocalDate.class, (JsonDeserializer<?>) (json, type, context) -> LocalDate.parse(json.getAsString()))
            .create();

    @RegisterExtension
    static final TestServer server = TestServer.of(Echo.class, Lenient.class);

    @ParameterizedTest
    @ValueSource(strings = {"{'a':1}", "{\"a\":1}", "[1],\"code\":7", "\\\n\t\0", "你好 😀", ""})
    void aTextStaysAText(String text) {
        String query = "?text=" + URLEncoder.encode(text, StandardCharsets.UTF_8);
        for (String path : List.of("/returned", "/sent")) {
            JsonObject envelope = GSON.fromJson(server.get(path + query).text(), JsonObject.class);
            assertThat(envelope.get("data").getAsJsonPrimitive().getAsString()).isEqualTo(text);
        }
    }

    @Test
    void aValueThatItsParserRefusesIsBadInput() {
        server.json("/visits", "{\"day\":\"2027-01-09\"}").has(200, "{'data':9}");
        server.json("/visits", "{\"day\":\"soon\"}").has(400, "{'code':400}");
    }

    @Test
    void aKindOfJsonThatItDoesNotWriteIsA406() {
        server.json("/visits", "{\"day\":\"2027-01-09\"}", "Accept", "application/vnd.shop+json")
                .is(406);
    }

    record Visit(LocalDate day) {}

    @Envelope
    @RestController
    static class Echo {

        @GetMapping("/returned")
        String returned(@RequestParam String text) {
            return text;
        }

        @GetMapping("/sent")
        void sent(@RequestParam String text, PlusPlus pp) {
            pp.jsonOk(text);
        }

        @PostMapping("/visits")
        int visit(@Bind @RequestBody Visit visit) {
            return visit.day().getDayOfMonth();
        }
    }

    static class Lenient implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                adapter.setMessageConverters(List.of(new LenientConverter()));
            }
            return bean;
        }
    }

    static class LenientConverter extends AbstractHttpMessageConverter<Object> {

        LenientConverter() {
            super(StandardCharsets.UTF_8, MediaType.APPLICATION_JSON);
        }

        @Override
        protected boolean supports(Class<?> type) {
            return true;
        }

        @Override
        protected Object readInternal(Class<?> type, HttpInputMessage input) throws IOException {
            return GSON.fromJson(new InputStreamReader(input.getBody(), StandardCharsets.UTF_8), type);
        }

        @Override
        protected void writeInternal(Object value, HttpOutputMessage output) throws IOException {
            String json = value instanceof String text ? text : GSON.toJson(value);
            output.getBody().write(json.getBytes(StandardCharsets.UTF_8));
        }
    }
}
