package io.github.mplus.autoconfigure;

import io.github.mplus.BindFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.boot.logging.LogLevel;
import org.springframework.util.unit.DataSize;

/** The {@code mplus.*} properties. A key that is not one of them stops start-up. */
@ConfigurationProperties(prefix = "mplus", ignoreUnknownFields = false)
class MplusProperties {

    /** Whether to enable mplus. */
    private boolean enabled = true;

    /** Codes, each with its text, or with its text, status, translations and exceptions. */
    private final Map<String, Code> messages = new LinkedHashMap<>();

    @NestedConfigurationProperty
    private final ErrorProperties errors = new ErrorProperties();

    @NestedConfigurationProperty
    private final EnvelopeProperties envelope = new EnvelopeProperties();

    /** Other services by the names of their clients, each with its envelope, success-code, names and relay. */
    private final Map<String, ClientProperties> clients = new LinkedHashMap<>();

    private final Body body = new Body();

    private final Binding bind = new Binding();

    private final RequestId requestId = new RequestId();

    private final Spa spa = new Spa();

    public boolean isEnabled() {
        return this.enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    public Map<String, Code> getMessages() {
        return this.messages;
    }

    public ErrorProperties getErrors() {
        return this.errors;
    }

    public EnvelopeProperties getEnvelope() {
        return this.envelope;
    }

    public Map<String, ClientProperties> getClients() {
        return this.clients;
    }

    public Body getBody() {
        return this.body;
    }

    public Binding getBind() {
        return this.bind;
    }

    public RequestId getRequestId() {
        return this.requestId;
    }

    public Spa getSpa() {
        return this.spa;
    }

    /** One entry of {@code mplus.messages}. */
    public static class Code {

        /** Text for requests whose language has no translation. */
        private @Nullable String text;

        /** HTTP status. By default, mplus.errors.default-status or the code's first three digits. */
        private @Nullable Integer status;

        /** Texts by language tag. */
        private final Map<String, String> translations = new LinkedHashMap<>();

        /** Names of the exception classes that are answered with this code. */
        private List<String> exceptions = new ArrayList<>();

        /** Whether the message of such an exception, if it has one, is sent in place of the text. */
        private boolean useExceptionMessage = false;

        /** Level at which replies with this code are logged. By default, error for a 5xx, and otherwise off. */
        private @Nullable LogLevel log;

        /** Reads the short form, in which the text follows the code. */
        public static Code valueOf(String text) {
            Code code = new Code();
            code.setText(text);
            return code;
        }

        public @Nullable String getText() {
            return this.text;
        }

        public void setText(@Nullable String text) {
            this.text = text;
        }

        public @Nullable Integer getStatus() {
            return this.status;
        }

        public void setStatus(@Nullable Integer status) {
            this.status = status;
        }

        public Map<String, String> getTranslations() {
            return this.translations;
        }

        public List<String> getExceptions() {
            return this.exceptions;
        }

        public void setExceptions(List<String> exceptions) {
            this.exceptions = exceptions;
        }

        public boolean isUseExceptionMessage() {
            return this.useExceptionMessage;
        }

        public void setUseExceptionMessage(boolean useExceptionMessage) {
            this.useExceptionMessage = useExceptionMessage;
        }

        public @Nullable LogLevel getLog() {
            return this.log;
        }

        public void setLog(@Nullable LogLevel log) {
            this.log = log;
        }
    }

    /** {@code mplus.body}. */
    public static class Body {

        /** Largest body that is kept. Uploads keep Spring's multipart limits. */
        private DataSize maxSize = DataSize.ofMegabytes(10);

        /** Most that all requests together keep of their bodies on the heap. By default, an eighth of it, or max-size if that is more. */
        private @Nullable DataSize maxTotal;

        /** Most that all requests together keep in temporary files, once max-total is used up. */
        private DataSize maxDisk = DataSize.ofGigabytes(2);

        /** Longest time that a request with a large body waits for room for its model. */
        private Duration maxWait = Duration.ofSeconds(10);

        public DataSize getMaxSize() {
            return this.maxSize;
        }

        public void setMaxSize(DataSize maxSize) {
            this.maxSize = maxSize;
        }

        public @Nullable DataSize getMaxTotal() {
            return this.maxTotal;
        }

        public void setMaxTotal(@Nullable DataSize maxTotal) {
            this.maxTotal = maxTotal;
        }

        public DataSize getMaxDisk() {
            return this.maxDisk;
        }

        public void setMaxDisk(DataSize maxDisk) {
            this.maxDisk = maxDisk;
        }

        public Duration getMaxWait() {
            return this.maxWait;
        }

        public void setMaxWait(Duration maxWait) {
            this.maxWait = maxWait;
        }
    }

    /** {@code mplus.bind}. */
    public static class Binding {

        /** What to do with a field that the model does not have. */
        private UnknownFields unknownFields = UnknownFields.IGNORE;

        /** Message of a failure that has field errors: a summary, or that of the first one. */
        private FailureMessage message = FailureMessage.SUMMARY;

        /** Most form and query values in one request. */
        private int maxValues = 10000;

        /** Most names, values and brackets in one request's JSON. A decimal counts twice. */
        private int maxJsonTokens = 2000000;

        /** Most levels of nesting. */
        private int maxDepth = 64;

        /** Most field errors in one reply. */
        private int maxErrors = 100;

        /** Registered codes by kind of bind failure. A kind without one has its HTTP status for a code. */
        private final Map<BindFailure.Kind, String> codes = new EnumMap<>(BindFailure.Kind.class);

        public UnknownFields getUnknownFields() {
            return this.unknownFields;
        }

        public void setUnknownFields(UnknownFields unknownFields) {
            this.unknownFields = unknownFields;
        }

        public FailureMessage getMessage() {
            return this.message;
        }

        public void setMessage(FailureMessage message) {
            this.message = message;
        }

        public int getMaxValues() {
            return this.maxValues;
        }

        public void setMaxValues(int maxValues) {
            this.maxValues = maxValues;
        }

        public int getMaxJsonTokens() {
            return this.maxJsonTokens;
        }

        public void setMaxJsonTokens(int maxJsonTokens) {
            this.maxJsonTokens = maxJsonTokens;
        }

        public int getMaxDepth() {
            return this.maxDepth;
        }

        public void setMaxDepth(int maxDepth) {
            this.maxDepth = maxDepth;
        }

        public int getMaxErrors() {
            return this.maxErrors;
        }

        public void setMaxErrors(int maxErrors) {
            this.maxErrors = maxErrors;
        }

        public Map<BindFailure.Kind, String> getCodes() {
            return this.codes;
        }
    }

    /** {@code mplus.request-id}. */
    public static class RequestId {

        /** Whether every response carries X-Request-Id, and the MDC holds requestId. */
        private boolean enabled = false;

        public boolean isEnabled() {
            return this.enabled;
        }

        public void setEnabled(boolean enabled) {
            this.enabled = enabled;
        }
    }

    /** {@code mplus.spa}. */
    public static class Spa {

        /** Whether to serve a single-page app. */
        private boolean enabled = false;

        /** Path under which the app is served. */
        private String path = "/";

        /** Directory that holds index.html. By default, classpath:/static followed by the path. */
        private @Nullable String location;

        /** Path patterns that never get the page. */
        private List<String> exclude = new ArrayList<>(List.of("/api/**"));

        /** Path patterns of fingerprinted files, which clients may cache for a year. */
        private List<String> immutablePaths = new ArrayList<>();

        public boolean isEnabled() {
            return this.enabled;
        }

        public void setEnabled(boolean enabled) {
            this.enabled = enabled;
        }

        public String getPath() {
            return this.path;
        }

        public void setPath(String path) {
            this.path = path;
        }

        public @Nullable String getLocation() {
            return this.location;
        }

        public void setLocation(@Nullable String location) {
            this.location = location;
        }

        public List<String> getExclude() {
            return this.exclude;
        }

        public void setExclude(List<String> exclude) {
            this.exclude = exclude;
        }

        public List<String> getImmutablePaths() {
            return this.immutablePaths;
        }

        public void setImmutablePaths(List<String> immutablePaths) {
            this.immutablePaths = immutablePaths;
        }
    }

    /** The messages of a bind failure. */
    public enum FailureMessage {

        /** One text for all field errors. */
        SUMMARY,

        /** That of the first field error. */
        FIRST_ERROR
    }

    /** The ways with unknown fields. */
    public enum UnknownFields {
        /** Leave them out. */
        IGNORE,
        /** Answer 400. */
        REJECT
    }
}
