package dev.inbounds.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A master and a worker with two executors of one core, on loopback, from the Spark jars on the test's class path. */
final class Standalone implements AutoCloseable {
    static final Path JAR = Path.of("target/inbounds-spark.jar").toAbsolutePath();

    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern MASTER_URL = Pattern.compile("Starting Spark master at (spark://\\S+)\\s");

    private final Path home;
    private final List<Jvm> started = new CopyOnWriteArrayList<>();
    private final Thread onExit = new Thread(this::stop);
    private String url = "";

    Standalone(Path home) {
        this.home = home;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Lays out as much of an installation as the worker needs to launch executors, and starts the two daemons. */
    void start() throws Exception {
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar")) {
                Files.createSymbolicLink(jars.resolve(Path.of(entry).getFileName()), Path.of(entry));
            }
        }
        Files.createFile(home.resolve("RELEASE"));
        List<String> address = List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0");
        List<String> options = new ArrayList<>(Jvm.QUICK_START);
        options.add("-Dspark.master.rest.enabled=false");
        Jvm master = java(home, options, "org.apache.spark.deploy.master.Master", address);
        master.await(() -> {
            Matcher found = MASTER_URL.matcher(master.output());
            url = found.find() ? found.group(1) : "";
            return !url.isEmpty();
        });
        List<String> offer = new ArrayList<>(address);
        offer.addAll(List.of("--cores", "2", "--memory", "2g", url));
        java(home, options, "org.apache.spark.deploy.worker.Worker", offer);
    }

    /** Starts a driver in the folder. The options are its JVM's, where Spark also finds its settings. */
    Jvm submit(Path folder, List<String> options, String arguments) throws IOException {
        List<String> all = new ArrayList<>(Jvm.QUICK_START);
        all.addAll(List.of(
                "-Xmx512m",
                "-Dspark.ui.enabled=false",
                "-Dspark.driver.host=" + LOOPBACK,
                "-Dspark.driver.bindAddress=" + LOOPBACK,
                "-Dspark.executor.cores=1",
                "-Dspark.executor.memory=512m",
                "-Dspark.executor.extraJavaOptions=" + String.join(" ", Jvm.QUICK_START)));
        all.addAll(options);
        return java(
                folder,
                all,
                "org.apache.spark.deploy.SparkSubmit",
                Stream.concat(Stream.of("--master", url, JAR.toString()), Stream.of(arguments.split(" ", -1)))
                        .toList());
    }

    /** The executor with this process id, if the worker here started it. */
    Stream<ProcessHandle> executor(long pid) {
        return started.stream().flatMap(jvm -> jvm.process().children()).filter(child -> child.pid() == pid);
    }

    @Override
    public void close() throws IOException {
        stop();
        Runtime.getRuntime().removeShutdownHook(onExit);
        // JUnit would warn of each link as it cleared the folder.
        try (Stream<Path> links = Files.list(home.resolve("jars"))) {
            for (Path link : links.toList()) {
                Files.delete(link);
            }
        }
    }

    private void stop() {
        started.forEach(Jvm::close);
    }

    private Jvm java(Path folder, List<String> options, String main, List<String> arguments) throws IOException {
        Map<String, String> environment = Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK,
                "SPARK_LOCAL_DIRS",
                home.resolve("scratch").toString(),
                "JAVA_HOME",
                System.getProperty("java.home"));
        List<String> launch = List.of("-Djava.io.tmpdir=" + home, "-cp", home.resolve("jars") + File.separator + "*");
        Jvm jvm = Jvm.start(folder, environment, List.of(moduleOptions(), options, launch, List.of(main), arguments));
        started.add(jvm);
        return jvm;
    }

    /** What Spark's scripts add. The launcher is on the class path only when the tests run. */
    private static List<String> moduleOptions() {
        try {
            return List.of((String[]) Class.forName("org.apache.spark.launcher.JavaModuleOptions")
                    .getMethod("defaultModuleOptionArray")
                    .invoke(null));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
