//! Edits that might mend each finding. `fixes` tries them out.

mod words;

use super::context::follows_operand;
use super::quotes::{opens_string, partner, plain_quote};
use super::twins::keyword_twin;
use super::{Cause, Finding, Scanned};
use crate::dialect::Category;
use crate::prelude::*;
use crate::text::unicode::{Script, only, replacements, script};
use alloc::rc::Rc;
use words::{Vocabulary, is_word_character};

/// Signs that stand for another by their meaning, and not by their shape.
const BY_MEANING: &str = "×÷∧∨";

pub(super) struct Proposal {
    pub span: Range<usize>,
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
struct Suspect {
    at: usize,
    c: char,
    finding: usize,
}

impl Suspect {
    fn span(self) -> Range<usize> {
        self.at..self.at + self.c.len_utf8()
    }
}

struct Proposer<'a> {
    text: Scanned<'a>,
    proposals: Vec<Proposal>,
    options: HashMap<(char, Option<Script>), Rc<[String]>>,
    /// Shared, because a text may have the same warning a million times.
    single_options: HashMap<String, Rc<[String]>>,
    keyword_script: Option<Script>,
    /// Gathered when first needed.
    vocabulary: Option<Vocabulary<'a>>,
    /// The offset of the quote that closes the last typographic opener.
    closer: Option<usize>,
    /// Whether a typographic opener was closed by a straight quote, so that the reverse is likely too.
    mixes_quotes: bool,
    /// The straight quotes that open no string in this dialect.
    plain_signs: Vec<&'static str>,
}

/// In order and apart from each other.
pub(super) fn propose(text: Scanned, findings: &[Finding]) -> Vec<Proposal> {
    let is_sign = |quote: &&str| !quote.starts_with(|quote| opens_string(text.dialect, quote));
    let plain_signs = ["\"", "'"].into_iter().filter(is_sign).collect();
    let mut proposer = Proposer {
        text,
        proposals: vec![],
        options: HashMap::new(),
        single_options: HashMap::new(),
        keyword_script: text.keyword_script(),
        vocabulary: None,
        closer: None,
        mixes_quotes: false,
        plain_signs,
    };
    let mut word: Vec<Suspect> = vec![];
    for (number, finding) in findings.iter().enumerate() {
        if finding.cause != Cause::ErrorToken(text.dialect.unexpected_rule()) {
            proposer.whole_finding(number, finding);
            continue;
        }
        for (at, c) in text.source[finding.span()].char_indices() {
            let suspect = Suspect { at: finding.span().start + at, c, finding: number };
            let continues = |last: &Suspect| text.source[last.at..suspect.at].chars().all(is_word_character);
            if !is_word_character(c) || !word.last().is_some_and(continues) {
                proposer.word(&word);
                word.clear();
            }
            if is_word_character(c) { word.push(suspect) } else { proposer.symbol(suspect) }
        }
    }
    proposer.word(&word);
    let mut proposals = proposer.proposals;
    sort_by_number(&mut proposals, |proposal| proposal.span.start as u32);
    proposals.dedup_by(|later, earlier| later.span.start < earlier.span.end);
    proposals
}

