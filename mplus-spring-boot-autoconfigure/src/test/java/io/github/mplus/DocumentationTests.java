package io.github.mplus;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.internal.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DocumentationTests {

    private static final Path PROJECT = Path.of("..");

    static Stream<Path> pages() throws IOException {
        return files(".md").stream();
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "ts"})
    void everyBlockIsAnExcerptOfCodeThatTheBuildCompiles(String language) throws IOException {
        List<String> sources =
                files("." + language).stream().map(file -> squeeze(read(file))).toList();
        List<String> blocks = pages().flatMap(page -> matches("(?s)```" + language + "\n(.*?)```", read(page)))
                .toList();
        assertThat(blocks)
                .isNotEmpty()
                .allMatch(block -> sources.stream().anyMatch(source -> source.contains(squeeze(block))));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) {
        matches("]\\((?!https?:)([^)]+)\\)", read(page)).forEach(link -> {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(matches("(?m)^#+ (.*)", read(target))
                                .map(title -> title.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .replace(' ', '-')))
                        .contains(parts[1]);
            }
        });
    }

    @Test
    void thePropertyTableHasEveryPropertyWithItsDefault() throws IOException {
        JsonNode metadata =
                new JsonMapper().readTree(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        List<String> properties = new ArrayList<>();
        for (JsonNode property : metadata.get("properties")) {
            JsonNode value = property.path("defaultValue");
            String text = (value.isArray() ? value.path(0) : value).asString("");
            properties.add("`" + property.get("name").asString() + "` |" + (text.isEmpty() ? "" : " `" + text + "`"));
        }
        properties.removeIf(property -> property.startsWith("`management."));
        assertThat(matches("(?m)^\\| (`mplus[^|]*\\|[^|]*?) \\|", read(PROJECT.resolve("docs/properties.md"))))
                .containsExactlyInAnyOrderElementsOf(properties);
    }

    @Test
    void theListOfTextsHasEveryNameWithItsText() {
        assertThat(matches("(?m)^\\| `(.*) \\|$", read(PROJECT.resolve("docs/texts.md"))))
                .containsExactlyElementsOf(Stream.of(Text.values())
                        .map(text -> text.key().replace("mplus.texts.", "") + "` | "
                                + text.with("{0}", "{1}").in(() -> Locale.ENGLISH))
                        .toList());
    }

    private static List<Path> files(String extension) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(PROJECT, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return directory.getFileName().toString().matches("target|node_modules|\\.\\w.*")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().endsWith(extension)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }

    private static Stream<String> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s+", "");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }
}
