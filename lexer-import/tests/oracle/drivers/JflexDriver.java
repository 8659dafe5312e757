import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.function.BiConsumer;
import java.util.regex.*;
import javax.tools.ToolProvider;

/**
 * Runs JFlex in each numbered folder, and scans its inputs. compare.rs has the notation of the matches. A file with
 * inputs needs `%char` and `%type sym`.
 */
public class JflexDriver {
    public static void main(String[] arguments) throws Exception {
        List<Path> folders = new ArrayList<>();
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", "classes"));
        for (int number = 0; number < Integer.parseInt(arguments[0]); number++) {
            Path folder = Path.of("" + number);
            Files.writeString(folder.resolve("matches"), "");
            if (generate(folder) && Files.size(folder.resolve("inputs")) > 0) {
                folders.add(folder);
                javac.add(instrument(folder).toString());
            }
        }
        if (folders.isEmpty()) return;
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(new String[0])) != 0) System.exit(1);
        for (Path folder : folders) {
            ClassLoader loader = new URLClassLoader(new URL[] {Path.of("classes").toUri().toURL()});
            Class<?> scanner = loader.loadClass("case" + folder + ".Yylex");
            List<String> lines = new ArrayList<>();
            for (String input : Files.readString(folder.resolve("inputs")).split("\0")) {
                lines.add(new Scan(input).run(scanner));
            }
            Files.write(folder.resolve("matches"), lines);
        }
    }

    static boolean generate(Path folder) throws IOException {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        jflex.Out.setOutputStream(messages);
        try {
            jflex.Main.generate(folder.resolve("rules").toFile());
            return true;
        } catch (jflex.GeneratorException refusal) {
            Matcher line = Pattern.compile("Error in file .*\\(line (\\d+)\\)").matcher(messages.toString());
            Files.writeString(folder.resolve("refused"), line.find() ? line.group(1) : "");
            return false;
        }
    }

    /** A scanner returns only its tokens, so this has it tell where each match starts. */
    static Path instrument(Path folder) throws IOException {
        Path source = folder.resolve("Yylex.java");
        String members = "class Yylex { static java.util.function.BiConsumer<Integer, Integer> onMatch;"
            + "static Runnable onError; void reportError() { onError.run(); }"
            + "enum sym {" + Files.readString(folder.resolve("kinds")) + "}";
        String code = Files.readString(source)
            .replace("class Yylex {", members)
            .replace("zzAction = -1;", "zzAction = -1; onMatch.accept(yychar, zzLexicalState / 2);");
        return Files.writeString(source, "package case" + folder + ";" + code);
    }

    static <T extends AccessibleObject> T open(T member) {
        member.setAccessible(true);
        return member;
    }

    static class Scan {
        final String input;
        final StringBuilder matches = new StringBuilder();
        int start = -1;
        String outcome;

        Scan(String input) {
            this.input = input;
        }

        String run(Class<?> type) throws Exception {
            open(type.getDeclaredField("onMatch")).set(null, (BiConsumer<Integer, Integer>) this::beginMatch);
            open(type.getDeclaredField("onError")).set(null, (Runnable) () -> outcome = "ERROR");
            Object scanner = open(type.getDeclaredConstructor(Reader.class)).newInstance(new StringReader(input));
            Method next = open(type.getDeclaredMethod("yylex"));
            try {
                for (Object kind; (kind = next.invoke(scanner)) != null; ) outcome = kind.toString();
                if (outcome.equals("ERROR")) print(start, 0, "ERROR_AT_END");
            } catch (InvocationTargetException thrown) {
                boolean isJammed = String.valueOf(thrown.getCause().getMessage()).contains("could not match");
                print(start, 0, isJammed ? "JAMMED" : "STOPPED");
            }
            return matches.toString();
        }

        void beginMatch(int at, int mode) {
            if (at == start) throw new IllegalStateException("an empty match");
            if (at > 0) print(at, mode, outcome);
            start = at;
            outcome = "SKIP";
        }

        void print(int end, int mode, String outcome) {
            int bytes = input.substring(0, end).getBytes(StandardCharsets.UTF_8).length;
            matches.append(bytes + ":" + mode + ":" + outcome + " ");
        }
    }
}
