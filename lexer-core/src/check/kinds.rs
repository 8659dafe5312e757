//! Infers what the student's names for kinds mean, and finds the uses that contradict the rest.
//!
//! A name may be coarser than the dialect's kinds (`KEYWORD`) or finer (`HEX`), if it keeps to one family.

use super::Case;
use super::entry::Entry;
use super::expected::Item;
use super::guess::OwnNames;
use super::tally::{NONE, Names, Tally};
use super::vocabulary::{self as words, Family, mentions, names_group, names_member, unqualified};
use crate::prelude::*;
use crate::{Category, Dialect};

pub(super) struct Mapping<'a> {
    dialect: &'a Dialect,
    names: &'a Names,
    is_exact: bool,
    /// Counts of a name with a kind.
    uses: Tally,
    texts: Names,
    /// Each text with a kind that it has. In another mode it may have another.
    lexemes: Tally,
    /// For each of those, its right name.
    by_text: Vec<(u32, u32)>,
    /// For each name, the kind that it mainly means.
    meaning: Vec<u32>,
    /// For each name, whether it may cover its meaning's whole family.
    is_group: Vec<bool>,
    /// For each name, the family that it sounds like.
    sounds: Vec<Option<Family>>,
    /// For each kind, the most used name that means it.
    usual: Vec<(u32, u32)>,
    /// For each kind, the first character of a text that has its usual name.
    sigils: Vec<Option<char>>,
    /// For each name, whether it is given to errors in a way that a name for errors would be.
    suits_errors: Vec<bool>,
}

pub(super) struct Mistake {
    pub cause: &'static str,
    /// What the lexer calls this kind elsewhere, or should call it.
    pub better: Option<String>,
    /// What the printed name means elsewhere.
    pub meaning: Option<String>,
}

/// A lexer that reports errors in plain words too has accepted `{` if it calls that alone `LB`.
fn suits_errors(cases: &[Case], names: usize, is_exact: bool) -> Vec<bool> {
    let complains = is_exact || cases.iter().any(|case| !case.listing.complaints.is_empty());
    let (mut texts, mut uses, mut varieties) = (Names::default(), Tally::default(), vec![0; names]);
    for (item, entry) in
        cases.iter().flat_map(Case::pairs).filter(|(item, entry)| !item.is_token() && entry.kind != NONE)
    {
        uses.add(entry.kind, texts.add(item.text), 1);
    }
    uses.rows.iter().for_each(|&(name, ..)| varieties[name as usize] += 1);
    varieties.into_iter().map(|variety| !complains || variety > 3).collect()
}

impl<'a> Mapping<'a> {
    pub fn infer(cases: &[Case], names: &'a Names, dialect: &'a Dialect, is_exact: bool) -> Self {
        let pairs = || {
            cases
                .iter()
                .flat_map(Case::pairs)
                .filter(|(item, entry)| entry.kind != NONE && item.is_token() && item.error.is_none())
        };
        let (mut uses, mut texts, mut variety, mut by_text) =
            (Tally::default(), Names::default(), Tally::default(), Tally::default());
        let mut lexemes = Tally::default();
        for (item, entry) in pairs() {
            uses.add(entry.kind, item.kind, 1);
            let text = lexemes.add(texts.add(item.text), item.kind, 1);
            // A name's meaning goes by how many texts it has, so that one frequent mistake cannot decide it.
            let weight = if by_text.count(text, entry.kind) == 0 { 8 } else { 1 };
            variety.add(entry.kind, item.kind, weight);
            by_text.add(text, entry.kind, 1);
        }
        let mut mapping = Self {
            dialect,
            names,
            is_exact,
            by_text: vec![],
            texts,
            lexemes,
            meaning: vec![],
            is_group: vec![],
            sounds: vec![],
            suits_errors: suits_errors(cases, names.list.len(), is_exact),
            usual: vec![],
            sigils: vec![None; dialect.rules.len()],
            uses,
        };
        mapping.choose_meanings(&variety);

        // Of two names for one text, the one that means its kind is right, however rare.
        let (mut usual, mut by_text) = (Tally::default(), Tally::default());
        for (item, entry) in pairs().filter(|(item, entry)| mapping.covers(entry.kind, item.kind)) {
            let sounds_right = mapping.sounds[entry.kind as usize] == Some(mapping.family(item.kind));
            let weight = 1
                + u32::from(sounds_right)
                + 2 * u32::from(unqualified(names.name(entry.kind)) == item.rule.kind);
            usual.add(item.kind, entry.kind, weight * weight);
            by_text.add(
                mapping.lexeme(item),
                entry.kind,
                weight * 16 + mapping.uses.count(entry.kind, item.kind).min(15),
            );
        }
        mapping.usual = usual.favourites(dialect.rules.len());
        mapping.by_text = by_text.favourites(mapping.lexemes.rows.len());
        for (item, _) in pairs().filter(|(item, entry)| mapping.usual[item.kind as usize].0 == entry.kind) {
            mapping.sigils[item.kind as usize] = item.text.chars().next();
        }
        mapping
    }

