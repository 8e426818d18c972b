package io.github.mplus.benchmark.common;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.function.UnaryOperator;

/** The query model: a bean, for the reason given at {@link Profile}. */
@SuppressWarnings("NullAway.Init")
public final class Search {

    @NotBlank
    @Size(max = 100)
    private String keyword;

    @Min(1)
    private int page;

    @Min(1)
    @Max(100)
    private int size;

    private boolean exact;

    /** Binds by hand, for the servers that have no binder. */
    public static Search from(UnaryOperator<String> parameters) {
        Search search = new Search();
        search.keyword = parameters.apply("keyword");
        search.page = Integer.parseInt(parameters.apply("page"));
        search.size = Integer.parseInt(parameters.apply("size"));
        search.exact = Boolean.parseBoolean(parameters.apply("exact"));
        return search;
    }

    public String getKeyword() {
        return this.keyword;
    }

    public void setKeyword(String keyword) {
        this.keyword = keyword;
    }

    public int getPage() {
        return this.page;
    }

    public void setPage(int page) {
        this.page = page;
    }

    public int getSize() {
        return this.size;
    }

    public void setSize(int size) {
        this.size = size;
    }

    public boolean isExact() {
        return this.exact;
    }

    public void setExact(boolean exact) {
        this.exact = exact;
    }
}
