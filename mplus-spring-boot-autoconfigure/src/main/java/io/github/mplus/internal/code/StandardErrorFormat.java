package io.github.mplus.internal.code;

import io.github.mplus.CodeReply;
import io.github.mplus.ErrorFormat;
import io.github.mplus.Violation;
import io.github.mplus.internal.support.HeaderText;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** The two built-in formats. Bodies are maps, so that no naming strategy of the application's changes them. */
public final class StandardErrorFormat implements ErrorFormat {

    public static final String REQUEST_ID = "request_id";

    private final boolean alwaysProblem;

    private final Names names;

    private final boolean showsRequestId;

    private final boolean showsNullData;

    private final boolean codesAsStrings;

    public StandardErrorFormat(
            boolean alwaysProblem, Names names, boolean showsRequestId, boolean showsNullData, boolean codesAsStrings) {
        this.codesAsStrings = codesAsStrings;
        this.showsNullData = showsNullData;
        this.alwaysProblem = alwaysProblem;
        this.names = names;
        this.showsRequestId = showsRequestId;
    }

    /** Returns the value that clients get for a code. */
    public Object codeValue(String id) {
        return this.codesAsStrings ? id : CodeIds.natural(id);
    }

    /** Returns the name of the member that holds the data, outside of RFC 9457. */
    public String dataName() {
        return this.names.data();
    }

    /** Returns the name of the member that holds the code in a body of some type. */
    public String codeName(String mediaType) {
        return MediaType.APPLICATION_PROBLEM_JSON_VALUE.equals(mediaType) ? Names.DEFAULT.code() : this.names.code();
    }

    @Override
    public Object body(CodeReply reply, HttpServletRequest request, Context context) {
        Map<String, Object> body = body(reply, idOf(reply, context), request);
        // A business error may have the status 200.
        if (this.showsRequestId && (reply.status() >= 400 || context.exception() != null)) {
            body.put(REQUEST_ID, context.requestId());
        }
        return body;
    }

    @Override
    public Map<String, Object> body(CodeReply reply, HttpServletRequest request) {
        return body(reply, String.valueOf(reply.code()), request);
    }

    private Map<String, Object> body(CodeReply reply, String id, HttpServletRequest request) {
        Map<String, Object> body = new LinkedHashMap<>();
        boolean problem = isProblem(reply, request);
        Names members = problem ? Names.DEFAULT : this.names;
        if (problem) {
            HttpStatus status = HttpStatus.resolve(reply.status());
            body.put("type", "about:blank");
            if (status != null) {
                body.put("title", status.getReasonPhrase());
            }
            body.put("status", reply.status());
            body.put("detail", reply.message());
            body.put("instance", instance(request));
            body.put("code", codeValue(id));
        } else {
            body.put(members.code(), codeValue(id));
            body.put(members.message(), reply.message());
        }
        if (reply.data() != null || (this.showsNullData && !problem)) {
            body.put(members.data(), reply.data());
        }
        if (!reply.errors().isEmpty()) {
            body.put(
                    members.errors(),
                    reply.errors().stream().map(StandardErrorFormat::entry).toList());
        }
        return body;
    }

    @Override
    public MediaType contentType(CodeReply reply, HttpServletRequest request) {
        return isProblem(reply, request) ? MediaType.APPLICATION_PROBLEM_JSON : MediaType.APPLICATION_JSON;
    }

    /** An application that calls this format itself may have a context from before there were ids. */
    private static String idOf(CodeReply reply, Context context) {
        try {
            return context.codeId();
        } catch (UnsupportedOperationException ex) {
            return String.valueOf(reply.code());
        }
    }

    private boolean isProblem(CodeReply reply, HttpServletRequest request) {
        return reply.status() >= 400 && (this.alwaysProblem || asksForProblem(request));
    }

    private static boolean asksForProblem(HttpServletRequest request) {
        Enumeration<String> lines = request.getHeaders(HttpHeaders.ACCEPT);
        String accept = lines.hasMoreElements() ? lines.nextElement() : "";
        if (lines.hasMoreElements()) {
            accept += "," + String.join(",", Collections.list(lines));
        }
        if (!accept.toLowerCase(Locale.ROOT).contains(MediaType.APPLICATION_PROBLEM_JSON_VALUE)) {
            return false;
        }
        double problem = quality(accept, MediaType.APPLICATION_PROBLEM_JSON);
        return problem > 0 && problem >= quality(accept, MediaType.APPLICATION_JSON);
    }

    private static double quality(String accept, MediaType wanted) {
        try {
            return MediaType.parseMediaTypes(accept).stream()
                    .filter(wanted::equalsTypeAndSubtype)
                    .mapToDouble(MediaType::getQualityValue)
                    .max()
                    .orElse(0);
        } catch (InvalidMediaTypeException ex) {
            return 0;
        }
    }

    private static String instance(HttpServletRequest request) {
        Object original = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
        return HeaderText.uri(Objects.toString(original, request.getRequestURI()))
                .replace("[", "%5B")
                .replace("]", "%5D");
    }

    private static Map<String, Object> entry(Violation violation) {
        Map<String, Object> entry = new LinkedHashMap<>(4);
        entry.put("field", violation.field());
        entry.put("rule", violation.rule());
        entry.put("message", violation.message());
        return entry;
    }

    /** The members of the standard format. */
    public record Names(String code, String message, String data, String errors) {

        public static final Names DEFAULT = new Names("code", "message", "data", "errors");
    }
}
