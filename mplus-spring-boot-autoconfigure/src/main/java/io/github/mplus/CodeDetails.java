package io.github.mplus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link CodeException} has been given besides its number and data.
 *
 * @param code the code that it was created with, unless that was a number
 * @param text the text to send in place of the code's, if any
 * @param args the values for <code>{}</code> and <code>{0}</code>
 * @param errors the field errors
 * @since 1.1.0
 */
public record CodeDetails(
        @Nullable Code code, @Nullable String text, List<@Nullable Object> args, List<Violation> errors) {}
