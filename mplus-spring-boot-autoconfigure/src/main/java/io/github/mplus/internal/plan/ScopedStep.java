package io.github.mplus.internal.plan;

import io.github.mplus.ContextKey;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.ModelSelector;
import io.github.mplus.PlusPlus;
import org.springframework.aop.TargetClassAware;
import org.springframework.beans.factory.BeanFactory;

/** Stands for a step whose bean is no singleton. A request has one instance of a prototype, in all its roles. */
final class ScopedStep implements Hook, Middleware, ModelSelector, TargetClassAware {

    private final BeanFactory beans;

    private final String name;

    private final Class<?> type;

    private final ContextKey<Object> key;

    ScopedStep(BeanFactory beans, String name, Class<?> type) {
        this.beans = beans;
        this.name = name;
        this.type = type;
        this.key = ContextKey.of(name);
    }

    @Override
    public Class<?> getTargetClass() {
        return this.type;
    }

    @Override
    public void handle(PlusPlus pp) throws Exception {
        ((Hook) bean(pp)).handle(pp);
    }

    @Override
    public void handle(PlusPlus pp, Next next) throws Exception {
        ((Middleware) bean(pp)).handle(pp, next);
    }

    @Override
    public Class<?> select(PlusPlus pp) {
        return ((ModelSelector) bean(pp)).select(pp);
    }

    Object bean(PlusPlus pp) {
        Object bean = pp.get(this.key);
        if (bean == null) {
            bean = this.beans.getBean(this.name);
            pp.set(this.key, this.beans.isPrototype(this.name) ? bean : null);
        }
        return bean;
    }
}
