//! A rule file as it was read, in the terms that all three tools share. Its actions are still text.

use crate::algebra::Algebra;
use crate::tool::Tool;
use lexer_core::DialectError;
use lexer_core::dialect::Doubt;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::dialect_file::lower::MAX_RULES;
use lexer_core::dialect_file::lower::modes::MAX_MODES;
use lexer_core::id::IdVec;
use lexer_core::machine::ModeId;
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::rules::Pattern;
use lexer_core::text::show::excerpt;
use std::ops::Range;

/// More would bury the first.
pub const MAX_REMARKS: usize = 100;

pub struct RuleFile {
    pub tool: Tool,
    pub name: String,
    pub modes: IdVec<ModeId, WrittenMode>,
    /// In order of priority.
    pub rules: Vec<WrittenRule>,
    pub end_rules: Vec<EndRule>,
    pub definitions: Vec<WrittenDefinition>,
    /// The C or Java outside the rules, where macros and helper functions are.
    pub code: String,
    /// Whether text that no rule matches is copied to the output. If not, it is an error.
    pub echoes: bool,
    pub ignores_case: bool,
    /// What was assumed or noticed about the file as a whole.
    pub remarks: Vec<DialectError>,
}

pub struct WrittenMode {
    pub name: String,
    /// Whether the rules that name no mode apply in it.
    pub is_inclusive: bool,
}

pub struct WrittenDefinition {
    pub name: String,
    /// Of its pattern.
    pub place: Range<usize>,
}

#[derive(Clone)]
pub struct WrittenRule {
    /// Of its pattern.
    pub place: Range<usize>,
    /// What messages call it: its name in ANTLR, and otherwise its pattern.
    pub title: String,
    /// The kind of its tokens, unless the action says otherwise. Only ANTLR has one.
    pub kind: Option<String>,
    pub modes: Vec<ModeId>,
    pub at_line_start: bool,
    pub pattern: Pattern,
    pub context: Option<Pattern>,
    /// What it matches just before the end of the text, by ANTLR's `EOF`.
    pub at_end: Option<Pattern>,
    /// The matches that flex would end inside their last character.
    pub split_characters: Option<Pattern>,
    pub action: String,
    pub assumptions: Vec<Assumption>,
    pub oddities: Vec<Oddity>,
}

/// `<<EOF>>`
pub struct EndRule {
    pub place: Range<usize>,
    pub modes: Vec<ModeId>,
    pub action: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Assumption {
    pub doubt: Doubt,
    pub message: Message,
}

/// A part of a pattern that is legal, but may not mean what its author thinks.
#[derive(Clone)]
pub struct Oddity {
    pub place: Range<usize>,
    pub what: Odd,
}

#[derive(Clone, PartialEq)]
pub enum Odd {
    /// The bar of `[a|b]`, which is a member.
    Separator(char),
    /// `[{digit}]`
    NameInClass(String),
    /// A dot that is not repeated.
    Dot,
    /// `\d` in flex, which is the letter.
    LetterEscape(char),
    /// A text that the pattern matches as bytes and not as characters, or the reverse.
    Bytes { example: String, is_matched: bool },
}

impl WrittenRule {
    pub fn new(file: &str, place: Range<usize>, modes: Vec<ModeId>, pattern: Pattern) -> Self {
        Self {
            title: excerpt(&file[place.clone()]),
            kind: None,
            place,
            modes,
            at_line_start: false,
            pattern,
            context: None,
            at_end: None,
            split_characters: None,
            action: String::new(),
            assumptions: vec![],
            oddities: vec![],
        }
    }
}

impl RuleFile {
    pub fn new(tool: Tool, name: &str, first_mode: &str) -> Self {
        Self {
            tool,
            name: name.to_owned(),
            modes: vec![WrittenMode { name: first_mode.to_owned(), is_inclusive: true }].into(),
            rules: vec![],
            end_rules: vec![],
            definitions: vec![],
            code: String::new(),
            echoes: false,
            ignores_case: false,
            remarks: vec![],
        }
    }

    pub fn mode_named(&self, name: &str) -> Option<ModeId> {
        self.modes.ids().find(|&mode| self.modes[mode].name == name)
    }

