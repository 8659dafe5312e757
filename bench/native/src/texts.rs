//! Programs drawn at random, with a fixed seed, from the grammars in `grammars/`.
//!
//! A line of a grammar is `symbol = choice ¦ choice`. In a choice, `‹symbol›` is expanded and `¶` starts a line.

use lexer_core::Dialect;
use std::collections::HashMap;

pub const FLEX_FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/grammars/pmf0.l");

pub struct Sample {
    /// The built-in dialect that the text is written in.
    pub dialect: &'static str,
    pub title: &'static str,
    grammar: &'static str,
    /// Whether we read it by the rules of [`FLEX_FILE`] instead.
    is_imported: bool,
}

pub const PMF0: Sample = Sample::new("pmf0", "Pmf0, dense", include_str!("../grammars/pmf0.txt"));
pub const CPY: Sample = Sample::new("cpy", "CPY, mostly comments", include_str!("../grammars/cpy.txt"));
pub const GLOSSA: Sample =
    Sample::new("glossa-school", "ΓΛΩΣΣΑ", include_str!("../grammars/glossa-school.txt"));
pub const CHOCOPY: Sample =
    Sample::new("chocopy", "ChocoPy, indented", include_str!("../grammars/chocopy.txt"));
pub const IMPORTED: Sample = Sample { title: "Pmf0, by a flex file", is_imported: true, ..PMF0 };
pub const SAMPLES: [Sample; 5] = [PMF0, CPY, GLOSSA, CHOCOPY, IMPORTED];

/// The tokens of indentation, which the peers do not make.
pub fn is_layout(kind: &str) -> bool {
    matches!(kind, "NEWLINE" | "INDENT" | "DEDENT")
}

/// Deeper than this, a symbol takes its first choice, which never leads back to it.
const MAX_DEPTH: usize = 14;

impl Sample {
    const fn new(dialect: &'static str, title: &'static str, grammar: &'static str) -> Self {
        Self { dialect, title, grammar, is_imported: false }
    }

    /// What `--dialect` takes.
    pub fn argument(&self) -> &'static str {
        if self.is_imported { FLEX_FILE } else { self.dialect }
    }

    pub fn load(&self) -> Dialect {
        let imported = || lexer_import::import(include_str!("../grammars/pmf0.l"), None).unwrap().dialect;
        Dialect::builtin(self.argument()).unwrap_or_else(imported)
    }

    /// Whole programs, just over `bytes` long together.
    pub fn bytes(&self, bytes: usize) -> String {
        self.programs(bytes, str::len)
    }

    /// Whole programs, just over `lines` long together.
    pub fn lines(&self, lines: usize) -> String {
        self.programs(lines, |program| program.lines().count())
    }

    fn programs(&self, wanted: usize, measure: impl Fn(&str) -> usize) -> String {
        let productions = self.grammar.lines().filter_map(|line| line.split_once(" = "));
        let mut writer = Writer {
            choices: productions.map(|(symbol, choices)| (symbol, choices.split(" ¦ ").collect())).collect(),
            random: fastrand::Rng::with_seed(7),
            text: String::new(),
        };
        let mut size = 0;
        while size < wanted {
            let start = writer.text.len();
            writer.expand("program", 0);
            size += measure(&writer.text[start..]);
        }
        writer.text
    }
}

struct Writer {
    choices: HashMap<&'static str, Vec<&'static str>>,
    random: fastrand::Rng,
    text: String,
}

impl Writer {
    fn expand(&mut self, symbol: &str, depth: usize) {
        let choices = &self.choices[symbol];
        let choice = choices[if depth > MAX_DEPTH { 0 } else { self.random.usize(..choices.len()) }];
        let line = self.text.rsplit('\n').next().unwrap_or_default();
        let line_break = format!("\n{}", &line[..line.len() - line.trim_start().len()]);
        for (index, part) in choice.split(['‹', '›']).enumerate() {
            if index % 2 == 0 {
                self.text += &part.replace('¶', &line_break);
            } else {
                self.expand(part, depth + 1);
            }
        }
    }
}
