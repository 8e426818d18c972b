package io.github.mplus.internal.bind.shape;

import io.github.mplus.Bind;
import io.github.mplus.internal.bind.json.FieldSource;
import io.github.mplus.internal.bind.json.JsonMember;
import io.github.mplus.internal.bind.json.JsonObject;
import io.github.mplus.internal.bind.json.JsonTokens.Token;
import io.github.mplus.internal.bind.json.JsonType;
import io.github.mplus.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A record, bean or any other class that the mapper makes from named properties. */
final class ObjectShape extends KeyedShape {

    /** Fields that Spring and browsers add to a form for their own use. */
    private static final Set<String> RESERVED = Set.of("_csrf", "_method", "_charset_");

    private final List<SettableProperty> settables = new ArrayList<>();

    private final List<Property> properties = new ArrayList<>();

    private final Names names = new Names();

    private final Map<String, String> namesByJavaName = new HashMap<>();

    private final ValueShape shorthand;

    private int[] mindingAbsence = {};

    private boolean open;

    private boolean ignoresUnknown;

    /** Only the model itself takes headers and cookies, and no object inside it. */
    private final boolean isModel;

    ObjectShape(JsonType type, boolean isModel) {
        super(type);
        this.isModel = isModel;
        this.shorthand = new ValueShape(type);
    }

    @Override
    void resolve(Shapes shapes) {
        List<Map.Entry<String, Integer>> otherNames = new ArrayList<>();
        this.properties.addAll(collect(this.type, UnaryOperator.identity(), "", shapes, otherNames));
        otherNames.sort(Map.Entry.<String, Integer>comparingByValue().reversed());
        otherNames.forEach(name -> this.names.add(name.getKey(), name.getValue()));
        this.shorthand.resolveContent(shapes);
        this.ignoresUnknown = this.type.ignoresUnknown();
        this.mindingAbsence = IntStream.range(0, this.settables.size())
                .filter(i -> settable(i).required()
                        || settable(i).absent() != null
                        || settable(i).source() != null)
                .toArray();
    }

    /** Adds the settable properties of this object, or of one that is unwrapped into it. */
    private List<Property> collect(
            JsonType owner,
            UnaryOperator<String> naming,
            String javaPrefix,
            Shapes shapes,
            List<Map.Entry<String, Integer>> otherNames) {
        List<Property> collected = new ArrayList<>();
        this.open |= owner.isOpen();
        for (JsonMember member : owner.members()) {
            String name = naming.apply(member.name());
            String javaName = javaPrefix + member.javaName();
            JsonType memberType = member.type();
            UnaryOperator<String> unwrapping = member.unwrapping();
            FieldSource source = this.isModel && javaPrefix.isEmpty() ? shapes.sourceOf(member) : null;
            Shape shape = null;
            if (memberType == null) {
                otherNames.add(Map.entry(name, Names.CLOSED));
            } else if (unwrapping != null) {
                ObjectShape inner = new ObjectShape(memberType, false);
                inner.properties.addAll(collect(
                        memberType, it -> naming.apply(unwrapping.apply(it)), javaName + ".", shapes, otherNames));
                shape = inner;
            } else {
                shape = shapes.of(memberType);
                // A request must not set a header's field by that field's name.
                int index = source == null ? this.settables.size() : Names.CLOSED;
                this.settables.add(SettableProperty.of(name, javaName, member, memberType, shape, source));
                this.names.add(name, index);
                this.namesByJavaName.putIfAbsent(member.javaName(), name);
                member.aliases().forEach(alias -> otherNames.add(Map.entry(naming.apply(alias), index)));
            }
            String shown = source != null ? source.name() : name;
            collected.add(
                    new Property(owner.rawClass(), unwrapping != null ? "" : shown, member.javaName(), shape, source));
        }
        return collected;
    }

    /** Returns a settable property's index, or one of {@link Names}' constants. An any-setter gets JSON's names as they were sent. */
    int find(String name, boolean json) {
        int index = this.names.find(name);
        return index >= 0 && json && this.open && !this.names.isExact(name) ? Names.UNKNOWN : index;
    }

    SettableProperty settable(int index) {
        return this.settables.get(index);
    }

    /** Returns the indexes of the settable properties that are required, or have a value of their own for absence. */
    int[] mindingAbsence() {
        return this.mindingAbsence;
    }

    /** Returns the shape of a member that has no settable property, or {@code null} if such a member is a fault. */
    @Nullable
    Shape unknown(Conversion conversion) {
        if (this.open) {
            return Untyped.AS_SENT;
        }
        return conversion.options().rejectsUnknown() && !this.ignoresUnknown ? null : Untyped.IGNORED;
    }

    @Override
    JsonStream.@Nullable Level open(Token start, Conversion conversion) {
        return start == Token.START_OBJECT ? new ObjectLevel(this, null) : null;
    }

    @Override
    boolean isName(String key) {
        return this.names.find(key) != Names.UNKNOWN;
    }

