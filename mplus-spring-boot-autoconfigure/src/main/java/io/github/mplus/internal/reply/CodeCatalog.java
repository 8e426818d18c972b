package io.github.mplus.internal.reply;

import io.github.mplus.BindFailure;
import io.github.mplus.CodeDetails;
import io.github.mplus.StringCode;
import io.github.mplus.Violation;
import io.github.mplus.internal.code.CodeBook;
import io.github.mplus.internal.code.CodeIds;
import io.github.mplus.internal.code.CodeTexts;
import io.github.mplus.internal.code.CodedReply;
import io.github.mplus.internal.code.Definition;
import io.github.mplus.internal.code.StatusRule;
import io.github.mplus.internal.text.FailureFactory;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Says what a code, a status or a bind failure tells the client. It sends nothing, so OpenAPI asks it too. */
public final class CodeCatalog {

    private final CodeBook book;

    private final CodeTexts texts;

    private final ReplySettings settings;

    CodeCatalog(CodeBook book, CodeTexts texts, ReplySettings settings) {
        this.book = book;
        this.texts = texts;
        this.settings = settings;
    }

    public CodeBook book() {
        return this.book;
    }

    public CodeTexts texts() {
        return this.texts;
    }

    /** Returns what an id tells the client, if it is registered. */
    public @Nullable CodedReply ofCode(String id, Locale locale) {
        Definition code = this.book.find(id);
        return code != null ? new CodedReply(id, code.status(), this.texts.of(code, locale), null, List.of()) : null;
    }

    /** Returns what an error without a code tells the client. It keeps its status, whatever code stands for that. */
    public CodedReply ofStatus(int status, Locale locale) {
        String standIn = this.settings.statusCodes().get(status);
        CodedReply registered = ofCode(standIn != null ? standIn : String.valueOf(status), locale);
        return registered != null && (standIn != null || registered.status() == status)
                ? new CodedReply(registered.id(), status, registered.message(), null, List.of())
                : new CodedReply(String.valueOf(status), status, this.texts.ofStatus(status, locale), null, List.of());
    }

    /** Returns what a bind failure tells the client. Without field errors, only its own text can name the cause. */
    public CodedReply ofFailure(BindFailure failure, FailureFactory failures) {
        String ofKind = this.settings.failureCodes().get(failure.kind());
        CodedReply code = ofKind != null ? ofCode(ofKind, failures.locale()) : null;
        if (code == null && this.settings.statusCodes().containsKey(failure.status())) {
            code = ofStatus(failure.status(), failures.locale());
        }
        String first = this.settings.firstError() && !failure.errors().isEmpty()
                ? failure.errors().get(0).message()
                : null;
        if (code == null) {
            return new CodedReply(
                    String.valueOf(failure.status()),
                    failure.status(),
                    first != null ? first : failure.getMessage(),
                    null,
                    failure.errors());
        }
        List<Violation> errors = failure.errors().isEmpty()
                ? List.of(new Violation("", "Request", failure.getMessage()))
                : failure.errors();
        return new CodedReply(code.id(), code.status(), first != null ? first : code.message(), null, errors);
    }

    /** Returns all that is known of a code that has been thrown, or {@code null} if it needs a registration and has none. */
    @Nullable
    Definition define(String id, CodeDetails details) {
        Definition own = details.code() != null ? Definition.of(details.code()) : null;
        boolean onlyNamed =
                details.code() instanceof StringCode && Definition.of(id).equals(own);
        if (own != null && !onlyNamed) {
            return this.book.complete(own);
        }
        // An id needs no registration where it brings a text, or is an HTTP status that brings errors.
        Definition registered = this.book.find(id);
        boolean speaksForItself = details.text() != null
                || (!details.errors().isEmpty()
                        && StatusRule.carriesText(Objects.requireNonNullElse(CodeIds.number(id), 0)));
        return registered == null && speaksForItself ? this.book.complete(Definition.of(id)) : registered;
    }

    /** Returns a thrown code's text. That registered for an HTTP status is for errors that have none of their own. */
    String textOf(Definition code, CodeDetails details, @Nullable Object data, FailureFactory failures) {
        if (details.text() != null) {
            return details.text();
        }
        int number = Objects.requireNonNullElse(CodeIds.number(code.id()), 0);
        return details.code() instanceof Throwable
                        && number >= 200
                        && number <= 599
                        && StringUtils.hasText(details.code().text())
                ? details.code().text()
                : this.texts.of(code, failures.locale(), data, details.args());
    }
}
