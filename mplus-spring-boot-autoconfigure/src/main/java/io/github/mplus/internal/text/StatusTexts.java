package io.github.mplus.internal.text;

import java.util.Locale;
import org.springframework.http.HttpStatus;

/** The text of an error that has nothing but its status. */
public final class StatusTexts {

    private StatusTexts() {}

    public static String of(int status, Locale locale) {
        if (Text.isChinese(locale)) {
            return chinese(status);
        }
        HttpStatus known = HttpStatus.resolve(status);
        return known != null ? known.getReasonPhrase() : (status < 500 ? "Client Error" : "Server Error");
    }

    private static String chinese(int status) {
        return switch (status) {
            case 401 -> "未登录或凭证无效";
            case 403 -> "没有访问权限";
            case 404 -> "资源不存在";
            case 405 -> "不支持该请求方法";
            case 406 -> "无法提供所请求的响应格式";
            case 408 -> "请求超时";
            case 409 -> "请求与当前状态冲突";
            case 410 -> "资源已不存在";
            case 412 -> "前提条件不满足";
            case 413 -> "请求内容过大";
            case 415 -> "不支持该媒体类型";
            case 422 -> "无法处理请求内容";
            case 429 -> "请求过于频繁";
            case 501 -> "功能尚未实现";
            case 502 -> "网关错误";
            case 503 -> "服务暂不可用";
            case 504 -> "网关超时";
            default -> status < 500 ? "请求有误" : "服务器内部错误";
        };
    }
}
