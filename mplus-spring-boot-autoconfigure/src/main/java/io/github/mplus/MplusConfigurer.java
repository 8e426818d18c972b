package io.github.mplus;

import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Configures mplus in code. Declare any number of these as beans; they are called once at start-up, in their {@code
 * Order}, and what they throw stops it.
 *
 * <p>It is a {@link WebMvcConfigurer} so that {@code @WebMvcTest} finds it, and a slice test never runs without the
 * path groups that guard the real application.
 */
public interface MplusConfigurer extends WebMvcConfigurer {

    /** Adds path groups. */
    default void addRoutes(Routes routes) {}

    /** Adds codes to those of {@code application.yml}. */
    default void addMessages(Messages messages) {}

    /** Adds handlers for bind failures, status shortcuts and codes. */
    default void addReplyHandlers(ReplyHandlers handlers) {}
}
