package io.github.mplus.benchmark.driver.http;

import io.github.mplus.benchmark.common.Import;
import io.github.mplus.benchmark.common.Order;
import io.github.mplus.benchmark.common.Person;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** A request body. */
record Body(String contentType, String text) {

    private static final Person TOM = new Person("Tom", 35, "1 Harbour Road, Shenzhen");

    static Body validPerson() {
        return json(TOM);
    }

    static Body invalidPerson() {
        return json(new Person("Tom", 200, "nowhere"));
    }

    static Body largeOrder() {
        List<Order.Line> lines = new ArrayList<>();
        int length = 0;
        while (length < 100 * 1024) {
            int n = lines.size();
            Order.Product product = new Order.Product(
                    "SKU-" + n, "Stainless steel bottle no. " + n, 199 + n, List.of("kitchen", "outdoor"));
            Order.Line line = new Order.Line(1 + n % 9, "Wrap it as a gift, please", product);
            lines.add(line);
            length += json(line).text().length() + 1;
        }
        return json(new Order("ORD-1", TOM, lines));
    }

    static Body largeImport() {
        return json(Import.of(1000));
    }

    static Body profileForm() {
        String form = """
                username=tom&firstName=Tom&lastName=Chen&nickname=tc&email=tom%40example.com&phone=%2B86+755+5550100\
                &company=Example+Ltd&department=Research&jobTitle=Engineer&website=https%3A%2F%2Fexample.com\
                &street=1+Harbour+Road&district=Nanshan&city=Shenzhen&region=Guangdong&postcode=518000&country=CN\
                &language=zh&timeZone=Asia%2FShanghai&theme=dark&biography=Writes+software+and+climbs+hills.\
                &age=35&height=178&weight=72&children=2&pageSize=50&income=420000\
                &newsletter=true&visible=true&twoFactor=true&terms=true""";
        return new Body("application/x-www-form-urlencoded", form);
    }

    private static Body json(Object value) {
        return new Body("application/json", JsonMapper.shared().writeValueAsString(value));
    }
}
