//! What no pattern tree says briefly, worked out on automata: complement, intersection and "up to". It also keeps
//! the limits on the size of a file's patterns.

use lexer_core::automaton::budget::MAX_STATES;
use lexer_core::automaton::examples::shortest_way;
use lexer_core::automaton::questions::{Questions, table};
use lexer_core::automaton::thompson::Branch;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::id::Id;
use lexer_core::machine::{Automaton, RuleId, StateId};
use lexer_core::rules::{CharSet, Pattern};
use lexer_core::{DialectError, msg};
use std::ops::Range;

/// Characters and ranges in all patterns, with their definitions written out. The three limits are a dialect file's.
const MAX_SIZE: usize = 500_000;
/// Brackets, definitions and repeats within each other.
const MAX_DEPTH: usize = 150;
const MAX_COUNT: u32 = 1000;

#[derive(Default)]
pub struct Algebra {
    questions: Questions,
    size: usize,
    /// The pattern at hand, which is refused if a limit is passed.
    pub place: Range<usize>,
}

pub fn too_large(place: Range<usize>) -> Box<DialectError> {
    mistake(place, msg!("dialect.too-many-states", limit = MAX_STATES))
        .with_help(msg!("import.too-large-help"))
}

pub fn any_text() -> Pattern {
    Pattern::any_character().repeat(0, None)
}

pub fn one_of(characters: impl IntoIterator<Item = char>) -> Pattern {
    Pattern::Set(CharSet::of(characters))
}

/// The only one of `parts`, or else all of them joined.
pub fn joined<T>(mut parts: Vec<T>, join: fn(Vec<T>) -> T) -> T {
    if parts.len() == 1 { parts.remove(0) } else { join(parts) }
}

/// The numbers of `{2,5}`, which is written at `place`.
pub fn checked_count(min: u32, max: Option<u32>, place: Range<usize>) -> Result<(u32, Option<u32>)> {
    let greatest = max.unwrap_or(min);
    if min > greatest || !(1..=MAX_COUNT).contains(&greatest) {
        return Err(mistake(place, msg!("import.bad-count", limit = MAX_COUNT)));
    }
    Ok((min, max))
}

impl Algebra {
    pub fn grow(&mut self, size: usize) -> Result<()> {
        self.size += size;
        if self.size > MAX_SIZE {
            return Err(mistake(self.place.clone(), msg!("import.too-long", limit = MAX_SIZE)));
        }
        Ok(())
    }

    pub fn check_depth(&self, depth: usize) -> Result<()> {
        if depth > MAX_DEPTH {
            return Err(mistake(self.place.clone(), msg!("import.too-deep", limit = MAX_DEPTH)));
        }
        Ok(())
    }

    /// `a****` is deep without any brackets.
    pub fn repeat(&self, inner: Pattern, min: u32, max: Option<u32>) -> Result<Pattern> {
        let pattern = inner.repeat(min, max);
        self.check_depth(nested_repeats(&pattern))?;
        Ok(pattern)
    }

    /// Its rules are the patterns, in order.
    pub fn automaton(&mut self, patterns: &[&Pattern]) -> Result<Automaton> {
        let branches =
            patterns.iter().enumerate().map(|(at, pattern)| Branch::plain(RuleId::new(at), pattern));
        self.questions.automaton_of(&Vec::from_iter(branches)).ok_or_else(|| too_large(self.place.clone()))
    }

    /// The texts for which `test` holds, given whether each of two patterns matches. It must need one to.
    fn select(&mut self, pair: [&Pattern; 2], test: fn(bool, bool) -> bool) -> Result<Pattern> {
        let has = |matched: &[RuleId], rule| matched.contains(&RuleId::new(rule));
        let rows = table(&self.automaton(&pair)?, |matched| test(has(matched, 0), has(matched, 1)));
        if let Pattern::Table(rows) = &rows {
            self.grow(rows.len())?;
        }
        let has_empty = test(pair[0].matches_empty(), pair[1].matches_empty());
        Ok(if has_empty { rows.repeat(0, Some(1)) } else { rows })
    }

    pub fn intersection(&mut self, one: &Pattern, other: &Pattern) -> Result<Pattern> {
        self.select([one, other], |one, other| one && other)
    }

    pub fn difference(&mut self, kept: &Pattern, unwanted: &Pattern) -> Result<Pattern> {
        self.select([kept, unwanted], |kept, unwanted| kept && !unwanted)
    }

    /// JFlex's `!a`.
    pub fn complement(&mut self, pattern: &Pattern) -> Result<Pattern> {
        self.difference(&any_text(), pattern)
    }

    /// JFlex's `~a`, which its manual defines as `!([^]* a [^]*) a`.
    pub fn up_to(&mut self, end: Pattern) -> Result<Pattern> {
        let before = self.complement(&Pattern::Sequence(vec![any_text(), end.clone(), any_text()]))?;
        self.grow(size(&end))?;
        Ok(Pattern::Sequence(vec![before, end]))
    }

    /// Whether some text that is not empty matches both.
    pub fn overlap(&mut self, one: &Pattern, other: &Pattern) -> Result<bool> {
        let both = self.automaton(&[one, other])?;
        Ok(both.subsets.states().any(|state| both.candidates(state).matched.len() == 2))
    }

    /// A shortest text, not empty, that just one of the two matches, and whether that is the first.
    pub fn tell_apart(&mut self, one: &Pattern, other: &Pattern) -> Result<Option<(String, bool)>> {
        let both = self.automaton(&[one, other])?;
        let is_goal = |state| both.candidates(state).matched.len() == 1;
        let text = shortest_way(&both.subsets, &both.alphabet, StateId::START, is_goal);
        let is_first = text.as_ref().is_some_and(|text| both.winner(text) == Some(RuleId::new(0)));
        Ok(text.map(|text| (text, is_first)))
    }
}

pub fn size(pattern: &Pattern) -> usize {
    match pattern {
        Pattern::Set(set) => set.ranges().len(),
        Pattern::Sequence(parts) | Pattern::Choice(parts) => 1 + parts.iter().map(size).sum::<usize>(),
        Pattern::Repeat { inner, .. } => size(inner),
        Pattern::Table(rows) => rows.len(),
        Pattern::Delimited(_) | Pattern::Unclosed(_) => 1,
    }
}

/// How many repeats stand within each other.
fn nested_repeats(pattern: &Pattern) -> usize {
    match pattern {
        Pattern::Sequence(parts) | Pattern::Choice(parts) => {
            parts.iter().map(nested_repeats).max().unwrap_or(0)
        }
        Pattern::Repeat { inner, .. } => 1 + nested_repeats(inner),
        _ => 0,
    }
}
