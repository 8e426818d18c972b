package io.github.mplus.contract.bind;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mplus.Bind;
import io.github.mplus.contract.Multipart;
import io.github.mplus.contract.TestServer;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

class TypeTests {

    @RegisterExtension
    static final TestServer server = Probe.application(Tags.class);

    @Test
    void aBeanKeepsItsDefaultsAndInheritsGenericProperties() {
        TagSearch expected = new TagSearch();
        expected.setFilter(new Tag("new"));
        expected.setKeys(List.of(7L));
        probe(TagSearch.class)
                .binds("{'filter':{'name':'new'},'keys':['7'],'page':null}", "filter.name=new&keys=7&page=", expected);
        probe(TagSearch.class).rejects("{'keys':[1.5]}", "keys=1.5", "keys[0]");
    }

    @Test
    void springsMarkerUnticksACheckbox() {
        Probe<TagSearch> search = probe(TagSearch.class);
        assertThat(search.model(search.form("_active=on")).active).isFalse();
        assertThat(search.model(search.form("_active=on&active=true")).active).isTrue();
    }

    @Test
    void aGenericControllerBindsItsTypeArgument() {
        server.form("/tags/one", "name=new").is(200, "{'name':'new'}");
        server.form("/tags/one", "name=").rejects("name");
        server.json("/tags/many", "[{\"name\":\"\"}]").rejects("[0].name");
        server.form("/tags/wrapped", "data.name=").rejects("data.name");
    }

    @Test
    void setsArraysAndNestedListsBind() {
        record Model(Set<Size> sizes, int[] counts, String[] names, List<List<Integer>> grid, byte[] blob) {}
        probe(Model.class)
                .binds(
                        "{'sizes':['s','L','S'],'counts':[1,2],'names':['a,b'],'grid':[[1,2],[3]],'blob':'AQI='}",
                        "sizes=s,L,S&counts=1&counts=2&names=a,b&grid[0]=1,2&grid[1][0]=3&blob=AQI%3D",
                        new Model(
                                new HashSet<>(Set.of(Size.S, Size.L)),
                                new int[] {1, 2},
                                new String[] {"a,b"},
                                list(list(1, 2), list(3)),
                                new byte[] {1, 2}));
        probe(Model.class).rejects("{'counts':[1,null]}", null, "counts[1]");
    }

    @Test
    void mapsBindWithTypedKeysAndValues() {
        record Model(
                Map<String, String> labels,
                Map<Size, Integer> stock,
                Map<Long, Tag> tags,
                Map<LocalDate, Integer> days) {}
        Probe<Model> probe = probe(Model.class);
        probe.everyWay(
                "{'labels':{'app.io/Name':'x'},'stock':{'s':'2'},'tags':{'7':{'name':'n'}},'days':{'2027-01-09':1}}",
                "labels.app.io/Name=x&stock[s]=2&tags[7].name=n&days[2027-01-09]=1",
                (way, answer) -> assertThat(probe.model(answer))
                        .isEqualTo(new Model(
                                Map.of("app.io/Name", "x"),
                                Map.of(Size.S, 2),
                                Map.of(7L, new Tag("n")),
                                Map.of(LocalDate.of(2027, 1, 9), 1))));
        probe.rejects("{'stock':{'s':1.5}}", "stock[s]=1.5", "stock[S]");
        probe.rejects("{'stock':{'s':1,'S':2}}", "stock[s]=1&stock[S]=2", "stock[S]");
        probe.rejects("{'stock':{'xl':1}}", "stock[xl]=1", "stock");
        probe.rejects("{'days':{'x':1}}", "days[x]=1", "days");
    }

    @Test
    void anOptionalIsEmptyWhenAbsentOrBlank() {
        record Model(
                Optional<Integer> a,
                Optional<Tag> b,
                Optional<String> c,
                Optional<LocalDate> d,
                OptionalInt e,
                OptionalLong f) {}
        probe(Model.class)
                .binds(
                        "{'a':'1','b':{'NAME':'n'},'d':'','e':' 2'}",
                        "a=1&b.NAME=n&d=&e=+2",
                        new Model(
                                Optional.of(1),
                                Optional.of(new Tag("n")),
                                Optional.empty(),
                                Optional.empty(),
                                OptionalInt.of(2),
                                OptionalLong.empty()));
        probe(Model.class).rejects("{'a':1.5,'e':1.5,'f':1e30}", "a=1.5&e=1.5&f=1e30", "a", "e", "f");
        probe(Model.class).rejects("{'e':4294967298}", "e=4294967298", "e");
    }

    @Test
    void numbersAreNeverRoundedCutOrWrapped() {
        record Model(byte a, short b, long c, float d, double e, BigInteger f, char g) {}
        probe(Model.class)
                .binds(
                        "{'a':-128,'b':1e3,'c':9223372036854775807,'d':0.1,'e':1e300,'f':2.0,'g':'中'}",
                        "a=-128&b=1e3&c=9223372036854775807&d=0.1&e=1e300&f=2.0&g=%E4%B8%AD",
                        new Model((byte) -128, (short) 1000, Long.MAX_VALUE, 0.1f, 1e300, BigInteger.TWO, '中'));
        probe(Model.class)
                .rejects(
                        "{'a':200,'b':40000,'c':9223372036854775808,'d':16777217,'e':1e400,'f':2.5,'g':'ab'}",
                        "a=200&b=40000&c=9223372036854775808&d=16777217&e=NaN&f=2.5&g=ab",
                        "a",
                        "b",
                        "c",
                        "d",
                        "e",
                        "f",
                        "g");
    }

