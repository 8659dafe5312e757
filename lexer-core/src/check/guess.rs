//! Aligns entries that have a kind and no text. What each name means is guessed from the name, and then
//! from a few rounds of aligning and counting.

use super::Case;
use super::align::{Fit, Likeness, Streams};
use super::entry::{COLUMN, LINE};
use super::tally::{NONE, Names, Tally};
use super::vocabulary::{Family, NUMBER_TYPES, SYMBOLS, mentions, plain, unqualified};
use crate::prelude::*;
use crate::{Category, Dialect};

const ROUNDS: usize = 3;

/// What the student's names are taken to mean in one round.
#[derive(Default)]
struct Meanings {
    /// For each name, the kind that it stands for most often, and a family that it may cover.
    of_name: Vec<(u32, Option<Family>)>,
    /// For each kind, the name that it gets most often.
    of_kind: Vec<u32>,
    /// Whether they come from counts, and not just from how the names sound.
    are_counted: bool,
}

pub(super) struct Guess<'a> {
    meanings: &'a Meanings,
    /// For each item and each entry, how far back and ahead its kind next occurs. Renaming keeps these.
    echoes: [Vec<[u32; 2]>; 2],
}

fn echoes(kinds: &[u32]) -> Vec<[u32; 2]> {
    let mut echoes = vec![[0; 2]; kinds.len()];
    let mut last = vec![];
    for (count, (at, &kind)) in (0..).zip(kinds.iter().enumerate().filter(|(_, kind)| **kind != NONE)) {
        last.resize(last.len().max(kind as usize + 1), None);
        if let Some((earlier, its_count)) = last[kind as usize].replace((at, count)) {
            let earlier: usize = earlier;
            (echoes[at][0], echoes[earlier][1]) = (count - its_count, count - its_count);
        }
    }
    echoes
}

impl Guess<'_> {
    /// Whether any entry lacks its text.
    pub fn is_needed(&self) -> bool {
        !self.echoes[1].is_empty()
    }

    pub fn meaning(&self, name: u32) -> u32 {
        self.meanings.of_name.get(name as usize).map_or(NONE, |meaning| meaning.0)
    }

    pub fn likeness(&self, streams: &Streams, item: usize, entry: usize) -> Likeness {
        let (own, name) = (&streams.items[item], streams.entries[entry].kind);
        let (meaning, family) = self.meanings.of_name[name as usize];
        let usual_name = self.meanings.of_kind[own.kind as usize];
        let [here, there] = [self.echoes[0][item], self.echoes[1][entry]];
        let echoes = (0..2).any(|side| here[side] != 0 && here[side] == there[side]);
        let numbers = streams.entries[entry].numbers;
        let is_placed_here = numbers[LINE] == own.start.line
            && own.start.column.wrapping_sub(numbers[COLUMN]) <= 1
            && numbers[COLUMN] != NONE;
        let meant = streams.expected.lexed.dialect.rules.get(meaning as usize);
        if meaning == own.kind {
            Likeness::Same
        } else if usual_name == name && self.meanings.are_counted {
            // A name for several kinds keeps to one family. Otherwise the last round paired it by mistake.
            let is_kin = meant.is_some_and(|rule| Family::of(rule.category) == Family::of(own.rule.category));
            if is_kin { Likeness::Same } else { Likeness::Possible }
        } else if is_placed_here && meaning == NONE && !own.is_comment() {
            Likeness::Same
        } else if own.is_comment() || family.is_some_and(|family| family != Family::of(own.rule.category)) {
            Likeness::Unlike
        } else if !self.meanings.are_counted && (family.is_some() || echoes) {
            Likeness::Likely
        } else if meaning == NONE && usual_name == NONE {
            Likeness::Possible
        } else {
            Likeness::Unlike
        }
    }
}

/// The dialect's kinds under their names, plain names and spellings.
pub(super) struct OwnNames {
    names: Names,
    kinds: Vec<u32>,
}

