package io.github.mplus.internal.bind.json;

/** A value that is already made, such as a date or a file. The mapper sets it without asking a deserializer. */
public record ConvertedValue(Object value) {}