    fn lexeme(&self, item: &Item) -> u32 {
        self.lexemes.row(self.texts.id(item.text), item.kind)
    }

    fn family(&self, kind: u32) -> Family {
        Family::of(self.dialect.rules[kind as usize].category)
    }

    fn choose_meanings(&mut self, variety: &Tally) {
        let (own, count) = (OwnNames::new(self.dialect), self.names.list.len());
        let namesakes: Vec<u32> = self.names.list.iter().map(|name| own.kind(name)).collect();
        let is_own = |name: u32| {
            self.dialect
                .rules
                .get(namesakes[name as usize] as usize)
                .is_some_and(|rule| rule.kind == unqualified(self.names.name(name)))
        };
        // A lexer that uses only the dialect's names means by them what the dialect does.
        let rightly_used =
            self.uses.rows.iter().filter(|&&(name, kind, _)| namesakes[name as usize] == kind).count();
        let uses_own_names = self.uses.rows.iter().all(|row| is_own(row.0))
            && rightly_used * 2 >= self.uses.rows.len()
            && rightly_used > 1;
        self.sounds = self.names.list.iter().map(|name| Family::suggested_by(name)).collect();

        let mut claims = Tally::default();
        let mut by_kind = Tally::default();
        self.uses.rows.iter().for_each(|&(name, kind, count)| _ = by_kind.add(kind, name, count));
        let most_used = by_kind.favourites(self.dialect.rules.len());
        let mut family_weights = Tally::default();
        variety
            .rows
            .iter()
            .for_each(|&(name, kind, weight)| _ = family_weights.add(name, self.family(kind) as u32, weight));
        for &(name, kind, weight) in &variety.rows {
            let family = self.family(kind);
            let standing = [
                namesakes[name as usize] == kind,
                self.sounds[name as usize] == Some(family),
                most_used[kind as usize].0 == name,
                // A lexer that lacks keywords calls them all identifiers, never the reverse.
                most_used[kind as usize].0 == name && family == Family::Name,
            ];
            let standing = standing.into_iter().fold(0, |bits, bit| bits << 1 | u32::from(bit));
            claims.add(
                name,
                kind,
                standing << 24
                    | family_weights.count(name, family as u32).min(0xfff) << 12
                    | weight.min(0xfff),
            );
        }
        self.meaning = claims.favourites(count).into_iter().map(|(kind, _)| kind).collect();
        for (name, namesake) in namesakes.iter().enumerate() {
            if self.meaning[name] == *namesake && self.family_of_name(name as u32) == Some(Family::Keyword) {
                self.sounds[name] = None;
            } else if self.sounds[name].is_none() && self.family_of_name(name as u32) == Some(Family::Name) {
                // `IF` speaks of a keyword, even if it is only ever given to `iffy`.
                let namesake = self.dialect.rules.get(*namesake as usize);
                self.sounds[name] =
                    namesake.filter(|rule| rule.category == Category::Keyword).map(|_| Family::Keyword);
            }
            if uses_own_names && self.meaning[name] != NONE {
                self.meaning[name] = *namesake;
            }
        }

        let mut sizes = vec![0; count];
        for &(name, kind, _) in &self.uses.rows {
            let is_member =
                self.family_of_name(name) == Some(self.family(kind)) && most_used[kind as usize].0 == name;
            sizes[name as usize] += usize::from(is_member);
        }
        let mut singles = [0; 5];
        (0..count)
            .filter(|&name| sizes[name] == 1)
            .filter_map(|name| self.family_of_name(name as u32))
            .for_each(|family| singles[family as usize] += 1);
        let is_group = |(name, text): (usize, &String)| {
            let is_named_after_one = namesakes[name] == self.meaning[name] || names_member(unqualified(text));
            let singles = self.family_of_name(name as u32).map_or(0, |family| singles[family as usize]);
            !uses_own_names && (names_group(text) || sizes[name] > 2 || (!is_named_after_one && singles < 2))
        };
        self.is_group = self.names.list.iter().enumerate().map(is_group).collect();
    }

