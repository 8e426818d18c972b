package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.body.memory.ModelCost;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Phrase;
import io.github.mplus.internal.text.Text;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.FileCopyUtils;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/** The files and text parts of a multipart request, as Spring and the container have parsed them. */
public final class Uploads {

    private final HttpServletRequest request;

    private final FailureFactory failures;

    public Uploads(HttpServletRequest request, FailureFactory failures) {
        this.request = request;
        this.failures = failures;
    }

    /** Words a failure of the multipart parser. */
    public static BindFailure failure(Exception ex, FailureFactory failures) {
        return ex instanceof MaxUploadSizeExceededException
                ? failures.refuse(BindFailure.Kind.TOO_LARGE, 413, Text.UPLOAD_TOO_LARGE.with(), ex)
                : failures.malformed(Text.MULTIPART_MALFORMED.with(), ex);
    }

    /** Returns the files by field name, without the empty ones that browsers send for an untouched file input. */
    public MultiValueMap<String, MultipartFile> files() {
        MultiValueMap<String, MultipartFile> files = new LinkedMultiValueMap<>();
        if (BodyType.of(this.request.getContentType()) != BodyType.MULTIPART) {
            return files;
        }
        try {
            MultipartHttpServletRequest parsed =
                    WebUtils.getNativeRequest(this.request, MultipartHttpServletRequest.class);
            MultiValueMap<String, MultipartFile> sent =
                    (parsed != null ? parsed : new StandardMultipartHttpServletRequest(this.request)).getMultiFileMap();
            if (sent.isEmpty() && this.request.getParts().isEmpty()) {
                requireNoContent();
            }
            sent.forEach((name, all) -> all.stream()
                    .filter(file -> !file.isEmpty() || StringUtils.hasLength(file.getOriginalFilename()))
                    .forEach(file -> files.add(name, file)));
        } catch (MultipartException | IOException | ServletException ex) {
            throw failure(ex, this.failures);
        }
        return files;
    }

    /**
     * Returns the parts that are not files. The container's parameters would hide bytes that it could not decode.
     *
     * @param unreadable hears of each part that is no text, which is a fault only if it binds
     */
    List<Pair> texts(ReplayableRequest body, Consumer<Unreadable> unreadable) {
        Charset common = Decoding.declared(this.request.getContentType(), this.failures);
        List<Pair> texts = new ArrayList<>();
        try {
            Collection<Part> parts = this.request.getParts();
            if (parts.isEmpty()) {
                requireNoContent();
            }
            List<Part> fields = parts.stream()
                    .filter(part -> part.getSubmittedFileName() == null)
                    .toList();
            long total = fields.stream().mapToLong(Part::getSize).sum();
            if (total > body.limits().maxBodySize()) {
                throw this.failures.tooLarge(body.limits().maxBodySize());
            }
            body.admit(ModelCost.ofText(total), false);
            for (Part part : fields) {
                decode(part, common, texts::add, unreadable);
            }
        } catch (IOException | ServletException ex) {
            throw failure(ex, this.failures);
        }
        return texts;
    }

    private void decode(Part part, @Nullable Charset common, Consumer<Pair> readable, Consumer<Unreadable> unreadable)
            throws IOException {
        Charset own;
        try {
            own = Decoding.declared(part.getContentType(), this.failures);
        } catch (BindFailure unknownCharset) {
            unreadable.accept(new Unreadable(part.getName(), Text.UNKNOWN_CHARSET_OF_PART.with()));
            return;
        }
        byte[] bytes = FileCopyUtils.copyToByteArray(part.getInputStream());
        List<Charset> candidates =
                Decoding.candidates(bytes, own != null ? own : common, () -> Encodings.ofForms(this.request));
        String text = Decoding.text(bytes, candidates);
        if (text != null) {
            readable.accept(new Pair(part.getName(), text, BodyType.of(part.getContentType()) == BodyType.JSON));
        } else {
            unreadable.accept(new Unreadable(
                    part.getName(), Text.UNDECODABLE_PART.with(candidates.get(0).name())));
        }
    }

    /** Returns whether a request has no body, by its headers. */
    static boolean isEmpty(HttpServletRequest request) {
        long length = request.getContentLengthLong();
        return length == 0
                || (length < 0
                        && request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null
                        && request.getProtocol().startsWith("HTTP/1"));
    }

    /** A container that never meets the boundary finds no parts, just as in a form that has none but its last line. */
    private void requireNoContent() {
        List<String> boundaries = ContentType.parameter(String.valueOf(this.request.getContentType()), "boundary");
        long length = this.request.getContentLengthLong();
        boolean lastLineOnly = length >= 0
                && !boundaries.isEmpty()
                && length <= boundaries.get(0).length() + "\r\n----\r\n".length();
        if (!lastLineOnly && !isEmpty(this.request)) {
            throw this.failures.malformed(Text.MULTIPART_MALFORMED.with(), null);
        }
    }

    /** A part that cannot be read as text. */
    public record Unreadable(String name, Phrase reason) {}
}
