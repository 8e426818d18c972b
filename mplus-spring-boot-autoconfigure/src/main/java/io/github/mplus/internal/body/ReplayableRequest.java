package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.body.memory.ModelCost;
import io.github.mplus.internal.body.memory.RequestMemory;
import io.github.mplus.internal.body.memory.Shortage;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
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

    private final RequestMemory memory;

    private @Nullable BodyBuffer buffer;

    private boolean streamedPast;

    private @Nullable ModelCost cost;

    private @Nullable List<Pair> form;

    private boolean rebuiltForm;

    public ReplayableRequest(HttpServletRequest request, Limits limits, FailureFactory failures, RequestMemory memory) {
        super(request);
        this.memory = memory;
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
     * Lets the body arrive whole, and returns its size.
     *
     * @throws BindFailure if it is multipart, too large or cut short
     */
    public int bodySize() {
        return isFormInContainer() ? formFromContainer().length : buffer().arrive();
    }

    /** Returns the whole body without taking a place in the gate, or the heap for a body that is in a file. */
    public InputStream bodyStream() throws IOException {
        return isFormInContainer() ? new ByteArrayInputStream(formFromContainer()) : new ReplayInputStream(buffer());
    }

    /** Returns the body, once there is room for it as text; callers must not change it. */
    public byte[] bodyBytes() {
        admit(ModelCost.ofText(bodySize()), false);
        return isFormInContainer() ? formFromContainer() : buffer().all();
    }

    /**
     * Waits at the gate for room for the body's model.
     *
     * @param untyped whether that is a tree or has maps, rather than only objects with fields
     */
    public void admitBody(boolean untyped) {
        if (this.cost == null) {
            int size = bodySize();
            this.cost = size > ModelCost.SMALL && BodyType.of(getContentType()) == BodyType.JSON
                    ? ModelCost.ofJson(this::bodyStream, getContentType())
                    : ModelCost.ofText(size);
        }
        admit(this.cost, untyped);
    }

    /** Waits at the gate for room for what is made of a part of the body, or of what it has been turned into. */
    public void admit(ModelCost model, boolean untyped) {
        long bytes = model.bytes(untyped);
        if (bytes > 0 && !this.memory.place().enter(bytes)) {
            throw new NoRoomException(Shortage.MAX_WAIT, null, this.memory, this.failures);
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
        return buffer().arrive() > 0;
    }

    /** Returns whether there is a body, reading it only where the headers cannot tell. */
    public boolean hasBody() {
        long length = getContentLengthLong();
        if (length < 0
                && getHeader(HttpHeaders.TRANSFER_ENCODING) == null
                && getProtocol().startsWith("HTTP/1")) {
            return this.buffer != null && bodySize() > 0;
        }
        return length > 0 || bodySize() > 0;
    }

    /** Returns the body as text. */
    public String bodyText() {
        Charset declared = Decoding.declared(getContentType(), this.failures);
        byte[] bytes = bodyBytes();
        boolean mislabelled = StandardCharsets.ISO_8859_1.equals(declared)
                && BodyType.of(getContentType()) != BodyType.JSON
                && Decoding.isPlainUtf8(bytes);
        try {
            return Decoding.text(bytes, mislabelled ? StandardCharsets.UTF_8 : declared, this.failures);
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
            this.form = this.memory
                    .place()
                    .during(() -> parser().form(bodyBytes(), declared, () -> Encodings.ofForms(this)));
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

    /** Lets the body arrive. An empty form may be one that the container has already taken apart. */
    private boolean isFormInContainer() {
        if (isMultipart()) {
            throw this.failures.unsupported(Text.MULTIPART_RAW);
        }
        Assert.state(
                this.buffer != null || !this.streamedPast,
                "The body was streamed by code that does not use mplus. Call bodyBytes() before that code runs");
        return !hasKeptBytes() && BodyType.of(getContentType()) == BodyType.FORM;
    }

    /** Rebuilds a form from its parameters, which are all that is left of it. */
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
                    (HttpServletRequest) getRequest(), this.limits.maxBodySize(), this.failures, this.memory);
        }
        return this.buffer;
    }
}
