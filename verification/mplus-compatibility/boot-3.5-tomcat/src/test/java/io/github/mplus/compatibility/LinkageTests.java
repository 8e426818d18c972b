package io.github.mplus.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.PlusPlus;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The jar is compiled on the newest Spring Boot. All that it calls must exist in the oldest, also where no test goes. */
class LinkageTests {

    /** These classes are loaded only beside Jackson 3, Spring Boot 4, or Feign, which has a project of its own. */
    private static final Pattern NEWER = Pattern.compile(".*(Jackson3|ApiVersions|Boot4|Feign).*");

    @Test
    void everyMethodThatMplusCallsExists() throws IOException {
        String jar = PlusPlus.class.getResource("PlusPlus.class").toString().replace("PlusPlus.class", "**/*.class");
        Set<List<String>> calls = new HashSet<>();
        for (Resource file : new PathMatchingResourcePatternResolver().getResources(jar)) {
            if (!NEWER.matcher(file.getFilename()).matches()) {
                new ClassReader(file.getContentAsByteArray()).accept(new Calls(calls), 0);
            }
        }
        assertThat(calls).hasSizeGreaterThan(1000);
        assertThat(calls.stream().filter(call -> !exists(call.get(0), call.get(1), call.get(2))))
                .isEmpty();
    }

    private static boolean exists(String owner, String name, String descriptor) {
        // The adapter for Reactor names classes that only an application with Reactor has.
        // Methods of a newer Servlet API are called only from their overrides, which an older container never reaches.
        if (owner.startsWith("[")
                || owner.startsWith("jakarta/servlet/http/HttpServletResponse")
                || owner.startsWith("io/github/mplus/")
                || owner.endsWith("/ReactiveAdapter")) {
            return true;
        }
        Class<?> type = ClassUtils.resolveClassName(owner.replace('/', '.'), null);
        return name.equals("<init>")
                ? Stream.of(type.getDeclaredConstructors())
                        .map(Type::getConstructorDescriptor)
                        .anyMatch(descriptor::equals)
                : Stream.of(type.getMethods(), ReflectionUtils.getAllDeclaredMethods(type), Object.class.getMethods())
                        .flatMap(Stream::of)
                        .anyMatch(it -> it.getName().equals(name)
                                && Type.getMethodDescriptor(it).equals(descriptor));
    }

    private static final class Calls extends ClassVisitor {

        private final Set<List<String>> found;

        Calls(Set<List<String>> found) {
            super(SpringAsmInfo.ASM_VERSION);
            this.found = found;
        }

        @Override
        public MethodVisitor visitMethod(int access, String method, String type, String signature, String[] thrown) {
            return new MethodVisitor(this.api) {
                @Override
                public void visitMethodInsn(
                        int opcode, String owner, String name, String descriptor, boolean onInterface) {
                    Calls.this.found.add(List.of(owner, name, descriptor));
                }

                @Override
                public void visitInvokeDynamicInsn(
                        String name, String descriptor, Handle bootstrap, Object... arguments) {
                    for (Object argument : arguments) {
                        if (argument instanceof Handle reference
                                && reference.getDesc().startsWith("(")) {
                            Calls.this.found.add(
                                    List.of(reference.getOwner(), reference.getName(), reference.getDesc()));
                        }
                    }
                }
            };
        }
    }
}
