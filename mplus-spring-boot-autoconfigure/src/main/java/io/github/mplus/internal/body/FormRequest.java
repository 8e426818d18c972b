package io.github.mplus.internal.body;

import io.github.mplus.internal.message.Wording;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/**
 * A replayable request that also gives a kept form as parameters. The container would consume the body to find them,
 * and finds none once the body has been read.
 */
public class FormRequest extends ReplayableRequest {

    private boolean onAnyMethod;

    private @Nullable MultiValueMap<String, String> fields;

    public FormRequest(HttpServletRequest request, Limits limits, Wording wording) {
        super(request, limits, wording);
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

    @Override
    public @Nullable String getParameter(String name) {
        MultiValueMap<String, String> form = fields();
        String value = super.getParameter(name);
        return value != null || form == null ? value : form.getFirst(name);
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        MultiValueMap<String, String> form = fields();
        String[] values = super.getParameterValues(name);
        return form != null && form.containsKey(name)
                ? StringUtils.concatenateStringArrays(values, StringUtils.toStringArray(form.get(name)))
                : values;
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return fields() != null ? Collections.enumeration(getParameterMap().keySet()) : super.getParameterNames();
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        MultiValueMap<String, String> form = fields();
        if (form == null) {
            return super.getParameterMap();
        }
        Map<String, String[]> parameters = new LinkedHashMap<>(super.getParameterMap());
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
        return BodyType.of(getContentType()) == BodyType.FORM && !isMock() && replays();
    }
}
