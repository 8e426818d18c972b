package io.github.mplus.internal.run;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Gives each adapter of controllers what mplus needs around results: the first return value handler, and the last advice. */
public final class ResultAdapters implements BeanPostProcessor, ApplicationListener<ContextRefreshedEvent> {

    private final Set<Object> withLastAdvice = new CopyOnWriteArraySet<>();

    /** An adapter puts the advice beans ahead of those that it has been given, whatever their order. */
    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            adapter.setResponseBodyAdvice(List.of(new BodyAdvice(true)));
            this.withLastAdvice.add(adapter);
        }
        return bean;
    }

    /** By now the application has arranged its own handlers. This also reaches the context of a second servlet. */
    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        event.getApplicationContext()
                .getBeansOfType(RequestMappingHandlerAdapter.class, false, true)
                .values()
                .forEach(EnvelopeNegotiation::lead);
    }

    boolean hasLastAdvice(HandlerAdapter adapter) {
        return this.withLastAdvice.contains(adapter);
    }
}
