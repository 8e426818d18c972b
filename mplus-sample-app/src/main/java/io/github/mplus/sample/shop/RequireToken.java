package io.github.mplus.sample.shop;

import io.github.mplus.Codes;
import io.github.mplus.Hook;
import io.github.mplus.PlusPlus;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;

/** Lets in only those who send the sample's token. */
@Codes(401001)
@SecurityRequirement(name = "token")
class RequireToken implements Hook {

    @Override
    public void handle(PlusPlus pp) {
        if (!"demo".equals(pp.header("X-Token"))) {
            pp.callbackByCode(401001);
        }
    }
}
