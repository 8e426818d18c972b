package io.github.mplus.contract.bind;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.github.mplus.Bind;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** {@code pp.queryOf} writes what the application's own formats and mapper read. */
class QueryOfTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class)
            .properties("spring.jackson.property-naming-strategy=SNAKE_CASE", "spring.mvc.format.date=dd.MM.yyyy");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "first_day=04.03.2026&month=03%2F2026&page=1",
                "page=1&price=3..5&prices=1..2&prices=7..9",
                "page=1&since=2026-03-04T09%3A30%3A00%2B02%3A00&wait=PT5M",
                "page=1&term=&trip.to_town=Oslo",
                "colour=red&extra%5Ba%5D=1&page=1",
                "ids=1&ids=2&page=1&stamp=AQI%3D"
            })
    void aQueryIsWrittenAsItWasRead(String query) {
        server.get("/same?" + query).isText(200, query);
    }

    @Test
    void aFormatThatWouldLoseAPartOfTheValueIsPassedOver() {
        server.get("/same?at=2026-03-04T09:30").isText(200, "at=2026-03-04%2009%3A30&page=1");
        server.get("/same?at=2026-03-04T09:30:15").isText(200, "at=2026-03-04T09%3A30%3A15&page=1");
    }

    public static class Search {
        public int page = 1;

        public LocalDate firstDay;

        @DateTimeFormat(pattern = "MM/yyyy")
        public YearMonth month;

        @DateTimeFormat(pattern = "yyyy-MM-dd HH:mm")
        public LocalDateTime at;

        public OffsetDateTime since;

        public Duration wait;

        public Optional<String> term = Optional.empty();

        public long[] ids;

        public byte[] stamp;

        public List<Span> prices;

        public Trip trip;

        @JsonAnySetter
        @JsonAnyGetter
        public Map<String, Object> others = new LinkedHashMap<>();

        private Range price;

        public Range getPrice() {
            return this.price;
        }

        public void setPrice(Range price) {
            this.price = price;
        }
    }

    public static class Trip {
        @JsonUnwrapped(prefix = "to_")
        public Place place;
    }

    public static class Place {
        public String town;
    }

    record Span(int from, int to) {}

    /** The mapper cannot create it. */
    public static final class Range {
        public final List<String> ends;

        private Range(String text, String separator) {
            this.ends = List.of(text.split(separator));
        }
    }

    @RestController
    static class Api implements WebMvcConfigurer {

        @GetMapping("/same")
        String same(@Bind Search search, PlusPlus pp) {
            return pp.queryOf(search).encode();
        }

        @Override
        public void addFormatters(FormatterRegistry formats) {
            formats.addConverter(String.class, Range.class, text -> new Range(text, "\\.\\."));
            formats.addConverter(Range.class, String.class, range -> String.join("..", range.ends));
            formats.addConverter(
                    String.class, Span.class, text -> new Span(text.charAt(0) - '0', text.charAt(3) - '0'));
            formats.addConverter(Span.class, String.class, span -> span.from() + ".." + span.to());
        }
    }
}
