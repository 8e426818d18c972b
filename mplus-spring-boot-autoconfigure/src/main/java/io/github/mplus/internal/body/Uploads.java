package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.message.Text;
import io.github.mplus.internal.message.Wording;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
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

    private final Wording wording;

    public Uploads(HttpServletRequest request, Wording wording) {
        this.request = request;
        this.wording = wording;
    }

    /** Words a failure of the multipart parser. */
    public static BindFailure failure(Exception ex, Wording wording) {
        return ex instanceof MaxUploadSizeExceededException
                ? wording.refuse(BindFailure.Kind.TOO_LARGE, 413, Text.UPLOAD_TOO_LARGE.with(), ex)
                : wording.malformed(Text.MULTIPART_MALFORMED.with(), ex);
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
            (parsed != null ? parsed : new StandardMultipartHttpServletRequest(this.request))
                    .getMultiFileMap()
                    .forEach((name, all) -> all.stream()
                            .filter(file -> !file.isEmpty() || StringUtils.hasLength(file.getOriginalFilename()))
                            .forEach(file -> files.add(name, file)));
        } catch (MultipartException ex) {
            throw failure(ex, this.wording);
        }
        return files;
    }

    /** Returns the parts that are not files. The container's parameters would hide bytes that it could not decode. */
    public List<TextPart> texts(Limits limits) {
        Charset common = Decoding.declared(this.request.getContentType(), this.wording);
        List<TextPart> texts = new ArrayList<>();
        long total = 0;
        try {
            for (Part part : this.request.getParts()) {
                if (part.getSubmittedFileName() != null) {
                    continue;
                }
                total += part.getSize();
                if (total > limits.maxBodySize()) {
                    throw this.wording.tooLarge(limits.maxBodySize());
                }
                Charset own = Decoding.declared(part.getContentType(), this.wording);
                String text = Decoding.text(
                        FileCopyUtils.copyToByteArray(part.getInputStream()), own != null ? own : common, this.wording);
                texts.add(new TextPart(part.getName(), text, BodyType.of(part.getContentType()) == BodyType.JSON));
            }
        } catch (IOException | ServletException ex) {
            throw failure(ex, this.wording);
        }
        return texts;
    }

    /** A part that is not a file; {@code json} is whether its own {@code Content-Type} says so. */
    public record TextPart(String name, String text, boolean json) {}
}
