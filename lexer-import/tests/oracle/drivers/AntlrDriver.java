import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.atn.*;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.tool.*;

/**
 * Runs ANTLR in each numbered folder, and scans its inputs. compare.rs has the notation of the matches. A grammar is
 * called G. ANTLR's interpreter has the same tables and runtime as a generated lexer, and needs no compiling.
 */
public class AntlrDriver {
    public static void main(String[] arguments) throws IOException {
        for (int number = 0; number < Integer.parseInt(arguments[0]); number++) {
            Path folder = Path.of("" + number);
            Grammar grammar = load(folder);
            String inputs = Files.readString(folder.resolve("inputs"));
            List<String> lines = new ArrayList<>();
            if (grammar != null && !inputs.isEmpty()) {
                LexerInterpreter lexer = grammar.createLexerInterpreter(null);
                for (String input : inputs.split("\0")) lines.add(scan(lexer, input));
            }
            Files.write(folder.resolve("matches"), lines);
        }
    }

    static Grammar load(Path folder) throws IOException {
        Path file = Files.copy(folder.resolve("rules"), folder.resolve("G.g4"));
        List<Integer> errorLines = new ArrayList<>();
        Tool tool = new Tool();
        tool.addListener(new ANTLRToolListener() {
            public void info(String message) {}

            public void warning(ANTLRMessage message) {}

            public void error(ANTLRMessage message) {
                errorLines.add(message.line);
            }
        });
        Grammar grammar = null;
        try {
            grammar = tool.loadGrammar(file.toString());
            // Writing the lexer's tables is the last step that can fail.
            if (errorLines.isEmpty()) grammar.createLexerInterpreter(null);
        } catch (RuntimeException crash) {
            errorLines.add(0);
        }
        if (errorLines.isEmpty()) return grammar;
        Files.writeString(folder.resolve("refused"), errorLines.get(0).toString());
        return null;
    }

    static String scan(LexerInterpreter lexer, String input) {
        Recorder recorder = new Recorder(lexer);
        lexer.setInterpreter(recorder);
        lexer.removeErrorListeners();
        lexer.setInputStream(CharStreams.fromString(input));
        try {
            lexer.getAllTokens();
        } catch (EmptyStackException | IllegalStateException stop) {
            recorder.print(0, "STOPPED");
        }
        return recorder.matches.toString();
    }

    /** A lexer returns only its tokens, so this looks at each match. */
    static class Recorder extends LexerATNSimulator {
        final StringBuilder matches = new StringBuilder();

        Recorder(Lexer lexer) {
            super(lexer, lexer.getATN(), lexer.getInterpreter().decisionToDFA, new PredictionContextCache());
        }

        @Override
        public int match(CharStream input, int mode) {
            int start = input.index();
            try {
                int type = super.match(input, mode);
                if (type == Token.EOF) return type;
                // At the end of the text, an empty match can finish the token that `more` has kept.
                boolean movesOn = start < input.index() || (start == input.size() && recog._type != Lexer.MORE);
                if (!movesOn) throw new IllegalStateException("an empty match");
                print(input.index(), outcome(recog._type == Token.INVALID_TYPE ? type : recog._type));
                return type;
            } catch (LexerNoViableAltException error) {
                // The lexer goes on to drop the character that did not fit.
                if (start < input.size()) print(Math.min(input.index() + 1, input.size()), "ERROR");
                throw error;
            }
        }

        String outcome(int type) {
            if (type == Lexer.MORE) return "MORE";
            if (type == Lexer.SKIP || recog._channel != Token.DEFAULT_CHANNEL) return "SKIP";
            String name = recog.getVocabulary().getSymbolicName(type);
            return name != null ? name : recog.getVocabulary().getLiteralName(type);
        }

        void print(int end, String outcome) {
            int bytes = recog._input.getText(Interval.of(0, end - 1)).getBytes(StandardCharsets.UTF_8).length;
            matches.append(bytes + ":0:" + outcome + " ");
        }
    }
}
