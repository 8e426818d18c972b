package io.github.mplus.internal.bind.mvc;

import io.github.mplus.internal.compat.AdviceViews;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** What Spring MVC would do to the result of one controller method, for data that mplus has to write itself. */
final class ReplyRules {

    private static final Log logger = LogFactory.getLog(ReplyRules.class);

    private final MvcSetup setup;

    private final HandlerMethod handler;

    private final @Nullable Class<?> view;

    /** The classes of data that {@code pp.json} has been given. */
    private final Set<Class<?>> replied = ConcurrentHashMap.newKeySet(1);

    ReplyRules(MvcSetup setup, HandlerMethod handler) {
        this.setup = setup;
        this.handler = handler;
        this.view = HandlerRules.view(
                MergedAnnotations.from(handler.getMethod(), MergedAnnotations.SearchStrategy.TYPE_HIERARCHY));
    }

    /** Returns the view on the method, or else the last that an advice chooses. */
    @Nullable
    Class<?> viewForResult(@Nullable Object result) {
        return this.view != null
                ? this.view
                : advice().<Class<?>>flatMap(it -> Stream.ofNullable(AdviceViews.forWriting(
                                it,
                                result,
                                this.handler.getReturnType(),
                                this.setup.json().converter())))
                        .reduce((earlier, later) -> later)
                        .orElse(null);
    }

    /** Returns the view on the method, and warns once of what {@code pp.json} goes past. */
    @Nullable
    Class<?> viewForDirectReply(@Nullable Object data) {
        Class<?> type = data != null ? data.getClass() : Void.class;
        if (!this.replied.contains(type) && this.replied.add(type)) {
            if (this.replied.size() == 1) {
                warnOfAdvice();
            }
            if (this.setup.json().isOverridden("write") || this.setup.json().hasMapperFor(type)) {
                this.setup.warnings().add(BindWarnings.Kind.REPLY_CONVERTER, BindWarnings.name(this.handler));
            }
        }
        return this.view;
    }

    private void warnOfAdvice() {
        try {
            advice().findFirst()
                    .ifPresent(it -> logger.warn(
                            BindWarnings.name(this.handler) + " replies with PlusPlus.json, which does not pass "
                                    + ClassUtils.getUserClass(it).getName()
                                    + " or any other ResponseBodyAdvice. Return the value to have the advice applied"));
        } catch (RuntimeException ex) {
            logger.debug("Cannot tell whether advice applies to " + this.handler, ex);
        }
    }

    private Stream<ResponseBodyAdvice<?>> advice() {
        return this.setup.bodyAdvice(ResponseBodyAdvice.class, this.handler.getBeanType()).stream()
                .<ResponseBodyAdvice<?>>map(Supplier::get)
                .filter(it -> it.supports(
                        this.handler.getReturnType(), this.setup.json().converter()));
    }
}
