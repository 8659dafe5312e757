//! Edits that might mend a finding, and the list that gathers them.

use crate::diagnose::order::in_order;
use crate::diagnose::scanned::Scanned;
use crate::dialect::Category;
use crate::machine::CompiledMode;
use crate::prelude::*;
use crate::text::unicode::{Script, replacements, script};
use alloc::rc::Rc;

/// Signs that stand for another by their meaning, and not by their shape.
const BY_MEANING: &str = "×÷∧∨";
/// One for each of the three alphabets. Each option that fails costs a scan of the whole text.
const MAX_OPTIONS: usize = 3;

#[derive(Clone)]
pub(super) struct Proposal {
    pub span: Range<usize>,
    /// An index into the findings.
    pub finding: usize,
    /// The start of its word, if it stands or falls with the word's other letters.
    pub word: Option<usize>,
    /// Whether most letters of that word are rejected.
    pub is_foreign_word: bool,
    /// The likeliest first.
    pub options: Rc<[String]>,
}

/// A character of an error token.
#[derive(Clone, Copy)]
pub(super) struct Suspect {
    pub at: usize,
    pub c: char,
    pub finding: usize,
}

impl Suspect {
    pub fn span(self) -> Range<usize> {
        self.at..self.at + self.c.len_utf8()
    }
}

pub(super) struct Proposals<'a> {
    pub text: Scanned<'a>,
    /// The part of the text that is being mended.
    pub context: Range<usize>,
    list: Vec<Proposal>,
    /// Options are shared, because a text may have the same slip a million times.
    options: HashMap<(char, Option<Script>), Rc<[String]>>,
    single_options: HashMap<String, Rc<[String]>>,
}

impl<'a> Proposals<'a> {
    pub fn new(text: Scanned<'a>, context: Range<usize>) -> Self {
        Self { text, context, list: vec![], options: HashMap::default(), single_options: HashMap::default() }
    }

    /// Proposes to write `meant`.
    pub fn replace(&mut self, span: Range<usize>, finding: usize, meant: &str) {
        let options =
            self.single_options.entry_ref(meant).or_insert_with(|| [meant.to_owned()].into()).clone();
        self.list.push(Proposal { word: None, is_foreign_word: false, span, finding, options });
    }

    /// Proposes what a character may stand for, in the `preferred` alphabet first.
    pub fn replace_character(&mut self, suspect: Suspect, preferred: Option<Script>) {
        let options = self.options(suspect.c, preferred);
        if !options.is_empty() {
            let (span, finding) = (suspect.span(), suspect.finding);
            self.list.push(Proposal { word: None, is_foreign_word: false, span, finding, options });
        }
    }

    /// Makes what `propose` adds stand or fall together, as the word that starts at `start`.
    pub fn as_one_word(&mut self, start: usize, is_foreign: bool, propose: impl FnOnce(&mut Self)) {
        let first = self.list.len();
        propose(self);
        for proposal in &mut self.list[first..] {
            (proposal.word, proposal.is_foreign_word) = (Some(start), is_foreign);
        }
    }

    pub fn options(&mut self, c: char, preferred: Option<Script>) -> Rc<[String]> {
        let dialect = self.text.dialect;
        // `≠` must become one operator: `!=` would start a comment in ΓΛΩΣΣΑ.
        let is_plausible = |text: &&str| {
            let is_one_token = |mode: &CompiledMode| {
                let category = mode.automaton.winner(text).map(|rule| dialect.kind_of(rule).category);
                category.is_some_and(|category| category != Category::Error && category != Category::Comment)
            };
            (text.chars().nth(1).is_none() && !BY_MEANING.contains(c))
                || text.chars().all(char::is_alphanumeric)
                || dialect.machine().modes.iter().any(is_one_token)
        };
        let options = || {
            let usable =
                replacements(c).filter(|_| !c.is_ascii_graphic() || c.is_alphabetic()).filter(is_plausible);
            let is_preferred =
                |text: &&str| preferred.is_some() && text.chars().find_map(script) == preferred;
            let (first, rest): (Vec<&str>, Vec<&str>) = usable.partition(is_preferred);
            first.into_iter().chain(rest).take(MAX_OPTIONS).map(str::to_owned).collect()
        };
        self.options.entry((c, preferred)).or_insert_with(options).clone()
    }

    /// In order and apart from each other.
    pub fn finish(mut self) -> Vec<Proposal> {
        // A quote's partner may lie beyond.
        self.list.retain(|proposal| proposal.span.end <= self.context.end);
        let mut list = in_order(self.list, |proposal| proposal.span.start);
        list.dedup_by(|later, earlier| later.span.start < earlier.span.end);
        list
    }
}
