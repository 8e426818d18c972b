package io.github.mplus.internal.body;

import io.github.mplus.BindFailure;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.web.util.WebUtils;

/**
 * A request's query and form as {@code @RequestParam} would see them, but apart. mplus reads both itself; where a filter
 * has wrapped the request, that wrapper is given these values and asked what it makes of them.
 */
public final class RequestParameters {

    private final HttpServletRequest request;

    private final ReplayableRequest body;

    /** Set only where there is a wrapper to ask. */
    private final @Nullable FormRequest innermost;

    private List<Uploads.Unreadable> unreadable = List.of();

    private @Nullable List<Pair> query;

    private @Nullable List<Pair> form;

    /** Views a request as the handler gets it, and as it is where its body is kept. */
    public RequestParameters(HttpServletRequest request, ReplayableRequest body) {
        FormRequest first = body instanceof FormRequest own ? own : WebUtils.getNativeRequest(body, FormRequest.class);
        this.request = request;
        this.body = body;
        this.innermost = first != null && Wrappers.changeParameters(request, first) ? first : null;
    }

    /** Returns the query's pairs. A form that cannot be read is no reason to withhold them. */
    public List<Pair> query() {
        if (this.innermost == null) {
            return this.body.query();
        }
        if (this.query == null) {
            List<Pair> fields;
            try {
                fields = this.body.isKeptOrMultipart() ? sentForm() : List.of();
            } catch (BindFailure ex) {
                fields = List.of();
            }
            filter(this.innermost, fields);
        }
        return Objects.requireNonNull(this.query);
    }

    /** Returns the pairs of a form, or the text parts of a multipart body. */
    public List<Pair> form() {
        if (this.innermost == null) {
            return sentForm();
        }
        filter(this.innermost, sentForm());
        return Objects.requireNonNull(this.form);
    }

    /** Returns the parts that {@link #form()} has left out. */
    public List<Uploads.Unreadable> unreadable() {
        return this.unreadable;
    }

    private List<Pair> sentForm() {
        BodyType type = BodyType.of(this.body.getContentType());
        if (type == BodyType.MULTIPART) {
            this.unreadable = new ArrayList<>(0);
            return new Uploads(this.request, this.body.failures()).texts(this.body, this.unreadable::add);
        }
        return type == BodyType.FORM ? formSource().form() : List.of();
    }

    /** A wrapper that cleans both the stream and the parameters must not get to clean a value twice. */
    private ReplayableRequest formSource() {
        return this.innermost != null && this.innermost.replays() && Wrappers.changeBoth(this.request, this.innermost)
                ? this.innermost
                : this.body;
    }

    private void filter(FormRequest source, List<Pair> sentForm) {
        List<Pair> sentQuery = this.body.query();
        MultiValueMap<String, String> inQuery = Pair.group(sentQuery);
        MultiValueMap<String, String> inForm = Pair.group(sentForm);
        Map<String, Deque<String>> forQuery = new LinkedHashMap<>();
        Map<String, Deque<String>> forForm = new LinkedHashMap<>();
        // A form that has been rebuilt from parameters is with the wrappers already.
        source.serve(
                formSource().hasRebuiltForm()
                        ? null
                        : Pair.group(Stream.concat(sentQuery.stream(), sentForm.stream())
                                .toList()));
        try {
            for (String name : Collections.list(this.request.getParameterNames())) {
                List<String> seen = Stream.ofNullable(this.request.getParameterValues(name))
                        .flatMap(Stream::of)
                        .filter(Objects::nonNull)
                        .toList();
                int queried = inQuery.getOrDefault(name, List.of()).size();
                int posted = inForm.getOrDefault(name, List.of()).size();
                boolean added = queried + posted == 0;
                if (added
                        && this.unreadable.stream().anyMatch(part -> part.name().equals(name))) {
                    continue;
                }
                // The query's values come first. Where their number has changed, nobody can tell whose they are.
                boolean aligned = seen.size() == queried + posted;
                forQuery.put(
                        name, new ArrayDeque<>(aligned || (queried == 0 && !added) ? seen.subList(0, queried) : seen));
                forForm.put(
                        name,
                        new ArrayDeque<>(
                                aligned
                                        ? seen.subList(queried, seen.size())
                                        : (posted > 0 || added ? seen : List.of())));
            }
        } finally {
            source.serve(null);
        }
        this.query = inOrder(sentQuery, forQuery);
        this.form = inOrder(sentForm, forForm);
    }

    private static List<Pair> inOrder(List<Pair> sent, Map<String, Deque<String>> seen) {
        List<Pair> pairs = new ArrayList<>(sent.size());
        for (Pair pair : sent) {
            Deque<String> values = seen.get(pair.name());
            if (values != null && !values.isEmpty()) {
                pairs.add(new Pair(pair.name(), values.remove(), pair.json()));
            }
        }
        seen.forEach((name, added) -> added.forEach(value -> pairs.add(new Pair(name, value))));
        return pairs;
    }
}
