package io.github.mplus.internal.bind.json.jackson3;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.SerializableString;
import tools.jackson.core.TreeNode;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.type.ResolvedType;
import tools.jackson.core.util.JsonParserDelegate;

/** Leads back to this parser those methods of Jackson 3's delegate that would go past it. Not derived for Jackson 2. */
abstract class Jackson3ParserBase extends JsonParserDelegate {

    final Jackson3Context context;

    Jackson3ParserBase(JsonParser source, Jackson3Context context) {
        super(source);
        this.context = context;
    }

    @Override
    public ObjectReadContext objectReadContext() {
        return this.context;
    }

    @Override
    public @Nullable String nextName() {
        return nextToken() == JsonToken.PROPERTY_NAME ? currentName() : null;
    }

    @Override
    public boolean nextName(SerializableString expected) {
        return expected.getValue().equals(nextName());
    }

    @Override
    public int nextNameMatch(PropertyNameMatcher matcher) {
        nextToken();
        return currentNameMatch(matcher);
    }

    @Override
    public int currentNameMatch(PropertyNameMatcher matcher) {
        if (hasToken(JsonToken.PROPERTY_NAME)) {
            return matcher.matchName(currentName());
        }
        return hasToken(JsonToken.END_OBJECT)
                ? PropertyNameMatcher.MATCH_END_OBJECT
                : PropertyNameMatcher.MATCH_ODD_TOKEN;
    }

    @Override
    public <T> T readValueAs(Class<T> type) {
        return this.context.readValue(this, type);
    }

    @Override
    public <T> T readValueAs(tools.jackson.core.type.TypeReference<T> type) {
        return this.context.readValue(this, type);
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T> T readValueAs(ResolvedType type) {
        return this.context.readValue(this, type);
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T extends TreeNode> T readValueAsTree() {
        return (T) this.context.readTree(this);
    }
}
