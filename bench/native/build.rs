//! Restates four built-in dialects for the peers: as `logos` enums, and as JSON for the others.
//! Spellings come from the dialect files. Patterns are in the syntax that Rust and JavaScript share.

use std::{env, fs, path::Path};
use toml::{Table, Value};

const BLOCK_COMMENT: &str = r"/\*[^*]*\*+(?:[^/*][^*]*\*+)*/";
const LETTERS: &str = r"A-Za-zÀ-ÖØ-öø-ɏ\u1E00-\u1EFFΆΈ-ΊΌΎ-ΡΣ-ώ\u1F00-\u1FFF";
const MARKS: &str = r"\u0301\u0308";
/// Greek letters that a keyword takes for the same one, beyond upper and lower case.
const ACCENTED: [&str; 8] = ["ΑΆά", "ΕΈέ", "ΗΉή", "ΙΊΪίϊΐ", "ΟΌό", "ΥΎΫύϋΰ", "ΩΏώ", "Σς"];

#[derive(Clone, Copy, PartialEq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
enum Role {
    Trivia,
    Keyword,
    Name,
    Other,
}

#[derive(serde::Serialize)]
struct Rule {
    kind: String,
    role: Role,
    source: String,
    /// Whether `source` is the text itself, and not a pattern.
    literal: bool,
}

