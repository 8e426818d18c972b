package io.github.mplus.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** Generates types from the sample's OpenAPI document, and compiles a client against them. It needs Node.js and npm. */
class TypeScriptClientTests {

    private static final Path FOLDER = Path.of("target", "typescript");

    @Test
    void aStrictClientReadsTheDataAndMustHandleEveryCode() throws Exception {
        FileSystemUtils.copyRecursively(Path.of("src", "test", "typescript"), FOLDER);
        try (Sample sample = Sample.start();
                InputStream document =
                        URI.create(sample.url("/v3/api-docs")).toURL().openStream()) {
            Files.write(FOLDER.resolve("api.json"), document.readAllBytes());
        }
        assertThat(failureOf("npm install --no-audit --no-fund --no-package-lock"))
                .isEmpty();
        assertThat(failureOf("npx --no -- openapi-typescript api.json -o api.d.ts"))
                .isEmpty();
        assertThat(compile("client.ts orders.ts")).isEmpty();

        Files.writeString(
                FOLDER.resolve("careless.ts"),
                Files.readString(FOLDER.resolve("client.ts")).replace("case 409002:", ""));
        assertThat(compile("careless.ts")).contains("'never'");
    }

    private static String compile(String files) throws Exception {
        return failureOf("npx --no -- tsc --strict --noEmit --target es2022 --moduleResolution bundler " + files);
    }

    /** Runs a command, and returns its output if it has failed. */
    private static String failureOf(String command) throws Exception {
        Process process = new ProcessBuilder(command.split(" "))
                .directory(FOLDER.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor() == 0 ? "" : command + " has failed: " + output;
    }
}
