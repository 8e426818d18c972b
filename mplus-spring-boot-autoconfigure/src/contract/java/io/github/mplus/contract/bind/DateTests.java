package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.github.mplus.contract.TestServer;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.format.annotation.DateTimeFormat;

class DateTests {

    @RegisterExtension
    static final TestServer server = Probe.application();

    @Test
    void javaTimeBinds() {
        record Model(Instant a, ZonedDateTime b, LocalTime c, YearMonth d) {}
        probe(Model.class)
                .binds(
                        "{'a':'2027-01-09 08:00+0800','b':'2027-01-09T08:00+08:00[Asia/Shanghai]','c':'9:05','d':'2027/1'}",
                        "a=2027-01-09+08:00+0800&b=2027-01-09T08:00+08:00[Asia/Shanghai]&c=9:05&d=2027/1",
                        new Model(
                                Instant.parse("2027-01-09T00:00:00Z"),
                                ZonedDateTime.parse("2027-01-09T08:00+08:00[Asia/Shanghai]"),
                                LocalTime.of(9, 5),
                                YearMonth.of(2027, 1)));
        probe(Model.class)
                .rejects(
                        "{'a':1799452800,'c':'25:00','d':'2027-01-09'}",
                        "a=1799452800&c=25:00&d=2027-01-09",
                        "a",
                        "c",
                        "d");
    }

    @Test
    void theOldDateTypesFollowTheSameRules() {
        record Model(Date a, Timestamp b, java.sql.Date c, Calendar d) {}
        Probe<Model> probe = probe(Model.class);
        long day = Instant.parse("2027-01-09T00:00:00Z").toEpochMilli();
        probe.everyWay(
                "{'a':" + day + ",'b':'2027-01-09 00:00','c':'2027/1/9','d':'2027-01-09T08:00+08:00'}",
                "a=" + day + "&b=2027-01-09+00:00&c=2027/1/9&d=2027-01-09T08:00+08:00",
                (way, answer) -> {
                    Model model = probe.model(answer);
                    assertThat(List.of(
                                    model.a().getTime(),
                                    model.b().getTime(),
                                    model.c().getTime(),
                                    model.d().getTimeInMillis()))
                            .containsOnly(day);
                });
        probe.rejects(
                "{'a':'20270109080000','b':'2027-02-30','c':'2027-02-30','d':'20270109'}",
                "a=20270109080000&b=2027-02-30&c=2027-02-30&d=20270109",
                "a",
                "b",
                "c",
                "d");
    }

    @Test
    void declaredPatternsAreHonouredStrictly() {
        record Model(
                @JsonFormat(pattern = "dd.MM.yyyy") LocalDate a,
                @DateTimeFormat(pattern = "MM/dd/yyyy") List<LocalDate> b,

                @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "GMT+8")
                Date c,

                @JsonFormat(pattern = "yyyy-MM") Date d,
                @DateTimeFormat(pattern = "yyyyMMddHH") LocalDateTime e,
                @JsonFormat(pattern = "HH:mm") Date f) {}
        probe(Model.class)
                .binds(
                        "{'a':'09.01.2027','b':['01/09/2027'],'c':'2027-01-09 08:00:00','d':'2027-01','e':'2027010908','f':'00:01'}",
                        "a=09.01.2027&b=01/09/2027&c=2027-01-09+08:00:00&d=2027-01&e=2027010908&f=00:01",
                        new Model(
                                LocalDate.of(2027, 1, 9),
                                new ArrayList<>(List.of(LocalDate.of(2027, 1, 9))),
                                Date.from(Instant.parse("2027-01-09T00:00:00Z")),
                                Date.from(Instant.parse("2027-01-01T00:00:00Z")),
                                LocalDateTime.of(2027, 1, 9, 8, 0),
                                new Date(60_000)));
        probe(Model.class).form("a=30.02.2027").rejects("a").says(400, "dd.MM.yyyy");
        probe(Model.class).rejects("{'c':'+999999999-01-09 08:00:00'}", null, "c");
    }

    private static <T> Probe<T> probe(Class<T> type) {
        return new Probe<>(server, type);
    }
}
