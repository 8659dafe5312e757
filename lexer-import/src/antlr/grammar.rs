//! A grammar as it was read. Of its parser rules, only the names and literals count.

use super::commands::Command;
use super::element::Element;
use super::spacing::Name;
use crate::rule_file::Oddity;
use lexer_core::machine::ModeId;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

#[derive(Default)]
pub struct Grammar<'a> {
    /// Whether it is no `lexer grammar`, and so has parser rules.
    pub is_combined: bool,
    pub rules: Vec<TokenRule<'a>>,
    /// The index of each of `rules`.
    pub by_name: HashMap<&'a str, usize>,
    pub parser: ParserRules<'a>,
    /// Those of `tokens { … }`.
    pub extra_kinds: Vec<Name<'a>>,
    pub channels: Vec<Name<'a>>,
    pub modes: Vec<Name<'a>>,
    /// `import Other;`, whose rules are not at hand.
    pub import: Option<Range<usize>>,
    /// Whether `tokenVocab` brings kinds from another file.
    pub has_vocabulary: bool,
}

#[derive(Default)]
pub struct ParserRules<'a> {
    pub declared: HashSet<&'a str>,
    pub used: Vec<Name<'a>>,
    pub literals: Vec<(Range<usize>, Element)>,
}

pub struct TokenRule<'a> {
    pub name: Name<'a>,
    pub mode: ModeId,
    pub is_fragment: bool,
    pub body: Element,
    pub body_place: Range<usize>,
    /// The literal, as written, if that is all of its body. Parser rules can then name it so.
    pub literal: Option<&'a str>,
    /// The code of its `{ … }`.
    pub actions: Vec<&'a str>,
    pub commands: Vec<Command<'a>>,
    pub has_predicate: bool,
    pub is_recursive: bool,
    pub oddities: Vec<Oddity>,
}

impl<'a> Grammar<'a> {
    pub fn rule(&self, name: &str) -> Option<&TokenRule<'a>> {
        self.by_name.get(name).map(|&at| &self.rules[at])
    }

    /// Every rule that `rule` uses, and then itself.
    pub fn reached_from<'b>(&'b self, rule: &'b TokenRule<'a>) -> Vec<&'b TokenRule<'a>> {
        let mut reached = self.reached(rule, Element::used_names);
        reached.extend((!rule.is_recursive).then_some(rule));
        reached
    }

    /// The rules that are one or more of these references away.
    pub fn reached<'b>(
        &'b self,
        from: &'b TokenRule<'a>,
        references: impl Fn(&'b Element) -> Vec<&'b str>,
    ) -> Vec<&'b TokenRule<'a>> {
        let (mut found, mut seen, mut next) = (vec![from], HashSet::new(), 0);
        while let Some(&rule) = found.get(next) {
            let unseen = references(&rule.body).into_iter().filter(|&name| seen.insert(name));
            found.extend(unseen.filter_map(|name| self.rule(name)));
            next += 1;
        }
        found.split_off(1)
    }
}
