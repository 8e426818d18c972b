package io.github.mplus.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.CodeException;
import io.github.mplus.ErrorFormat;
import io.github.mplus.Hook;
import io.github.mplus.Message;
import io.github.mplus.Messages;
import io.github.mplus.MplusConfigurer;
import io.github.mplus.PlusPlus;
import io.github.mplus.Route;
import io.github.mplus.Routes;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.code.DefaultMessages;
import io.github.mplus.internal.code.StatusRule;
import io.github.mplus.internal.support.Causes;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.task.TaskDecorator;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

class MplusAutoConfigurationTests {

    static final WebApplicationContextRunner RUNNER = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    MplusAutoConfiguration.class,
                    JacksonAutoConfiguration.class,
                    ValidationAutoConfiguration.class,
                    HttpMessageConvertersAutoConfiguration.class,
                    WebMvcAutoConfiguration.class));

    @Test
    void isOnByDefaultWithTheDocumentedLimits() {
        RUNNER.run(context -> {
            assertThat(context)
                    .hasSingleBean(Messages.class)
                    .hasSingleBean(ErrorFormat.class)
                    .doesNotHaveBean(TaskDecorator.class);
            assertThat(ConfiguredLimits.of(context.getBean(MplusProperties.class)))
                    .isEqualTo(Limits.DEFAULT);
        });
    }

    @Test
    void canBeSwitchedOff() {
        RUNNER.withPropertyValues("mplus.enabled=false")
                .run(context -> assertThat(context.getBeanDefinitionNames()).noneMatch(name -> name.contains("mplus")));
    }

    @Test
    void anApplicationsOwnRegistryTakesNoStringCodes() {
        RUNNER.withPropertyValues("mplus.messages.A0201.text=no", "mplus.messages.A0201.status=404")
                .withBean(Messages.class, () -> new DefaultMessages(StatusRule.BY_DIGITS))
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining("own Messages bean takes only numbers"));
    }

    @Test
    void yieldsToTheApplicationsBeans() {
        ErrorFormat format = (reply, request) -> reply;
        Messages messages = new DefaultMessages(StatusRule.BY_DIGITS);
        TaskDecorator decorator = task -> task;
        RUNNER.withPropertyValues("mplus.messages.400001=no", "mplus.request-id.enabled=true")
                .withBean(ErrorFormat.class, () -> format)
                .withBean(Messages.class, () -> messages)
                .withBean(TaskDecorator.class, () -> decorator)
                .run(context -> {
                    assertThat(context).getBean(ErrorFormat.class).isSameAs(format);
                    assertThat(context.getBean(TaskDecorator.class)).isSameAs(decorator);
                    assertThat(context).getBean(Messages.class).isSameAs(messages);
                    assertThat(messages.find(400001)).isPresent();
                });
    }

    @ParameterizedTest
    @CsvSource({"jackson,Jackson3Engine", "jackson2,Jackson2Engine"})
    void usesTheJacksonOfSpringMvc(String preferred, String engine) {
        RUNNER.withBean(com.fasterxml.jackson.databind.ObjectMapper.class)
                .withPropertyValues("spring.http.converters.preferred-json-mapper=" + preferred)
                .run(context -> assertThat(context.getBean(JsonConverters.class)
                                .engine()
                                .getClass()
                                .getSimpleName())
                        .isEqualTo(engine));
    }

    @Test
    void twoContextsShareNothing() {
        RUNNER.withPropertyValues("mplus.messages.400001=first")
                .run(first -> RUNNER.run(second -> {
                    assertThat(first.getBean(Messages.class).all()).hasSize(1);
                    assertThat(second.getBean(Messages.class).all()).isEmpty();
                }));
    }

    @Test
    void aHookCanBeARequestScopedBean() {
        RUNNER.withInitializer(context ->
                        new AnnotatedBeanDefinitionReader((BeanDefinitionRegistry) context).register(CountCalls.class))
                .withBean(Counted.class)
                .run(context -> {
                    MockMvcTester mvc = MockMvcTester.from(context);
                    assertThat(mvc.get().uri("/counted")).hasBodyTextEqualTo("1");
                    assertThat(mvc.get().uri("/counted")).hasBodyTextEqualTo("1");
                });
    }

    @Test
    void worksUnderEnableWebMvcWithAConfigurerThatNeedsMplussOwnBeans() {
        RUNNER.withUserConfiguration(OwnMvc.class).withBean(Api.class).run(context -> {
            MockMvcTester mvc = MockMvcTester.from(context);
            assertThat(mvc.get().uri("/people?name=Ann"))
                    .hasBodyTextEqualTo("Ann")
                    .hasHeader("X-Codes", "1");
            assertThat(mvc.get().uri("/people")).hasStatus(404).bodyJson().isEqualTo("{code: 404001, message: 'gone'}");
        });
    }

    @Test
    void worksInMockMvcWithoutFilters() {
        RUNNER.withBean(Api.class)
                .withPropertyValues("mplus.messages.404001=gone")
                .run(context -> {
                    MockMvcTester mvc = MockMvcTester.from(context);
                    assertThat(mvc.post().uri("/people").param("name", "Ann")).hasBodyTextEqualTo("Ann");
                    assertThat(mvc.put().uri("/people").formField("name", "Bo")).hasBodyTextEqualTo("Bo");
                    assertThat(mvc.get().uri("/people")).hasStatus(404);
                    assertThat(context.getBean(Api.class).completed).hasValue(3);
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{messages: {400001: {status: 400}}} | mplus.messages.400001.text | Give code 400001 a text",
                "{messages: {400001: {text: ' '}}} | mplus.messages.400001.text | Give code 400001 a text",
                "{messages: {400001: {text: a, status: 700}}} | mplus.messages.400001.status | 200 to 599",
                "{messages: {10010: {text: a}}} | mplus.messages.10010.status | first three digits",
                "{messages: {20401: {text: a}}} | mplus.messages.20401.status | first three digits",
                "{messages: {30001: {text: a}}} | mplus.messages.30001.status | first three digits",
                "{messages: {010010: {text: a}}} | mplus.messages.010010 | octal",
                "{messages: {oops: {text: a}}} | mplus.messages.oops | default-status",
                "{messages: {'[o ps]': {text: a}}} | mplus.messages.o ps | whole number",
                "{messages: {400001: {text: a, translations: {no: b}}}} | mplus.messages.400001.translations | quotes",
                "{messages: {400001: {text: a, exceptions: a.Nope}}} | mplus.messages.400001.exceptions | class path",
                "{messages: {400001: {text: a, exceptions: java.lang.String}}} | mplus.messages.400001.exceptions | exception class",
                "{messages: {400001: {text: a, exceptions: java.lang.Error}, 400002: {text: b, exceptions: java.lang.Error}}} | exceptions | 400001 too",
                "{messages: {400001: a, '+400001': b, '0400001': c}} | mplus.messages.400001 | twice",
                "{messages: {400001: {text: a, statsu: 400}}} | statsu | unbound",
                "{mesages: {400001: a}} | mplus.mesages | unbound",
                "{errors: {scope: all}} | mplus.errors.scope | all",
                "{bind: {max-depth: 0}} | mplus.bind.max-depth | from 1 to",
                "{body: {max-size: 3GB}} | mplus.body.max-size | from 1 to",
                "{body: {max-total: 1MB}} | mplus.body.max-total | at least mplus.body.max-size",
                "{body: {max-disk: -1MB}} | mplus.body.max-disk | 0 for no temporary files",
                "{body: {max-wait: -1s}} | mplus.body.max-wait | 0 for no waiting",
                "{bind: {codes: {self-validation: 400009}}} | mplus.bind.codes.self-validation | mplus.messages.400009"
            })
    void aMistakeInTheYamlNamesThePropertyAndTheFix(String yaml, String property, String fix) throws IOException {
        var source = new YamlPropertySourceLoader()
                .load("test", new ByteArrayResource(("mplus: " + yaml).getBytes(UTF_8)))
                .get(0);
        RUNNER.withInitializer(
                        context -> context.getEnvironment().getPropertySources().addFirst(source))
                .run(context -> assertThat(reasons(context.getStartupFailure())).contains(property, fix));
    }

    static String reasons(Throwable failure) {
        assertThat(failure).as("start-up failure").isNotNull();
        return Causes.of(failure).stream().map(Throwable::getMessage).collect(Collectors.joining("\n"));
    }

    record Person(String name) {}

    @EnableWebMvc
    @Configuration(proxyBeanMethods = false)
    static class OwnMvc implements MplusConfigurer {

        private final Messages registry;

        OwnMvc(Messages registry) {
            this.registry = registry;
        }

        @Override
        public void addMessages(Messages messages) {
            messages.add(Message.of(404001, "gone"));
        }

        @Override
        public void addRoutes(Routes routes) {
            routes.add(
                    "/",
                    Route.create()
                            .before(pp -> pp.respHeader(
                                    "X-Codes", "" + this.registry.all().size())));
        }
    }

    @RequestScope
    static class CountCalls implements Hook {

        private int calls;

        @Override
        public void handle(PlusPlus pp) {
            pp.plain(String.valueOf(++this.calls), 200);
        }
    }

    @RestController
    static class Counted {

        @RequestMapping("/counted")
        @Before(CountCalls.class)
        void counted() {}
    }

    @RestController
    static class Api {

        final AtomicInteger completed = new AtomicInteger();

        @RequestMapping("/people")
        String name(@Bind Person person, PlusPlus pp) {
            pp.onComplete(ended -> this.completed.incrementAndGet());
            return Optional.ofNullable(person.name()).orElseThrow(() -> new CodeException(404001));
        }
    }
}
