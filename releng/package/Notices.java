import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a package's NOTICES.txt, and copies out the licence files that its libraries carry. */
final class Notices {
    private static final Pattern LEGAL_FILE =
            Pattern.compile("about\\.html|(about_files|license)/.+|(META-INF/)?(LICENSE|NOTICE|AL2|LGPL)[^/]*");
    private static final String PREFACE = """
            Railbench is licensed under the Eclipse Public License 2.0; see LICENSE.

            It includes the libraries below. The licence and notice files that each one carries are
            in licences/, and its source code is to be had from its home page. Their code is unchanged;
            some jars have gained an OSGi manifest or, in lib/, lost their signatures.
            """;

    private record Library(String name, String maker, String licence, String homePage, String jarPattern) {
        static Library parse(String line) {
            String[] cells = line.split(" \\| ");
            return new Library(cells[0], cells[1], cells[2], cells[3], cells[4]);
        }

        boolean includes(Path jar) {
            return jar.getFileName().toString().matches(jarPattern);
        }
    }

    private Notices() {}

    /** The arguments are the list of libraries and the package's folder. */
    public static void main(String[] arguments) throws IOException {
        Path home = Path.of(arguments[1]);
        List<Path> unlisted = foreignJars(home);
        StringBuilder text = new StringBuilder(PREFACE);
        for (Library library : read(Path.of(arguments[0]))) {
            text.append("\n%s\n    By %s\n    Licence: %s\n    %s\n"
                    .formatted(library.name(), library.maker(), library.licence(), library.homePage()));
            for (Path jar : unlisted.stream().filter(library::includes).toList()) {
                unlisted.remove(jar);
                text.append("        ").append(home.relativize(jar)).append('\n');
                copyLegalFiles(jar, home.resolve("licences").resolve(withoutVersion(jar)));
            }
        }
        if (!unlisted.isEmpty()) {
            System.err.println("Add these to " + arguments[0] + ": "
                    + unlisted.stream().map(Path::getFileName).toList());
            System.exit(1);
        }
        Files.writeString(home.resolve("NOTICES.txt"), text);
    }

    private static List<Library> read(Path list) throws IOException {
        return Files.readAllLines(list).stream()
                .filter(line -> !line.startsWith("#"))
                .map(Library::parse)
                .toList();
    }

    private static List<Path> foreignJars(Path home) throws IOException {
        try (Stream<Path> jars =
                Stream.concat(Files.list(home.resolve("lib")), Files.list(home.resolve("ide/plugins")))) {
            return new ArrayList<>(jars.filter(jar -> jar.toString().endsWith(".jar") || Files.isDirectory(jar))
                    .filter(jar -> !jar.getFileName().toString().startsWith("org.railbench."))
                    .sorted()
                    .toList());
        }
    }

    /** Short names keep the paths within the 260 characters that Windows unpacks. */
    private static String withoutVersion(Path jar) {
        return jar.getFileName().toString().replaceFirst("(_\\d+\\.\\d.*|\\.jar)$", "");
    }

    private static void copyLegalFiles(Path jar, Path destination) throws IOException {
        if (Files.isDirectory(jar)) {
            copyFrom(jar, destination);
            return;
        }
        try (FileSystem content = FileSystems.newFileSystem(jar)) {
            copyFrom(content.getPath("/"), destination);
        }
    }

    private static void copyFrom(Path root, Path destination) throws IOException {
        try (Stream<Path> files = Files.walk(root, 2)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(file).toString();
                if (LEGAL_FILE.matcher(name).matches()) {
                    Path copy = destination.resolve(name.replace("META-INF/", ""));
                    Files.createDirectories(copy.getParent());
                    Files.write(copy, Files.readAllBytes(file));
                }
            }
        }
    }
}
