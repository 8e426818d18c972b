package io.github.mplus.test;

import org.springframework.test.web.servlet.setup.MockMvcConfigurer;

/**
 * Sets up mplus in a {@code MockMvc} that a test builds itself.
 *
 * <pre>{@code
 * MockMvc mvc = MockMvcBuilders.webAppContextSetup(context).apply(mplus()).build();
 * }</pre>
 *
 * @since 1.1.0
 */
public final class MplusMockMvcConfigurers {

    private MplusMockMvcConfigurers() {}

    /**
     * Puts mplus's servlet filters ahead of all others, so that errors are answered as on a server. Its place among
     * other configurers does not matter, and no filter is added twice. Building fails for a context without mplus, such
     * as that of {@code standaloneSetup}, unless {@code mplus.enabled} is {@code false}.
     */
    public static MockMvcConfigurer mplus() {
        return new FilterConfigurer();
    }
}
