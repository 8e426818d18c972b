package io.github.mplus.test;

import io.github.mplus.internal.compat.MockMvcFilters;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.ConfigurableMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.util.Assert;
import org.springframework.web.context.WebApplicationContext;

/**
 * Gives a builder the filters that the application registers for mplus. A builder can only append, and does not tell
 * what it has, so this works on its own list: Spring Security's filter may be in there already, and so may mplus's.
 */
final class FilterConfigurer implements MockMvcConfigurer {

    private static final List<String> REGISTRATIONS = List.of("mplusExchangeFilter", "mplusErrorFilter");

    @Override
    public @Nullable RequestPostProcessor beforeMockMvcCreated(
            ConfigurableMockMvcBuilder<?> builder, WebApplicationContext context) {
        if (!context.getEnvironment().getProperty("mplus.enabled", Boolean.class, true)) {
            return null;
        }
        Assert.state(
                REGISTRATIONS.stream().allMatch(context::containsBean),
                "The context has no mplus. Use webAppContextSetup with the context of a @SpringBootTest or a @WebMvcTest");
        List<FilterRegistrationBean<?>> registrations = registrations(context).toList();
        List<Filter> filters = MockMvcFilters.of(builder);
        if (filters == null) {
            registrations.forEach(registration -> builder.addFilters(filterOf(registration)));
            return null;
        }
        filters.removeIf(ErrorDispatchFilter.class::isInstance);
        int next = 0;
        for (FilterRegistrationBean<?> registration : registrations) {
            int present = filters.stream().map(MockMvcFilters::unwrap).toList().indexOf(filterOf(registration));
            if (present < 0) {
                builder.addFilter(
                        filterOf(registration),
                        registration.getFilterName(),
                        registration.getInitParameters(),
                        registration.determineDispatcherTypes(),
                        registration.getUrlPatterns().toArray(String[]::new));
                filters.add(next, filters.remove(filters.size() - 1));
            }
            next = (present < 0 ? next : present) + 1;
        }
        filters.add(
                0,
                new ErrorDispatchFilter(registrations.stream()
                        .filter(it -> it.determineDispatcherTypes().contains(DispatcherType.ERROR))
                        .map(FilterConfigurer::filterOf)
                        .toList()));
        return null;
    }

    private static Stream<FilterRegistrationBean<?>> registrations(WebApplicationContext context) {
        return REGISTRATIONS.stream()
                .<FilterRegistrationBean<?>>map(name -> context.getBean(name, FilterRegistrationBean.class))
                .filter(FilterRegistrationBean::isEnabled);
    }

    private static Filter filterOf(FilterRegistrationBean<?> registration) {
        return Objects.requireNonNull(registration.getFilter());
    }
}
