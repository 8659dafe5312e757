//! What a student's lexer may have taken over from another language.

/// What students bring along from other languages. The scanner decides what each is in this one.
#[rustfmt::skip]
pub(super) const IDIOMS: &[&str] = &[
    "007", "-1", "+1", "1-1", "1.5", "1.", ".5", "1,5", "1.5.2", "1..2", "1e5", "1E+5", "1.5e3", "1.5E-3",
    "1.5e", "0x1F", "0X1f", "0b1", "0o7", "1_000", "1f", "1L", "1a", "_a", "a_", "a_b", "a1", "a1b", "a-b",
    "a.b", "Ab", "'a'", "''", "'ab'", "\"a\"", "\"\"", "// a", "/* a */", "# a", "-- a", "(* a *)", "{ a }",
    "% a", "!=", "<>", "==", ":=", "<=", ">=", "=<", "=>", "<-", "->", "++", "--", "+=", "**", "&&", "<<",
    ">>", "..", "if", "then", "else", "elif", "while", "do", "for", "var", "char", "float", "void", "main",
    "and", "or", "not", "true", "True", "null",
];

/// Keywords of common languages. A lexer that has one of them too many gives itself away only on that word.
#[rustfmt::skip]
pub(super) const FOREIGN_KEYWORDS: &[&str] = &[
    "and", "array", "as", "assert", "auto", "begin", "bool", "boolean", "break", "byte", "call", "case", "catch",
    "char", "class", "const", "continue", "declare", "def", "default", "delete", "div", "do", "done", "double",
    "downto", "elif", "else", "elseif", "elsif", "end", "endfor", "endif", "endwhile", "enum", "except", "exit",
    "extends", "extern", "false", "fi", "final", "finally", "float", "fn", "for", "foreach", "from", "fun", "func",
    "function", "global", "goto", "if", "implements", "import", "in", "include", "input", "instanceof", "int",
    "integer", "interface", "is", "lambda", "let", "long", "loop", "main", "match", "mod", "module", "new", "nil",
    "none", "not", "null", "of", "or", "output", "package", "pass", "print", "printf", "println", "private",
    "procedure", "program", "protected", "public", "read", "real", "record", "repeat", "return", "scanf", "self",
    "short", "signed", "sizeof", "skip", "static", "step", "string", "struct", "super", "switch", "then", "this",
    "throw", "to", "true", "try", "type", "typedef", "union", "unless", "unsigned", "until", "val", "var", "void",
    "when", "while", "with", "write", "writeln", "xor", "yield",
];
