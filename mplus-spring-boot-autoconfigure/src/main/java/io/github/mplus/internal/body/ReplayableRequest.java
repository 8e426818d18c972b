package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.Assert;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/**
 * A request whose body can be read again: each stream and reader starts at the beginning. Nothing is read until
 * someone asks, and multipart bodies are left to the container.
 */
public class ReplayableRequest extends HttpServletRequestWrapper {

    private final Limits limits;

    private final FailureFactory failures;

    private final Supplier<BodyBudget.Share> share;

    private @Nullable BodyBuffer buffer;

    private boolean streamedPast;

    private @Nullable List<Pair> form;

    private boolean rebuiltForm;

    public ReplayableRequest(
            HttpServletRequest request, Limits limits, FailureFactory failures, Supplier<BodyBudget.Share> share) {
        super(request);
        this.share = share;
        this.limits = limits;
        this.failures = failures;
    }

    /** Returns whether the body is to be kept when someone opens it. */
    protected boolean keepsBody() {
        return true;
    }

    /** Returns whether the body is, or is about to be, read through this wrapper. */
    protected final boolean replays() {
        return this.buffer != null || (!this.streamedPast && !isMultipart() && keepsBody());
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (replays()) {
            return new ReplayInputStream(buffer());
        }
        this.streamedPast = true;
        return super.getInputStream();
    }

    @Override
    public BufferedReader getReader() throws IOException {
        if (replays()) {
            // As the container would: a filter may have set another encoding than the one that is declared.
            String encoding = getCharacterEncoding();
            Charset charset = encoding != null ? Decoding.named(encoding) : StandardCharsets.ISO_8859_1;
            if (charset == null) {
                throw this.failures.unsupported(Text.UNKNOWN_CHARSET);
            }
            return new BufferedReader(new InputStreamReader(getInputStream(), charset.newDecoder()));
        }
        this.streamedPast = true;
        return super.getReader();
    }

    /**
     * Returns the body; callers must not change it.
     *
     * @throws BindFailure if it is multipart, too large or cut short
     */
    public byte[] bodyBytes() {
        if (isMultipart()) {
            throw this.failures.unsupported(Text.MULTIPART_RAW);
        }
        Assert.state(
                this.buffer != null || !this.streamedPast,
                "The body was streamed by code that does not use mplus. Call bodyBytes() before that code runs");
        byte[] bytes = buffer().all();
        return bytes.length == 0 && BodyType.of(getContentType()) == BodyType.FORM ? formFromContainer() : bytes;
    }

    /**
     * Waits for room in the budget for what is about to be made of a body that has been kept.
     *
     * @param untyped whether that is a tree or has maps, rather than only objects with fields
     */
    public void reserveObjects(boolean untyped) {
        if (this.buffer != null) {
            this.buffer.reserveObjects(BodyType.of(getContentType()) == BodyType.JSON, untyped);
        }
    }

    /** Returns whether a form has been read past this wrapper, which leaves it only in a later one's parameters. */
    public final boolean hasLostForm() {
        return this.streamedPast && this.buffer == null && BodyType.of(getContentType()) == BodyType.FORM;
    }

    final boolean hasRebuiltForm() {
        return this.rebuiltForm;
    }

    final boolean isKeptOrMultipart() {
        return isMultipart() || replays();
    }

    final Limits limits() {
        return this.limits;
    }

    final FailureFactory failures() {
        return this.failures;
    }

    /** Reads the body, and returns whether the container had left any of it. */
    protected final boolean hasKeptBytes() {
        return buffer().all().length > 0;
    }

    /** Returns whether there is a body, reading it only where the headers cannot tell. */
    public boolean hasBody() {
        long length = getContentLengthLong();
        if (length < 0
                && getHeader(HttpHeaders.TRANSFER_ENCODING) == null
                && getProtocol().startsWith("HTTP/1")) {
            return this.buffer != null && bodyBytes().length > 0;
        }
        return length > 0 || bodyBytes().length > 0;
    }

    /** Returns the body as text. */
    public String bodyText() {
        Charset declared = Decoding.declared(getContentType(), this.failures);
        boolean mislabelled = StandardCharsets.ISO_8859_1.equals(declared)
                && BodyType.of(getContentType()) != BodyType.JSON
                && Decoding.isPlainUtf8(bodyBytes());
        try {
            return Decoding.text(bodyBytes(), mislabelled ? StandardCharsets.UTF_8 : declared, this.failures);
        } catch (BindFailure failure) {
            throw explain(failure);
        }
    }

    /** Returns the failure to give for a body that could not be read: it may be packed, with no filter to unpack it. */
    public BindFailure explain(BindFailure failure) {
        return failure;
    }

    /** Returns the body as a form's pairs. */
    public List<Pair> form() {
        if (this.form == null) {
            Charset declared = Decoding.declared(getContentType(), this.failures);
            byte[] bytes = bodyBytes();
            reserveObjects(false);
            this.form = parser().form(bytes, declared, () -> Encodings.ofForms(this));
        }
        return this.form;
    }

    /** Returns the query's pairs. */
    public List<Pair> query() {
        String query = getQueryString();
        List<Pair> pairs = query == null ? List.of() : parser().query(query, () -> Encodings.ofQueries(this));
        if (!isFromConnection() && BodyType.of(getContentType()) != BodyType.FORM) {
            pairs = new ArrayList<>(pairs);
            pairs.addAll(parametersBeyond(pairs));
        }
        return pairs;
    }

    /**
     * Returns whether a container has read this request off a connection, which gives it an id. One that code has put
     * together may have parameters and parts that are in neither its query nor its body.
     */
    protected final boolean isFromConnection() {
        return StringUtils.hasLength(getRequestId());
    }

    /** An empty form may be one that the container has already taken apart; then its parameters are all that is left. */
    private byte[] formFromContainer() {
        if (getContentLengthLong() == 0 && isFromConnection()) {
            return new byte[0];
        }
        this.rebuiltForm = true;
        Charset declared = Decoding.declared(getContentType(), this.failures);
        Charset charset =
                declared == null || declared.equals(StandardCharsets.ISO_8859_1) ? StandardCharsets.UTF_8 : declared;
        StringJoiner form = new StringJoiner("&");
        for (Pair pair : parametersBeyond(query())) {
            form.add(URLEncoder.encode(pair.name(), charset) + '=' + URLEncoder.encode(pair.value(), charset));
        }
        return form.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private List<Pair> parametersBeyond(List<Pair> query) {
        MultiValueMap<String, String> known = Pair.group(query);
        List<Pair> rest = new ArrayList<>();
        getRequest().getParameterMap().forEach((name, values) -> {
            for (int i = known.getOrDefault(name, List.of()).size(); i < values.length; i++) {
                rest.add(new Pair(name, Objects.requireNonNullElse(values[i], "")));
            }
        });
        return rest;
    }

    private boolean isMultipart() {
        return BodyType.of(getContentType()) == BodyType.MULTIPART;
    }

    private FormParser parser() {
        return new FormParser(this.limits.maxValues(), this.failures);
    }

    private BodyBuffer buffer() {
        if (this.buffer == null) {
            this.buffer = new BodyBuffer(
                    (HttpServletRequest) getRequest(), this.limits.maxBodySize(), this.failures, this.share);
        }
        return this.buffer;
    }
}
