//! The words that listings use, in the languages of the courses.
//!
//! All are in lower case, and one that ends in `*` is a stem.

pub use lexer_core::text::words::{COMMENT, ERROR, Words, is_in, mentions, words_of};

/// Whether all of `name`, apart from its case, its separators and a prefix such as `T_`, is in `list`.
pub fn is(name: &str, list: Words) -> bool {
    is_in(&plain(name), list)
}

/// `TokenType.IF` gives `IF`.
pub fn unqualified(name: &str) -> &str {
    name.rsplit(['.', ':']).next().filter(|last| !last.is_empty()).unwrap_or(name)
}

/// `T_LeftParen` and `Token.LEFT_PAREN` both give `leftparen`.
pub fn plain(name: &str) -> String {
    let words = words_of(unqualified(name));
    let telling: String = words.iter().filter(|word| !is_in(word, AFFIXES)).map(String::as_str).collect();
    if telling.is_empty() { words.concat() } else { telling }
}

/// Whether a word is written as programs write the names of kinds: `ID`, `T_Id`, `TokenType.Id`, `tk_id`.
pub fn is_written_as_kind(name: &str) -> bool {
    let has_affix = || name.split_once('_').is_some_and(|(first, _)| is_in(first, AFFIXES));
    !name.contains(char::is_lowercase)
        || (name.starts_with(char::is_uppercase) && name.contains(['_', '.']))
        || has_affix()
}

/// Whether a word belongs to a line's frame, as `line` and `at` do. In capitals, `NAME` and `AT` are kinds.
pub fn is_label(word: &str) -> bool {
    let is_known = FIELD_NAMES.iter().chain([&FILLER]).any(|list| is(word, list));
    is_known
        && (word.contains(char::is_lowercase) || ["TOKEN", "LINE", "COLUMN", "COL", "LEXEME"].contains(&word))
        && !word.contains('_')
}

pub use lists::*;

#[rustfmt::skip]
mod lists {
    use super::Words;

    // What a line says.

    /// The word for "error" itself, which a total or a heading may have too.
    pub const ERROR_NOUN: Words = &[
        "error*", "grešk*", "gresk*", "grešaka", "gresaka", "грешк*", "ошибк*", "ошибок", "σφάλμα*", "σφαλμα*", "λάθ*",
    ];
    /// Plurals, which count errors and report none.
    pub const ERRORS: Words = &["errors", "greške", "grešaka", "gresaka", "ошибок", "ошибки", "σφάλματα", "λάθη"];
    pub const NONE_AT_ALL: Words = &["no", "none", "without", "bez", "nema", "нет", "без", "не", "χωρίς", "κανένα", "δεν"];
    pub const LEXICAL: Words = &["lexical", "leksičk*", "leksick*", "лексическ*", "λεκτικ*"];
    pub const WARNING: Words = &["warning*", "upozorenj*", "предупрежд*", "προειδοπ*"];
    /// A line that has one of these talks about the run, and not about the source.
    pub const CHATTER: Words = &[
        "total*", "count*", "summary", "statistic*", "tokens", "table", "info", "log", "done", "ok",
        "finish*", "success*", "complete*", "started", "starting", "scanning", "lexer", "scanner", "analys*", "skipp*",
        "ukupn*", "gotovo", "uspe*", "всего", "итого", "количество", "готово", "успешно", "σύνολο", "πλήθος", "επιτυχ*",
    ];
    /// A line that starts with one of these may repeat a token, and is none.
    pub const DEBUGGING: Words = &["debug", "dbg", "trace"];
    /// What `clang -dump-tokens`, which some courses copy, says of the blanks before a token.
    pub const SPACING: Words = &["startofline", "leadingspace"];

    // What a field is called.

