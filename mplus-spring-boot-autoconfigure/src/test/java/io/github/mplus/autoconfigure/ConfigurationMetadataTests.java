package io.github.mplus.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.io.UrlResource;
import org.springframework.util.ObjectUtils;

/** Checks what the annotation processor has written for IDEs against the properties themselves. */
class ConfigurationMetadataTests {

    private static final Map<String, Object> defaults = new HashMap<>();

    private static List<Map<String, Object>> metadata;

    @BeforeAll
    static void read() throws IOException {
        URL classes =
                MplusProperties.class.getProtectionDomain().getCodeSource().getLocation();
        String json =
                new UrlResource(classes + "META-INF/spring-configuration-metadata.json").getContentAsString(UTF_8);
        metadata = JsonPath.read(json, "$.properties[?(@.name =~ /mplus.*/)]");
        collect("mplus", new MplusProperties());
    }

    @Test
    void everyPropertyIsListedWithASentence() {
        assertThat(metadata).map(it -> it.get("name")).containsExactlyInAnyOrderElementsOf(defaults.keySet());
        assertThat(metadata)
                .allSatisfy(it -> assertThat((String) it.get("description")).matches("[A-Z].*\\."));
    }

    @Test
    void everyPropertyStatesItsRealDefault() {
        assertThat(metadata).allSatisfy(property -> {
            Object actual = defaults.get((String) property.get("name"));
            Object stated = property.get("defaultValue");
            if (stated == null) {
                assertThat(ObjectUtils.isEmpty(actual))
                        .as("%s has no default", property)
                        .isTrue();
            } else {
                Class<?> type = actual instanceof List ? List.class : actual.getClass();
                assertThat((Object)
                                ApplicationConversionService.getSharedInstance().convert(stated, type))
                        .isEqualTo(actual);
            }
        });
    }

    private static void collect(String prefix, Object group) {
        BeanWrapper bean = new BeanWrapperImpl(group);
        for (PropertyDescriptor property : bean.getPropertyDescriptors()) {
            String name = prefix + "."
                    + DataObjectPropertyName.toDashedForm(property.getName()).replace("200", "-200");
            Class<?> type = property.getPropertyType();
            Object value = bean.getPropertyValue(property.getName());
            if (type.getPackage() == MplusProperties.class.getPackage() && !type.isEnum()) {
                collect(name, value);
            } else if (type != Class.class) {
                defaults.put(name, value);
            }
        }
    }
}