    @Test
    void theJdksValueTypesBind() {
        record Model(UUID id, URI link, Duration pause, Year year, Currency currency, ZoneId zone) {}
        UUID id = UUID.randomUUID();
        probe(Model.class)
                .binds(
                        "{'id':'" + id
                                + "','link':'/a','pause':'PT5M','year':2027,'currency':'CNY','zone':' Asia/Shanghai'}",
                        "id=" + id + "&link=/a&pause=PT5M&year=2027&currency=CNY&zone=+Asia/Shanghai",
                        new Model(
                                id,
                                URI.create("/a"),
                                Duration.ofMinutes(5),
                                Year.of(2027),
                                Currency.getInstance("CNY"),
                                ZoneId.of("Asia/Shanghai")));
        probe(Model.class)
                .rejects(
                        "{'id':'1-1-1-1-1','link':'a b','pause':'soon','year':'x','currency':'?','zone':'Moon'}",
                        "id=1-1-1-1-1&link=a+b&pause=soon&year=x&currency=?&zone=Moon",
                        "id",
                        "link",
                        "pause",
                        "year",
                        "currency",
                        "zone");
    }

    @Test
    void filesFillFieldsListsArraysAndNestedObjects() {
        record Page(String title, MultipartFile scan) {}
        record Model(
                MultipartFile cover,
                List<MultipartFile> photos,
                MultipartFile[] more,
                List<Page> pages,
                Optional<MultipartFile> note) {}
        Probe<Model> probe = probe(Model.class);
        byte[] content = {0, -1, 2};
        Model model = probe.model(probe.multipart(Multipart.of("pages[0].title", "t")
                .file("COVER", "封面.png", content)
                .file("photos[]", "1", content)
                .part("photos[]", "2", Probe.JSON, content)
                .file("more", "3", content)
                .file("pages[0].scan", "4", content)
                .file("note", "", new byte[0])));
        assertThat(List.of(
                        model.cover(),
                        model.photos().get(0),
                        model.photos().get(1),
                        model.more()[0],
                        model.pages().get(0).scan()))
                .extracting(MultipartFile::getOriginalFilename)
                .containsExactly("封面.png", "1", "2", "3", "4");
        assertThat(model.note()).isEmpty();
        probe.multipart(Multipart.of().file("cover", "1", content).file("cover", "2", content))
                .rejects("cover");
        probe.multipart(Multipart.of().file("pages[0].title", "1", content)).rejects("pages[0].title");
        probe.rejects("{'cover':'/etc/x'}", "cover=x", "cover");
    }

    @Test
    void aHandlerGetsAFilesExactBytes() {
        byte[] content = {0, -1, 13, 10, 2};
        assertThat(server.multipart("/tags/icon", Multipart.of().file("file", "a.bin", content))
                        .is(200)
                        .bytes())
                .isEqualTo(content);
    }

    @Test
    void aRecursiveModelBinds() {
        probe(Node.class)
                .binds(
                        "{'children':[{'children':[{'name':'leaf'}]}]}",
                        "children[0].children[0].name=leaf",
                        new Node(null, list(new Node(null, list(new Node("leaf", null))))));
    }

    @Test
    void aConstructorsRefusalIsA400AtItsPlace() {
        record Range(int from, int to) {
            Range {
                if (from > to) {
                    throw new IllegalArgumentException("backwards");
                }
            }
        }
        record Model(List<Range> ranges, Map<String, Range> named) {}
        probe(Model.class).rejects("{'ranges':[{},{'from':2}]}", "ranges[0].to=1&ranges[1].from=2", "ranges[1]");
        probe(Model.class).rejects("{'named':{'a':{'from':2}}}", "named[a].from=2", "named[a]");
    }

    private static <T> Probe<T> probe(Class<T> type) {
        return new Probe<>(server, type);
    }

    @SafeVarargs
    private static <T> List<T> list(T... elements) {
        return new ArrayList<>(List.of(elements));
    }

    enum Size {
        S,
        L
    }

    record Tag(@NotBlank String name) {}

    record Upload(MultipartFile file) {}

    record Node(String name, List<Node> children) {}

    record Envelope<T>(@Valid T data) {}

    static class Search<F, K> {

        public int page = 1;

        public boolean active = true;

        private F filter;

        private List<K> keys;

        public void setFilter(F filter) {
            this.filter = filter;
        }

        public void setKeys(List<K> keys) {
            this.keys = new ArrayList<>(keys);
        }
    }

    static class TagSearch extends Search<Tag, Long> {

        public String sort = "name";
    }

    abstract static class Crud<T> {

        @PostMapping("/one")
        T one(@Bind T entity) {
            return entity;
        }

        @PostMapping("/many")
        List<T> many(@Bind List<T> entities) {
            return entities;
        }

        @PostMapping("/wrapped")
        T wrapped(@Bind Envelope<T> envelope) {
            return envelope.data();
        }
    }

    @RestController
    @RequestMapping("/tags")
    static class Tags extends Crud<Tag> {

        @PostMapping("/icon")
        byte[] icon(@Bind Upload upload) throws IOException {
            return upload.file().getBytes();
        }
    }
}
