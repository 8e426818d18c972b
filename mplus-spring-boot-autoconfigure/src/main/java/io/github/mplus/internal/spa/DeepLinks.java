package io.github.mplus.internal.spa;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/** Tells a request for one of the app's views from a request for a file or for data that is not there. */
final class DeepLinks {

    /** Not the container's table of media types, which also knows {@code com}, {@code org} and {@code pl}. */
    private static final Set<String> ASSET_EXTENSIONS = Set.of(String.join(
                    " ",
                    "js mjs cjs css map wasm html htm json webmanifest xml txt csv pdf zip gz br",
                    "png jpg jpeg gif svg webp avif bmp ico",
                    "woff woff2 ttf otf eot",
                    "mp3 mp4 ogg wav webm")
            .split(" "));

    private DeepLinks() {}

    /** Returns whether a request may get the page, given its decoded path. */
    static boolean asksForPage(HttpServletRequest request, String path) {
        if (!HttpMethod.GET.matches(request.getMethod()) && !HttpMethod.HEAD.matches(request.getMethod())) {
            return false;
        }
        String extension = StringUtils.getFilenameExtension(path);
        if (extension != null && ASSET_EXTENSIONS.contains(extension.toLowerCase(Locale.ROOT))) {
            return false;
        }
        try {
            List<MediaType> accepted =
                    MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
            return accepted.stream().anyMatch(DeepLinks::namesHtml)
                    || (extension == null && accepted.stream().allMatch(DeepLinks::allowsHtml));
        } catch (IllegalArgumentException unreadableAccept) {
            return false;
        }
    }

    private static boolean namesHtml(MediaType type) {
        return type.isConcrete() && allowsHtml(type);
    }

    /** A wildcard counts only on its own: image tags and API clients add one after the types that they want. */
    private static boolean allowsHtml(MediaType type) {
        return type.includes(MediaType.TEXT_HTML) && type.getQualityValue() > 0;
    }
}