    pub const KIND: Words = &["kind", "type", "tokentype", "class", "tag", "tip", "vrsta", "тип", "вид", "τύπος", "είδος"];
    pub const CATEGORY: Words = &["category", "kategorija", "категория", "κατηγορία"];
    pub const TEXT: Words = &["text", "lexem*", "leksem*", "spelling", "image", "raw", "tekst", "лексем*", "текст", "λέξημα", "κείμενο"];
    pub const VALUE: Words = &["value", "val", "literal", "attribute", "attr", "vrednost", "vrijednost", "значение", "τιμή"];
    /// The kind beside a text, and the text beside a kind.
    pub const TOKEN: Words = &["token", "tok", "name", "токен"];
    pub const LINE: Words = &[
        "line", "lines", "lineno", "linenum*", "startline", "ln", "row", "linij*", "red", "redu", "строк*", "стр",
        "γραμμ*", "linia", "linie", "linea", "línea", "linha", "ligne", "zeile",
    ];
    pub const COLUMN: Words = &[
        "col", "cols", "colno", "column*", "colstart", "startcol*", "kolon*", "столб*", "колонк*", "στήλη", "στηλη", "coloan*",
    ];
    pub const FIELD_NAMES: [Words; 7] = [KIND, CATEGORY, TEXT, VALUE, TOKEN, LINE, COLUMN];
    pub const END_LINE: Words = &["endline", "lineend", "lastline"];
    pub const END_COLUMN: Words = &["endcol*", "colend", "columnend"];
    pub const RUNNING_NUMBER: Words = &["number", "no", "nr", "index", "idx", "rb"];
    pub const MESSAGE: Words = &["message", "msg", "error", "errors"];
    /// Words between the fields.
    pub const FILLER: Words = &[
        "lextoken", "at", "is", "in", "on", "of", "found", "matched", "read", "got", "pos", "position", "offset", "u", "na",
    ];

    // What a kind is called.

    /// They say nothing about which kind it is.
    pub const AFFIXES: Words = &["t", "tk", "tkn", "tok", "token", "kw", "keyword", "sym", "sy", "op", "matched", "found"];
    pub const END: Words = &["eof", "endoffile", "endfile", "endofinput", "eoi", "endmarker"];
    pub const NEWLINE: Words = &["newline", "nl", "eol", "endline", "endofline", "linebreak"];
    pub const INDENT: Words = &["indent", "indentation"];
    pub const DEDENT: Words = &["dedent", "deindent", "unindent", "outdent", "undent"];
    pub const BLANK: Words = &["whitespace", "ws", "space", "spaces", "blank", "newline", "nl", "eol", "tab"];
    pub const NAME: Words = &[
        "id", "ident*", "name", "var", "variable", "идент*", "имя", "αναγνωριστικ*", "promenljiv*", "promjenljiv*",
    ];
    pub const KEYWORD: Words = &["keyword*", "kw", "reserved*", "ključn*", "kljucn*", "rezervisan*", "ключев*", "δεσμευμ*"];
    pub const OPERATOR: Words = &[
        "op", "operator*", "relop", "addop", "mulop", "binop", "arith*", "logic*", "compar*", "relation*", "poredjenj*",
        "poređenj*", "оператор*", "операци*", "τελεστ*",
    ];
    pub const PUNCTUATION: Words = &["punct*", "delim*", "separator*", "interpunk*", "разделител*", "διαχωριστ*"];
    pub const SIGN: Words = &["symbol*", "sym", "special", "simbol*", "paren", "parenthes*", "bracket*", "zagrad*", "скобк*"];
    pub const NUMBER: Words = &["num", "number*", "numeric*", "broj", "число", "αριθμ*"];
    pub const INTEGER: Words = &["int", "integer*", "hex*", "oct", "octal", "okt", "ακέραι*", "цел*"];
    pub const REAL: Words = &["float*", "double", "dbl", "real", "reals", "πραγματικ*", "веществ*"];
    pub const STRING: Words = &["str", "string*", "char", "character*", "строка", "αλφαριθμητικ*", "συμβολοσειρ*"];
    pub const BOOLEAN: Words = &["bool", "boolean*"];
    pub const LITERAL: Words = &["literal*", "lit", "const", "constant*", "value", "konstant*", "констант*", "σταθερ*"];
    pub const TYPE: Words = &["type", "datatype", "tip", "тип"];
    /// They narrow a category down, and the name still plainly means it.
    pub const QUALIFIERS: Words = &["word", "line", "block", "reč", "rec", "rijec", "слово", "λέξη", "unary", "unarni", "binary"];
    /// Keywords that are operators too.
    pub const OPERATOR_WORDS: Words = &["and", "or", "not", "xor", "div", "mod", "rem", "in", "is", "new", "isvoid", "sizeof"];
    /// Keywords of many languages. None is a type.
    pub const COMMON_KEYWORDS: Words = &[
        "if", "then", "else", "elif", "fi", "while", "do", "for", "break", "continue", "return", "switch", "case", "let",
        "in", "begin", "end", "skip", "read", "write", "print", "function", "procedure", "program", "def", "class", "and",
        "or", "not", "null", "nil", "repeat", "until", "import", "new", "this", "main", "fun", "super", "of", "to",
    ];

