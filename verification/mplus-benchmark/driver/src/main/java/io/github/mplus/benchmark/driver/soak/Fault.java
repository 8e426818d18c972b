package io.github.mplus.benchmark.driver.soak;

/** What can be wrong with an answer. */
enum Fault {
    SERVER_ERROR("5xx answers"),
    MIX_UP("answers with another request's token"),
    NO_ECHO("answers without their own token"),
    WRONG_STATUS("other unexpected statuses"),
    NO_ANSWER("requests without an answer");

    final String title;

    Fault(String title) {
        this.title = title;
    }
}
