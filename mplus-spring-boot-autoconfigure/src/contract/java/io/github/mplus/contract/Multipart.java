package io.github.mplus.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** A {@code multipart/form-data} body. */
public final class Multipart {

    private static final String BOUNDARY = "7d93b2a1f04c";

    public static final String TYPE = "multipart/form-data; boundary=" + BOUNDARY;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** Starts with text fields, as alternating names and values. */
    public static Multipart of(String... fields) {
        Multipart body = new Multipart();
        for (int i = 0; i < fields.length; i += 2) {
            body.part(fields[i], null, null, fields[i + 1].getBytes(UTF_8));
        }
        return body;
    }

    public Multipart file(String name, String filename, byte[] content) {
        return part(name, filename, "application/octet-stream", content);
    }

    /** Adds a part, whose file name and type may be {@code null}. */
    public Multipart part(String name, String filename, String type, byte[] content) {
        write("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + '"');
        write(filename != null ? "; filename=\"" + filename + '"' : "");
        write(type != null ? "\r\nContent-Type: " + type + "\r\n\r\n" : "\r\n\r\n");
        this.out.writeBytes(content);
        write("\r\n");
        return this;
    }

    public byte[] bytes() {
        Multipart whole = new Multipart();
        whole.out.writeBytes(this.out.toByteArray());
        whole.write("--" + BOUNDARY + "--\r\n");
        return whole.out.toByteArray();
    }

    private void write(String text) {
        this.out.writeBytes(text.getBytes(UTF_8));
    }
}