    /// The mode of this name, which a rule at `place` asks for.
    pub fn declared_mode(&self, name: &str, place: Range<usize>) -> Result<ModeId> {
        self.mode_named(name).ok_or_else(|| {
            let known = Vec::from_iter(self.modes.iter().map(|mode| mode.name.as_str()));
            mistake(place, msg!("import.unknown-mode", name = excerpt(name))).suggesting(name, &known)
        })
    }

    pub fn add_mode(&mut self, name: &str, is_inclusive: bool, place: Range<usize>) -> Result<ModeId> {
        if self.modes.len() == MAX_MODES {
            return Err(mistake(place, msg!("dialect.too-many-modes", limit = MAX_MODES)));
        }
        Ok(self.modes.push(WrittenMode { name: name.to_owned(), is_inclusive }))
    }

    /// The modes of a rule that names these. If it names none, they are the inclusive ones.
    pub fn modes_for(&self, named: &[ModeId]) -> Vec<ModeId> {
        let applies =
            |mode: &ModeId| named.contains(mode) || (named.is_empty() && self.modes[*mode].is_inclusive);
        self.modes.ids().filter(applies).collect()
    }

    pub fn add_rule(&mut self, rule: WrittenRule) -> Result<()> {
        if self.rules.len() == MAX_RULES {
            return Err(mistake(rule.place, msg!("dialect.too-many-rules", limit = MAX_RULES)));
        }
        self.rules.push(rule);
        Ok(())
    }

    pub fn end_rule(&self, mode: ModeId) -> Option<&EndRule> {
        self.end_rules.iter().find(|rule| rule.modes.contains(&mode))
    }

    pub fn add_code(&mut self, code: &str) {
        self.code.extend([code, "\n"]);
    }
}

/// How many rules have their action. Those after them have `|`, and wait for the next one.
#[derive(Default)]
pub struct Actions {
    rules: usize,
    end_rules: usize,
}

impl Actions {
    /// Gives `code` to each rule that waits.
    pub fn give(&mut self, code: &str, file: &mut RuleFile, algebra: &mut Algebra) -> Result<()> {
        let rules = file.rules[self.rules..].iter_mut().map(|rule| &mut rule.action);
        let end_rules = file.end_rules[self.end_rules..].iter_mut().map(|rule| &mut rule.action);
        for (index, action) in rules.chain(end_rules).enumerate() {
            // Copies count towards the file's size, as those of a definition do.
            algebra.grow(if index == 0 { 0 } else { code.len() })?;
            code.clone_into(action);
        }
        (self.rules, self.end_rules) = (file.rules.len(), file.end_rules.len());
        Ok(())
    }

    pub fn waiting<'a>(&self, file: &'a mut RuleFile) -> &'a mut [WrittenRule] {
        &mut file.rules[self.rules..]
    }

    pub fn is_awaited(&self, file: &RuleFile) -> bool {
        self.rules < file.rules.len() || self.end_rules < file.end_rules.len()
    }
}

/// The separator in a class such as `[a-z|A-Z]` or `[+,-]`, where `members` is the text between the brackets.
/// A class that lists signs, such as `[&|^]` or `[;,.]`, has none.
pub fn separator_in(members: &str) -> Option<char> {
    let is_item = |part: &str| match Vec::from_iter(part.trim_matches('"').chars())[..] {
        [first, '-', last] => first.is_alphanumeric() && last.is_alphanumeric(),
        [c] => c.is_alphanumeric() || c == ' ',
        _ => !part.is_empty() && part.split("\\").all(|rest| matches!(rest.trim(), "" | "n" | "r" | "t")),
    };
    ['|', ','].into_iter().find(|&separator| {
        let parts = Vec::from_iter(members.split(separator));
        let is_sign = |part: &&str| matches!(part.trim_matches(['\\', '"', '\'']), "+" | "-");
        let is_repeated = parts.iter().filter(|part| !part.is_empty()).count() > 2;
        parts.len() > 1
            && (is_repeated || parts.iter().all(|part| is_item(part)) || parts.iter().all(is_sign))
    })
}

/// The refusal of a name that nothing defines. It suggests the nearest of `known`.
pub fn undefined<'a>(
    name: &str,
    place: Range<usize>,
    known: impl Iterator<Item = &'a str>,
) -> Box<DialectError> {
    mistake(place, msg!("import.undefined", name = excerpt(name))).suggesting(name, &Vec::from_iter(known))
}
