package io.github.mplus.compatibility

import com.fasterxml.jackson.annotation.JsonProperty
import io.github.mplus.After
import io.github.mplus.Before
import io.github.mplus.Bind
import io.github.mplus.Hook
import io.github.mplus.PlusPlus
import io.github.mplus.Provided
import io.github.mplus.ValueHook
import jakarta.validation.constraints.Min
import kotlinx.coroutines.delay
import org.springframework.web.bind.annotation.CookieValue
import org.springframework.web.bind.annotation.RequestHeader
import org.springframework.web.bind.annotation.RequestMapping
import org.springframework.web.bind.annotation.RestController

data class Parcel(
    @param:JsonProperty("sender_name") @get:JsonProperty("sender_name") val sender: String,
    val grams: Int,
    @field:Min(1) val copies: Int = 1,
    val carrier: String = "post",
    val insured: Boolean = true,
    val note: String?,
    val tags: List<String> = listOf("new"),
    val to: Place? = null,
)

data class Place(val city: String, val country: String = "CN")

data class Switches(val urgent: Boolean, val isFragile: Boolean)

@JvmInline
value class Grams(val value: Int)

data class Weighed(val name: String, val grams: Grams = Grams(100))

data class Scoped(
    @param:RequestHeader("X-Tenant") val tenant: String,
    @param:RequestHeader("X-Priority") val priority: Int = 3,
    @param:CookieValue("sid") val session: String?,
    val subject: String,
)

class Enter : Hook {
    override fun handle(pp: PlusPlus) {
        pp.addRespHeader("X-Trace", "before")
    }
}

class Leave : Hook {
    override fun handle(pp: PlusPlus) {
        pp.addRespHeader("X-Trace", "after")
    }
}

class Visitor : ValueHook<Place?> {
    override fun value(pp: PlusPlus) = pp.header("X-City")?.let { Place(it) }
}

@RestController
class KotlinApi {

    @RequestMapping("/parcel")
    fun parcel(@Bind parcel: Parcel) = parcel

    @RequestMapping("/scoped")
    fun scoped(@Bind scoped: Scoped) = scoped

    @RequestMapping("/switches")
    fun switches(@Bind switches: Switches) = listOf(switches.urgent, switches.isFragile)

    @RequestMapping("/weighed")
    fun weighed(@Bind weighed: Weighed) = listOf(weighed.name, weighed.grams.value)

    @RequestMapping("/visitor/nullable")
    fun nullable(@Provided(Visitor::class) place: Place?) = place?.city ?: "nowhere"

    @RequestMapping("/visitor/required")
    fun required(@Provided(Visitor::class) place: Place) = place.city

    @RequestMapping("/visitor/suspend")
    suspend fun suspending(@Provided(Visitor::class) place: Place?, pp: PlusPlus): String {
        delay(1)
        return place?.city ?: pp.provided(Visitor::class.java)?.city ?: "nowhere"
    }

    @RequestMapping("/suspend/returned")
    @Before(Enter::class)
    @After(Leave::class)
    suspend fun returned(@Bind place: Place): Place {
        delay(1)
        return place
    }

    @RequestMapping("/suspend/replied")
    @Before(Enter::class)
    @After(Leave::class)
    suspend fun replied(@Bind place: Place, pp: PlusPlus) {
        delay(1)
        pp.json(place, 201)
    }
}
