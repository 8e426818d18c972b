package io.github.mplus.internal.bind;

import io.github.mplus.Bind;
import io.github.mplus.internal.bind.json.JsonEngine;
import io.github.mplus.internal.bind.json.JsonNull;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.bind.mvc.BodyAdvices;
import io.github.mplus.internal.bind.mvc.OtherReaders;
import io.github.mplus.internal.bind.shape.Conversion;
import io.github.mplus.internal.bind.shape.FieldValues;
import io.github.mplus.internal.bind.shape.JsonInput;
import io.github.mplus.internal.bind.shape.Shape;
import io.github.mplus.internal.body.BodyType;
import io.github.mplus.internal.body.Limits;
import io.github.mplus.internal.body.Pair;
import io.github.mplus.internal.body.ReplayableRequest;
import io.github.mplus.internal.body.RequestParameters;
import io.github.mplus.internal.body.Uploads;
import io.github.mplus.internal.body.memory.ModelCost;
import io.github.mplus.internal.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;

/** Gathers what one request sent, and has it converted: path variables, then the body, then the query. */
final class Sources {

    private final BindRequest bindRequest;

    private final JsonInput json;

    private final Limits limits;

    private final ModelType type;

    private final boolean rejectsUnknown;

    private final FieldValues values = new FieldValues();

    private JsonInput.@Nullable Body document;

    private @Nullable OtherReaders readers;

    /** The cost of the document, where advice has made that. */
    private @Nullable ModelCost advisedCost;

    private int count;

    Sources(BindRequest bindRequest, JsonEngine engine, Limits limits, ModelType type, boolean rejectsUnknown) {
        this.bindRequest = bindRequest;
        this.json = new JsonInput(engine, limits, bindRequest.failures(), this::admitFields);
        this.limits = limits;
        this.type = type;
        this.rejectsUnknown = rejectsUnknown;
    }

    boolean hasEmptyJson() {
        return BodyType.of(this.bindRequest.body().getContentType()) == BodyType.JSON
                && !this.bindRequest.body().hasBody();
    }

    void read(Set<Bind.Source> sources, @Nullable BodyAdvices advice, @Nullable OtherReaders readers) {
        this.readers = readers;
        Shape root = this.type.shape();
        ReplayableRequest body = this.bindRequest.body();
        BodyType kind = sources.contains(Bind.Source.BODY) ? BodyType.of(body.getContentType()) : null;
        RequestParameters parameters = new RequestParameters(this.bindRequest.request(), body);
        if (kind == BodyType.JSON && body.bodySize() > 0) {
            body.admitBody(this.type.untyped());
            this.document = advice != null ? advised(advice) : this.json.body(body.bodyBytes(), body.getContentType());
        }
        if (sources.contains(Bind.Source.PATH) && !root.isList()) {
            this.bindRequest.pathVariables().forEach((name, value) -> {
                if (readers == null || !readers.isVersionVariable(name)) {
                    add(Bind.Source.PATH, root.nameOfVariable(name), value, false);
                }
            });
        }
        if (kind == BodyType.FORM || kind == BodyType.MULTIPART) {
            readForm(kind, parameters);
        } else if (kind == BodyType.OTHER && body.hasBody()) {
            throw this.bindRequest.failures().unsupported(Text.MEDIA_TYPE);
        }
        if (sources.contains(Bind.Source.QUERY)) {
            for (Pair pair : parameters.query()) {
                add(Bind.Source.QUERY, pair.name(), pair.value(), false);
            }
        }
    }

    /** Returns about how many values have been read. */
    int size() {
        return this.count + this.json.tokensRead();
    }

    /** Makes a model, which is an empty one where nothing was sent. */
    Object toModel(Conversion.Options options) {
        Object model = convert(options, true);
        if (model == null) {
            throw this.bindRequest.failures().malformed(Text.BODY_UNREADABLE.with(), null);
        }
        return model;
    }

    /** Makes a value of any type; {@code null} where nothing was sent. */
    @Nullable
    Object toValue(Conversion.Options options) {
        return convert(options, false);
    }

