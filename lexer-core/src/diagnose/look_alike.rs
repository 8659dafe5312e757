//! Names that look like a keyword, or like another name, because of letters from another alphabet.

use super::twins::{keyword_twin, mixes_alphabets, skeleton};
use super::variables::Variables;
use super::{Cause, Finding, Scanned};
use crate::dialect::Category;
use crate::prelude::*;
use crate::text::unicode::{fold, is_mark, script};

/// One spelling.
#[derive(Default)]
struct Name {
    first: usize,
    uses: usize,
    is_one_letter: bool,
    /// Whether it stands somewhere that shows it to be a name.
    is_operand: bool,
    cause: Option<Cause>,
}

pub(super) fn find(text: Scanned) -> Vec<Finding> {
    let spellings = || {
        text.dialect
            .rules
            .iter()
            .filter(|rule| rule.category.is_reserved_word())
            .flat_map(|rule| rule.spellings())
    };
    let name_tokens = || text.tokens_where(|rule| rule.category == Category::Identifier);
    let mut patterns = text.dialect.rules.iter().zip(&text.dialect.patterns);
    if spellings().all(|word| word.is_ascii())
        && (patterns
            .all(|(rule, pattern)| rule.category != Category::Identifier || pattern.matches_only_ascii())
            || text.source.is_ascii()
            || name_tokens().all(|token| text.text(token).is_ascii()))
    {
        return vec![];
    }
    let mut numbers: HashMap<&str, usize> = HashMap::new();
    let mut names: Vec<Name> = vec![];
    for token in name_tokens().filter(|&token| !touches_error(text, token)) {
        let word = text.text(token);
        let number = *numbers.entry(word).or_insert(names.len());
        if number == names.len() {
            names.push(Name { first: token, is_one_letter: is_one_letter(word), ..Name::default() });
        }
        let name = &mut names[number];
        name.uses += 1;
        if name.is_one_letter & !name.is_operand {
            name.is_operand = is_operand(text, token);
        }
    }
    for name in names.iter_mut().filter(|name| !name.is_operand) {
        let keyword = keyword_twin(text.dialect, text.text(name.first), true);
        name.cause = keyword.map(|_| Cause::LikeKeyword { is_clear: true });
    }
    let mut letters = HashMap::new();
    let skeletons: Vec<String> =
        names.iter().map(|name| skeleton(text.text(name.first), &mut letters)).collect();
    let has_twins = skeletons.iter().map(String::as_str).collect::<HashSet<&str>>().len() < names.len();
    if has_twins || names.iter().any(|name| name.cause.is_some()) {
        let variables = Variables::of(text);
        mark_rarer_twins(text, &mut names, &skeletons, &variables);
        mark_doubts(text, &mut names, &variables);
    }
    let mut findings = phrases(text, &names, spellings());
    if names.iter().all(|name| name.cause.is_none()) {
        return findings;
    }
    let finding = |token: usize| {
        Some(Finding::new(text.scan.span(token), names[*numbers.get(text.text(token))?].cause?))
    };
    findings.extend(name_tokens().filter(|&token| !touches_error(text, token)).filter_map(finding));
    findings
}

/// Names in a row that look like a keyword of two or three words, such as `ΜΕ ΒΗΜΑ`.
fn phrases<'a>(text: Scanned, names: &[Name], keywords: impl Iterator<Item = &'a String>) -> Vec<Finding> {
    let mut letters = HashMap::new();
    let mut shape = |word: &str| skeleton(&fold(word), &mut letters);
    let first_words: HashSet<String> =
        keywords.filter_map(|keyword| Some(shape(keyword.split_once(' ')?.0))).collect();
    let words = names.iter().map(|name| text.text(name.first));
    let openers: HashSet<&str> =
        words.filter(|word| !first_words.is_empty() && first_words.contains(&shape(word))).collect();
    if openers.is_empty() {
        return vec![];
    }
    let phrase = |first: usize| {
        [first + 4, first + 2].into_iter().filter(|&last| last + 1 < text.scan.len()).find_map(|last| {
            let span = text.scan.span(first).start..text.scan.span(last).end;
            keyword_twin(text.dialect, &text.source[span.clone()], true)?;
            Some(Finding::new(span, Cause::LikeKeyword { is_clear: true }))
        })
    };
    (0..text.scan.len()).filter(|&token| openers.contains(text.text(token))).filter_map(phrase).collect()
}

