package io.github.mplus.internal.openapi;

import io.github.mplus.Bind;
import io.github.mplus.internal.bind.Binder;
import io.github.mplus.internal.bind.ModelPlan;
import io.github.mplus.internal.bind.json.FieldSource;
import io.github.mplus.internal.bind.json.JsonType;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem.HttpMethod;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Encoding;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import jakarta.validation.Validator;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Shows a route's model as path variables and as either query parameters or a body. */
final class RequestDocs {

    private final Binder binder;

    private final @Nullable Validator validator;

    private final Schemas schemas;

    private final JsonSchemas json;

    RequestDocs(Binder binder, Schemas schemas) {
        this.binder = binder;
        this.validator = binder.mvc().root().validation().provider();
        this.schemas = schemas;
        this.json = new JsonSchemas(schemas);
    }

    /** Describes the request of a route that uses mplus, and returns the fields of its model. */
    List<FormFields.Field> describe(Mapping route) {
        ModelPlan model = route.plan().model();
        List<ModelPosition> models = model != null ? models(model) : List.of();
        List<FormFields.Field> fields = FormFields.of(models, this.json);
        boolean readsPath = model != null && model.sources().contains(Bind.Source.PATH);
        route.variables().forEach(name -> addVariable(route.operation(), name, readsPath ? fields : List.of()));
        models.stream()
                .filter(ModelPosition::isObject)
                .forEach(it -> addHeaders(route.operation(), it, models.size() == 1));
        Predicate<String> inPath =
                name -> readsPath && route.variables().stream().anyMatch(name::equalsIgnoreCase);
        List<FormFields.Field> rest =
                fields.stream().filter(field -> !inPath.test(field.name())).toList();
        if (model == null || (rest.isEmpty() && !fields.isEmpty())) {
            return fields;
        }
        if (model.isDropIn()) {
            addRequestBody(route, models);
        } else if (showsBody(route.method(), model.sources())) {
            addBody(route, models, rest, inPath);
        } else if (model.sources().contains(Bind.Source.QUERY)) {
            addQuery(route.operation(), models, rest);
        }
        if (model.requiresBody() && route.operation().getRequestBody() != null) {
            route.operation().getRequestBody().setRequired(true);
        }
        return fields;
    }

    /** What a selector can pick is known only if the model's type is sealed. */
    private List<ModelPosition> models(ModelPlan model) {
        Stream<Type> types = model.selector() == null
                ? Stream.of(model.declaredType())
                : permitted(ResolvableType.forType(model.declaredType()).toClass())
                        .map(Type.class::cast);
        return types.filter(type -> this.binder.shapeOf(type) != null)
                .map(type -> this.binder.describe(type).json())
                .filter(type -> model.selector() == null || type.isCreatable())
                .map(type -> ModelPosition.root(
                        type,
                        model.isValidated() ? this.validator : null,
                        model.groups(),
                        model.view(),
                        !model.isDropIn()))
                .toList();
    }

