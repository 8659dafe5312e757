//! Proposes templates for the lines that are no tokens: errors, and lines to ignore.
//!
//! A line is settled by its words where they tell, and else by its place. One that neither settles is
//! proposed as `{unclear}`, for the user to decide.

use super::generalise::Writer;
use super::proposal::Proposal;
use super::sample::shape;
use super::sentences::{
    is_bare_error, is_heading, is_notice, is_rule, names_file, names_kind, names_line_of, speaks_of_error,
    sums_up_errors,
};
use super::strays::{Stray, sort_lines};
use crate::case::Case;
use crate::layout::Sort;
use crate::names::Names;
use crate::names::vocabulary::{self as words, mentions, words_of};
use crate::quoting::quotes;
use hashbrown::{HashMap, HashSet};

/// A line that comes this often is the lexer's habit and no accident.
const HABIT: usize = 3;
/// Unclear lines that get a template. The rest are unclear without one.
const MAX_UNCLEAR: usize = 3;
/// How much of a source is searched for the words of a line.
const BYTES_QUOTED: usize = 1 << 14;
/// The errors that a line without the word is compared with.
const ERRORS_TRIED: usize = 16;

/// Errors, and the lines that say what they are: totals, notices about comments, rules.
pub fn settle_by_words(proposal: &mut Proposal, cases: &[Case], names: &Names) {
    let (strays, tokens) = sort_lines(cases, names);
    let mut writer = Writer::new(proposal, &tokens);
    // An echo or a symbol table of a valid source may have its words for errors.
    let is_quoted = |stray: &Stray| {
        let source = stray.case.expected.source;
        !stray.case.expected.has_errors
            && !stray.is_at_loss
            && !speaks_of_error(stray.words, &source[..source.floor_char_boundary(BYTES_QUOTED)])
            && words_of(stray.words).iter().any(|word| words::is_in(word, words::ERROR))
    };
    let (about_errors, rest): (Vec<&Stray>, Vec<_>) = strays
        .iter()
        .partition(|stray| stray.is_report || (mentions(stray.words, words::ERROR) && !is_quoted(stray)));

    let banners = banners(&about_errors, cases);
    let mut without_error = vec![];
    for (at, &stray) in about_errors.iter().enumerate() {
        // Of an error of two lines, only the one that says what it is counts.
        let says_what = |next: &&Stray| {
            next.follows(stray)
                && first_word(next) != first_word(stray)
                && !is_bare_error(next.words)
                && !sums_up_errors(next.words)
        };
        let is_first_of_two = is_bare_error(stray.words) && about_errors.get(at + 1).is_some_and(says_what);
        if is_first_of_two || banners.contains(stray.words) || sums_up_errors(stray.words) {
            without_error.push(stray);
        } else {
            writer.add_error(stray);
        }
    }
    without_error.into_iter().for_each(|stray| writer.add_closely(Sort::Ignored, stray));

    let mut has_ending = HashSet::new();
    for stray in rest.into_iter().filter(|stray| !stray.is_on_standard_error()) {
        let may_end = stray.is_after_all && !stray.is_before_all && !stray.is_at_loss;
        if may_end
            && is_heading(stray.words)
            && !mentions(stray.words, words::COMMENT)
            && has_ending.insert(stray.listing)
        {
            writer.add_ending(stray, cases);
        }
        if is_rule(stray.words) || (!stray.is_at_loss && is_notice(stray.words)) {
            writer.add_loosely(Sort::Ignored, stray);
        }
    }
}

fn first_word(stray: &Stray) -> Option<String> {
    words_of(stray.words).into_iter().next()
}

/// The lines that a lexer prints for every source, valid ones too. They report nothing, whatever they say.
fn banners<'a>(strays: &[&Stray<'a>], cases: &[Case]) -> HashSet<&'a str> {
    let is_lexer = cases.iter().any(|case| !case.expected.has_errors && case.pairs().next().is_some());
    let mut listings_with: HashMap<&str, HashSet<usize>> = HashMap::new();
    for stray in strays.iter().filter(|_| is_lexer && cases.len() >= HABIT) {
        listings_with.entry(stray.words).or_default().insert(stray.listing);
    }
    listings_with
        .into_iter()
        .filter(|(_, listings)| listings.len() == cases.len())
        .map(|(line, _)| line)
        .collect()
}

/// Errors that lack the word, headings, closing lines and a lexer's habits.
pub fn settle_by_place(proposal: &mut Proposal, cases: &[Case], names: &Names) {
    let (mut strays, tokens) = sort_lines(cases, names);
    strays.retain(|stray| !stray.is_report);
    let mut writer = Writer::new(proposal, &tokens);
    let sort_of_line = |stray: &Stray| (shape(stray.words), first_word(stray));

    let in_valid: HashSet<_> =
        strays.iter().filter(|stray| !stray.case.expected.has_errors).map(sort_of_line).collect();
    for stray in
        strays.iter().filter(|stray| points_at_error(stray) && !in_valid.contains(&sort_of_line(stray)))
    {
        writer.add_error(stray);
    }

    let strays: Vec<&Stray> = strays.iter().filter(|stray| !stray.is_on_standard_error()).collect();
    let mut habits: HashMap<_, usize> = HashMap::new();
    strays
        .iter()
        .filter(|stray| !stray.is_at_loss)
        .for_each(|stray| *habits.entry(first_word(stray)).or_default() += 1);
    let has_tokens = tokens.iter().any(|token| token.fits);
    let is_idle = |stray: &&Stray| {
        let expected = stray.case.expected;
        let is_habit = || habits.get(&first_word(stray)).is_some_and(|&count| count >= HABIT);
        let is_at_comment = !expected.comments_in(&stray.unlisted).is_empty();
        let is_between = expected.errors_in(&stray.unlisted).is_empty() && (is_at_comment || is_habit());
        let is_title = stray.is_before_all && (is_heading(stray.words) || names_file(stray.words));
        // Where a token is missing, the line may be that token.
        let is_beside_tokens = !stray.is_at_loss && (stray.is_before_all || stray.is_after_all || is_between);
        let may_be_token = !has_tokens && names_kind(stray.words, expected.kinds);
        !may_be_token && (stray.follows_error || is_title || (is_beside_tokens && stray.is_whole_line()))
    };
    let (idle, unclear): (Vec<&Stray>, Vec<_>) = strays.into_iter().partition(is_idle);
    idle.into_iter().for_each(|stray| writer.add_loosely(Sort::Ignored, stray));
    unclear.into_iter().take(MAX_UNCLEAR).for_each(|stray| writer.add_closely(Sort::Unclear, stray));
}

/// Whether a sentence quotes an error at its place, or names its line. Flex copies a character that no rule
/// matches to its output, and that alone is no report.
fn points_at_error(stray: &Stray) -> bool {
    let expected = stray.case.expected;
    let items = if stray.is_before_all || stray.is_after_all {
        0..expected.items.len()
    } else {
        stray.unlisted.clone()
    };
    let mut errors = expected.errors_in(&items).iter().take(ERRORS_TRIED).map(|&at| &expected.items[at]);
    let is_sentence = stray.words.contains(char::is_whitespace) && stray.words.contains(char::is_alphabetic);
    is_sentence
        && !stray.follows_error
        && errors.any(|error| quotes(stray.words, error.text) || names_line_of(stray.words, error))
}