/// Of variables that look the same, the one in a single alphabet is taken as meant, then the most used,
/// then the first.
fn mark_rarer_twins(text: Scanned, names: &mut [Name], skeletons: &[String], variables: &Variables) {
    let variable_at = |token: usize| variables.by_spelling[text.text(token)];
    let rank = |token: usize| {
        let variable = variable_at(token);
        (!mixes_alphabets(text.text(token)), variables.list[variable].uses, usize::MAX - variable)
    };
    let mut meant: HashMap<&str, usize> = HashMap::new();
    for (name, skeleton) in names.iter().zip(skeletons) {
        let best = meant.entry(skeleton).or_insert(name.first);
        if rank(name.first) > rank(*best) {
            *best = name.first;
        }
    }
    for (name, skeleton) in names.iter_mut().zip(skeletons) {
        let twin = meant[skeleton.as_str()];
        if variable_at(twin) != variable_at(name.first) {
            name.cause.get_or_insert(Cause::LikeName { token: twin as u32, is_clear: true });
        }
    }
}

/// A fix may neither split a variable, nor join two, nor make a keyword of one.
fn mark_doubts(text: Scanned, names: &mut [Name], variables: &Variables) {
    let variable_at = |token: usize| variables.by_spelling[text.text(token)];
    #[derive(Clone, Copy, PartialEq)]
    enum Fate {
        Stays,
        BecomesKeyword,
        Joins(usize),
        Splits,
    }
    let mut fates: Vec<Option<Fate>> = vec![None; variables.list.len()];
    for name in &*names {
        let fate = match name.cause {
            None => Fate::Stays,
            Some(Cause::LikeName { token, .. }) => Fate::Joins(variable_at(token as usize)),
            Some(_) => Fate::BecomesKeyword,
        };
        let shared = &mut fates[variable_at(name.first)];
        *shared = Some(if shared.is_none_or(|other| other == fate) { fate } else { Fate::Splits });
    }
    let alphabet = text.keyword_script();
    for name in names {
        let variable = &variables.list[variable_at(name.first)];
        let is_safe = match fates[variable_at(name.first)] {
            Some(Fate::Joins(other)) => {
                // A call in the keywords' alphabet may be to a built-in function, such as `Τ_Ρ`.
                let is_native =
                    text.text(name.first).chars().filter_map(script).all(|own| Some(own) == alphabet);
                fates[other] == Some(Fate::Stays)
                    && !variable.is_apart_from(&variables.list[other])
                    && !(variable.is_called && is_native)
            }
            // Nobody mixes alphabets on purpose, but `AN` is a fair name.
            Some(Fate::BecomesKeyword) => {
                mixes_alphabets(text.text(name.first)) || !(variable.is_declared || variable.is_used_as_name)
            }
            _ => false,
        };
        if let Some(Cause::LikeName { is_clear, .. } | Cause::LikeKeyword { is_clear }) = &mut name.cause {
            *is_clear = is_safe;
        }
    }
}

fn is_one_letter(word: &str) -> bool {
    word.chars().filter(|&c| !is_mark(c)).nth(1).is_none()
}

/// Then the token is only a piece of a word, and the error speaks for it.
pub(super) fn touches_error(text: Scanned, token: usize) -> bool {
    let is_unexpected = |token: usize| text.scan.rules.get(token) == Some(&text.dialect.unexpected_rule());
    let span = || text.scan.span(token);
    (is_unexpected(token.wrapping_sub(1)) && text.source[..span().start].ends_with(char::is_alphabetic))
        || (is_unexpected(token + 1) && text.source[span().end..].starts_with(char::is_alphabetic))
}

/// A lone letter such as `H` is an everyday name. It passes for a keyword only between two operands.
fn is_operand(text: Scanned, token: usize) -> bool {
    let is_solid = |&other: &usize| !text.rule(other).category.is_trivia();
    let before = (0..token).rev().find(is_solid).is_some_and(|before| match text.rule(before).category {
        Category::Punctuation => !text.text(before).ends_with([')', ']', '}']),
        category => matches!(category, Category::Operator | Category::Keyword),
    });
    let after =
        (token + 1..text.scan.len()).find(is_solid).is_some_and(|after| match text.rule(after).category {
            Category::Punctuation => !text.text(after).starts_with('('),
            category => category == Category::Operator,
        });
    before || after
}
