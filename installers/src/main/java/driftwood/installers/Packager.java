package driftwood.installers;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Makes one application image with jlink and jpackage, and from it every package for this system. */
public final class Packager {
    private static final String NAME = "Driftwood";
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    private static final boolean MAC = SYSTEM.startsWith("Mac");

    private final Path root;
    private final Path sources;
    private final Path work;
    private final Path output;
    private final Path icon;
    private final String version;

    private Packager(Path root, String version) {
        this.root = root;
        // macOS refuses a version that starts with 0.
        this.version = MAC ? version.replaceFirst("^0\\.", "") : version;
        sources = root.resolve("installers");
        work = sources.resolve("target/work");
        output = sources.resolve("target/packages");
        icon = root.resolve("assets/icons/driftwood." + (WINDOWS ? "ico" : MAC ? "icns" : "png"));
    }

    /** Takes the project's folder and its version. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        new Packager(Path.of(arguments[0]).toAbsolutePath().normalize(), arguments[1]).packageAll();
    }

    private void packageAll() throws IOException, InterruptedException {
        empty(work);
        empty(output);
        Path image = image();
        if (WINDOWS) {
            installer(
                    "msi",
                    image,
                    "--win-menu",
                    "--win-menu-group",
                    NAME,
                    "--win-dir-chooser",
                    "--win-upgrade-uuid",
                    "6f0c5a52-7c0e-4b53-9d2b-3a8f1e64d7b9");
        } else if (MAC) {
            installer("dmg", image);
        } else {
            copy(sources.resolve("bin/driftwood"), image.resolve("bin"));
            copy(sources.resolve("bin/make-caches"), image.resolve("lib"));
            unpackNativeLibraries(image.resolve("lib/runtime/lib"));
            run(List.of(
                    "tar",
                    "--owner=0",
                    "--group=0",
                    "-czf",
                    output.resolve("driftwood-" + version + "-linux.tar.gz").toString(),
                    "-C",
                    work.toString(),
                    NAME));
            linuxPackage("deb", "fakeroot", image, "libgtk-3-0,libxtst6");
            linuxPackage("rpm", "rpmbuild", image, "gtk3,libXtst");
        }
        System.out.println("The packages are in " + output + ".");
    }

    private Path image() throws IOException, InterruptedException {
        Path licences = work.resolve("licences");
        for (String file :
                List.of("LICENSE", "NOTICE.md", "assets/fonts/Inter-OFL.txt", "assets/fonts/JetBrainsMono-OFL.txt")) {
            copy(root.resolve(file), licences);
        }
        Path jvm = root.resolve("app/src/main/jvm");
        List<String> options = new ArrayList<>(List.of(
                "--type", "app-image",
                "--dest", work.toString(),
                "--input", root.resolve("app/target/lib").toString(),
                "--main-jar", "driftwood-app.jar",
                "--main-class", "driftwood.app.Main",
                "--module-path", root.resolve("app/target/javafx").toString(),
                "--add-modules", "javafx.controls,java.logging,java.management",
                // Unlike jpackage's own choice, this keeps bin/java, which the console command runs.
                "--jlink-options", "--strip-java-debug-attributes --no-man-pages --no-header-files",
                "--app-content", licences + "," + jvm));
        for (String file : List.of("common.options", "window.options")) {
            Files.readAllLines(jvm.resolve(file)).stream()
                    .filter(line -> line.startsWith("-"))
                    .forEach(option -> options.addAll(List.of("--java-options", option)));
        }
        if (WINDOWS || MAC) {
            copy(sources.resolve(WINDOWS ? "bin/driftwood.cmd" : "bin/driftwood"), work.resolve("bin"));
            options.addAll(List.of("--app-content", work.resolve("bin").toString()));
        }
        if (MAC) {
            options.addAll(List.of("--mac-package-identifier", "driftwood.app"));
        }
        jpackage(options);
        return work.resolve(MAC ? NAME + ".app" : NAME);
    }

    /** Otherwise JavaFX would copy them to each user's home folder, and check the copies at every start. */
    private void unpackNativeLibraries(Path folder) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(root.resolve("app/target/javafx"))) {
            for (Path jar : jars) {
                try (FileSystem contents = FileSystems.newFileSystem(jar);
                        DirectoryStream<Path> libraries = Files.newDirectoryStream(contents.getPath("/"), "*.so")) {
                    for (Path library : libraries) {
                        Files.copy(library, folder.resolve(library.getFileName().toString()));
                    }
                }
            }
        }
    }

    private void linuxPackage(String type, String tool, Path image, String dependencies)
            throws IOException, InterruptedException {
        if (Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, tool)))) {
            System.out.println("No ." + type + " is made, since " + tool + " is not installed.");
            return;
        }
        Path resources = work.resolve(type + "-resources");
        try (Stream<Path> files = Files.list(sources.resolve("linux"))) {
            for (Path file : files.toList()) {
                copy(file, resources);
            }
        }
        // Packaging a finished image, jpackage ignores --icon and would put in Java's own.
        Files.copy(icon, resources.resolve(NAME + ".png"));
        installer(
                type,
                image,
                "--resource-dir",
                resources.toString(),
                "--linux-shortcut",
                "--linux-menu-group",
                "Education;Development;",
                "--linux-app-category",
                "education",
                "--linux-package-deps",
                dependencies,
                "--linux-rpm-license-type",
                "MIT");
    }

    private void installer(String type, Path image, String... more) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(List.of(
                "--type", type,
                "--app-image", image.toString(),
                "--dest", output.toString(),
                "--license-file", root.resolve("LICENSE").toString(),
                "--file-associations", sources.resolve("saved-state.properties").toString()));
        options.addAll(List.of(more));
        jpackage(options);
    }

    private void jpackage(List<String> options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "jpackage").toString(),
                "--name",
                NAME,
                "--vendor",
                NAME,
                "--app-version",
                version,
                "--icon",
                icon.toString(),
                "--description",
                "Shows why a floating-point number or a clock is not what you expected"));
        command.addAll(options);
        run(command);
    }

    private static void run(List<String> command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException("This failed: " + String.join(" ", command));
        }
    }

    private static void copy(Path file, Path folder) throws IOException {
        Files.copy(
                file, Files.createDirectories(folder).resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
    }

    private static void empty(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(Files.createDirectories(folder))) {
            for (Path each : all.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        }
    }
}
