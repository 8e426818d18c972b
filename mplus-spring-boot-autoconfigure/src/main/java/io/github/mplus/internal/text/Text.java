package io.github.mplus.internal.text;

import java.util.Locale;
import java.util.Objects;

/**
 * mplus's own texts. <code>{0}</code> and <code>{1}</code> stand for arguments; none is ever a rejected value.
 * Applications replace a text by its {@link #key()}, so a constant's name must never change.
 */
public enum Text {
    BODY_READ("The request body did not arrive whole", "请求体未能完整读取"),
    BODY_TOO_LARGE(
            "The request body is larger than {0} bytes (mplus.body.max-size)", "请求体超过 {0} 字节的上限（mplus.body.max-size）"),
    NO_ROOM(
            "The server has no room for another large request body now (mplus.body.max-total). Try again later",
            "服务器暂时无法容纳更多大请求体（mplus.body.max-total），请稍后重试"),
    UPLOAD_TOO_LARGE(
            "The upload passes a limit of its size (spring.servlet.multipart.max-file-size, max-request-size)"
                    + " or of its number of parts (server.tomcat.max-part-count)",
            "上传内容超过大小上限（spring.servlet.multipart.max-file-size、max-request-size）"
                    + "或分段数量上限（server.tomcat.max-part-count）"),
    FORM_TOO_LARGE(
            "The form is larger than the server allows (server.tomcat.max-http-form-post-size)",
            "表单超过服务器允许的大小（server.tomcat.max-http-form-post-size）"),
    TOO_MANY_VALUES(
            "The request has more than {0} values (mplus.bind.max-values)", "请求中的值超过 {0} 个（mplus.bind.max-values）"),
    TOO_MANY_TOKENS(
            "The JSON has more than {0} tokens (mplus.bind.max-json-tokens)",
            "JSON 的标记超过 {0} 个（mplus.bind.max-json-tokens）"),
    TOO_DEEP(
            "The request is nested deeper than {0} levels (mplus.bind.max-depth)",
            "请求的嵌套超过 {0} 层（mplus.bind.max-depth）"),
    PARSER_LIMIT(
            "A number, name or text in the JSON is longer than the JSON parser allows", "JSON 中的数字、名称或文本超过解析器的长度上限"),
    MEDIA_TYPE(
            "Content-Type must be application/json, application/x-www-form-urlencoded or multipart/form-data",
            "Content-Type 必须是 application/json、application/x-www-form-urlencoded 或 multipart/form-data"),
    MEDIA_TYPE_OF_CONVERTERS("Content-Type must be one of {0}", "Content-Type 必须是以下之一：{0}"),

    CONTENT_ENCODING(
            "The request body cannot be read with Content-Encoding {0}; send it unencoded",
            "无法读取 Content-Encoding 为 {0} 的请求体，请发送未经编码的内容"),

    MULTIPART_RAW(
            "A multipart body is not accepted here; use another Content-Type",
            "此处不接受 multipart 请求体，请使用其他 Content-Type"),
    MULTIPART_MALFORMED(
            "The multipart body is malformed or incomplete, or Content-Type does not give its boundary",
            "multipart 请求体格式错误、不完整，或 Content-Type 未给出其 boundary"),
    UNKNOWN_CHARSET(
            "The charset in Content-Type is not supported; use UTF-8", "不支持 Content-Type 中的字符集（charset），请使用 UTF-8"),
    UNDECODABLE_BODY(
            "The request body is not valid {0}; declare its charset in Content-Type",
            "请求体不是有效的 {0} 编码，请在 Content-Type 中声明 charset"),
    UNDECODABLE_QUERY("The query is not valid {0}", "查询参数不是有效的 {0} 编码"),
    PARAMETERS_MALFORMED("The query or form is not encoded correctly, or has too many values", "查询参数或表单的编码有误，或值的数量过多"),
    JSON_AS_FORM(
            "The body looks like JSON but was sent as a form; set Content-Type to application/json",
            "请求体看起来是 JSON，却以表单发送；请将 Content-Type 设为 application/json"),
    JSON_SYNTAX("Invalid JSON at line {0}, column {1}", "JSON 语法错误：第 {0} 行，第 {1} 列"),
    BODY_UNREADABLE("The request body is missing or cannot be read", "请求体缺失或无法解析"),
    BODY_REQUIRED("The request has no body", "缺少请求体"),

    BODY_NOT_OBJECT("The JSON body must be an object", "JSON 请求体必须是对象"),
    BODY_NOT_LIST("The JSON body must be a list", "JSON 请求体必须是数组"),
    CONVERSION("Some values could not be read", "部分参数无法解析"),
    VALIDATION("Some values are not valid", "部分参数未通过校验"),

    REQUIRED("is required", "不能缺少"),
    DUPLICATE("must be given only once", "只能提供一次"),
    UNKNOWN("is not a known field", "不是已知的字段"),
    INVALID("is not in the expected form", "格式不正确"),
    UNDECODABLE_PART(
            "is not valid {0}; declare the part's charset, or give a file its file name",
            "不是有效的 {0} 编码；请声明该分段的 charset，若是文件请提供文件名"),

    UNKNOWN_CHARSET_OF_PART("has a charset that is not supported; use UTF-8", "的字符集（charset）不受支持，请使用 UTF-8"),

    EXPECTED_JSON("must be valid JSON (error at line {0}, column {1})", "必须是有效的 JSON（第 {0} 行，第 {1} 列有误）"),
    EXPECTED_OBJECT("must be an object", "必须是对象"),
    EXPECTED_LIST("must be a list, with indexes such as [0]", "必须是列表，下标形如 [0]"),
    EXPECTED_FILE("must be an uploaded file", "必须是上传的文件"),
    EXPECTED_TEXT("must be text", "必须是文本"),
    EXPECTED_CHARACTER("must be one character", "必须是单个字符"),
    EXPECTED_BOOLEAN("must be true or false", "必须是 true 或 false"),
    EXPECTED_INTEGER("must be a whole number", "必须是整数"),
    EXPECTED_INTEGER_IN_RANGE("must be a whole number from {0} to {1}", "必须是 {0} 到 {1} 之间的整数"),
    EXPECTED_NUMBER("must be a number such as 1234.5", "必须是数字，例如 1234.5"),

    EXPECTED_NUMBER_IN_RANGE("must be a number within the field's range and precision", "必须是字段的范围和精度之内的数字"),
    EXPECTED_CHOICE("must be one of {0}", "必须是以下值之一：{0}"),
    EXPECTED_FORM("must be a valid value of the form {0}", "必须是 {0} 格式的有效值"),
    EXPECTED_KEY("has a key that {0}", "的键{0}");

    private final String key = "mplus.texts." + name().toLowerCase(Locale.ROOT).replace('_', '-');

    private final String english;

    private final String chinese;

    Text(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    /** Returns this text with its arguments, which may be phrases too. */
    public Phrase with(Object... arguments) {
        return request -> {
            String own = isChinese(request.locale()) ? this.chinese : this.english;
            return Placeholders.fill(Objects.requireNonNullElse(request.applicationText(this.key), own), name -> {
                int position = name.length() == 1 ? name.charAt(0) - '0' : -1;
                if (position < 0 || position >= arguments.length) {
                    return null;
                }
                return arguments[position] instanceof Phrase phrase
                        ? phrase.in(request)
                        : arguments[position].toString();
            });
        };
    }

    /** Returns the key under which the application's {@code MessageSource} can replace this text. */
    public String key() {
        return this.key;
    }

    static boolean isChinese(Locale locale) {
        return locale.getLanguage().equals("zh");
    }
}