impl OwnNames {
    pub fn new(dialect: &Dialect) -> Self {
        let mut own = Self { names: Names::default(), kinds: vec![] };
        let mut add = |name: &str, kind: u32| {
            let id = own.names.add(name) as usize;
            own.kinds.resize(own.kinds.len().max(id + 1), kind);
            own.kinds[id]
        };
        let rules = || (0..).zip(&dialect.rules).filter(|(_, rule)| rule.category != Category::Eof);
        let kinds: Vec<u32> = rules().map(|(id, rule)| add(&rule.kind, id)).collect();
        for ((_, rule), kind) in rules().zip(kinds) {
            for name in rule.spellings().iter().chain([&rule.kind]) {
                add(name, kind);
                add(&plain(name), kind);
            }
        }
        for (symbol, names) in SYMBOLS.split('¦').filter_map(|entry| entry.split_once(' ')) {
            if let Some((_, rule)) =
                rules().find(|(_, rule)| rule.spellings().iter().any(|own| own == symbol))
            {
                let kind = add(&rule.kind, NONE);
                names.split(' ').for_each(|name| _ = add(name, kind));
            }
        }
        own
    }

    /// The kind that is called or spelled so, give or take case and affixes.
    pub fn kind(&self, name: &str) -> u32 {
        let bare = super::entry::unquoted(name).unwrap_or(name);
        let forms = [bare, unqualified(bare), &plain(name)];
        let mut ids = forms.into_iter().filter(|form| !form.is_empty()).map(|form| self.names.id(form));
        ids.find(|&id| id != NONE).map_or(NONE, |id| self.kinds[id as usize])
    }
}

fn by_sound(names: &Names, dialect: &Dialect, cases: &[Case]) -> Meanings {
    let own = OwnNames::new(dialect);
    let mut occurs = vec![false; dialect.rules.len()];
    cases.iter().flat_map(|case| &case.expected.items).for_each(|item| occurs[item.kind as usize] = true);
    let mut of_kind = vec![NONE; dialect.rules.len()];
    let mut meaning = |(id, name): (u32, &String)| match own.kind(name) {
        // `INT` may be a number where the source has no keyword `int`.
        kind if kind != NONE
            && (occurs[kind as usize] || !dialect.rules[kind as usize].category.is_reserved_word()) =>
        {
            of_kind[kind as usize] = id;
            (kind, None)
        }
        _ if mentions(name, NUMBER_TYPES) => (NONE, Some(Family::Number)),
        _ => (NONE, Family::suggested_by(name)),
    };
    let of_name = (0..).zip(&names.list).map(&mut meaning).collect();
    Meanings { of_name, of_kind, are_counted: false }
}

/// A name that was never paired keeps its `earlier` meaning.
fn by_count(cases: &[Case], earlier: &Meanings, kinds: usize) -> Meanings {
    let (mut by_name, mut by_kind) = (Tally::default(), Tally::default());
    for (item, entry) in cases.iter().flat_map(Case::pairs).filter(|(_, entry)| entry.kind != NONE) {
        by_name.add(entry.kind, item.kind, 1);
        by_kind.add(item.kind, entry.kind, 1);
    }
    Meanings {
        of_name: (by_name.favourites(earlier.of_name.len()).into_iter().zip(&earlier.of_name))
            .map(|((kind, _), &earlier)| if kind == NONE { earlier } else { (kind, None) })
            .collect(),
        of_kind: by_kind.favourites(kinds).into_iter().map(|(name, _)| name).collect(),
        are_counted: true,
    }
}

pub(super) fn align_all(cases: &mut [Case], names: &Names, dialect: &Dialect) {
    let lacks_texts = |case: &Case| case.listing.entries.iter().any(|entry| entry.text.is_none());
    let needs_guesses = cases.iter().any(lacks_texts);
    let mut meanings = if needs_guesses { by_sound(names, dialect, cases) } else { Meanings::default() };
    for round in 0..ROUNDS {
        for case in cases.iter_mut().filter(|case| round == 0 || lacks_texts(case)) {
            let (items, entries) = (&case.expected.items, &case.listing.entries);
            let mut guess = Guess { meanings: &meanings, echoes: Default::default() };
            if lacks_texts(case) {
                let own: Vec<u32> =
                    items.iter().map(|item| if item.is_token() { item.kind } else { NONE }).collect();
                let printed: Vec<u32> = entries.iter().map(|entry| entry.kind).collect();
                guess.echoes = [echoes(&own), echoes(&printed)];
            }
            case.alignment = Streams { expected: &case.expected, items, entries, guess }.align();
        }
        let is_settled = |case: &Case| case.alignment.steps.iter().all(|step| step.fit == Fit::Pair);
        if !needs_guesses || cases.iter().all(is_settled) {
            return;
        }
        meanings = by_count(cases, &meanings, dialect.rules.len());
    }
}
