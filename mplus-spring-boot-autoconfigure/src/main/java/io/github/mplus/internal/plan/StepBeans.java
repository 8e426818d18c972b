package io.github.mplus.internal.plan;

import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Lazy;
import org.springframework.util.ClassUtils;

/** Finds what stands for each hook, middleware or selector class that an annotation names. */
public final class StepBeans {

    private static final Log logger = LogFactory.getLog(StepBeans.class);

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

    /** Goes by the beans' types, so that none is made just to be looked at. */
    private Object resolve(Class<?> type, Class<?> role) {
        List<Candidate> candidates = candidates(role);
        List<Candidate> exact = select(candidates, it -> it.type() == type);
        if (exact.isEmpty()) {
            exact = reveal(select(candidates, it -> it.mayBe(type) && it.isOnlyPostponed()), type);
        }
        if (!exact.isEmpty()) {
            return choose(exact, type);
        }
        List<Candidate> subtypes = select(candidates, it -> type.isAssignableFrom(it.type()));
        if (!subtypes.isEmpty()) {
            return choose(subtypes, type);
        }
        try {
            Object instance = this.context.getAutowireCapableBeanFactory().createBean(type);
            this.created.add(instance);
            return instance;
        } catch (BeansException ex) {
            List<Candidate> hidden = reveal(select(candidates, it -> it.mayBe(type)), type);
            if (hidden.isEmpty()) {
                throw ex;
            }
            return choose(hidden, type);
        }
    }

    /** Takes the only bean of the nearest context, or the primary one, or else Spring's choice. */
    private Object choose(List<Candidate> fitting, Class<?> type) {
        List<Candidate> nearest =
                select(fitting, it -> it.beans().equals(fitting.get(0).beans()));
        List<Candidate> chosen = nearest.size() == 1 ? nearest : select(nearest, Candidate::isPrimary);
        Object step = chosen.size() == 1 ? chosen.get(0).step() : this.context.getBean(type);
        Class<?> actual = ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(step));
        if (actual != type && !Modifier.isAbstract(type.getModifiers())) {
            logger.warn("Routes that name " + type.getName() + " run its subclass " + actual.getName()
                    + ", since that is the bean. Name the subclass, or make " + type.getSimpleName()
                    + " a bean of its own");
        }
        return step;
    }

    /** Returns the beans in a role, those of the nearest context first. */
    private List<Candidate> candidates(Class<?> role) {
        List<Candidate> candidates = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        BeanFactory level = this.context.getAutowireCapableBeanFactory();
        while (level instanceof ConfigurableListableBeanFactory beans) {
            for (String name : beans.getBeanNamesForType(role)) {
                // A scoped proxy stands for its target.
                if (!ScopedProxyUtils.isScopedTarget(name) && seen.add(name)) {
                    candidates.add(new Candidate(beans, name, classOf(beans, name)));
                }
            }
            level = beans.getParentBeanFactory();
        }
        return candidates;
    }

    /** Returns a bean's class behind any proxy, as far as that is known without making the bean. */
    public static Class<?> classOf(ConfigurableListableBeanFactory beans, String name) {
        Class<?> type = Objects.requireNonNullElse(beans.getType(name, false), Object.class);
        if (Proxy.isProxyClass(type) && beans.containsSingleton(name)) {
            type = AopProxyUtils.ultimateTargetClass(beans.getBean(name));
        }
        return ClassUtils.getUserClass(type);
    }

    /** Makes beans whose methods declare only a supertype, and returns those that turn out to be of a class. */
    private static List<Candidate> reveal(List<Candidate> vague, Class<?> type) {
        return vague.stream()
                .filter(it -> it.turnsOutToBe(type))
                .map(it -> new Candidate(it.beans(), it.name(), type))
                .toList();
    }

    private static List<Candidate> select(List<Candidate> candidates, Predicate<Candidate> condition) {
        return candidates.stream().filter(condition).toList();
    }

    private record Candidate(ConfigurableListableBeanFactory beans, String name, Class<?> type) {

        Object step() {
            return this.beans.isSingleton(this.name)
                    ? this.beans.getBean(this.name)
                    : new ScopedStep(this.beans, this.name, this.type);
        }

        boolean isPrimary() {
            return this.beans.containsBeanDefinition(this.name)
                    && this.beans.getMergedBeanDefinition(this.name).isPrimary();
        }

        /** Returns whether the bean is yet to be made, by a method that declares a supertype of a class. */
        boolean mayBe(Class<?> wanted) {
            return this.type.isAssignableFrom(wanted)
                    && !this.beans.containsSingleton(this.name)
                    && this.beans.getMergedBeanDefinition(this.name).getFactoryMethodName() != null;
        }

        /** Returns whether the bean would exist, were it not for {@code spring.main.lazy-initialization}. */
        boolean isOnlyPostponed() {
            return this.beans.isSingleton(this.name) && this.beans.findAnnotationOnBean(this.name, Lazy.class) == null;
        }

        boolean turnsOutToBe(Class<?> wanted) {
            try {
                return AopProxyUtils.ultimateTargetClass(this.beans.getBean(this.name)) == wanted;
            } catch (BeansException needsArgumentsOrARequest) {
                return false;
            }
        }
    }
}
