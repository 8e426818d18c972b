package io.github.mplus.internal.bind;

import io.github.mplus.Bind;
import io.github.mplus.internal.bind.shape.FieldValues;
import io.github.mplus.internal.bind.shape.JsonInput;
import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.Pair;
import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.body.Uploads;
import io.github.mplus.internal.message.Text;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.web.multipart.MultipartFile;

/** Gathers what one request sent: path variables, then the body, then the query. */
final class Sources {

    private final Incoming incoming;

    private final JsonInput json;

    private final Limits limits;

    private final Shape root;

    private final FieldValues values = new FieldValues();

    private @Nullable Object document;

    Sources(Incoming incoming, JsonInput json, Limits limits, Shape root) {
        this.incoming = incoming;
        this.json = json;
        this.limits = limits;
        this.root = root;
    }

    Sources read(Set<Bind.Source> sources) {
        if (sources.contains(Bind.Source.PATH) && !this.root.isList()) {
            this.incoming
                    .pathVariables()
                    .forEach((name, value) -> add(Bind.Source.PATH, this.root.nameOfVariable(name), value, false));
        }
        if (sources.contains(Bind.Source.BODY)) {
            readBody();
        }
        if (sources.contains(Bind.Source.QUERY)) {
            for (Pair pair : this.incoming.body().query()) {
                add(Bind.Source.QUERY, pair.name(), pair.value(), false);
            }
        }
        return this;
    }

    /** Returns the JSON body, if there is one. */
    @Nullable
    Object document() {
        return this.document;
    }

    int count() {
        return this.values.size();
    }

    /** Returns everything as a shape's input. JSON on its own needs no merging. */
    Object input() {
        return this.document != null && count() == 1 ? this.document : this.values;
    }

    private void readBody() {
        ReplayableRequest body = this.incoming.body();
        String contentType = body.getContentType();
        BodyType type = BodyType.of(contentType);
        if (type == BodyType.JSON) {
            byte[] bytes = body.bodyBytes();
            this.document = bytes.length > 0 ? this.json.body(bytes, contentType) : null;
            if (this.document != null) {
                this.values.addJson(this.document);
            }
        } else if (type == BodyType.FORM) {
            refuseJson(body.bodyBytes());
            body.form().forEach(pair -> add(Bind.Source.BODY, pair.name(), pair.value(), false));
        } else if (type == BodyType.MULTIPART) {
            Uploads uploads = new Uploads(this.incoming.request(), this.incoming.wording());
            MultiValueMap<String, MultipartFile> files = uploads.files();
            uploads.texts(this.limits).forEach(part -> add(Bind.Source.BODY, part.name(), part.text(), part.json()));
            files.forEach((name, all) -> all.forEach(file -> add(Bind.Source.BODY, name, file, false)));
        } else if (body.hasBody()) {
            throw this.incoming.wording().unsupported(Text.MEDIA_TYPE);
        }
    }

    /** A form may start with a bracket too, as in {@code [0].sku=A}, but does not end with one. */
    private void refuseJson(byte[] form) {
        int first = 0;
        int last = form.length - 1;
        // The form may start with a byte-order mark.
        while (first < last
                && (form[first] == (byte) 0xEF
                        || form[first] == (byte) 0xBB
                        || form[first] == (byte) 0xBF
                        || isSpace(form[first]))) {
            first++;
        }
        while (first < last && isSpace(form[last])) {
            last--;
        }
        if (first < last && (form[first] == '{' || (form[first] == '[' && form[last] == ']'))) {
            throw this.incoming.wording().malformed(Text.JSON_AS_FORM.with(), null);
        }
    }

    private static boolean isSpace(byte b) {
        return b >= 0 && b <= ' ';
    }

    private void add(Bind.Source source, String key, Object value, boolean jsonPart) {
        if (count() - (this.document != null ? 1 : 0) >= this.limits.maxValues()) {
            throw this.incoming.wording().overLimit(Text.TOO_MANY_VALUES, this.limits.maxValues());
        }
        if (key.length() > this.limits.maxDepth() && FieldValues.isDeeperThan(key, this.limits.maxDepth())) {
            throw this.incoming.wording().overLimit(Text.TOO_DEEP, this.limits.maxDepth());
        }
        boolean namesNoElement = this.root.isList() && source == Bind.Source.QUERY && !key.startsWith("[");
        if (!key.isEmpty() && !namesNoElement) {
            this.values.add(source, key, value, jsonPart);
        }
    }
}