impl Proposer<'_> {
    fn push(&mut self, span: Range<usize>, finding: usize, text: &str) {
        let options = self.single_options.entry_ref(text).or_insert_with(|| [text.to_owned()].into()).clone();
        self.proposals.push(Proposal { word: None, is_foreign_word: false, span, finding, options });
    }

    fn whole_finding(&mut self, number: usize, finding: &Finding) {
        let (dialect, found) = (self.text.dialect, &self.text.source[finding.span()]);
        let meant = match finding.cause {
            Cause::Warning(warning) => dialect.spec.warnings[warning as usize].fix.clone(),
            Cause::LikeName { token, is_clear: true } => Some(self.text.text(token as usize).to_owned()),
            Cause::LostArrow { is_clear: true } => Some("<-".to_owned()),
            Cause::LikeKeyword { is_clear: true } => keyword_twin(dialect, found, true),
            Cause::ErrorToken(rule) if dialect.rule(rule).name() == "unterminated-string" => {
                let closes = |c: char| plain_quote(c).is_some_and(|quote| found.starts_with(quote));
                let ends_word = |&(at, quote): &(usize, &str)| {
                    !found[at + quote.len()..].starts_with(char::is_alphanumeric)
                };
                if let Some((at, quote)) = found.match_indices(closes).find(ends_word) {
                    let start = finding.span().start + at;
                    self.push(start..start + quote.len(), number, &found[..1]);
                }
                None
            }
            Cause::ErrorToken(_) => {
                let keyword = keyword_twin(dialect, found, false);
                // A lone letter may belong to the token before it, as the unit does in `100р`.
                if let Some(c) = only(found.chars()).filter(|c| keyword.is_none() && !c.is_ascii()) {
                    self.character(
                        Suspect { at: finding.span().start, c, finding: number },
                        self.keyword_script,
                    );
                }
                keyword
            }
            _ => None,
        };
        if let Some(meant) = meant {
            self.push(finding.span(), number, &meant);
        }
    }

    fn options(&mut self, c: char, preferred: Option<Script>) -> Rc<[String]> {
        let dialect = self.text.dialect;
        // `≠` must become one operator: `!=` would start a comment in ΓΛΩΣΣΑ.
        let is_plausible = |text: &&str| {
            let is_one_token = |mode: &crate::dialect::Mode| {
                let category = mode.automaton.winner(text).map(|rule| dialect.rule(rule).category);
                category.is_some_and(|category| category != Category::Error && category != Category::Comment)
            };
            (text.chars().nth(1).is_none() && !BY_MEANING.contains(c))
                || text.chars().all(char::is_alphanumeric)
                || dialect.modes.iter().any(is_one_token)
        };
        let options = || {
            let usable =
                replacements(c).filter(|_| !c.is_ascii_graphic() || c.is_alphabetic()).filter(is_plausible);
            let is_preferred =
                |text: &&str| preferred.is_some() && text.chars().find_map(script) == preferred;
            let (first, rest): (Vec<&str>, Vec<&str>) = usable.partition(is_preferred);
            first.into_iter().chain(rest).take(3).map(str::to_owned).collect()
        };
        self.options.entry((c, preferred)).or_insert_with(options).clone()
    }

    fn character(&mut self, suspect: Suspect, preferred: Option<Script>) {
        let options = self.options(suspect.c, preferred);
        if !options.is_empty() {
            self.proposals.push(Proposal {
                word: None,
                is_foreign_word: false,
                span: suspect.span(),
                finding: suspect.finding,
                options,
            });
        }
    }

    fn symbol(&mut self, suspect: Suspect) {
        if suspect.c == '¬' {
            // Copied out of a PDF, the Symbol font's left arrow is `¬`. Its place tells it from "not".
            let meant = if follows_operand(self.text, suspect.at) { "<-" } else { "!" };
            if self.text.is_operator(meant) {
                self.push(suspect.span(), suspect.finding, meant);
            }
            return;
        }
        if plain_quote(suspect.c).is_none() || self.closer == Some(suspect.at) {
            return self.character(suspect, None);
        }
        if self.closer > Some(suspect.at) {
            return;
        }
        match partner(self.text, suspect.at, suspect.c) {
            Some((at, c)) => {
                self.character(suspect, None);
                self.closer = Some(at);
                self.mixes_quotes |= c.is_ascii();
                // In `‘Hi!’` the partner hides in what ΓΛΩΣΣΑ takes for a comment, and has no finding of its own.
                if !self.text.is_unexpected_at(at) {
                    self.character(Suspect { at, c, ..suspect }, None);
                }
            }
            None if self.mixes_quotes => self.character(suspect, None),
            // Even trying a lone quote as a delimiter would spoil the trial of the edits after it.
            None => {
                if let Some(prime) = plain_quote(suspect.c).filter(|quote| self.plain_signs.contains(quote)) {
                    self.push(suspect.span(), suspect.finding, prime);
                }
            }
        }
    }
}
