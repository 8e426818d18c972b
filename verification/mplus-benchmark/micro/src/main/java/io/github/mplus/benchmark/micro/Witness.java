package io.github.mplus.benchmark.micro;

import io.github.mplus.Hook;
import org.springframework.util.Assert;
import org.springframework.web.servlet.DispatcherServlet;

/** Makes hooks that show what no-op ones cannot: that each of them runs, and is not called by reflection. */
final class Witness {

    private int calls;

    private boolean reflective;

    Hook newHook() {
        return pp -> {
            this.calls++;
            this.reflective |= calledReflectively();
        };
    }

    void verify(int expectedCalls) {
        Assert.state(this.calls == expectedCalls, () -> this.calls + " of " + expectedCalls + " hooks ran");
        Assert.state(!this.reflective, "A hook was called by reflection");
    }

    private static boolean calledReflectively() {
        return StackWalker.getInstance(StackWalker.Option.SHOW_REFLECT_FRAMES)
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                        .takeWhile(name -> !name.equals(DispatcherServlet.class.getName()))
                        .anyMatch(name -> name.startsWith("java.lang.reflect.")));
    }
}
