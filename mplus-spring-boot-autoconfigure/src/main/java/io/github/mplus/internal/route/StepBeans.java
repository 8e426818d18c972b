package io.github.mplus.internal.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;

/** Finds the one instance of each hook, middleware or selector class that an annotation names. */
final class StepBeans {

    private final ApplicationContext context;

    private final Map<Class<?>, Object> instances = new HashMap<>();

    private final List<Object> created = new ArrayList<>();

    StepBeans(ApplicationContext context) {
        this.context = context;
    }

    /**
     * Returns the bean of a class, or else an instance made with constructor injection.
     *
     * @param role the interface to call it through, which is all that a JDK proxy keeps of the class
     */
    synchronized <T> T get(Class<? extends T> type, Class<T> role) {
        Object instance = this.instances.get(type);
        if (instance == null) {
            try {
                instance = resolve(type, role);
            } catch (BeansException ex) {
                throw new IllegalStateException(
                        type.getName() + " cannot be created. Make it one bean, or give it a constructor whose"
                                + " parameters are beans: "
                                + ex.getMostSpecificCause().getMessage(),
                        ex);
            }
            this.instances.put(type, instance);
        }
        return role.cast(instance);
    }

    synchronized void destroy() {
        this.created.forEach(this.context.getAutowireCapableBeanFactory()::destroyBean);
    }

    private Object resolve(Class<?> type, Class<?> role) {
        // A bean of a request's or session's scope does not exist yet, and its proxy stands for it.
        List<Object> exact = Stream.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(this.context, role))
                .filter(name -> this.context.isSingleton(name) || this.context.isPrototype(name))
                .map(this.context::getBean)
                .filter(bean -> AopProxyUtils.ultimateTargetClass(bean) == type)
                .toList();
        Object bean = exact.size() == 1
                ? exact.get(0)
                : this.context.getBeanProvider(type).getIfAvailable();
        if (bean == null) {
            bean = this.context.getAutowireCapableBeanFactory().createBean(type);
            this.created.add(bean);
        }
        return bean;
    }
}
