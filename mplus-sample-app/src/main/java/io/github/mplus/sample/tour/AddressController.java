package io.github.mplus.sample.tour;

import io.github.mplus.Bind;
import io.github.mplus.Codes;
import io.github.mplus.PlusPlus;
import java.util.Set;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** A reply with an error code from {@code application.yml}. */
@RestController
class AddressController {

    private static final Set<String> KNOWN = Set.of("广东省深圳市南山区科技园 1 号");

    @PostMapping("/address/check")
    @Codes(400001)
    void check(@Bind Address address, PlusPlus pp) {
        if (!KNOWN.contains(address.addr())) {
            pp.callbackByCode(400001);
            return;
        }
        pp.jsonOk(address);
    }
}
