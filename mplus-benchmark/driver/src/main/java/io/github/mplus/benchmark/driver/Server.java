package io.github.mplus.benchmark.driver;

import java.io.IOException;
import java.util.List;

/** The servers that are compared, each named after its module. */
public enum Server {
    PLAIN("plain Spring", "PlainServer"),
    MPLUS("mplus", "MplusServer"),
    JAVALIN("Javalin", "JavalinServer"),
    SERVLET("bare servlet", "ServletServer");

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
        return Options.nameOf(this);
    }

    public RunningServer start(List<String> flags) throws IOException, InterruptedException {
        String main = "io.github.mplus.benchmark." + module() + "." + this.mainClass;
        return RunningServer.start(module(), flags, Build.classPath(module()), main);
    }
}
