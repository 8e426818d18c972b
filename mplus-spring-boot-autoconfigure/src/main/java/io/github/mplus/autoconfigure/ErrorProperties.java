package io.github.mplus.autoconfigure;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Name;

/** The {@code mplus.errors.*} properties. */
class ErrorProperties {

    /** Shape of error bodies. A client can always ask for RFC 9457 with its Accept header. */
    private Format format = Format.STANDARD;

    /** Which errors get that shape: those of routes that use mplus, or all. */
    private Scope scope = Scope.ROUTES;

    /** HTTP status of the codes that state none. By default, their first three digits. */
    private @Nullable Integer defaultStatus;

    /** Whether to send every error with the status 200. */
    @Name("always-200")
    private boolean always200 = false;

    /** Whether a code goes past the handlers for Exception, RuntimeException and Throwable. */
    private boolean codesFirst = false;

    /** Whether errors have a request_id. */
    private boolean includeRequestId = false;

    /** Whether a reply without data has "data":null. */
    private boolean includeNullData = false;

    /** JSON type of a code: a number where it is one, or always a string. */
    private CodeType codeType = CodeType.NATURAL;

    /** Registered codes by HTTP status, for the errors that have no code of their own. */
    private final Map<Integer, String> codes = new LinkedHashMap<>();

    private final Names names = new Names();

    public Format getFormat() {
        return this.format;
    }

    public void setFormat(Format format) {
        this.format = format;
    }

    public Scope getScope() {
        return this.scope;
    }

    public void setScope(Scope scope) {
        this.scope = scope;
    }

    public @Nullable Integer getDefaultStatus() {
        return this.defaultStatus;
    }

    public void setDefaultStatus(@Nullable Integer defaultStatus) {
        this.defaultStatus = defaultStatus;
    }

    public boolean isAlways200() {
        return this.always200;
    }

    public void setAlways200(boolean always200) {
        this.always200 = always200;
    }

    public boolean isCodesFirst() {
        return this.codesFirst;
    }

    public void setCodesFirst(boolean codesFirst) {
        this.codesFirst = codesFirst;
    }

    public boolean isIncludeRequestId() {
        return this.includeRequestId;
    }

    public void setIncludeRequestId(boolean includeRequestId) {
        this.includeRequestId = includeRequestId;
    }

    public boolean isIncludeNullData() {
        return this.includeNullData;
    }

    public void setIncludeNullData(boolean includeNullData) {
        this.includeNullData = includeNullData;
    }

    public CodeType getCodeType() {
        return this.codeType;
    }

    public void setCodeType(CodeType codeType) {
        this.codeType = codeType;
    }

    public Map<Integer, String> getCodes() {
        return this.codes;
    }

    public Names getNames() {
        return this.names;
    }

    /** {@code mplus.errors.names}. */
    public static class Names {

        /** Name of the member that holds the code. */
        private String code = "code";

        /** Name of the member that holds the text. */
        private String message = "message";

        /** Name of the member that holds the data. */
        private String data = "data";

        /** Name of the member that holds the field errors. */
        private String errors = "errors";

        public String getCode() {
            return this.code;
        }

        public void setCode(String code) {
            this.code = code;
        }

        public String getMessage() {
            return this.message;
        }

        public void setMessage(String message) {
            this.message = message;
        }

        public String getData() {
            return this.data;
        }

        public void setData(String data) {
            this.data = data;
        }

        public String getErrors() {
            return this.errors;
        }

        public void setErrors(String errors) {
            this.errors = errors;
        }
    }

    /** The built-in error formats. */
    public enum Format {

        /** Code, message, data and errors. */
        STANDARD,

        /** RFC 9457 problem details. */
        PROBLEM
    }

    /** The JSON types of a code. */
    public enum CodeType {

        /** A number for a number, and a string for any other id. */
        NATURAL,

        /** A string, which keeps its leading zeros. */
        STRING
    }

    /** The reach of the error format. */
    public enum Scope {

        /** Routes that use mplus, and every CodeException. */
        ROUTES,

        /** Every error of the application. */
        APPLICATION
    }
}
