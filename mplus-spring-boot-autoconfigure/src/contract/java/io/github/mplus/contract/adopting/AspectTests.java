package io.github.mplus.contract.adopting;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.TestServer;
import io.github.mplus.contract.adopting.Existing.Pet;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.aop.Advisor;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The guide's operation log, as an aspect and as a hook on the same route. */
class AspectTests {

    @RegisterExtension
    static final TestServer server = TestServer.of(Api.class, Operations.class, Aspects.class);

    private final Operations operations = server.bean(Operations.class);

    @Test
    void theHookSeesWhatTheAspectSees() throws InterruptedException {
        server.json("/pets", "{\"pet_name\":\"Rex\"}").is(200);
        Entry expected = new Entry("add pet", new Pet(null, "Rex"), new Pet(1L, "Rex"), false);
        assertThat(this.operations.next()).as("the aspect's").isEqualTo(expected);
        assertThat(this.operations.next()).as("the hook's").isEqualTo(expected);
    }

    @Test
    void onlyTheHookSeesARequestThatCannotBeBound() throws InterruptedException {
        server.json("/pets", "{").is(400);
        assertThat(this.operations.next()).isEqualTo(new Entry("add pet", null, null, true));
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Before(LogOperation.class)
    @interface Logged {

        String value();
    }

    static class LogOperation implements Hook {

        private final Operations operations;

        LogOperation(Operations operations) {
            this.operations = operations;
        }

        @Override
        public void handle(PlusPlus pp) {
            String action = pp.annotation(Logged.class).value();
            pp.onComplete(done -> this.operations.add(action, done.boundModel(), done.result(), done.failure()));
        }
    }

    record Entry(String action, Object model, Object result, boolean failed) {}

    static class Operations {

        private final BlockingQueue<Entry> entries = new LinkedBlockingQueue<>();

        void add(String action, Object model, Object result, Throwable failure) {
            this.entries.add(new Entry(action, model, result, failure != null));
        }

        Entry next() throws InterruptedException {
            return this.entries.poll(10, TimeUnit.SECONDS);
        }
    }

    static class Aspects {

        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static Advisor logging(ObjectProvider<Operations> operations) {
            MethodInterceptor around = call -> {
                Object result = call.proceed();
                String action = call.getMethod().getAnnotation(Logged.class).value();
                operations.getObject().add(action, call.getArguments()[0], result, null);
                return result;
            };
            return new DefaultPointcutAdvisor(AnnotationMatchingPointcut.forMethodAnnotation(Logged.class), around);
        }
    }

    @RestController
    static class Api {

        @PostMapping("/pets")
        @Logged("add pet")
        Pet add(@Bind @RequestBody Pet pet) {
            return new Pet(1L, pet.petName());
        }
    }
}
