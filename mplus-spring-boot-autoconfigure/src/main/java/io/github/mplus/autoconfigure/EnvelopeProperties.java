package io.github.mplus.autoconfigure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code mplus.envelope.*} properties. */
class EnvelopeProperties {

    /** Packages whose controllers get the envelope, with those below them. A name may have * and ** in it. */
    private List<String> packages = new ArrayList<>();

    /** Classes of results that are envelopes already. */
    private List<Class<?>> excludeTypes = new ArrayList<>();

    /** Code of a success: a number, or a string code's id. */
    private String code = "0";

    /** Text of a success, which may be empty. By default, the text registered for the code, or else "ok". */
    private @Nullable String message;

    public List<String> getPackages() {
        return this.packages;
    }

    public void setPackages(List<String> packages) {
        this.packages = packages;
    }

    public List<Class<?>> getExcludeTypes() {
        return this.excludeTypes;
    }

    public void setExcludeTypes(List<Class<?>> excludeTypes) {
        this.excludeTypes = excludeTypes;
    }

    public String getCode() {
        return this.code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public @Nullable String getMessage() {
        return this.message;
    }

    public void setMessage(@Nullable String message) {
        this.message = message;
    }
}
