package io.github.mplus.sample;

import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeIn;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.StringUtils;

/** Gives Swagger UI its title, its groups and its Authorize button. The hooks say which routes need the token. */
@Configuration(proxyBeanMethods = false)
@OpenAPIDefinition(
        info = @Info(title = "mplus sample", version = "1"),
        tags = {@Tag(name = "Tour"), @Tag(name = "Shop"), @Tag(name = "Stock"), @Tag(name = "Checkout")})
@SecurityScheme(
        name = "token",
        type = SecuritySchemeType.APIKEY,
        in = SecuritySchemeIn.HEADER,
        paramName = "X-Token",
        description = "`demo` is Ann, who is staff. `guest` is Bo, who has no role.")
class OpenApiConfiguration {

    /** A route's group is the package of its controller. */
    @Bean
    OperationCustomizer groupByPackage() {
        return (operation, handler) -> operation.tags(List.of(StringUtils.capitalize(
                StringUtils.unqualify(handler.getBeanType().getPackageName()))));
    }
}
