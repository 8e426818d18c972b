package io.github.mplus.sample;

import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeIn;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import org.springframework.context.annotation.Configuration;

/** Gives Swagger UI its title and its Authorize button. The hooks say which routes need the token. */
@Configuration(proxyBeanMethods = false)
@OpenAPIDefinition(info = @Info(title = "mplus sample", version = "1"))
@SecurityScheme(
        name = "token",
        type = SecuritySchemeType.APIKEY,
        in = SecuritySchemeIn.HEADER,
        paramName = "X-Token",
        description = "`demo` is Ann, who is staff. `guest` is Bo, who has no role.")
class OpenApiConfiguration {}
