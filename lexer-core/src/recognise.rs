//! Notices that a text is written in another dialect.
//!
//! Few errors alone show nothing, since a lenient language accepts any text. So another language must
//! also know the text's words.

use crate::diagnose::Severity;
use crate::dialect::{Category, Dialect};
use crate::lexed::Analysis;
use crate::prelude::*;
use crate::scan::Patience;
use crate::text::unicode::{Script, script};
use core::cmp::Reverse;

/// The start of a program shows its language as well as the whole does.
pub const SAMPLE_BYTES: usize = 16 * 1024;
/// A few milliseconds. An offer is not worth more.
const PATIENCE: Patience = Patience { steps: 1 << 22 };
/// "Far fewer" errors are at most a quarter as many.
const FAR_FEWER: usize = 4;
/// One or two errors are slips, and one or two shared keywords are chance.
const BEYOND_CHANCE: usize = 3;
/// A program has mistakes, but with one in every so many tokens it is in a language that we do not have.
const TOKENS_PER_MISTAKE: usize = 40;

struct Fit {
    /// Without trivia.
    tokens: usize,
    errors: usize,
    /// Whether the errors start with several different characters, and so are not one slip repeated.
    has_varied_errors: bool,
    /// The errors without a fix. A paste from Word has the others in every dialect.
    lasting: usize,
    /// Different ones, in the dialect's own alphabet: `mod` is no sign of Greek.
    keywords: usize,
    /// Whether its keywords are not Latin, and some name is in their alphabet.
    shares_alphabet: bool,
}

impl Fit {
    fn of(dialect: &Dialect, source: &str) -> Option<Self> {
        let source = &source[..source.floor_char_boundary(SAMPLE_BYTES)];
        let analysis = Analysis::new(dialect, source, PATIENCE).ok()?;
        let lexed = analysis.view(dialect, source);
        let text = lexed.scanned();
        let alphabet = text.keyword_script();
        let is_native = |&token: &usize| text.text(token).chars().find_map(script) == alphabet;
        let mut is_seen = dialect.for_each_rule(|_| false);
        for token in text.tokens_where(|kind| kind.category.is_reserved_word()).filter(is_native) {
            is_seen[text.tokens.rule(token)] = true;
        }
        let errors = || lexed.diagnostics().filter(|diagnostic| diagnostic.severity() == Severity::Error);
        let mut names = text.tokens_where(|kind| kind.category == Category::Identifier);
        let mut characters: Vec<char> = vec![];
        for c in errors().filter_map(|error| source[error.span()].chars().next()) {
            characters.extend((characters.len() < BEYOND_CHANCE && !characters.contains(&c)).then_some(c));
        }
        Some(Self {
            has_varied_errors: characters.len() == BEYOND_CHANCE,
            tokens: text.tokens_where(|kind| !kind.category.is_trivia()).count(),
            errors: lexed.error_count(),
            lasting: errors().filter(|error| error.fix().is_none()).count(),
            keywords: is_seen.iter().filter(|&&is_seen| is_seen).count(),
            shares_alphabet: alphabet != Some(Script::Latin) && names.any(|token| is_native(&token)),
        })
    }

    /// A count of `own` that is under `enough` shows nothing.
    fn has_far_fewer_errors_than(&self, own: &Self, enough: usize) -> bool {
        let is_far_fewer = |count: usize, own: usize| own >= enough && count * FAR_FEWER <= own;
        is_far_fewer(self.errors, own.errors) || is_far_fewer(self.lasting, own.lasting)
    }
}

/// The least is the best. The fields count in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    keywords: Reverse<usize>,
    lasting: usize,
    errors: usize,
    is_other_language: bool,
}

fn are_variants(one: &Dialect, other: &Dialect) -> bool {
    one.settings().summary.family == other.settings().summary.family
}

/// `None` for a text with keywords and without errors.
fn poor_fit(dialect: &Dialect, source: &str) -> Option<Fit> {
    let has_keywords = dialect.kinds().iter().any(|kind| kind.category == Category::Keyword);
    Fit::of(dialect, source).filter(|fit| fit.errors > 0 || (fit.keywords == 0 && has_keywords))
}

/// Whether another dialect could be better, and so the others are worth loading.
pub fn is_in_doubt(current: &Dialect, source: &str) -> bool {
    poor_fit(current, source).is_some()
}

/// The candidate that `source` is plainly written in, if that is not `current`. There is none if two
/// languages fit equally well.
///
/// A file in a code page reads differently in each. For such a file, `reread` gives its text in the code
/// page that it is asked for.
pub fn better_dialect<'a>(
    current: &Dialect,
    source: &str,
    candidates: impl IntoIterator<Item = &'a Dialect>,
    reread: &dyn Fn(&str) -> Option<String>,
) -> Option<&'a Dialect> {
    let own = poor_fit(current, source)?;
    let better_fit = |other: &'a Dialect| {
        let reread = reread(other.legacy_encoding());
        let fit = Fit::of(other, reread.as_deref().unwrap_or(source))?;
        let is_variant = are_variants(current, other);
        // Read in a Greek code page, any letters are Greek.
        let knows_some_words = fit.keywords > 0 || (fit.shares_alphabet && reread.is_none());
        let knows_as_many = fit.keywords == own.keywords && knows_some_words && own.has_varied_errors;
        let reads_well = fit.lasting <= 1 + fit.tokens / TOKENS_PER_MISTAKE;
        // A byte that the current code page lacks is no slip.
        let is_unreadable = reread.is_some() && source.contains(char::REPLACEMENT_CHARACTER);
        let enough_errors = if is_variant || is_unreadable { 1 } else { BEYOND_CHANCE };
        let is_better = match fit.has_far_fewer_errors_than(&own, enough_errors) {
            true if is_variant => fit.keywords >= own.keywords,
            true => reads_well && (fit.keywords > own.keywords || knows_as_many),
            false => reads_well && fit.lasting <= own.lasting && fit.keywords >= own.keywords + BEYOND_CHANCE,
        };
        let Fit { keywords, lasting, errors, .. } = fit;
        let rank = Rank { keywords: Reverse(keywords), lasting, errors, is_other_language: !is_variant };
        is_better.then_some((other, rank))
    };
    let mut best: Option<(&Dialect, Rank)> = None;
    let mut is_tied = false;
    for (other, rank) in candidates.into_iter().filter_map(better_fit) {
        match &best {
            Some((leader, lead)) if *lead <= rank => is_tied |= *lead == rank && !are_variants(leader, other),
            _ => (best, is_tied) = (Some((other, rank)), false),
        }
    }
    best.filter(|_| !is_tied).map(|(leader, _)| leader)
}
