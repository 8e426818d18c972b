package io.github.mplus.contract.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.contract.TestServer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OpenApiTests {

    private static final String JSON = "application/json";

    private static final String FORM = "application/x-www-form-urlencoded";

    private static final String MULTIPART = "multipart/form-data";

    @RegisterExtension
    static final TestServer server = TestServer.of(Catalog.class)
            .including("springdoc")
            .properties("spring.jackson.property-naming-strategy=SNAKE_CASE");

    private final Document document = Document.of(server, "/v3/api-docs", "en");

    @Test
    void theDocumentIsValidAndShowsNothingOfMplus() {
        this.document.isValid("3.1");
        assertThat(this.document.answer().text())
                .doesNotContain("PlusPlus", "ReplyOperations", "\"pp\"", "\"reply\"", "x-mplus");
    }

    @Test
    void aGetShowsWhatCanBeSetAsQueryParametersByJsonNames() {
        Document get = this.document.operation("get", "/orders");
        assertThat(get.keys()).doesNotContain("requestBody");
        assertThat(get.parameters())
                .containsExactlyInAnyOrder(
                        "id",
                        "customer_name",
                        "price",
                        "due",
                        "pickup_at",
                        "born",
                        "priority",
                        "tags",
                        "labels",
                        "floor",
                        "ship_to.city",
                        "ship_to.zip_code",
                        "bill_to.city",
                        "bill_to.zip_code",
                        "lines[0].sku",
                        "password");
        get.parameter("customer_name").has("{in:'query',required:true,description:'Who pays'}");
        get.parameter("ship_to.city").has("{required:false,schema:{minLength:1}}");
        get.parameter("labels").has("{style:'deepObject',explode:true}");
    }

    @Test
    void aPostShowsThreeBodiesWithFilesOnlyInMultipart() {
        Document post = this.document.operation("post", "/orders");
        assertThat(post.parameters()).isEmpty();
        assertThat(post.at("requestBody", "content").keys()).containsExactly(JSON, FORM, MULTIPART);
        post.body(JSON).is("{'$ref':'#/components/schemas/OrderInput'}");
        assertThat(this.document.schema("OrderInput").at("properties").keys())
                .contains("customer_name", "ship_to", "password")
                .doesNotContain("attachment", "approved", "internal", "legacy");
        assertThat(post.body(FORM).at("properties").keys())
                .contains("ship_to.city")
                .doesNotContain("attachment");
        post.body(MULTIPART).at("properties", "attachment").is("{type:'string',format:'binary'}");
        post.at("requestBody", "content", FORM, "encoding", "tags").is("{style:'form',explode:true}");
        post.at("requestBody", "content", MULTIPART, "encoding", "tags").is("{style:'form',explode:true}");
    }

    @Test
    void aParameterAnnotationOnAFieldHolds() {
        Document get = this.document.operation("get", "/search");
        assertThat(get.parameters()).containsExactly("words");
        get.parameter("words").has("{description:'Words to find',required:true}");
    }

    @Test
    void theDropInShowsOnlyItsJsonBody() {
        Document post = this.document.operation("post", "/drop-in/{city}");
        assertThat(post.at("requestBody", "content").keys()).containsExactly(JSON);
        post.body(JSON).is("{'$ref':'#/components/schemas/ShipToInput'}");
        post.at("requestBody").has("{required:true}");
    }

    @Test
    void constraintsAndNotesShowInTheSchema() {
        Document order = this.document.schema("OrderInput");
        order.has("{required:['customer_name']}");
        order.at("properties", "customer_name").has("{type:'string',minLength:1,maxLength:20,example:'Ann'}");
        order.at("properties", "id").is("{type:'integer',format:'int64',minimum:1}");
        order.at("properties", "price").is("{type:'number',exclusiveMinimum:0}");
        order.at("properties", "tags").is("{type:'array',maxItems:3,items:{type:'string',minLength:2}}");
        order.at("properties", "priority").is("{type:'string',enum:['LOW','urgent']}");
        order.at("properties", "floor").is("{type:'integer',format:'int32'}");
        order.at("properties", "due").is("{type:'string',format:'date'}");
    }

    @Test
    void onlyConstraintsThatAreCheckedShow() {
        this.document.schema("ShipToInput").has("{required:['city'],properties:{zip_code:{pattern:'^(?:\\\\d{6})$'}}}");
        this.document
                .operation("get", "/orders")
                .parameter("bill_to.city")
                .at("schema")
                .is("{type:'string'}");
        this.document.operation("post", "/groups").body(JSON).is("{'$ref':'#/components/schemas/ShipToStrictInput'}");
        this.document
                .schema("ShipToStrictInput")
                .is("{type:'object',required:['zip_code'],properties:{city:{type:'string'},zip_code:{type:'string'}}}");
    }

    @Test
    void theExamplesOfDatesBind() {
        Document properties = this.document.schema("OrderInput").at("properties");
        properties.at("born").is("{type:'string',example:'04.03.2026'}");
        properties.at("pickup_at").is("{type:'string',example:'2026-03-04T10:30:00'}");
        server.form("/orders", "customer_name=Ann&born=04.03.2026&pickup_at=2026-03-04T10:30:00")
                .isText(200, "Ann");
    }

    @Test
    void aFieldFromThePathIsAPathParameterAndNotInTheBody() {
        Document put = this.document.operation("put", "/orders/{id}");
        put.parameter("id").is("{name:'id',in:'path',required:true,schema:{type:'integer',format:'int64',minimum:1}}");
        for (String type : List.of(JSON, FORM, MULTIPART)) {
            assertThat(put.body(type).at("properties").keys())
                    .contains("customer_name")
                    .doesNotContain("id");
        }
        this.document.operation("get", "/orders/{id}").parameter("id").has("{in:'path',schema:{type:'string'}}");
    }

    @Test
    void fromNarrowsTheSources() {
        Document query = this.document.operation("post", "/from-query");
        assertThat(query.parameters()).containsExactly("city", "zip_code");
        assertThat(this.document.operation("get", "/own-annotation").parameters())
                .containsExactly("city", "zip_code");
        assertThat(query.keys()).doesNotContain("requestBody");
        assertThat(this.document
                        .operation("post", "/from-body/{city}")
                        .body(FORM)
                        .at("properties")
                        .keys())
                .containsExactly("city", "zip_code");
        Document path = this.document.operation("post", "/from-path/{city}");
        assertThat(path.parameters()).containsExactly("city");
        assertThat(path.keys()).doesNotContain("requestBody");
    }

    @Test
    void consumesNarrowsTheBodiesOfEachHandler() {
        Document shared = this.document.operation("post", "/consumes");
        assertThat(shared.at("requestBody", "content").keys())
                .containsExactlyInAnyOrder("application/vnd.shop+json", MULTIPART);
        shared.body("application/vnd.shop+json").is("{'$ref':'#/components/schemas/ShipToInput'}");
        assertThat(shared.body(MULTIPART).at("properties").keys()).containsExactly("sku");
        assertThat(this.document
                        .operation("post", "/not-form")
                        .at("requestBody", "content")
                        .keys())
                .containsExactly(JSON, MULTIPART);
    }

    @Test
    void aRequiredFileLeavesOnlyMultipart() {
        this.document.operation("post", "/upload").at("requestBody").is("""
                {required:true,content:{'multipart/form-data':{schema:{type:'object',required:['files'],
                properties:{files:{type:'array',items:{type:'string',format:'binary'}}}}}}}""");
    }

    @Test
    void theHandlersOwnPartsAndBodyStay() {
        assertThat(this.document
                        .operation("post", "/parts")
                        .body(MULTIPART)
                        .at("properties")
                        .keys())
                .containsExactly("photo", "city", "zip_code");
        assertThat(this.document
                        .operation("post", "/file")
                        .body(MULTIPART)
                        .at("properties")
                        .keys())
                .containsExactly("photo");
        this.document.operation("post", "/spring-body").body(JSON).is("{'$ref':'#/components/schemas/ShipTo'}");
        this.document
                .operation("post", "/own-schema")
                .at("requestBody", "content")
                .is("{'application/json':{schema:{'$ref':'#/components/schemas/Line'}}}");
        Document described = this.document.operation("post", "/described");
        described.at("requestBody").has("{description:'Where to'}");
        described.body(JSON).is("{'$ref':'#/components/schemas/ShipToInput'}");
    }

    @Test
    void listsAndMapsCanBeTheModel() {
        Document list = this.document.operation("post", "/list");
        list.body(JSON).is("{type:'array',items:{'$ref':'#/components/schemas/LineInput'}}");
        assertThat(list.body(FORM).at("properties").keys()).containsExactly("[0].sku");
        this.document.operation("post", "/map").body(FORM).has("{additionalProperties:{type:'integer'}}");
        this.document.operation("get", "/map").parameter("fields").has("{style:'form',explode:true}");
    }

    @Test
    void recursiveAndGenericModelsKeepTheirTypes() {
        this.document
                .schema("TreeInput")
                .at("properties", "children", "items")
                .is("{'$ref':'#/components/schemas/TreeInput'}");
        assertThat(this.document.operation("get", "/tree").parameters()).containsExactly("name");
        this.document.schema("PageInput").at("properties", "items", "items").has("{type:'integer'}");
        this.document.schema("PageInput2").at("properties", "items", "items").has("{type:'string'}");
    }

    @Test
    void aPolymorphicModelShowsItsSubtypes() {
        this.document.schema("PaymentInput").has("""
                {anyOf:[{required:['kind','number'],properties:{kind:{enum:['card']}}},
                {required:['kind'],properties:{kind:{enum:['cash']},change:{type:'integer'}}}]}""");
        Document get = this.document.operation("get", "/pay");
        get.parameter("kind").has("{required:true,schema:{enum:['card','cash']}}");
        get.parameter("number").has("{required:false}");
    }

    @Test
    void aSelectorShowsTheSubtypesOfASealedTypeOrElseAnyFields() {
        this.document
                .operation("post", "/selected-sealed")
                .body(JSON)
                .is("{anyOf:[{'$ref':'#/components/schemas/RenameInput'},{'$ref':'#/components/schemas/MoveInput'}]}");
        this.document.operation("post", "/selected").body(JSON).has("{type:'object',additionalProperties:true}");
    }

    @Test
    void codesOfTheRouteAndItsHooksJoinTheApplicationsResponses() {
        Document responses = this.document.operation("get", "/orders/{id}").at("responses");
        responses.has("{'404':{description:'Gone for good'},'418':{description:'A teapot'}}");
        assertThat(responses.at("404", "content", JSON, "examples").keys()).containsExactly("404001", "404002");
        responses
                .at("429", "content", JSON, "examples", "429001", "value")
                .is(server.get("/orders/1").is(429).text());
        assertThat(responses.keys()).doesNotContain("400");
    }

    @Test
    void aPathGroupsCodesShowOnTheMethodsThatItCovers() {
        assertThat(this.document
                        .operation("post", "/admin/plain")
                        .at("responses")
                        .keys())
                .containsExactly("200", "401");
        assertThat(this.document
                        .operation("get", "/admin/plain")
                        .at("responses")
                        .keys())
                .containsExactly("200");
    }

    @Test
    void aSuccessCodeDoesNotHideWhatTheHandlerReturns() {
        this.document
                .operation("get", "/success")
                .at("responses", "200", "content", JSON)
                .has("""
                {schema:{anyOf:[{'$ref':'#/components/schemas/ShipTo'},{allOf:[{'$ref':'#/components/schemas/CodeReply'}]}]},
                examples:{'0':{value:{code:0,message:'ok'}}}}""");
    }

    @Test
    void theExamplesOfBindFailuresAreWhatTheServerAnswers() {
        Document responses = this.document.operation("post", "/orders").at("responses");
        assertThat(responses.keys()).containsExactly("200", "400", "413", "415");
        responses
                .at("400", "content", JSON, "examples", "conversion", "value")
                .is(server.form("/orders", "id=1&id=2").is(400).text());
        responses
                .at("415", "content", JSON, "examples", "media-type", "value")
                .is(server.send("POST", "/orders", JSON + ";charset=none", "{}".getBytes(UTF_8))
                        .is(415)
                        .text());
        assertThat(this.document.operation("get", "/orders").at("responses").keys())
                .containsExactly("200", "400");
        this.document.schema("CodeReply").has("""
                {properties:{code:{type:'integer'},data:{},errors:{items:{properties:{field:{type:'string'}}}}}}""");
    }

    @Test
    void examplesAreInTheDocumentsLanguage() {
        Document.of(server, "/v3/api-docs", "zh-CN")
                .operation("get", "/orders/{id}")
                .at("responses", "404", "content", JSON, "examples", "404001", "value")
                .is("{code:404001,message:'找不到订单'}");
    }

    @Test
    void aFunctionalRouteThatSpringdocListsGetsItsModel() {
        Document function = this.document.operation("get", "/function/{zipCode}");
        function.parameter("city").has("{in:'query',required:true}");
        function.parameter("zipCode").has("{in:'path'}");
    }

    @Test
    void aPlainRouteIsLeftAsItIs() {
        this.document.operation("get", "/plain").is("""
                {tags:['catalog'],operationId:'plain',
                parameters:[{name:'city',in:'query',required:true,schema:{type:'string'}}],
                responses:{'200':{description:'OK',content:{'*/*':{schema:{'$ref':'#/components/schemas/ShipTo'}}}}}}""");
    }
}