    private static Stream<Class<?>> permitted(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses())
                        .flatMap(subtype -> Stream.concat(Stream.of(subtype), permitted(subtype)))
                : Stream.empty();
    }

    private boolean showsBody(HttpMethod method, Set<Bind.Source> sources) {
        boolean usual = switch (method) {
            case POST, PUT, PATCH -> true;
            // OpenAPI 3.0 has clients ignore the body of these two.
            case DELETE, OPTIONS -> this.schemas.version() == SpecVersion.V31;
            default -> false;
        };
        return sources.contains(Bind.Source.BODY) && (usual || !sources.contains(Bind.Source.QUERY));
    }

    /** Every variable of a path must be declared, also one that only {@code PlusPlus} reads. */
    private void addVariable(Operation operation, String name, List<FormFields.Field> fields) {
        Schema<?> schema = fields.stream()
                .filter(field -> field.name().equalsIgnoreCase(name))
                .<Schema<?>>map(FormFields.Field::schema)
                .findFirst()
                .orElseGet(() -> this.schemas.of("string"));
        add(operation, new Parameter().in("path").name(name).required(true).schema(schema));
    }

    /** Adds a model's headers and cookies. One that only a subtype, or one of several models, has is not required. */
    private void addHeaders(Operation operation, ModelPosition model, boolean only) {
        boolean certain = only && model.type().kind() == JsonType.Kind.OBJECT;
        for (ModelPosition.Field field : JsonSchemas.variants(model)
                .flatMap(it -> it.allFields().stream())
                .toList()) {
            FieldSource source = field.source() != null
                    ? field.source().resolve(this.binder.mvc().root()::resolvePlaceholders)
                    : null;
            if (source != null && source.kind() != FieldSource.Kind.NOWHERE) {
                boolean required = certain && source.defaultValue() == null && (source.required() || field.required());
                add(
                        operation,
                        new Parameter()
                                .in(source.kind() == FieldSource.Kind.HEADER ? "header" : "cookie")
                                .name(source.name())
                                .required(required)
                                .schema(this.json.of(field.position())));
            }
        }
    }

    private void addQuery(Operation operation, List<ModelPosition> models, List<FormFields.Field> fields) {
        if (isOpen(models)) {
            Parameter any = new Parameter().in("query").name("fields").schema(open(models));
            add(operation, any.style(Parameter.StyleEnum.FORM).explode(true));
        }
        for (FormFields.Field field : fields) {
            Parameter parameter = new Parameter().in("query").name(field.name()).required(field.required());
            if (field.isMap()) {
                parameter.style(Parameter.StyleEnum.DEEPOBJECT).explode(true);
            }
            if (!field.position().holdsFiles()) {
                add(operation, parameter.schema(field.schema()));
            }
        }
    }

    /** What the application has said about a parameter stands. */
    private static void add(Operation operation, Parameter parameter) {
        Parameter known = Stream.ofNullable(operation.getParameters())
                .flatMap(List::stream)
                .filter(it -> parameter.getName().equals(it.getName())
                        && (it.getIn() == null || it.getIn().equals(parameter.getIn())))
                .findFirst()
                .orElse(null);
        if (known == null) {
            operation.addParametersItem(parameter
                    .description(parameter.getSchema().getDescription())
                    .deprecated(parameter.getSchema().getDeprecated()));
        } else if (known.getSchema() == null && known.getContent() == null) {
            known.in(parameter.getIn()).required(parameter.getRequired()).setSchema(parameter.getSchema());
        }
    }

    private void addBody(
            Mapping route, List<ModelPosition> models, List<FormFields.Field> fields, Predicate<String> inPath) {
        RequestBody known = route.operation().getRequestBody();
        if (DeclaredBody.hasSchema(route.handler()) || (known != null && known.get$ref() != null)) {
            return;
        }
        RequestBody body = known != null ? known : new RequestBody();
        Content content = body.getContent() != null ? body.getContent() : new Content();
        boolean needsFile =
                fields.stream().anyMatch(it -> it.required() && it.position().holdsFiles());
        for (org.springframework.http.MediaType type : DeclaredBody.mediaTypes(route.handler())) {
            boolean multipart = type.getType().equals("multipart");
            if (needsFile && !multipart) {
                continue;
            }
            MediaType media = content.computeIfAbsent(type.toString(), key -> new MediaType());
            if (!type.getSubtype().endsWith("json")) {
                addFields(media, isOpen(models) ? open(models) : null, fields, multipart);
            } else if (media.getSchema() == null) {
                media.setSchema(jsonBody(models, inPath));
            }
        }
        if (fields.stream().anyMatch(FormFields.Field::required)) {
            body.setRequired(true);
        }
        if (!content.isEmpty()) {
            route.operation().setRequestBody(body.content(content));
        }
    }

    /** Spring reads such a body, so it has the mapping's own media types, and is required as its annotation says. */
    private void addRequestBody(Mapping route, List<ModelPosition> models) {
        RequestBody body = Objects.requireNonNullElseGet(route.operation().getRequestBody(), RequestBody::new);
        if (DeclaredBody.hasSchema(route.handler()) || body.get$ref() != null) {
            return;
        }
        Content content = Objects.requireNonNullElseGet(body.getContent(), Content::new);
        for (String type : DeclaredBody.consumed(route.handler())) {
            content.computeIfAbsent(type, key -> new MediaType()).setSchema(jsonBody(models, name -> false));
        }
        route.operation().setRequestBody(body.content(content).required(DeclaredBody.isRequired(route.handler())));
    }

    private Schema<?> jsonBody(List<ModelPosition> models, Predicate<String> inPath) {
        if (models.size() == 1) {
            return this.json.ofModel(models.get(0), inPath);
        }
        Schema<?> choice = models.isEmpty() ? open(models) : this.schemas.any();
        models.forEach(model -> choice.addAnyOfItem(this.json.ofModel(model, inPath)));
        return choice;
    }

    /** The schema may already hold the handler's own parts, such as a {@code @RequestPart}. */
    private void addFields(
            MediaType media, @Nullable Schema<?> open, List<FormFields.Field> fields, boolean multipart) {
        if (media.getSchema() == null || media.getSchema().getProperties() == null) {
            media.setSchema(open != null ? open : this.schemas.of("object"));
        }
        Schema<?> schema = media.getSchema();
        for (FormFields.Field field : fields) {
            boolean known =
                    schema.getProperties() != null && schema.getProperties().containsKey(field.name());
            if (known || (field.position().holdsFiles() && !multipart)) {
                continue;
            }
            schema.addProperty(field.name(), field.schema());
            if (field.required()) {
                schema.addRequiredItem(field.name());
            }
            if (field.isMap()
                    ? !multipart
                    : (Schemas.is(field.schema(), "array") && !field.position().holdsFiles())) {
                // Swagger UI would join a list with commas, which never split text.
                Encoding.StyleEnum style = field.isMap() ? Encoding.StyleEnum.DEEP_OBJECT : Encoding.StyleEnum.FORM;
                media.addEncoding(field.name(), new Encoding().style(style).explode(true));
            }
        }
    }

    /** Returns whether the names of the fields are not known in advance. */
    private static boolean isOpen(List<ModelPosition> models) {
        return models.isEmpty()
                || (!models.get(0).isObject() && models.get(0).type().kind() != JsonType.Kind.LIST);
    }

    private Schema<?> open(List<ModelPosition> models) {
        if (!models.isEmpty() && models.get(0).isContainer()) {
            return this.json.of(models.get(0));
        }
        return this.schemas.of("object").additionalProperties(true).description("The fields depend on the request.");
    }
}