    fn family_of_name(&self, name: u32) -> Option<Family> {
        Some(self.meaning[name as usize]).filter(|&kind| kind != NONE).map(|kind| self.family(kind))
    }

    fn covers(&self, name: u32, kind: u32) -> bool {
        let (family, text) = (self.family(kind), || self.names.name(name));
        let is_literal = matches!(
            self.dialect.rules[kind as usize].category,
            Category::Number | Category::String | Category::Boolean
        );
        match (self.sounds[name as usize], family) {
            (Some(Family::Name), Family::Keyword) | (Some(Family::Keyword), Family::Name) => false,
            _ if self.meaning[name as usize] == kind => true,
            _ if !self.is_group[name as usize] => false,
            // `DIV` and `AND` are words, and operators too.
            (Some(Family::Symbol), Family::Keyword) => true,
            _ => {
                self.family_of_name(name) == Some(family)
                    || (is_literal && words::is(text(), "literal const*"))
            }
        }
    }

    /// Whether no valid token has this name.
    pub fn is_unused(&self, name: u32) -> bool {
        self.meaning[name as usize] == NONE
    }

    /// Whether the lexer uses a name for errors only, as far as can be told.
    pub fn may_mean_error(&self, name: u32) -> bool {
        name == NONE
            || (self.is_unused(name)
                && self.suits_errors[name as usize]
                && self.sounds[name as usize].is_none()
                && !mentions(self.names.name(name), words::ACCEPTED))
    }

    pub fn mistake(&self, item: &Item, entry: &Entry) -> Option<Mistake> {
        let (name, family) = (Some(entry.kind).filter(|&name| name != NONE)?, self.family(item.kind));
        let printed = self.names.name(name);
        let usual = self.usual[item.kind as usize].0;
        let of_text = self.by_text.get(self.lexeme(item) as usize).map_or(name, |best| best.0);
        let is_second_name = || {
            let sigil = |c: Option<char>| c.filter(|c| !c.is_alphanumeric() && *c != '_');
            let has_own_sigil = sigil(item.text.chars().next()) != sigil(self.sigils[item.kind as usize]);
            family == Family::Name
                && usual != name
                && self.sounds[name as usize] != Some(Family::Name)
                && !has_own_sigil
        };
        let is_consistent =
            item.error.is_some() || (self.covers(name, item.kind) && of_text == name && !is_second_name());
        let is_right = if self.is_exact {
            printed == item.rule.kind || unqualified(printed) == item.rule.kind
        } else {
            is_consistent
        };
        if is_right {
            return None;
        }
        let meaning = Some(self.meaning[name as usize]).filter(|&kind| kind != NONE && kind != item.kind);
        let taken_for = meaning.map(|kind| self.family(kind)).or(self.sounds[name as usize]);
        let cause = match (family, taken_for) {
            _ if self.is_exact && is_consistent => "wrong-kind",
            (Family::Keyword, Some(Family::Name)) => "keyword-as-name",
            (Family::Name, Some(Family::Keyword) | None) => "name-as-keyword",
            _ => "wrong-kind",
        };
        let better = match [of_text, usual].into_iter().find(|&other| other != name && other != NONE) {
            _ if self.is_exact => Some(item.rule.kind.clone()),
            other => other.map(|other| self.names.name(other).to_owned()),
        };
        Some(Mistake {
            cause,
            better,
            meaning: meaning
                .filter(|_| !self.is_exact)
                .map(|kind| self.dialect.rules[kind as usize].kind.clone()),
        })
    }

    pub fn is_exact(&self) -> bool {
        self.is_exact
    }

    /// The names that a listing uses rightly, each with a kind that it stands for.
    pub fn shown(&self, case: &Case) -> Vec<(String, String)> {
        let mut used = Tally::default();
        for (item, entry) in case.pairs().filter(|(item, entry)| item.is_token() && entry.kind != NONE) {
            if used.count(entry.kind, item.kind) == 0 && self.mistake(item, entry).is_none() {
                used.add(entry.kind, item.kind, 1);
            }
        }
        let named = |&(name, kind, _): &(u32, u32, u32)| {
            (self.names.name(name).to_owned(), self.dialect.rules[kind as usize].kind.clone())
        };
        used.rows.iter().map(named).collect()
    }
}