    /// Signs that do one job, with the names that they go by.
    pub const SIGNS: &[(Words, Words)] = &[
        (&["+"], &["plus", "add"]),
        (&["-"], &["minus", "sub", "subtract", "dash"]),
        (&["*", "×"], &["star", "times", "mul", "mult", "multiply", "asterisk"]),
        (&["/", "÷"], &["slash", "divide", "over"]),
        (&["/", "\\", "//"], &["div"]),
        (&["%"], &["percent", "mod", "modulo"]),
        (&["\\"], &["backslash"]),
        (&["<"], &["lt", "less", "lessthan", "smaller"]),
        (&[">"], &["gt", "greater", "greaterthan"]),
        (&["<=", "=<", "≤"], &["le", "leq", "lte", "lessequal", "lesseq"]),
        (&[">=", "≥"], &["ge", "geq", "gte", "greaterequal", "greatereq"]),
        (&["!=", "<>", "/=", "~=", "≠", "#"], &["ne", "neq", "notequal", "noteq", "bangequal"]),
        (&["=", "=="], &["eq", "equal", "equals"]),
        (&["=="], &["eqeq", "equalequal"]),
        (&["=", ":=", "<-", "->", "←"], &["assign", "assignment", "becomes", "set"]),
        (&["&&", "&"], &["and"]),
        (&["||", "|"], &["or"]),
        (&["!", "~"], &["not"]),
        (&["!"], &["bang"]),
        (&[";"], &["semi", "semicolon"]),
        (&[","], &["comma"]),
        (&["."], &["dot", "period"]),
        (&[":"], &["colon"]),
        (&["("], &["lp", "lpar", "lparen", "leftparen", "openparen", "leftparenthesis"]),
        (&[")"], &["rp", "rpar", "rparen", "rightparen", "closeparen", "rightparenthesis"]),
        (&["{"], &["lbrace", "leftbrace", "openbrace", "lcurly"]),
        (&["}"], &["rbrace", "rightbrace", "closebrace", "rcurly"]),
        (&["[", "(", "{"], &["lbracket", "leftbracket", "openbracket"]),
        (&["]", ")", "}"], &["rbracket", "rightbracket", "closebracket"]),
        (&["["], &["lbrack", "lsquare"]),
        (&["]"], &["rbrack", "rsquare"]),
        (&["@"], &["at"]),
        (&["#"], &["hash"]),
        (&["$"], &["dollar"]),
        (&["&"], &["amp", "ampersand"]),
        (&["|"], &["pipe", "bar"]),
        (&["^"], &["caret"]),
        (&["~"], &["tilde"]),
        (&["?"], &["question"]),
        (&["_"], &["underscore"]),
        (&["'", "\""], &["quote"]),
    ];
}
