package io.github.mplus.benchmark.micro;

import io.github.mplus.Query;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.util.Assert;
import org.springframework.web.util.UriComponentsBuilder;

/** Builds one URI with five parameters, two of which need escaping. */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class QueryBenchmark {

    // Not final, so that the compiler cannot fold them.
    String uri = "https://example.com/search";

    String city = "深圳";

    String keyword = "spring boot";

    int page = 3;

    int size = 20;

    String sort = "price";

    @Setup
    public void checkSameResult() {
        Assert.state(query().equals(uriComponentsBuilder()), () -> query() + " is not " + uriComponentsBuilder());
    }

    @Benchmark
    public String query() {
        return Query.create()
                .add("city", this.city)
                .add("keyword", this.keyword)
                .add("page", this.page)
                .add("size", this.size)
                .add("sort", this.sort)
                .appendToUri(this.uri);
    }

    @Benchmark
    public String uriComponentsBuilder() {
        return UriComponentsBuilder.fromUriString(this.uri)
                .queryParam("city", this.city)
                .queryParam("keyword", this.keyword)
                .queryParam("page", this.page)
                .queryParam("size", this.size)
                .queryParam("sort", this.sort)
                .toUriString();
    }
}
