package io.github.mplus.internal.spa;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.springframework.core.io.Resource;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.DigestUtils;

/** Entity tags made from a file's content. Its date says nothing: a reproducible jar has the same in every release. */
final class ContentTags {

    private static final int REMEMBERED_FILES = 2048;

    private final ConcurrentLruCache<Version, String> known =
            new ConcurrentLruCache<>(REMEMBERED_FILES, version -> digest(version.file()));

    String of(Resource file) {
        // A new page often differs from the old one only in its assets' fingerprints, and so has the same length.
        if (SinglePageApp.PAGE.equals(file.getFilename())) {
            return digest(file);
        }
        try {
            return this.known.get(new Version(file, file.lastModified(), file.contentLength()));
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    /** The tag is weak because Tomcat does not compress a response that has a strong one. */
    private static String digest(Resource file) {
        try (InputStream content = file.getInputStream()) {
            return "W/\"" + DigestUtils.md5DigestAsHex(content) + '"';
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    private record Version(Resource file, long modified, long length) {}
}
