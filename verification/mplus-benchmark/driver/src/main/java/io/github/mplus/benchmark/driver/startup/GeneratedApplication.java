package io.github.mplus.benchmark.driver.startup;

import io.github.mplus.benchmark.driver.Build;
import io.github.mplus.benchmark.driver.Commands;
import io.github.mplus.benchmark.driver.Resources;
import io.github.mplus.benchmark.driver.RunningServer;
import io.github.mplus.benchmark.driver.Server;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An application of many routes, written from the templates of one server and compiled for its class path. */
record GeneratedApplication(Server server, String classPath) {

    static final int CONTROLLERS = 50;

    static final int ROUTES_EACH = 10;

    static GeneratedApplication generate(Server server) throws IOException, InterruptedException {
        String templates = "startup/" + server.module() + "/";
        String route = Resources.read(templates + "route.template");
        String routes = IntStream.range(0, ROUTES_EACH)
                .mapToObj(i -> route.replace("${route}", Integer.toString(i)))
                .collect(Collectors.joining("\n"));
        String controller = Resources.read(templates + "controller.template").replace("${routes}", routes);
        String model = Resources.read("startup/model.template");

        Map<String, String> sources = new LinkedHashMap<>();
        sources.put("Application", Resources.read("startup/application.template"));
        sources.put("Hooks", Resources.read(templates + "hooks.template"));
        for (int i = 0; i < CONTROLLERS; i++) {
            sources.put("Controller" + i, controller.replace("${n}", Integer.toString(i)));
            sources.put("Model" + i, model.replace("${n}", Integer.toString(i)));
        }
        return compile(server, sources);
    }

    private static GeneratedApplication compile(Server server, Map<String, String> sources)
            throws IOException, InterruptedException {
        Path sourceDirectory = Build.emptyDirectory("startup/" + server.module() + "/src");
        Path classes = Build.emptyDirectory("startup/" + server.module() + "/classes");
        String libraries = Build.classPath(server.module());
        List<String> command = new ArrayList<>(List.of(
                Commands.jdkTool("javac"), "-parameters", "-proc:none", "-cp", libraries, "-d", classes.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            command.add(Files.writeString(sourceDirectory.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        Commands.run(command);
        return new GeneratedApplication(server, classes + File.pathSeparator + libraries);
    }

    RunningServer start(List<String> flags) throws IOException, InterruptedException {
        return RunningServer.start("startup-" + this.server.module(), flags, this.classPath, "generated.Application");
    }

    /** Returns the path of the last route, which answers only if all have been registered. */
    static String lastRoute() {
        return "/resource" + (CONTROLLERS - 1) + "/action" + (ROUTES_EACH - 1);
    }
}
