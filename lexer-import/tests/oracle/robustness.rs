//! Any file is loaded or refused. None makes a reader panic or overflow its stack, and the limits of a dialect hold.

use crate::random;
use crate::real::Tool;
use crate::written;
use fastrand::Rng;

const TOOLS: [Tool; 3] = [Tool::Flex, Tool::Jflex, Tool::Antlr];
/// What the readers look for, and characters of every length.
const PIECES: &str = r#"%% %{ %} { } ( ) [ ] < > " ' \ / | ^ $ * + ? ~ ! - -> , ; : = . .. /* */ // # @ <<EOF>> EOF {D0} {M0} {2} {0, \x \u \u{ \p{ [: (? (?x: && é € 😀"#;
const SPACES: [&str; 5] = [" ", "\n", "\r", "\0", "\u{feff}"];
/// Far past every limit on depth, in a file that is still small enough to be read.
const DEEP: usize = 20_000;

/// Describes the refusal, if there is one, with the key of its message.
fn refusal(file: &str) -> Option<String> {
    let in_file = |error: &lexer_core::DialectError| {
        assert!(file.get(error.span()).is_some() && !error.to_string().is_empty());
    };
    let attempt = || match lexer_import::import(file, None) {
        Ok(imported) => {
            imported.lint().iter().for_each(in_file);
            imported.dialect.tokenize("ab \"é\" /* 1\r\n").diagnostics().for_each(drop);
            None
        }
        Err(error) => {
            in_file(&error);
            Some(format!("{error:?}"))
        }
    };
    std::panic::catch_unwind(attempt).unwrap_or_else(|_| panic!("{file:.3000}"))
}

/// Puts a piece, a part of the file or nothing in place of a few characters.
fn damaged(file: &str, rng: &mut Rng) -> String {
    let mut characters = Vec::from_iter(file.chars());
    let pieces = Vec::from_iter(PIECES.split(' ').chain(SPACES));
    for _ in 0..rng.usize(1..4) {
        let start = rng.usize(..characters.len());
        let end = characters.len().min(start + rng.usize(..4));
        let piece: Vec<char> = match rng.usize(..4) {
            0 => vec![],
            1 => characters[rng.usize(..characters.len())..].iter().take(20).copied().collect(),
            _ => pieces[rng.usize(..pieces.len())].chars().collect(),
        };
        characters.splice(start..end, piece);
    }
    String::from_iter(characters)
}

#[test]
fn damaged_files() {
    for tool in TOOLS {
        let written = written::cases(tool);
        for seed in random::seeds(200) {
            let rng = &mut Rng::with_seed(seed);
            refusal(&damaged(&written[rng.usize(..written.len())].file, rng));
            refusal(&damaged(&random::case(tool, seed).file, rng));
        }
    }
}

#[test]
fn truncated_files() {
    for case in TOOLS.into_iter().flat_map(written::cases) {
        for (end, _) in case.file.char_indices().step_by(7) {
            refusal(&case.file[..end]);
        }
    }
}

fn flex(definitions: &str, pattern: &str) -> String {
    format!("%option noyywrap\n{definitions}\n%%\n{pattern} return 1;\n")
}

fn jflex(macros: &str, pattern: &str) -> String {
    format!("%%\n%int\n{macros}\n%%\n{pattern} {{ return 1; }}\n")
}

fn antlr(fragments: &str, body: &str) -> String {
    format!("lexer grammar G;\nA : {body} ;\n{fragments}")
}

fn nested(opener: &str, inside: &str, closer: &str, depth: usize) -> String {
    [&opener.repeat(depth), inside, &closer.repeat(depth)].concat()
}

/// So many lines, in which `THIS` is the number of the line and `NEXT` that of the next.
fn numbered(line: &str, count: usize) -> String {
    let line = |number: usize| {
        line.replace("THIS", &number.to_string()).replace("NEXT", &(number + 1).to_string()) + "\n"
    };
    (0..count).map(line).collect()
}

/// A file for each tool whose rule uses definition 0. Each definition is `body`, where `@` is the next definition.
fn chains(body: &str, length: usize) -> [String; 3] {
    let (braced, bare) = (body.replace('@', "{DNEXT}"), body.replace('@', " DNEXT "));
    [
        flex(&format!("{}D{length} a", numbered(&format!("DTHIS {braced}"), length)), "{D0}"),
        jflex(&format!("{}D{length} = a", numbered(&format!("DTHIS = {braced}"), length)), "{D0}"),
        antlr(
            &format!("{}fragment D{length} : 'a' ;", numbered(&format!("fragment DTHIS :{bare};"), length)),
            "D0",
        ),
    ]
}

#[track_caller]
fn assert_refused(files: impl IntoIterator<Item = String>, keys: &[&str]) {
    for file in files {
        let message = refusal(&file);
        let has_key = |message: &String| keys.iter().any(|key| message.contains(key));
        assert!(message.as_ref().is_some_and(has_key), "{message:?} for {file:.200}");
    }
}

