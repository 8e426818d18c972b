package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.body.memory.RequestMemory;
import io.github.mplus.internal.text.FailureFactory;
import io.github.mplus.internal.text.Text;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/**
 * A replayable request that also gives a kept form as parameters. The container would consume the body to find them,
 * and finds none once the body has been read.
 */
public class FormRequest extends ReplayableRequest {

    private static final Pattern CODING = Pattern.compile("[A-Za-z0-9-]{1,32}(, ?[A-Za-z0-9-]{1,32}){0,3}");

    private boolean onAnyMethod;

    private @Nullable MultiValueMap<String, String> fields;

    private @Nullable MultiValueMap<String, String> served;

    public FormRequest(HttpServletRequest request, Limits limits, FailureFactory failures, RequestMemory memory) {
        super(request, limits, failures, memory);
    }

    /**
     * Gives the form of a PUT, PATCH or DELETE too, if this request has one that is going to be kept.
     *
     * @return whether it does, in which case Spring's filter for such forms must not
     */
    public final boolean takeOverForm() {
        this.onAnyMethod = !getMethod().equals("POST") && keepsForm();
        return this.onAnyMethod;
    }

    /** Gives these parameters in place of the container's until it is called with none. */
    final void serve(@Nullable MultiValueMap<String, String> parameters) {
        this.served = parameters;
    }

    /** Some clients put a charset into {@code Content-Encoding}, where it means nothing. */
    @Override
    public BindFailure explain(BindFailure failure) {
        String coding = getHeader(HttpHeaders.CONTENT_ENCODING);
        boolean packed = coding != null
                && CODING.matcher(coding).matches()
                && !coding.equalsIgnoreCase("identity")
                && Decoding.named(coding) == null;
        return packed && failure.kind() == BindFailure.Kind.MALFORMED
                ? failures()
                        .refuse(
                                BindFailure.Kind.MEDIA_TYPE,
                                415,
                                Text.CONTENT_ENCODING.with(Objects.requireNonNull(coding)),
                                failure)
                : failure;
    }

    /** A container may take an empty body for a broken one. */
    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        return Uploads.isEmpty(this) && isFromConnection() && keepsBody() ? List.of() : super.getParts();
    }

    @Override
    public @Nullable String getParameter(String name) {
        if (this.served != null) {
            return this.served.getFirst(name);
        }
        MultiValueMap<String, String> form = fields();
        String value = super.getParameter(name);
        return value != null || form == null ? value : form.getFirst(name);
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        if (this.served != null) {
            return this.served.containsKey(name) ? StringUtils.toStringArray(this.served.get(name)) : null;
        }
        MultiValueMap<String, String> form = fields();
        String[] values = super.getParameterValues(name);
        return form != null && form.containsKey(name)
                ? StringUtils.concatenateStringArrays(values, StringUtils.toStringArray(form.get(name)))
                : values;
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return this.served != null || fields() != null
                ? Collections.enumeration(getParameterMap().keySet())
                : super.getParameterNames();
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        MultiValueMap<String, String> form = this.served != null ? this.served : fields();
        if (form == null) {
            return super.getParameterMap();
        }
        Map<String, String[]> parameters =
                new LinkedHashMap<>(this.served != null ? Map.of() : super.getParameterMap());
        form.keySet().forEach(name -> parameters.put(name, getParameterValues(name)));
        return Collections.unmodifiableMap(parameters);
    }

    /** Reads the body before the container is asked for anything, which leaves it only the query to parse. */
    private @Nullable MultiValueMap<String, String> fields() {
        if (this.fields == null && (this.onAnyMethod || (getMethod().equals("POST") && keepsForm()))) {
            this.fields = Pair.group(hasKeptBytes() ? form() : List.of());
        }
        return this.fields;
    }

    private boolean keepsForm() {
        return BodyType.of(getContentType()) == BodyType.FORM && isFromConnection() && replays();
    }
}
