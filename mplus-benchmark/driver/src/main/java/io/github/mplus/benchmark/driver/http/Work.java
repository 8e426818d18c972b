package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.driver.Server;
import java.util.Optional;

/** One kind of request, with the status that it must get and the ratio that mplus aims for. */
enum Work {
    UNTOUCHED("a route that does not use mplus", "0.97", 200, "/untouched"),
    REPLY("small JSON reply", "1.0", 200, "/greeting"),
    JSON("bind and validate small JSON", "1.2", 200, "/people"),
    QUERY("bind and validate a query", "1.4", 200, "/search?keyword=spring%20boot&page=3&size=20&exact=true"),
    INVALID("failed validation", "1.4", 400, "/people"),
    CODE("error code, status 400", "1.4", 400, "/no-address"),
    CODE404("error code, status 404", "", 404, "/no-order"),
    LARGE("100 KB nested JSON", "1.0", 200, "/orders"),
    FORM("form with 30 fields", "1.5", 200, "/profiles");

    final String title;

    final String goal;

    final int status;

    final String target;

    Work(String title, String goal, int status, String target) {
        this.title = title;
        this.goal = goal;
        this.status = status;
        this.target = target;
    }

    boolean runsOn(Server server) {
        return this != UNTOUCHED || server == Server.PLAIN || server == Server.MPLUS;
    }

    /** Returns what to {@code POST}; a work without a body is a {@code GET}. */
    Optional<Body> body() {
        return switch (this) {
            case JSON -> Optional.of(Body.validPerson());
            case INVALID -> Optional.of(Body.invalidPerson());
            case LARGE -> Optional.of(Body.largeOrder());
            case FORM -> Optional.of(Body.profileForm());
            case UNTOUCHED, REPLY, QUERY, CODE, CODE404 -> Optional.empty();
        };
    }
}
