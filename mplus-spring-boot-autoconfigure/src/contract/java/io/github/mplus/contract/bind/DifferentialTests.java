package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;

/** Sends generated documents to {@code @RequestBody @Valid} and to both forms of {@code @Bind}, and compares them. */
class DifferentialTests {

    @RegisterExtension
    static final TestServer server =
            TestServer.of(Stream.concat(Stream.of(Taken.class), kinds()).toArray(Class<?>[]::new));

    static Stream<Class<?>> kinds() {
        return Stream.of(Kinds.class.getDeclaredClasses())
                .filter(Api.class::isAssignableFrom)
                .sorted(Comparator.comparing(Class::getName));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void movingARouteChangesNoModelAndLosesNoCheck(Class<? extends Api<?>> kind) {
        Random random = new Random(kind.getSimpleName().hashCode());
        Api<?> api = server.bean(kind);
        String path = kind.getAnnotation(RequestMapping.class).value()[0];
        int accepted = 0;
        for (int round = 0; round < 60; round++) {
            boolean odd = round % 2 == 1;
            String json =
                    "{\"tag\":\"t\",\"value\":" + api.document(random, odd).replace('\'', '"') + "}";
            // Plain Spring refuses some documents with a 500, such as a text for an array under Jackson 2.
            server.json(path + "/plain", json);
            Object expected = server.bean(Taken.class).model.getAndSet(null);
            assertSame(send(path + "/drop-in", json), expected, json);
            // A query that names a field of the model has the body merged with it, rather than streamed.
            Object alone = send(path + "/alone", json);
            assertSame(send(path + "/alone?tag=other", json), alone, json);
            // Alone, mplus may refuse an odd value that the mapper bends, and take a spelling that it cannot read.
            if (!odd || (expected != null && alone != null)) {
                assertSame(alone, expected, json);
            }
            accepted += expected != null ? 1 : 0;
        }
        assertThat(accepted).isBetween(5, 59);
    }

    private static Object send(String path, String json) {
        Answer answer = server.json(path, json);
        assertThat(answer.status()).as("%s for %s", answer, json).isIn(200, 400);
        return server.bean(Taken.class).model.getAndSet(null);
    }

    private static void assertSame(Object actual, Object expected, String json) {
        assertThat(actual)
                .as(json)
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                .isEqualTo(expected);
    }

    record Sent<T>(String tag, @Valid T value) {}

    static class Taken {
        final AtomicReference<Object> model = new AtomicReference<>();
    }

    /** The three routes of one kind of model, and the documents for them. */
    abstract static class Api<T> {

        private static final List<String> ODD = List.of(
                "null",
                "''",
                "' '",
                "'x'",
                "'7'",
                "-1",
                "10",
                "1.5",
                "1e2",
                "true",
                "[]",
                "[1]",
                "['a']",
                "{}",
                "{'a':1}",
                "99999999999");

        /** Each is a name and its ordinary values, as in {@code size=1|2}; an empty value leaves the member out. */
        private final List<String> members;

        @Autowired
        private Taken taken;

        Api(String... members) {
            this.members = List.of(members);
        }

        String document(Random random, boolean odd) {
            List<String> sent = new ArrayList<>();
            int spoiled = odd ? random.nextInt(this.members.size()) : -1;
            for (int i = 0; i < this.members.size(); i++) {
                String[] member = this.members.get(i).split("=", 2);
                List<String> values = i == spoiled ? ODD : List.of(member[1].split("\\|", -1));
                String value = values.get(random.nextInt(values.size()));
                if (!value.isEmpty()) {
                    sent.add("'" + member[0] + "':" + value);
                }
            }
            if (random.nextInt(4) == 0) {
                sent.add("'unknown':" + ODD.get(random.nextInt(ODD.size())));
            }
            Collections.shuffle(sent, random);
            return "{" + String.join(random.nextBoolean() ? "," : " ,\n", sent) + "}";
        }

        @PostMapping("/plain")
        public void plain(@RequestBody @Valid Sent<T> model) {
            this.taken.model.set(model);
        }

        @PostMapping("/drop-in")
        public void dropIn(@Bind @RequestBody Sent<T> model) {
            this.taken.model.set(model);
        }

        @PostMapping("/alone")
        public void alone(@Bind Sent<T> model) {
            this.taken.model.set(model);
        }
    }
}
