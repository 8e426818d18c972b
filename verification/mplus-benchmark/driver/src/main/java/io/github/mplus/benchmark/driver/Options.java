package io.github.mplus.benchmark.driver;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The command line, as {@code usage.txt} describes it. */
public final class Options {

    private static final Set<String> NUMBERS =
            Set.of("--launches", "--rounds", "--seconds", "--warmup", "--connections", "--duration");

    private static final Set<String> NAMES = Set.of("--servers", "--works", "--jfr", "--jvm");

    private final Set<Suite> suites = EnumSet.noneOf(Suite.class);

    private final Map<String, String> values = new HashMap<>();

    private Options() {}

    static Options parse(String[] args) {
        Options options = new Options();
        for (Iterator<String> rest = List.of(args).iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            if (NUMBERS.contains(arg) || NAMES.contains(arg)) {
                options.set(arg, rest.hasNext() ? rest.next() : "");
            } else if (!arg.equals("--skip-build")) {
                options.suites.add(constant(Suite.class, arg));
            }
        }
        return options;
    }

    Set<Suite> suites() {
        return this.suites.isEmpty() ? EnumSet.allOf(Suite.class) : this.suites;
    }

    public int number(String option, int defaultValue) {
        String value = this.values.get(option);
        return value == null ? defaultValue : Integer.parseInt(value);
    }

    /** Returns the words of an option, which commas part. */
    public List<String> words(String option, String defaultValue) {
        return List.of(this.values.getOrDefault(option, defaultValue).split(",", -1));
    }

    /** Returns the constants that an option lists, in their declared order. */
    public <E extends Enum<E>> List<E> constants(String option, Class<E> type, List<E> defaultValue) {
        String value = this.values.get(option);
        return value == null
                ? defaultValue
                : Arrays.stream(value.split(",", -1))
                        .map(name -> constant(type, name))
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** Returns a constant's name as it is typed on the command line. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private void set(String option, String value) {
        if (NUMBERS.contains(option) && !value.matches("[1-9]\\d{0,5}")) {
            throw new BenchmarkFailure(option + " needs a positive number, not '" + value + "'");
        }
        this.values.put(option, value);
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String name) {
        Set<E> all = EnumSet.allOf(type);
        return all.stream()
                .filter(constant -> nameOf(constant).equals(name))
                .findFirst()
                .orElseThrow(() -> new BenchmarkFailure("'" + name + "' is not one of "
                        + all.stream().map(Options::nameOf).toList() + "; see --help"));
    }

    enum Suite {
        HTTP,
        MICRO,
        CALL,
        STARTUP,
        SOAK
    }
}
