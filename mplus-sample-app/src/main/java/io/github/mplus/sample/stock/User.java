package io.github.mplus.sample.stock;

import java.util.Set;

/** Someone who calls the sample. */
record User(String name, Set<String> roles) {}
