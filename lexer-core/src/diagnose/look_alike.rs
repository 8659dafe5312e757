//! Names that look like a keyword, or like another name, because of letters from another alphabet.

use super::{Cause, Finding, Scanned};
use crate::automaton::{RuleId, START, State};
use crate::dialect::{Category, Dialect};
use crate::prelude::*;
use crate::scan::value::value;
use crate::text::unicode::{decompose, fold, is_mark, only, replacements, script, twins};

/// No keyword is longer, and the bound keeps the search cheap.
const MAX_WORD_BYTES: usize = 120;

/// Whether `c` has twins that cannot be told from it in a usual font. Most small Greek and Cyrillic
/// letters, such as `α` and `г`, only resemble theirs.
pub(super) fn has_exact_twins(c: char) -> bool {
    !matches!(c, 'α'..='ω' | 'а'..='я') || "ονаеорсух".contains(c)
}

/// The keyword that `word` would be with some letters exchanged for look-alikes, and that spelling.
pub(super) fn keyword_twin(dialect: &Dialect, word: &str, is_valid_name: bool) -> Option<(RuleId, String)> {
    if word.len() > MAX_WORD_BYTES {
        return None;
    }
    let automaton = dialect.main_automaton();
    let mut scripts = word.chars().filter_map(script);
    let is_mixed = scripts.next().is_some_and(|first| scripts.any(|other| other != first));
    // The detailed automaton knows when no keyword is left, which for most names is after a letter or two.
    let step = |state: State, c: char| automaton.detailed.next(state, automaton.alphabet.class(c));
    let may_become_keyword = |state: State| {
        automaton.details[state as usize]
            .alive
            .iter()
            .any(|&rule| dialect.rule(rule).category.is_reserved_word())
    };
    let mut ways: Vec<(State, String)> = vec![(START, String::new())];
    for (at, c) in word.char_indices() {
        if ways.is_empty() {
            return None;
        }
        let plausible = |twin: &&str| match (script(c), only(twin.chars())) {
            (Some(own), Some(twin)) if script(twin) == Some(own) => !is_valid_name,
            (Some(_), Some(twin)) => is_mixed || (has_exact_twins(c) && has_exact_twins(twin)),
            _ => true,
        };
        let mut next_ways: Vec<(State, String)> = vec![];
        let mut choices = vec![&word[at..at + c.len_utf8()]];
        replacements(c).filter(plausible).for_each(|twin| choices.push(twin));
        for letters in choices {
            for (state, spelling) in &ways {
                let next = letters.chars().fold(*state, step);
                let is_new = next_ways.len() < 16 && next_ways.iter().all(|&(known, _)| known != next);
                if is_new && may_become_keyword(next) {
                    next_ways.push((next, [spelling, letters].concat()));
                }
            }
        }
        ways = next_ways;
    }
    let keyword = |(_, spelling): (State, String)| {
        let rule = automaton.winner(&spelling)?;
        (dialect.rule(rule).category.is_reserved_word() && spelling != word).then_some((rule, spelling))
    };
    ways.into_iter().find_map(keyword)
}

/// The same for all words that look the same.
fn skeleton(word: &str, letters: &mut HashMap<char, (char, &'static str)>) -> String {
    let plainest = |&c: &char| {
        let (base, marks) = decompose(c);
        let exact =
            |twin: &char| script(*twin) != script(base) && has_exact_twins(base) && has_exact_twins(*twin);
        (if base.is_ascii() { base } else { twins(base).filter(exact).fold(base, char::min) }, marks)
    };
    let mut skeleton = String::with_capacity(word.len());
    for c in word.chars() {
        if let Some(letters) = ('ﬀ'..='ﬆ').contains(&c).then(|| replacements(c).next()).flatten() {
            skeleton.push_str(letters);
            continue;
        }
        let (base, marks) =
            if c.is_ascii() { (c, "") } else { *letters.entry(c).or_insert_with_key(plainest) };
        skeleton.push(base);
        skeleton.push_str(marks);
    }
    skeleton
}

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
        name.cause =
            keyword_twin(text.dialect, text.text(name.first), true).map(|(rule, _)| Cause::LikeKeyword(rule));
    }
    mark_rarer_twins(text, &mut names);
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
            let (rule, _) = keyword_twin(text.dialect, &text.source[span.clone()], true)?;
            Some(Finding::new(span, Cause::LikeKeyword(rule)))
        })
    };
    (0..text.scan.len()).filter(|&token| openers.contains(text.text(token))).filter_map(phrase).collect()
}

/// Of names that look the same, the most used is taken as meant, or else the first.
fn mark_rarer_twins(text: Scanned, names: &mut [Name]) {
    let mut letters = HashMap::new();
    let skeletons: Vec<String> =
        names.iter().map(|name| skeleton(text.text(name.first), &mut letters)).collect();
    let mut meant: HashMap<&str, usize> = HashMap::new();
    for (number, skeleton) in skeletons.iter().enumerate() {
        let best = meant.entry(skeleton).or_insert(number);
        if names[number].uses > names[*best].uses {
            *best = number;
        }
    }
    let identity = |token: usize| {
        value(text.rule(token), text.text(token)).unwrap_or_else(|| text.text(token).to_owned())
    };
    for (number, skeleton) in skeletons.iter().enumerate() {
        let (own, other) = (names[number].first, names[meant[skeleton.as_str()]].first);
        if own != other && identity(own) != identity(other) {
            names[number].cause.get_or_insert(Cause::LikeName(other as u32));
        }
    }
}

fn is_one_letter(word: &str) -> bool {
    word.chars().filter(|&c| !is_mark(c)).nth(1).is_none()
}

/// Then the token is only a piece of a word, and the error speaks for it.
fn touches_error(text: Scanned, token: usize) -> bool {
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