#[test]
fn deep_nesting_is_refused() {
    let files = [
        flex("", &nested("(", "a", ")", DEEP)),
        flex("", &nested("", "a", "*", DEEP)),
        flex("%option lex-compat", &nested("", "a", "{1}", DEEP)),
        jflex("", &nested("(", "a", ")", DEEP)),
        jflex("", &nested("[", "a", "]", DEEP)),
        jflex("", &nested("", "a", "?", DEEP)),
        jflex("", &nested("!~", "a", "", DEEP)),
        jflex("", &nested("<YYINITIAL>{", "a", "", DEEP)),
        antlr("", &nested("(", "'a'", ")", DEEP)),
        antlr("", &nested("x=", "'a'", "", DEEP)),
        format!("grammar G; s : {} ;", nested("~(", "'a'", ")", DEEP)),
    ];
    assert_refused(files.into_iter().chain(chains("@", 400)), &["import.too-deep"]);
    // Each is within the limit, but not all together.
    assert_refused(chains(&nested("(", "@", ")+", 100), 100), &["import.too-deep"]);
}

#[test]
fn nesting_within_the_limit_loads() {
    let (plain, quoted) = (nested("(a|b", "c", ")?", 45), nested("('a'|'b'", "'c'", ")?", 45));
    let deepest = nested("(a|b", "c", ")?", 149);
    for file in
        [flex("", &deepest), jflex("", &plain), antlr("", &quoted)].into_iter().chain(chains("@", 100))
    {
        assert_eq!(refusal(&file), None, "{file:.200}");
    }
}

#[test]
fn huge_counts_are_refused() {
    for pattern in ["a{1001}", "a{1,99999999999999999999}"] {
        assert_refused([flex("", pattern), jflex("", pattern)], &["import.bad-count"]);
    }
    for pattern in ["a{1000}{1000}{1000}{1000}{1000}{1000}{1000}", "[ab]*a[ab]{30}", ".{1000}{1000}"] {
        assert_refused([flex("", pattern), jflex("", pattern)], &["dialect.too-many-states"]);
    }
}

#[test]
fn exponential_patterns_are_refused() {
    let files = [
        jflex("", "!([ab]* a [ab]{30})"),
        antlr("", &format!(".*? 'a' {} 'c'", "[ab] ".repeat(30))),
        antlr(&format!("{}fragment D40 : 'a'*? ;", numbered("fragment DTHIS : DNEXT DNEXT ;", 40)), "D0"),
    ];
    assert_refused(
        files.into_iter().chain(chains("@@", 40)),
        &["import.too-long", "dialect.too-many-states"],
    );
}

#[test]
fn the_limits_of_a_dialect_hold() {
    let rules = [
        flex("", &("a ;\n".repeat(10_000) + "a")),
        jflex("", &("a {}\n".repeat(10_000) + "a")),
        antlr(&numbered("RTHIS:'a';", 10_000), "'a'"),
    ];
    assert_refused(rules, &["dialect.too-many-rules"]);
    let states = numbered("%x STHIS", 64);
    let modes =
        [flex(&states, "a"), jflex(&states, "a"), antlr(&numbered("mode MTHIS; RTHIS : 'a' ;", 64), "'a'")];
    assert_refused(modes, &["dialect.too-many-modes"]);
    assert_refused([flex("", &"a".repeat(300_000))], &["file.dialect-too-large"]);
}

/// Each would take a reader long if it did the same work again for every repeat.
#[test]
fn repetitive_files() {
    let many = |text: &str| text.repeat(200_000 / text.len());
    let files = [
        flex("", &many("a")),
        flex("", &(many("[^a]|") + "a")),
        flex("", &format!("[{}]", many("[:"))),
        flex("", &(many("[a]{+}") + "[b]")),
        flex("", &("[^a] ;\n".repeat(3000) + "a")),
        flex("", &("a |\n".repeat(9000) + "a " + &many("f();"))),
        flex("", &many("<*>{\n")),
        flex("%x A", &many("<A><<EOF>> ;\n")),
        flex(&format!("D {}", many("(?#)") + "a"), &"{D}".repeat(9000)),
        jflex("", &many("\\w")),
        jflex("", &format!("[{}a]", many(" "))),
        jflex("", &format!("a+ / ({}b)", many("b|cc|"))),
        jflex("", &(many("<<EOF>> {}\n") + "a")),
        jflex("", &(many("/*") + "a")),
        jflex(&format!("D = {}", many("[a|b].")), &"{D}".repeat(9000)),
        antlr("", &many("[\\p{L}]")),
        antlr("", &many("'\\q'")),
        antlr("", &many("A?")),
        antlr("", &format!("'a' ({}'b')*", many("A|"))),
        antlr(&format!("fragment F : {} ;", many("|")), &"F ".repeat(9000)),
        antlr(&numbered("RTHIS : RNEXT | ;", 9000), "'a'") + "R9000 : 'a' ;",
        antlr(&numbered("RTHIS : RNEXT ;", 9000), "'a'") + "R9000 : ;",
        antlr(&numbered("RTHIS : '(' (RTHIS | .)*? ')' ;", 5000), "'a'"),
        format!("lexer grammar G; options {{ caseInsensitive = true; }} A : {} ;", many("[!-€]")),
        format!("grammar G; s : {} ;", numbered("'THIS'", 25_000)),
    ];
    for file in files {
        refusal(&file);
    }
}
