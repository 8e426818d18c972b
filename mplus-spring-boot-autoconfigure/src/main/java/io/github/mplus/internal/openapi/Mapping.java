package io.github.mplus.internal.openapi;

import io.github.mplus.internal.plan.Plan;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import java.util.List;
import java.util.regex.Pattern;

/**
 * An operation of the document, with one handler that serves it.
 *
 * @param plan the handler's plan inside the path groups that cover the operation
 */
record Mapping(String path, PathItem.HttpMethod method, Operation operation, Object handler, Plan plan) {

    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]+)}");

    /** Returns the names of the path's variables. */
    List<String> variables() {
        return VARIABLE.matcher(this.path).results().map(it -> it.group(1)).toList();
    }
}
