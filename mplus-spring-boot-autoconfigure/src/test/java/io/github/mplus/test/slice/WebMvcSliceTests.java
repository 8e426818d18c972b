package io.github.mplus.test.slice;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.Cookie;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(properties = "mplus.messages.401001=token required")
class WebMvcSliceTests {

    @Autowired
    private MockMvcTester mvc;

    @Test
    void aModelBindsFromJson() {
        assertThat(this.mvc
                        .post()
                        .uri("/people/7")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content("{\"name\":\"安\"}"))
                .hasStatusOk()
                .bodyJson()
                .isEqualTo("{id:7,name:'安',photo:null}");
    }

    @Test
    void aModelBindsFromFormFields() {
        assertThat(this.mvc.post().uri("/people/7").formField("name", "安"))
                .hasStatusOk()
                .bodyJson()
                .isEqualTo("{id:7,name:'安',photo:null}");
    }

    @Test
    void aModelBindsFromHeadersAndCookies() {
        assertThat(this.mvc
                        .get()
                        .uri("/tenant")
                        .param("tenant", "other")
                        .header("X-Tenant", "acme")
                        .cookie(new Cookie("sid", "c1")))
                .hasStatusOk()
                .bodyJson()
                .isEqualTo("{tenant:'acme',sid:'c1'}");
    }

    @Test
    void aModelBindsFromTheQuery() {
        assertThat(this.mvc.get().uri("/people/7").queryParam("name", "安 & Bo"))
                .hasStatusOk()
                .bodyJson()
                .isEqualTo("{id:7,name:'安 & Bo',photo:null}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "POST", "PUT"})
    void aModelBindsFromMockParameters(String method) {
        assertThat(this.mvc.method(HttpMethod.valueOf(method)).uri("/people/7").param("name", "Ann"))
                .hasStatusOk()
                .bodyJson()
                .isEqualTo("{id:7,name:'Ann',photo:null}");
    }

    @Test
    void aModelBindsFromAMockUpload() {
        assertThat(this.mvc
                        .post()
                        .uri("/people/7")
                        .multipart()
                        .file(new MockMultipartFile("photo", "a.png", null, new byte[3]))
                        .param("name", "Ann"))
                .hasStatusOk()
                .bodyJson()
                .isEqualTo("{id:7,name:'Ann',photo:'a.png'}");
    }

    @Test
    void theApplicationsErrorFormatIsInTheSlice() {
        assertThat(this.mvc.get().uri("/people/7")).hasStatus(400).bodyJson().isEqualTo("{errno:400}");
    }

    @Test
    void aParameterIsProvided() {
        assertThat(this.mvc.get().uri("/me?name=eve").header("X-Token", "ann"))
                .hasStatusOk()
                .hasBodyTextEqualTo("ann");
    }

    @Test
    void aStandaloneSetupBindsAProvidedParameterFromTheRequest() {
        assertThat(MockMvcTester.of(new PeopleController())
                        .get()
                        .uri("/me?name=eve")
                        .header("X-Token", "ann"))
                .hasBodyTextEqualTo("eve");
    }

    @Test
    void pathGroupsAreInTheSlice() {
        assertThat(this.mvc.get().uri("/admin/stats")).hasStatus(401).bodyJson().isEqualTo("{errno:401001}");
    }
}
