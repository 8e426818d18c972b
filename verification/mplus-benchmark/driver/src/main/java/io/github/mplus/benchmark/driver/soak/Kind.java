package io.github.mplus.benchmark.driver.soak;

import io.github.mplus.benchmark.driver.Options;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** The requests of the mix, with their weight in it and the status that they must get. */
enum Kind {
    JSON(150, 200),
    FORM(150, 200),
    MULTIPART(100, 200),
    QUERY(150, 200),
    CHUNKED_JSON(50, 200),
    ERROR_CODE(50, 404),
    INVALID_JSON(50, 400),
    INVALID_MULTIPART(30, 400),
    MALFORMED_JSON(50, 400),
    UNCONVERTIBLE_QUERY(50, 400),
    UNDECODABLE_FORM(30, 400),
    WRONG_MEDIA_TYPE(30, 415),
    TOO_DEEP_JSON(10, 400),
    OVERSIZED_QUERY(5, 400),
    OVERSIZED_JSON(1, 413),
    OVERSIZED_CHUNKED_JSON(1, 413),
    OVERSIZED_FORM(1, 413),
    OVERSIZED_UPLOAD(2, 413);

    private static final List<Kind> MIX = Arrays.stream(values())
            .flatMap(kind -> Collections.nCopies(kind.weight, kind).stream())
            .toList();

    final int status;

    private final int weight;

    Kind(int weight, int status) {
        this.weight = weight;
        this.status = status;
    }

    static Kind random() {
        return MIX.get(ThreadLocalRandom.current().nextInt(MIX.size()));
    }

    String title() {
        return Options.nameOf(this).replace('_', ' ');
    }
}
