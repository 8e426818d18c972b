package io.github.mplus;

import java.io.Serializable;

/** A {@link StringCode} that is nothing but its values. */
record SimpleStringCode(String id, int status, String text) implements StringCode, Serializable {}
