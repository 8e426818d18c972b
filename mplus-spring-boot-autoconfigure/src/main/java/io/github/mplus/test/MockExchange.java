package io.github.mplus.test;

import io.github.mplus.Bind;
import io.github.mplus.BindFailure;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.PlusPlus;
import io.github.mplus.ValueHook;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.memory.BodyMemory;
import io.github.mplus.internal.code.CodeBook;
import io.github.mplus.internal.code.CodeTexts;
import io.github.mplus.internal.code.DefaultMessages;
import io.github.mplus.internal.code.StandardErrorFormat;
import io.github.mplus.internal.code.StatusRule;
import io.github.mplus.internal.code.SuccessCode;
import io.github.mplus.internal.exchange.Exchange;
import io.github.mplus.internal.exchange.Exchanges;
import io.github.mplus.internal.exchange.Visit;
import io.github.mplus.internal.json.JsonWriter;
import io.github.mplus.internal.plan.Plan;
import io.github.mplus.internal.reply.CodeReplies;
import io.github.mplus.internal.reply.Envelopes;
import io.github.mplus.internal.reply.PlainReplies;
import io.github.mplus.internal.reply.ReplyFormat;
import io.github.mplus.internal.reply.ReplyRegistry;
import io.github.mplus.internal.reply.ReplySettings;
import io.github.mplus.internal.reply.ResultTypes;
import io.github.mplus.internal.text.RequestLocales;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;

/**
 * A real {@link PlusPlus} on a mock request, for unit tests of a hook or controller without an application context.
 *
 * <pre>{@code
 * MockExchange exchange = MockExchange.of(new MockHttpServletRequest("GET", "/admin"))
 *         .withMessage(Message.of(401001, "token required"));
 * new RequireToken().handle(exchange.plusPlus());
 * assertThat(exchange.complete().getStatus()).isEqualTo(401);
 * }</pre>
 *
 * <p>It uses a default JSON mapper, validator, limits and error format, and reads no {@code application.yml}: a code
 * that was not given to {@link #withMessage(Message)} is a 500. A {@link BindFailure} reaches the test as it is.
 */
public final class MockExchange {

    private final MockHttpServletResponse response = new MockHttpServletResponse();

    private final Messages messages = new DefaultMessages(StatusRule.BY_DIGITS);

    private final MockRoute route = new MockRoute();

    private final Binder binder;

    private final Exchange exchange;

    private final Visit visit;

    private final PlusPlus pp;

    private @Nullable Boolean repliedAtEnd;

    private MockExchange(MockHttpServletRequest request) {
        this.response.setDefaultCharacterEncoding("UTF-8");
        if (request.getCharacterEncoding() == null) {
            // Spring Boot's filter does this in an application.
            request.setCharacterEncoding("UTF-8");
        }
        JsonWriter json = Defaults.JSON.writer();
        ReplyRegistry handlers = new ReplyRegistry();
        CodeTexts texts = new CodeTexts(new StaticMessageSource(), json);
        CodeBook book = new CodeBook(this.messages, StatusRule.BY_DIGITS);
        ReplyFormat format = new ReplyFormat(
                new StandardErrorFormat(false, StandardErrorFormat.Names.DEFAULT, false, false, false), json, false);
        CodeReplies codes = new CodeReplies(book, texts, format, handlers, ReplySettings.DEFAULT, List.of());
        Envelopes envelopes =
                new Envelopes(format, new SuccessCode("0", null, book, texts), new ResultTypes(List.of()));
        this.binder = new Binder(Defaults.JSON, Defaults.VALIDATOR);
        this.exchange = new Exchanges(
                        this.binder,
                        new PlainReplies(json, handlers, envelopes, PlainReplies.Views.NONE),
                        codes,
                        new RequestLocales(AcceptHeaderLocaleResolver::new),
                        Limits.DEFAULT,
                        BodyMemory.unlimited(),
                        this.route)
                .of(request);
        this.visit = this.exchange.visits().enter(Plan.NONE, null, request, this.response);
        this.visit.handling(true);
        this.pp = this.visit.pp();
    }

    /** Starts an exchange for {@code GET /}. */
    public static MockExchange create() {
        return of(new MockHttpServletRequest("GET", "/"));
    }

    /** Starts an exchange for a request. */
    public static MockExchange of(MockHttpServletRequest request) {
        return new MockExchange(request);
    }

    /**
     * Registers a code.
     *
     * @throws IllegalStateException if it is already registered
     */
    public MockExchange withMessage(Message message) {
        this.messages.add(message);
        return this;
    }

    /**
     * Has {@link PlusPlus#model()} bind a type, as {@link Bind} on the route would.
     *
     * @throws IllegalStateException if the type cannot be a model
     */
    public MockExchange withModelType(Class<?> type) {
        this.visit.expectModel(new ModelPlan(this.binder, type, null));
        return this;
    }

    /** Sets a path variable. */
    public MockExchange withPathVariable(String name, String value) {
        Map<String, String> variables = new LinkedHashMap<>(this.pp.pathVariables());
        variables.put(name, value);
        this.pp.set(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, variables);
        return this;
    }

    /** Puts an annotation on the route, farther from the handler than those so far. */
    public MockExchange withAnnotation(Annotation annotation) {
        this.route.add(annotation);
        return this;
    }

    /**
     * Puts an annotation with these attributes on the route, farther from the handler than those so far.
     *
     * @throws IllegalArgumentException for an attribute that the annotation does not have
     * @throws java.util.NoSuchElementException if one without a default is missing
     */
    public MockExchange withAnnotation(Class<? extends Annotation> type, Map<String, ?> attributes) {
        attributes
                .keySet()
                .forEach(name -> Assert.isTrue(
                        ClassUtils.hasMethod(type, name),
                        () -> "@" + type.getSimpleName() + " has no attribute " + name));
        return withAnnotation(MergedAnnotation.of(type, attributes).synthesize());
    }

    /** Has {@link PlusPlus#provided(Class)} give a value, without running the hook. */
    public <T extends @Nullable Object> MockExchange withProvided(Class<? extends ValueHook<T>> hook, T value) {
        this.route.put(hook, value);
        return this;
    }

    /** Returns the {@code PlusPlus} to hand to the code under test. */
    public PlusPlus plusPlus() {
        return this.pp;
    }

    /** Returns whether there has been a reply. After one from a before hook, the handler would not run. */
    public boolean hasReplied() {
        return this.repliedAtEnd != null ? this.repliedAtEnd : this.visit.slot().isAnswered();
    }

    /** Ends the request: writes the reply, runs the completion hooks and returns the response. */
    public MockHttpServletResponse complete() {
        this.repliedAtEnd = hasReplied();
        this.visit.slot().write(this.response);
        this.exchange.complete(this.response);
        return this.response;
    }

    /** Slow to make, and never changed. */
    private static final class Defaults {

        static final JsonConverters JSON = JsonConverters.withDefaultMapper();

        static final LocalValidatorFactoryBean VALIDATOR = validator();

        private static LocalValidatorFactoryBean validator() {
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.afterPropertiesSet();
            return validator;
        }
    }
}
