package io.github.mplus.benchmark.driver;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;

/** The hardware and versions, without which no figure can be compared. */
final class Environment {

    private Environment() {}

    static void print() throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        String processor =
                Commands.find("Model name: +(.+)", Commands.outputOf("lscpu")).orElse(system.getArch());
        System.out.printf("## Environment%n%n");
        new Table("Part", "Version")
                .row("Processor", processor + ", " + system.getAvailableProcessors() + " cores")
                .row("Memory", Table.number((double) system.getTotalMemorySize() / (1 << 30), 1) + " GB")
                .row("System", system.getName() + " " + system.getVersion())
                .row("Java", System.getProperty("java.vm.name") + " " + Runtime.version())
                .row("mplus", version("mplus", "mplus-spring-boot-autoconfigure"))
                .row("Spring Boot", version("plain", "spring-boot"))
                .row("Tomcat", version("plain", "tomcat-embed-core"))
                .row("Jackson", version("plain", "jackson-databind"))
                .row("Hibernate Validator", version("plain", "hibernate-validator"))
                .row("Javalin", version("javalin", "javalin") + " on Jetty " + version("javalin", "jetty-server"))
                .row("JMH", version("micro", "jmh-core"))
                .row(
                        "wrk",
                        Commands.find("wrk (\\S+)", Commands.outputOf("wrk", "--version"))
                                .orElse("not installed"))
                .print();
    }

    private static String version(String module, String artifact) throws IOException {
        return Commands.find("/" + artifact + "-(\\d[^/]*)\\.jar", Build.classPath(module))
                .orElse("unknown");
    }
}
