package io.github.mplus.benchmark.driver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** What Maven has built, and where the driver may write. */
public final class Build {

    private static final Path ROOT = Path.of("verification", "mplus-benchmark").toAbsolutePath();

    private Build() {}

    public static String classPath(String module) throws IOException {
        Path target = ROOT.resolve(module).resolve("target");
        return target.resolve("classes")
                + File.pathSeparator
                + Files.readString(target.resolve("classpath.txt")).strip();
    }

    /** Returns a directory for output, which exists. */
    public static Path directory(String name) throws IOException {
        return Files.createDirectories(ROOT.resolve("target").resolve(name));
    }

    /** Returns a directory for output, without what an earlier run has left in it. */
    public static Path emptyDirectory(String name) throws IOException {
        try (Stream<Path> paths = Files.walk(directory(name))) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        return directory(name);
    }
}
