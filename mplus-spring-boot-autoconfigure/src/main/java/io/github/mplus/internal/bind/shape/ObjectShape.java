package io.github.mplus.internal.bind.shape;

import io.github.mplus.Bind;
import io.github.mplus.internal.json.JsonMember;
import io.github.mplus.internal.json.JsonObject;
import io.github.mplus.internal.json.JsonType;
import io.github.mplus.internal.message.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A record, bean or any other class that the mapper makes from named properties. */
final class ObjectShape extends KeyedShape {

    /** Fields that Spring and browsers add to a form for their own use. */
    private static final Set<String> RESERVED = Set.of("_csrf", "_method", "_charset_");

    private final JsonType type;

    private final List<Slot> slots = new ArrayList<>();

    private final List<Property> properties = new ArrayList<>();

    private final Names names = new Names();

    private final Map<String, String> namesByJavaName = new HashMap<>();

    private boolean open;

    private boolean ignoresUnknown;

    private @Nullable Shape shorthand;

    ObjectShape(JsonType type) {
        this.type = type;
    }

    @Override
    void resolve(Shapes shapes) {
        List<Map.Entry<String, Integer>> otherNames = new ArrayList<>();
        this.properties.addAll(collect(this.type, UnaryOperator.identity(), shapes, otherNames));
        otherNames.sort(Map.Entry.<String, Integer>comparingByValue().reversed());
        otherNames.forEach(name -> this.names.add(name.getKey(), name.getValue()));
        this.shorthand = ValueShape.contentOf(this.type, shapes);
        this.ignoresUnknown = this.type.ignoresUnknown();
    }

    /** Adds the slots of this object, or of one that is unwrapped into it. */
    private List<Property> collect(
            JsonType owner, UnaryOperator<String> naming, Shapes shapes, List<Map.Entry<String, Integer>> otherNames) {
        List<Property> collected = new ArrayList<>();
        this.open |= owner.isOpen();
        for (JsonMember member : owner.members()) {
            String name = naming.apply(member.name());
            JsonType memberType = member.type();
            UnaryOperator<String> unwrapping = member.unwrapping();
            Shape shape = null;
            if (memberType == null) {
                otherNames.add(Map.entry(name, Names.CLOSED));
            } else if (unwrapping != null) {
                ObjectShape inner = new ObjectShape(memberType);
                inner.properties.addAll(
                        collect(memberType, it -> naming.apply(unwrapping.apply(it)), shapes, otherNames));
                shape = inner;
            } else {
                shape = shapes.of(memberType);
                int index = this.slots.size();
                this.slots.add(Slot.of(name, member, memberType, shape));
                this.names.add(name, index);
                this.namesByJavaName.putIfAbsent(member.javaName(), name);
                member.aliases().forEach(alias -> otherNames.add(Map.entry(naming.apply(alias), index)));
            }
            collected.add(new Property(owner.rawClass(), unwrapping != null ? "" : name, member.javaName(), shape));
        }
        return collected;
    }

    @Override
    boolean isName(String key) {
        return this.names.find(key) != Names.UNKNOWN;
    }

    @Override
    public String nameOfVariable(String variable) {
        return isName(variable) ? variable : this.namesByJavaName.getOrDefault(variable, variable);
    }

    @Override
    Object convertMembers(JsonObject members, Object input, Conversion conversion) {
        return fill(new JsonObject(Math.min(members.size(), this.slots.size())), members, null, conversion);
    }

    /** Adds the converted members to an object, except the one that names a polymorphic value's type. */
    JsonObject fill(JsonObject object, JsonObject members, @Nullable String typeProperty, Conversion conversion) {
        @Nullable Object[] inputs = new Object[this.slots.size()];
        Map<String, Object> unknown = null;
        for (int i = 0; i < members.size(); i++) {
            String name = members.name(i);
            // Most clients send the members in the order of the model.
            int index = i < inputs.length && this.slots.get(i).name().equals(name) ? i : this.names.find(name);
            if (index >= 0) {
                inputs[index] = FieldValues.join(inputs[index], members.value(i));
            } else if (index == Names.UNKNOWN && !name.equalsIgnoreCase(typeProperty)) {
                unknown = unknown != null ? unknown : new LinkedHashMap<>();
                unknown.merge(name, members.value(i), FieldValues::join);
            }
        }
        if (unknown != null) {
            unknown.entrySet().removeIf(it -> isPlumbing(it.getKey(), it.getValue(), inputs));
        }
        for (int i = 0; i < inputs.length; i++) {
            Slot slot = this.slots.get(i);
            Object value = slot.name().equals(typeProperty) ? null : slot.convert(inputs[i], conversion);
            if (value != null) {
                object.add(slot.name(), value);
            }
        }
        if (unknown != null) {
            unknown.forEach((name, sent) -> convertUnknown(name, sent, object, conversion));
        }
        return object;
    }

    /** Also applies Spring's {@code _name} marker, which stands for a checkbox that was left unticked. */
    private boolean isPlumbing(String name, Object sent, @Nullable Object[] inputs) {
        int marked = name.startsWith("_") ? this.names.find(name.substring(1)) : Names.UNKNOWN;
        FieldValue first = FieldValues.of(sent).winners().get(0);
        if (first.origin() == FieldValue.Origin.JSON) {
            return false;
        }
        if (marked >= 0 && inputs[marked] == null && this.slots.get(marked).flag()) {
            inputs[marked] = false;
        }
        return marked >= 0 || RESERVED.contains(name) || first.source() == Bind.Source.PATH;
    }

    private void convertUnknown(String name, Object sent, JsonObject object, Conversion conversion) {
        conversion.path().enterName(name);
        if (sent instanceof FieldValues several && several.repeatsJsonKey()) {
            conversion.reject(Conversion.DUPLICATE, Text.DUPLICATE.with());
        } else if (this.open) {
            Object value = Untyped.convert(sent, conversion);
            if (value != null) {
                object.add(name, value);
            }
        } else if (conversion.options().rejectsUnknown() && !this.ignoresUnknown) {
            conversion.reject(Conversion.UNKNOWN, Text.UNKNOWN.with());
        }
        conversion.path().leave();
    }

    @Override
    @Nullable
    Object convertOther(Object input, Conversion conversion) {
        return this.shorthand != null
                ? this.shorthand.convert(input, conversion)
                : super.convertOther(input, conversion);
    }

    @Override
    public List<Property> properties() {
        return this.properties;
    }

    @Override
    public List<Class<?>> classes() {
        return List.of(this.type.rawClass());
    }
}
