package io.github.mplus;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.ObjectUtils;

/** Compares the code with {@code public-api.txt}, each line of which is a promise once it has been released. */
class PublicApiTests {

    @Test
    void theListingIsTrue() throws Exception {
        List<String> actual = describeApi();
        Files.write(Files.createDirectories(Path.of("target")).resolve("public-api.txt"), actual);
        List<String> listed = Files.readAllLines(Path.of("public-api.txt"));

        assertThat(actual).as("What is listed must stay").containsAll(listed);
        assertThat(listed)
                .as("To add to the API, copy target/public-api.txt over public-api.txt")
                .containsAll(actual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void aProgramOfAnEarlierReleaseStillCompilesAndRuns(String release) throws Exception {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released", release, "public-api.txt"));
        List<String> actual = describeApi();
        List<String> added =
                actual.stream().filter(line -> !released.contains(line)).toList();

        assertThat(released).isNotEmpty();
        assertThat(actual).containsAll(released);
        assertThat(added)
                .as("Neither an implementation nor an annotation of that release has these")
                .filteredOn(line -> line.contains(": abstract ")
                        && released.stream().anyMatch(it -> it.startsWith(line.split(":")[0] + ":")))
                .allMatch(line -> actual.stream().anyMatch(it -> it.startsWith(line) && it.contains(") default ")));
    }

    private static List<String> describeApi() throws Exception {
        List<String> actual = new ArrayList<>();
        Path classes = Path.of(PlusPlus.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        for (String name : List.of(
                "io.github.mplus", "io.github.mplus.autoconfigure", "io.github.mplus.client", "io.github.mplus.test")) {
            for (String file : new TreeSet<>(
                    List.of(classes.resolve(name.replace('.', '/')).toFile().list()))) {
                if (file.endsWith(".class")) {
                    describe(
                            Class.forName(
                                    name + "." + file.replace(".class", ""), false, PlusPlus.class.getClassLoader()),
                            actual);
                }
            }
        }
        return actual;
    }

    private static void describe(Class<?> type, List<String> lines) {
        if (!isVisible(type)) {
            return;
        }
        String owner = shorten(type.getName());
        lines.add(shorten(type.toGenericString()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> lines.add(owner + " is a " + shorten(parent.getTypeName())));
        Stream.ofNullable(type.getAnnotation(Target.class))
                .flatMap(target -> Stream.of(target.value()))
                .forEach(place -> lines.add(owner + " goes on a " + place));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .flatMap(PublicApiTests::signatures)
                .map(signature -> owner + ": " + shorten(signature.replace(type.getName() + ".", "")))
                .sorted()
                .forEach(lines::add);
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    /** A default has a line of its own, so that a member can gain one. */
    private static Stream<String> signatures(Member member) {
        if (member instanceof Method method && method.getDefaultValue() != null) {
            String signature = method.toGenericString();
            return Stream.of(
                    signature, signature + " default " + ObjectUtils.nullSafeToString(method.getDefaultValue()));
        }
        return Stream.of(
                member instanceof Executable executable
                        ? executable.toGenericString()
                        : ((Field) member).toGenericString());
    }

    private static String shorten(String text) {
        return text.replaceAll("\\b(java\\.(lang|util)|io\\.github\\.mplus)\\.|public ", "");
    }
}