    private @Nullable Object convert(Conversion.Options options, boolean model) {
        Shape root = this.type.shape();
        Conversion conversion =
                new Conversion(this.json, this.limits, this.bindRequest.failures(), options, this.count);
        Object streamed = this.document != null && this.values.size() == 0
                ? conversion.stream(this.type.json(), root, this.document)
                : null;
        if (streamed != null) {
            return streamed;
        }
        Object tree = null;
        if (this.document != null) {
            if (this.advisedCost != null) {
                this.bindRequest.body().admit(this.advisedCost, true);
            } else {
                this.bindRequest.body().admitBody(true);
            }
            tree = this.document.tree(this.type.json().rootName());
        }
        Object input = this.values;
        if (tree != null && tree != JsonNull.INSTANCE) {
            if (model) {
                requireContainer(tree);
            }
            if (this.values.size() == 0) {
                input = tree;
            } else {
                this.values.addJson(tree);
            }
        } else if (this.values.size() == 0) {
            if (!model) {
                return null;
            }
            input = root.isList() ? new ArrayList<>() : new JsonObject();
        }
        return conversion.make(this.type.json(), root, input);
    }

    /** All fields pass the gate together, so that the request does not wait with the trees of some on the heap. */
    private void admitFields() {
        this.bindRequest.body().admit(this.values.cost(this.limits.maxBodySize()), true);
    }

    private void requireContainer(Object tree) {
        JsonType root = this.type.json();
        boolean list = this.type.shape().isList();
        boolean fits = list ? tree instanceof List || root.takesSingleValue() : tree instanceof JsonObject;
        if (!fits && root.kind() != JsonType.Kind.CUSTOM) {
            throw this.bindRequest
                    .failures()
                    .malformed((list ? Text.BODY_NOT_LIST : Text.BODY_NOT_OBJECT).with(), null);
        }
    }

    private JsonInput.Body advised(BodyAdvices advice) {
        try {
            HttpInputMessage message = advice.beforeBodyRead(
                    this.bindRequest.request(), this.bindRequest.body().bodyBytes());
            byte[] bytes = message.getBody().readNBytes(this.limits.maxBodySize() + 1);
            if (bytes.length > this.limits.maxBodySize()) {
                throw this.bindRequest.failures().tooLarge(this.limits.maxBodySize());
            }
            String contentType = message.getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
            this.advisedCost = ModelCost.ofJson(new ByteArrayResource(bytes), contentType);
            this.bindRequest.body().admit(this.advisedCost, this.type.untyped());
            return this.json.body(bytes, contentType);
        } catch (IOException ex) {
            throw this.bindRequest.failures().malformed(Text.BODY_UNREADABLE.with(), ex);
        }
    }

    private void readForm(BodyType kind, RequestParameters parameters) {
        if (kind == BodyType.FORM) {
            refuseJson(this.bindRequest.body().bodyBytes());
        }
        for (Pair pair : parameters.form()) {
            add(Bind.Source.BODY, pair.name(), pair.value(), pair.json());
        }
        if (kind == BodyType.MULTIPART) {
            parameters.unreadable().forEach(part -> add(Bind.Source.BODY, part.name(), part, false));
            new Uploads(this.bindRequest.request(), this.bindRequest.failures())
                    .files()
                    .forEach((name, all) -> all.forEach(file -> add(Bind.Source.BODY, name, file, false)));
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
            throw this.bindRequest.failures().malformed(Text.JSON_AS_FORM.with(), null);
        }
    }

    private static boolean isSpace(byte b) {
        return b >= 0 && b <= ' ';
    }

    private void add(Bind.Source source, String key, Object value, boolean jsonPart) {
        if (++this.count > this.limits.maxValues()) {
            throw this.bindRequest.failures().overLimit(Text.TOO_MANY_VALUES, this.limits.maxValues());
        }
        if (key.length() > this.limits.maxDepth() && FieldValues.isDeeperThan(key, this.limits.maxDepth())) {
            throw this.bindRequest.failures().overLimit(Text.TOO_DEEP, this.limits.maxDepth());
        }
        Shape root = this.type.shape();
        boolean namesNoElement = root.isList() && source == Bind.Source.QUERY && !key.startsWith("[");
        // JSON that has nothing to be merged with needs no tree.
        boolean idle = this.document != null && !root.concerns(key, this.rejectsUnknown && source != Bind.Source.PATH);
        boolean spared =
                this.rejectsUnknown && this.readers != null && !root.hasField(key) && this.readers.readsParameter(key);
        if (!key.isEmpty() && !namesNoElement && !idle && !spared) {
            this.values.add(source, key, value, jsonPart);
        }
    }
}
