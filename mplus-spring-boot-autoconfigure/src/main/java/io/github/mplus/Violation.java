package io.github.mplus;

import java.io.Serializable;

/**
 * One entry of an error's {@code errors} list.
 *
 * @param field the path in JSON names, such as {@code lines[0].unit_price}; empty for the model as a whole
 * @param rule the constraint's simple name, or {@code Type}, {@code Required}, {@code Duplicate}, {@code Unknown},
 *     {@code SelfValidation} or {@code Request}
 * @param message what was expected, in the request's language
 */
public record Violation(String field, String rule, String message) implements Serializable {}
