package io.github.mplus.internal.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.internal.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPatternParser;

class EndpointIndexTests {

    private static final List<String> IN_PATTERNS = List.of("a", "B", "a b", "{v#}", "{v#:[ab]*}", "*", "a*", "?", "");

    private static final List<String> ENDS = List.of("", "", "", "/", "/**", "/{*rest}");

    private static final List<String> IN_PATHS = List.of("a", "b", "B", "ab", "%61", "a%20b", "a;v=1", ";v=1", "");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsWhatAScanOfAllPatternsFinds(boolean caseSensitive) {
        PathPatternParser parser = new PathPatternParser();
        parser.setCaseSensitive(caseSensitive);
        Random random = new Random(7);
        EndpointIndex index = new EndpointIndex();
        List<Endpoint> all = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            String pattern = join(random, IN_PATTERNS) + ENDS.get(random.nextInt(ENDS.size()));
            all.add(new Endpoint(parser.parse(pattern), Set.of(), i, Plan.NONE, request -> true));
        }
        all.forEach(index::add);
        for (int i = 0; i < 2000; i++) {
            PathContainer path = PathContainer.parsePath(join(random, IN_PATHS));
            assertThat(Set.copyOf(index.matching(path)))
                    .as(path.value())
                    .isEqualTo(all.stream()
                            .filter(it -> it.pattern().matches(path))
                            .collect(Collectors.toSet()));
        }
    }

    private static String join(Random random, List<String> segments) {
        return IntStream.range(0, random.nextInt(5))
                .mapToObj(
                        i -> "/" + segments.get(random.nextInt(segments.size())).replace("#", "" + i))
                .collect(Collectors.joining());
    }
}
