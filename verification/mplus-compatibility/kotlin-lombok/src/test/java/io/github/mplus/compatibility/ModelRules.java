package io.github.mplus.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.contract.Answer;
import io.github.mplus.contract.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for Kotlin and Lombok models, from every source and with either Jackson. */
abstract class ModelRules {

    private final TestServer server;

    ModelRules(TestServer server) {
        this.server = server;
    }

    @ParameterizedTest
    @EnumSource
    void kotlinDefaultsApply(Source source) {
        source.send(this.server, "/parcel", "{'sender_name':'tom','grams':5}", "sender_name=tom&grams=5")
                .is(
                        200,
                        "{'sender_name':'tom','grams':5,'copies':1,'carrier':'post','insured':true,'note':null,'tags':['new'],'to':null}");
    }

    @Test
    void aKotlinClassTakesHeadersAndCookies() {
        String body = "{\"tenant\":\"other\",\"priority\":9,\"subject\":\"s\"}";
        this.server
                .json("/scoped", body, "X-Tenant", "acme")
                .is(200, "{'tenant':'acme','priority':3,'session':null,'subject':'s'}");
        this.server
                .json("/scoped", body, "X-Tenant", "acme", "X-Priority", "1", "Cookie", "sid=c1")
                .has(200, "{'priority':1,'session':'c1'}");
        this.server.json("/scoped", body).rejects("X-Tenant");
    }

    @ParameterizedTest
    @EnumSource
    void sentValuesReplaceKotlinDefaults(Source source) {
        source.send(
                        this.server,
                        "/parcel",
                        "{'sender_name':'tom','grams':5,'copies':2,'insured':false,'tags':['a','b'],'to':{'city':'广州'}}",
                        "sender_name=tom&grams=5&copies=2&insured=off&tags=a&tags=b&to.city=%E5%B9%BF%E5%B7%9E")
                .has(200, "{'copies':2,'insured':false,'tags':['a','b'],'to':{'city':'广州','country':'CN'}}");
    }

    @ParameterizedTest
    @EnumSource
    void everyMissingNonNullParameterIsNamed(Source source) {
        source.send(this.server, "/parcel", "{'to':{'country':'DE'}}", "to.country=DE")
                .rejects("sender_name", "grams", "to.city");
    }

    @ParameterizedTest
    @EnumSource
    void noValueForANonNullParameterIsNamed(Source source) {
        source.send(this.server, "/parcel", "{'sender_name':'tom','grams':null}", "sender_name=tom&grams=")
                .rejects("grams");
    }

    @ParameterizedTest
    @EnumSource
    void aValueClassKeepsItsDefault(Source source) {
        source.send(this.server, "/weighed", "{'name':'tea'}", "name=tea").is(200, "['tea',100]");
        source.send(this.server, "/weighed", "{'name':'tea','grams':5}", "name=tea&grams=5")
                .is(200, "['tea',5]");
        source.send(this.server, "/weighed", "{'grams':5}", "grams=5").rejects("name");
    }

    @Test
    void nullForNonNullTextIsNamed() {
        this.server.json("/parcel", "{\"sender_name\":null,\"grams\":5}").rejects("sender_name");
        this.server
                .json("/parcel", "{\"sender_name\":\"tom\",\"grams\":5,\"carrier\":null}")
                .rejects("carrier");
    }

    @ParameterizedTest
    @EnumSource
    void anAbsentKotlinBooleanIsFalse(Source source) {
        source.send(this.server, "/switches", "{'isFragile':true}", "isFragile=on")
                .is(200, "[false,true]");
    }

    @ParameterizedTest
    @EnumSource
    void kotlinConstraintsAreChecked(Source source) {
        source.send(
                        this.server,
                        "/parcel",
                        "{'sender_name':'tom','grams':5,'copies':0}",
                        "sender_name=tom&grams=5&copies=0")
                .rejects("copies");
    }

    @Test
    void aProvidedNullGoesOnlyToANullableParameter() {
        for (String path : new String[] {"/visitor/nullable", "/visitor/suspend"}) {
            this.server.get(path + "?city=Rome", "X-City", "Bonn").isText(200, "Bonn");
            this.server.get(path + "?city=Rome").isText(200, "nowhere");
        }
        this.server.get("/visitor/required", "X-City", "Bonn").isText(200, "Bonn");
        this.server.get("/visitor/required?city=Rome").is(500);
        assertThat(this.server.problems())
                .singleElement()
                .satisfies(event ->
                        assertThat(event.getThrowableProxy().getMessage()).contains("Visitor gave null"));
    }

    @Test
    void hooksRunOnceAroundASuspendingHandler() {
        Answer answer = this.server.get("/suspend/returned?city=Bonn").is(200, "{'city':'Bonn','country':'CN'}");
        assertThat(answer.headers().allValues("X-Trace")).containsExactly("before", "after");
        this.server.get("/suspend/returned").rejects("city");
    }

    @Test
    void aSuspendingHandlerCanReplyAfterItResumes() {
        Answer answer = this.server.get("/suspend/replied?city=Bonn").is(201, "{'city':'Bonn','country':'CN'}");
        assertThat(answer.headers().allValues("X-Trace")).containsExactly("before", "after");
        assertThat(this.server.log()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void lombokDefaultsApply(Source source) {
        for (String path : new String[] {"/data", "/builder"}) {
            source.send(this.server, path, "{'user_name':'tom'}", "user_name=tom")
                    .is(200, "{'user_name':'tom','size':20,'tags':[]}");
        }
    }

    @ParameterizedTest
    @EnumSource
    void sentValuesReplaceLombokDefaults(Source source) {
        for (String path : new String[] {"/data", "/builder"}) {
            source.send(
                            this.server,
                            path,
                            "{'user_name':'tom','size':5,'tags':['a','b']}",
                            "user_name=tom&size=5&tags=a&tags=b")
                    .is(200, "{'user_name':'tom','size':5,'tags':['a','b']}");
        }
    }

    @ParameterizedTest
    @EnumSource
    void lombokErrorsUseJsonNames(Source source) {
        for (String path : new String[] {"/data", "/builder"}) {
            source.send(this.server, path, "{'size':0}", "size=0").rejects("size", "user_name");
            source.send(this.server, path, "{'user_name':'tom','size':1.9}", "user_name=tom&size=1.9")
                    .rejects("size");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLombokValueIsBoundThroughItsConstructor(Source source) {
        source.send(this.server, "/value", "{'name':'tom','size':5}", "name=tom&size=5")
                .is(200, "{'name':'tom','size':5}");
        source.send(this.server, "/value", "{'size':5}", "size=5").rejects("name");
    }
}
