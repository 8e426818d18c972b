package io.github.mplus.benchmark.driver;

import java.io.IOException;
import java.util.List;

/** The servers that are compared. */
public enum Server {
    PLAIN("plain Spring", "plain.PlainServer"),
    /** A second JVM of the same server, which shows how far two equal ones differ. */
    CONTROL("plain Spring again", "plain.PlainServer"),
    MPLUS("mplus", "mplus.MplusServer"),
    JETTY("mplus on Jetty", "mplus.MplusServer"),
    JAVALIN("Javalin", "javalin.JavalinServer"),
    SERVLET("bare servlet", "servlet.ServletServer");

    private final String title;

    private final String mainClass;

    Server(String title, String mainClass) {
        this.title = title;
        this.mainClass = mainClass;
    }

    public String title() {
        return this.title;
    }

    public String module() {
        return Options.nameOf(this == CONTROL ? PLAIN : this);
    }

    public RunningServer start(List<String> flags) throws IOException, InterruptedException {
        String main = "io.github.mplus.benchmark." + this.mainClass;
        return RunningServer.start(Options.nameOf(this), flags, Build.classPath(module()), main);
    }
}
