package io.github.mplus.fuzz;

import com.sun.management.ThreadMXBean;
import io.github.mplus.PlusPlus;
import io.github.mplus.internal.bind.BindRequest;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.mvc.JsonConverters;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.body.memory.BodyMemory;
import io.github.mplus.internal.body.memory.RequestMemory;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.test.MockExchange;
import jakarta.servlet.ServletInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.DelegatingServletInputStream;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** Binds mock requests with the default limits, as a route does. */
final class Binding {

    static final String JSON = "application/json";

    static final String FORM = "application/x-www-form-urlencoded";

    static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final FailureFactory ENGLISH = () -> Locale.ENGLISH;

    private final PlusPlus pp = MockExchange.create().plusPlus();

    private final Binder binder;

    private final ModelPlan plan;

    Binding(JsonEngine json, Class<?> model) {
        LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
        validator.afterPropertiesSet();
        this.binder = new Binder(JsonConverters.without(json), validator);
        this.plan = new ModelPlan(this.binder, model, null);
    }

    static MockHttpServletRequest post(String contentType, byte[] body) {
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/") {
            /** The mock's own stream gives one byte at a time, which would be most of what is measured. */
            @Override
            public ServletInputStream getInputStream() {
                return new DelegatingServletInputStream(new ByteArrayInputStream(body)) {
                    @Override
                    public int read(byte[] target, int offset, int length) throws IOException {
                        return getSourceStream().read(target, offset, length);
                    }
                };
            }
        };
        request.setContent(body);
        request.setContentType(contentType);
        return request;
    }

    Object bind(MockHttpServletRequest request) {
        return Objects.requireNonNull(this.plan.bind(bindRequest(request), this.pp));
    }

    @Nullable
    Object readUntyped(MockHttpServletRequest request) {
        return this.binder.read(Object.class, bindRequest(request));
    }

    private static BindRequest bindRequest(MockHttpServletRequest request) {
        return new BindRequest(
                request,
                new ReplayableRequest(request, Limits.DEFAULT, ENGLISH, new RequestMemory(BodyMemory.unlimited())),
                ENGLISH);
    }
}