fn patterns(id: &str) -> Vec<Rule> {
    let greek_name = format!("[{LETTERS}][{LETTERS}0-9_{MARKS}]*");
    let rules: &[_] = match id {
        "pmf0" => &[
            ("WHITESPACE", Role::Trivia, r"[ \t\r\n]+"),
            ("LINE_COMMENT", Role::Trivia, r"//[^\r\n]*"),
            ("BLOCK_COMMENT", Role::Trivia, BLOCK_COMMENT),
            ("T_DoubleConstant", Role::Other, r"[0-9]+\.[0-9]*(?:[eE][+-]?[0-9]+)?"),
            ("T_IntConstant", Role::Other, "0[xX][0-9a-fA-F]+|[0-9]+"),
            ("T_StringConstant", Role::Other, r#""[^"\r\n]*""#),
            ("T_Identifier", Role::Name, "[A-Za-z][A-Za-z0-9_]*"),
        ],
        "cpy" => &[
            ("WHITESPACE", Role::Trivia, r"[ \t\r\n]+"),
            ("LINE_COMMENT", Role::Trivia, r"///[^\r\n]*"),
            ("BLOCK_COMMENT", Role::Trivia, BLOCK_COMMENT),
            ("FloatLiteral", Role::Other, r"[0-9]+\.[0-9]+"),
            ("IntLiteral", Role::Other, "[0-9]+"),
            ("StringLiteral", Role::Other, r#""[^"\\]*(?:\\.[^"\\]*)*""#),
            ("Identifier", Role::Name, "[A-Za-z_][A-Za-z0-9_]*"),
        ],
        // The peers keep no stack of indentation. They give a token for each line break, and no more.
        "chocopy" => &[
            ("WHITESPACE", Role::Trivia, r"[ \t]+"),
            ("LINE_COMMENT", Role::Trivia, r"#[^\r\n]*"),
            ("NEWLINE", Role::Other, r"\n"),
            ("INTEGER", Role::Other, "0|[1-9][0-9]*"),
            ("STRING", Role::Other, r#""[^"\\\n]*(?:\\.[^"\\\n]*)*""#),
            ("ID", Role::Name, "[A-Za-z_][A-Za-z0-9_]*"),
        ],
        _ => &[
            ("WHITESPACE", Role::Trivia, r"[ \t\r\n]+"),
            ("LINE_COMMENT", Role::Trivia, r"![^\r\n]*"),
            ("CONTINUATION", Role::Trivia, "&"),
            ("REAL_LITERAL", Role::Other, r"[0-9]+\.[0-9]+"),
            ("INT_LITERAL", Role::Other, "[0-9]+"),
            ("STRING_LITERAL", Role::Other, r#"(?:'[^'\r\n]*')+|(?:"[^"\r\n]*")+"#),
            ("IDENT", Role::Name, &greek_name),
        ],
    };
    let rule = |&(kind, role, source): &(&str, Role, &str)| Rule {
        kind: kind.into(),
        role,
        source: source.into(),
        literal: false,
    };
    rules.iter().map(rule).collect()
}

/// A keyword in any case, with or without accents.
fn folded(word: &str) -> String {
    let letter = |c: char| match c {
        ' ' => r"[ \t]+".to_owned(),
        '_' => c.to_string(),
        _ => {
            let forms = ACCENTED.iter().find(|forms| forms.starts_with(c));
            let forms = forms.map_or(c.to_string(), |&forms| forms.to_owned());
            format!("[{forms}{}][{MARKS}]*", c.to_lowercase())
        }
    };
    word.chars().map(letter).collect()
}

/// The dialect's file, over the one that it extends.
fn dialect_file(id: &str) -> Table {
    let path = format!("../../lexer-core/dialects/{id}/dialect.toml");
    println!("cargo::rerun-if-changed={path}");
    let own: Table = fs::read_to_string(path).unwrap().parse().unwrap();
    let mut merged = own.get("extends").and_then(Value::as_str).map(dialect_file).unwrap_or_default();
    for (key, value) in own {
        match (merged.get_mut(&key), value) {
            (Some(Value::Table(inherited)), Value::Table(added)) => inherited.extend(added),
            (_, value) => drop(merged.insert(key, value)),
        }
    }
    merged
}

/// Longest first, since the JavaScript peers take the first match.
fn spellings(id: &str) -> Vec<Rule> {
    let file = dialect_file(id);
    let sections = [
        (&file["keywords"], Role::Keyword),
        (&file["booleans"]["true"], Role::Keyword),
        (&file["booleans"]["false"], Role::Keyword),
        (&file["operators"], Role::Other),
        (&file["punctuation"], Role::Other),
    ];
    let mut spellings = vec![];
    for (section, role) in sections {
        for (kind, texts) in section.as_table().unwrap() {
            let texts = texts.as_array().map_or(std::slice::from_ref(texts), Vec::as_slice);
            spellings.extend(texts.iter().map(|text| (kind, role, text.as_str().unwrap())));
        }
    }
    spellings.sort_by_key(|(.., text)| std::cmp::Reverse(text.len()));
    let rule = |(kind, role, text): (&String, Role, &str)| {
        let literal = role != Role::Keyword || !file.contains_key("ignore_case");
        Rule { kind: kind.clone(), role, source: if literal { text.into() } else { folded(text) }, literal }
    };
    spellings.into_iter().map(rule).collect()
}

fn logos_enum(name: &str, rules: &[Rule]) -> String {
    let (mut skips, mut variants, mut kinds) = (String::new(), String::new(), String::new());
    for (number, Rule { kind, role, source, literal }) in rules.iter().enumerate() {
        if *role == Role::Trivia {
            let greedy = if kind == "LINE_COMMENT" { ", allow_greedy = true" } else { "" };
            skips += &format!("#[logos(skip({source:?}{greedy}))]\n");
            continue;
        }
        let attribute = if *literal { "token" } else { "regex" };
        let priority = if *role == Role::Name { 1 } else { 2 };
        variants += &format!("#[{attribute}({source:?}, priority = {priority})] Rule{number},\n");
        kinds += &format!("Self::Rule{number} => {kind:?},\n");
    }
    format!(
        "#[derive(Logos, Clone, Copy)]\n{skips}enum {name} {{ {variants} }}\n\
         impl Peer for {name} {{ fn kind(self) -> &'static str {{ match self {{ {kinds} }} }} }}\n"
    )
}

fn main() {
    let (mut enums, mut json) = (String::new(), serde_json::Map::new());
    for (id, name) in [("pmf0", "Pmf0"), ("cpy", "Cpy"), ("glossa-school", "Glossa"), ("chocopy", "ChocoPy")]
    {
        let (names, mut rules): (Vec<_>, Vec<_>) =
            patterns(id).into_iter().partition(|rule| rule.role == Role::Name);
        rules.extend(spellings(id).into_iter().chain(names));
        enums += &logos_enum(name, &rules);
        json.insert(id.into(), serde_json::to_value(rules).unwrap());
    }
    let out = env::var("OUT_DIR").unwrap();
    fs::write(Path::new(&out).join("peers.rs"), enums).unwrap();
    fs::write(Path::new(&out).join("rules.json"), serde_json::to_string(&json).unwrap()).unwrap();
}
