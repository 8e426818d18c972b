package io.github.mplus.internal.plan;

import io.github.mplus.Envelope;
import io.github.mplus.internal.provided.Parameters;
import io.github.mplus.internal.reply.EnvelopeMode;
import io.github.mplus.internal.reply.ResultTypes;
import java.util.List;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.AntPathMatcher;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.method.HandlerMethod;

/** Decides which controller methods have the envelope. */
public final class EnvelopeRules {

    /** Their clients are tools, which expect what those libraries document. */
    private static final List<String> FOREIGN = List.of("org.springframework.", "org.springdoc.");

    private static final String ACTUATOR_ENDPOINT = "org.springframework.boot.actuate.endpoint.annotation.Endpoint";

    private final AntPathMatcher matcher = new AntPathMatcher(".");

    private final List<String> packages;

    private final ResultTypes types;

    public EnvelopeRules(List<String> packages, ResultTypes types) {
        this.packages = List.copyOf(packages);
        this.types = types;
    }

    /**
     * Returns what the envelope does on a route.
     *
     * @param usesMplus whether the route does so anyway. If not, one that returns a view stays plain
     */
    EnvelopeMode of(Declarations declared, Class<?> controller, boolean usesMplus) {
        HandlerMethod handler = declared.handler();
        Envelope nearest = declared.nearest(Envelope.class);
        if (!(nearest != null ? nearest.value() : isInPackages(controller, handler))) {
            return EnvelopeMode.OFF;
        }
        boolean isBody = declared.nearest(ResponseBody.class) != null
                || (handler.isVoid() && declared.parameters().stream().anyMatch(Parameters::isPlusPlus));
        EnvelopeMode envelopeMode = this.types.envelopeMode(handler.getReturnType(), isBody);
        EnvelopeMode mode = envelopeMode == EnvelopeMode.OFF && usesMplus ? EnvelopeMode.REPLIES : envelopeMode;
        return nearest != null && nearest.flat() ? mode.flattened() : mode;
    }

    private boolean isInPackages(Class<?> controller, HandlerMethod handler) {
        String name = controller.getPackageName();
        return this.packages.stream().anyMatch(pattern -> this.matcher.match(pattern + ".**", name))
                && !isForeign(controller)
                && !isForeign(handler.getMethod().getDeclaringClass())
                && !MergedAnnotations.from(controller).isPresent(ACTUATOR_ENDPOINT);
    }

    private static boolean isForeign(Class<?> type) {
        return FOREIGN.stream().anyMatch(type.getName()::startsWith)
                && !type.getName().startsWith("org.springframework.samples.");
    }
}
