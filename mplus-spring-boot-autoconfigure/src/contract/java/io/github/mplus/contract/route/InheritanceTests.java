package io.github.mplus.contract.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Before;
import io.github.mplus.Bind;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import jakarta.validation.constraints.NotBlank;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.EnvironmentAware;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class InheritanceTests {

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hooksOfSupertypesComeFirstBehindEitherKindOfProxy(boolean classProxies) {
        try (TestServer server = TestServer.of(Shop.class, Proxies.class, Proxied.class)
                .properties("spring.aop.proxy-target-class=" + classProxies)) {
            assertThat(AopUtils.isJdkDynamicProxy(server.bean(Api.class))).isNotEqualTo(classProxies);
            Answer answer = server.get("/inherited?name=Ann").isText(200, "Ann");
            assertThat(answer.headers().allValues("X-Step"))
                    .containsExactly("OnBase", "OnInterface", "Proxied", "OnInterfaceMethod", "OnOwnAnnotation");
            assertThat(server.bean(Proxies.class).calls).containsExactly("handle", "find");
            server.get("/inherited").rejects("name");
        }
    }

    record Person(@NotBlank String name) {}

    abstract static class Named implements Hook {

        @Override
        public void handle(PlusPlus pp) {
            pp.addRespHeader("X-Step", getClass().getSimpleName());
        }
    }

    static class OnInterface extends Named {}

    static class OnBase extends Named {}

    static class OnInterfaceMethod extends Named {}

    static class OnOwnAnnotation extends Named {}

    static class Proxied extends Named {}

    @Retention(RetentionPolicy.RUNTIME)
    @Before(OnOwnAnnotation.class)
    @interface Audited {}

    @RestController
    @Before(OnInterface.class)
    public interface Api {

        @GetMapping("/inherited")
        @Before(OnInterfaceMethod.class)
        String find(@Bind Person person);
    }

    @Before(OnBase.class)
    abstract static class Base {}

    @RestController
    @Before(Proxied.class)
    static class Shop extends Base implements Api {

        @Override
        @Audited
        public String find(Person person) {
            return person.name();
        }
    }

    /** Proxies the controller and one hook, as {@code @Transactional} would. */
    @Configuration(proxyBeanMethods = false)
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static class Proxies implements BeanPostProcessor, EnvironmentAware {

        final List<String> calls = new CopyOnWriteArrayList<>();

        private boolean classProxies;

        @Override
        public void setEnvironment(Environment environment) {
            this.classProxies = environment.getRequiredProperty("spring.aop.proxy-target-class", Boolean.class);
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (!(bean instanceof Shop || bean instanceof Proxied)) {
                return bean;
            }
            ProxyFactory factory = new ProxyFactory(bean);
            factory.setProxyTargetClass(this.classProxies);
            factory.addAdvice((org.aopalliance.intercept.MethodInterceptor) call -> {
                this.calls.add(call.getMethod().getName());
                return call.proceed();
            });
            return factory.getProxy();
        }
    }
}
