package io.github.mplus.internal.routes;

/** Where a request is bound, as far as that can be told before Spring MVC has routed it. */
public enum Destination {
    PLAIN,

    /** A plain route and one that uses mplus share the path, and only the body or Spring MVC can tell them apart. */
    EITHER,

    MPLUS
}
