package io.github.mplus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class RouteTests {

    @Test
    void derivingARouteLeavesItsParentAsItIs() {
        Hook first = PlusPlus::ok;
        Hook second = PlusPlus::abort;
        Route parent = Route.create().before(first).bind(String.class);
        Route child = parent.before(second).after(first).bind(pp -> Integer.class);
        assertThat(parent.beforeHooks()).containsExactly(first);
        assertThat(parent.afterHooks()).isEmpty();
        assertThat(parent.modelType()).isEqualTo(String.class);
        assertThat(child.beforeHooks()).containsExactly(first, second);
        assertThat(child.modelType()).isNull();
    }

    @Test
    void outsideAnApplicationTheEntryPointsSayWhatToDo() {
        assertThatIllegalStateException()
                .isThrownBy(() -> PlusPlus.of(new MockHttpServletRequest(), new MockHttpServletResponse()))
                .withMessageContaining("MockExchange");
    }
}