    @Override
    public boolean concerns(String key, boolean rejectsUnknown) {
        String name = FieldValue.firstSegment(key);
        return this.open || rejectsUnknown || isName(key) || isName(name) || marked(name) >= 0;
    }

    @Override
    public String nameOfVariable(String variable) {
        return isName(variable) ? variable : this.namesByJavaName.getOrDefault(variable, variable);
    }

    @Override
    Object convertMembers(JsonObject members, Object input, Conversion conversion) {
        return fill(members, null, null, conversion);
    }

    /**
     * Converts the members in the order of the settable properties, which is that of errors. Those of JSON then go to the mapper in
     * the order in which they were sent, after all others.
     *
     * @param typeProperty the member that names a polymorphic value's type
     * @param id what the mapper is to be given for that member
     */
    JsonObject fill(JsonObject members, @Nullable String typeProperty, @Nullable Object id, Conversion conversion) {
        @Nullable Object[] values = new Object[this.settables.size()];
        Map<String, @Nullable Object> unknown = gather(members, typeProperty, values);
        JsonObject object = new JsonObject(members.size());
        if (typeProperty != null && id != null) {
            object.add(typeProperty, id);
        }
        boolean json = false;
        for (int i = 0; i < values.length; i++) {
            Object input = values[i];
            Object value =
                    settable(i).name().equals(typeProperty) ? null : settable(i).convert(input, conversion);
            boolean later = input != null && FieldValues.json(input) != null;
            json |= later;
            values[i] = later ? value : null;
            if (value != null && !later) {
                object.add(settable(i).name(), value);
            }
        }
        if (!unknown.isEmpty()) {
            unknown.replaceAll((name, sent) -> convertUnknown(name, Objects.requireNonNull(sent), conversion));
        }
        for (int i = 0; i < members.size() && (json || !unknown.isEmpty()); i++) {
            int index = find(members.name(i), FieldValues.json(members.value(i)) != null);
            Object value = index >= 0 ? values[index] : (unknown.isEmpty() ? null : unknown.remove(members.name(i)));
            if (value != null) {
                object.add(index >= 0 ? settable(index).name() : members.name(i), value);
            }
            if (index >= 0) {
                values[index] = null;
            }
        }
        return object;
    }

    /** Collects the input of each settable property, and returns that of the unknown names. */
    private Map<String, @Nullable Object> gather(
            JsonObject members, @Nullable String typeProperty, @Nullable Object[] inputs) {
        Map<String, @Nullable Object> unknown = Map.of();
        for (int i = 0; i < members.size(); i++) {
            String name = members.name(i);
            Object sent = members.value(i);
            FieldValue field = sent instanceof FieldValue it && it.origin() != FieldValue.Origin.JSON ? it : null;
            // Most clients send the members in the order of the model.
            int index = i < inputs.length
                            && settable(i).name().equals(name)
                            && settable(i).source() == null
                    ? i
                    : find(name, field == null);
            if (index == Names.UNKNOWN && field != null && marked(name) >= 0) {
                index = marked(name);
                sent = field.as(name.charAt(0) == '_' ? FieldValue.Rank.MARKER : FieldValue.Rank.DEFAULT);
            }
            if (index >= 0) {
                inputs[index] = FieldValues.join(inputs[index], sent);
            } else if (index == Names.UNKNOWN
                    && !name.equalsIgnoreCase(typeProperty)
                    && (field == null || !isPlumbing(name, field))) {
                unknown = unknown.isEmpty() ? new LinkedHashMap<>() : unknown;
                unknown.put(name, FieldValues.join(unknown.get(name), sent));
            }
        }
        return unknown;
    }

    /** Returns the settable property for which a name is Spring's {@code _} marker or {@code !} default, if it is one. */
    private int marked(String name) {
        return name.startsWith("_") || name.startsWith("!") ? this.names.find(name.substring(1)) : Names.UNKNOWN;
    }

    private static boolean isPlumbing(String name, FieldValue field) {
        return RESERVED.contains(name) || field.source() == Bind.Source.PATH || field.rank() != FieldValue.Rank.SENT;
    }

    /** The mapper gets an unknown member of JSON too, since the application's problem handler may be waiting for it. */
    private @Nullable Object convertUnknown(String name, Object sent, Conversion conversion) {
        Shape shape = unknown(conversion);
        conversion.path().enterName(name);
        Object value = shape != null
                ? conversion.convertProperty(shape, sent)
                : conversion.reject(Conversion.UNKNOWN, Text.UNKNOWN.with());
        conversion.path().leave();
        return value;
    }

    @Override
    @Nullable
    Object convertOther(Object input, Conversion conversion) {
        return this.shorthand.convert(input, conversion);
    }

    @Override
    public List<Property> properties() {
        return this.properties;
    }

    @Override
    public List<Class<?>> classes() {
        return List.of(this.type.rawClass());
    }

    @Override
    public boolean isUntyped() {
        return this.open;
    }
}
