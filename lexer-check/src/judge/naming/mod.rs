//! Judges the names that a lexer gives to kinds. They may be any, under four rules:
//!
//! 1. A name that plainly means something is used for nothing else.
//! 2. Tokens of one kind and one form have one name. `DEC` and `HEX` are two forms.
//! 3. A name keeps to one family: names, keywords, signs or numbers.
//! 4. A name for several kinds is a group's, such as `OP`.

mod plain;
mod uses;

use super::finding::{Cause, Finding};
use crate::align::likeness::Family;
use crate::expected::Item;
use crate::expected::kinds::KindId;
use crate::names::{NameId, Names};
use hashbrown::{HashMap, HashSet};
use lexer_core::text::show::excerpt;
use plain::PlainMeanings;
use std::collections::BTreeMap;
use std::ops::Range;
use uses::{Form, Use, count_uses};

/// A name that says nothing is a group's if it has this many kinds. With two it may be a slip.
const GROUP: usize = 3;

#[derive(Clone, Copy)]
enum Fault {
    Wrong,
    /// The name is shared with this kind, and may be meant so.
    Shared(KindId),
    /// All other names are the dialect's own.
    Foreign,
}

pub struct Naming<'a> {
    names: &'a Names<'a>,
    is_exact: bool,
    /// For each form, its right name.
    usual: HashMap<Form, NameId>,
    /// For each name, the kind that it mainly stands for.
    main: HashMap<NameId, &'a Item<'a>>,
    faults: HashMap<(NameId, Form), Fault>,
    given_to_tokens: HashSet<NameId>,
}

impl<'a> Naming<'a> {
    /// `named` gives each token that has a name, with that name.
    pub fn infer(
        named: impl Iterator<Item = (NameId, &'a Item<'a>)>,
        names: &'a Names<'a>,
        is_exact: bool,
    ) -> Self {
        let uses = count_uses(named);
        let all = || uses.values().flatten();
        let mut naming = Self {
            names,
            is_exact,
            usual: HashMap::new(),
            main: HashMap::new(),
            faults: HashMap::new(),
            given_to_tokens: all().map(|used| used.name).collect(),
        };
        let plain = PlainMeanings::of(&all().collect::<Vec<_>>(), names);
        let mut by_name: BTreeMap<NameId, Vec<&Use>> = BTreeMap::new();
        for (key, alike) in &uses {
            let candidates = alike.iter().rev().filter(|used| !plain.forbid(used));
            let usual = candidates.max_by_key(|used| (names[used.name].meaning.is_plain(), used.count));
            naming.usual.extend(usual.map(|usual| (key.clone(), usual.name)));
            for used in alike {
                if usual.is_some_and(|usual| usual.name == used.name) {
                    by_name.entry(used.name).or_default().push(used);
                } else {
                    naming.blame(used, Fault::Wrong);
                }
            }
        }
        naming.keep_to_families(&mut by_name);
        naming.allow_only_groups(&by_name);
        naming.doubt_a_foreign_name(&by_name);
        naming
    }

    fn blame(&mut self, used: &Use, fault: Fault) {
        self.faults.insert((used.name, Form::of(used.example)), fault);
    }

    /// Rule 3. A lexer that lacks keywords calls them names, and never the reverse.
    fn keep_to_families(&mut self, by_name: &mut BTreeMap<NameId, Vec<&Use<'a>>>) {
        for (&name, uses) in by_name {
            let meaning = &self.names[name].meaning;
            let family = |used: &Use| Family::of(used.example.category);
            let mut sizes: HashMap<Family, usize> = HashMap::new();
            uses.iter().for_each(|used| *sizes.entry(family(used)).or_default() += used.count);
            let rank = |used: &&&Use| {
                let is_own = meaning.own_kind == Some(used.example.kind);
                (
                    family(used) == Family::Name,
                    meaning.has_in_group(used.example),
                    is_own,
                    sizes[&family(used)],
                    used.count,
                )
            };
            let Some(&main) = uses.iter().rev().max_by_key(rank) else { continue };
            self.main.insert(name, main.example);
            for stray in uses
                .extract_if(.., |used| family(used) != family(main) && !meaning.has_in_group(used.example))
            {
                self.blame(stray, Fault::Wrong);
            }
        }
    }

    /// Rule 4. Where no kind of a family has a name to itself, one name for two of them is a group's too.
    fn allow_only_groups(&mut self, by_name: &BTreeMap<NameId, Vec<&Use<'a>>>) {
        let kinds_of =
            |uses: &[&Use]| uses.iter().map(|used| used.example.kind).collect::<HashSet<_>>().len();
        let singles = by_name.values().filter(|uses| kinds_of(uses) == 1);
        let families_with_singles: HashSet<Family> =
            singles.map(|uses| Family::of(uses[0].example.category)).collect();
        for (&name, uses) in by_name {
            let (meaning, main) = (&self.names[name].meaning, self.main[&name]);
            let may_be_slip =
                kinds_of(uses) < GROUP && families_with_singles.contains(&Family::of(main.category));
            for used in uses
                .iter()
                .filter(|used| used.example.kind != main.kind && !meaning.has_in_group(used.example))
            {
                if meaning.is_plain() {
                    self.blame(used, Fault::Wrong);
                } else if may_be_slip {
                    self.blame(used, Fault::Shared(main.kind));
                }
            }
        }
    }

    /// Among the dialect's own names, a single one that means nothing may be a slip too.
    fn doubt_a_foreign_name(&mut self, by_name: &BTreeMap<NameId, Vec<&Use<'a>>>) {
        let meaning = |name: &NameId| &self.names[*name].meaning;
        let (own, foreign): (Vec<&NameId>, Vec<_>) = by_name
            .keys()
            .filter(|name| !meaning(name).is_text)
            .partition(|name| meaning(name).own_kind.is_some());
        // `IF` and `PLUS` are anyone's names. `T_If` is the dialect's.
        let is_evident = own.len() >= GROUP || own.iter().any(|&&name| self.names[name].text.contains('_'));
        if let [name] = foreign[..]
            && is_evident
            && !meaning(name).is_plain()
        {
            let has_own_name =
                |used: &Use| own.iter().any(|name| meaning(name).own_kind == Some(used.example.kind));
            let doubted: Vec<_> = by_name[name].iter().filter(|used| !has_own_name(used)).collect();
            if doubted.iter().map(|used| used.example.kind).collect::<HashSet<_>>().len() == 1 {
                doubted.into_iter().for_each(|used| self.blame(used, Fault::Foreign));
            }
        }
    }

    /// Whether no valid token has this name, and it does not say what it is.
    pub fn is_free(&self, name: NameId) -> bool {
        !self.given_to_tokens.contains(&name) && !self.names[name].meaning.is_plain()
    }

    pub fn has_names(&self) -> bool {
        !self.given_to_tokens.is_empty()
    }

    /// What is wrong with this name for the item at `at`. Without a name, only exact kinds can be missed.
    pub fn mistake(
        &self,
        name: Option<NameId>,
        item: &Item,
        at: usize,
        tokens: Range<usize>,
    ) -> Option<Finding> {
        let kinds = self.names.kinds;
        let finding = |cause, key| Finding::new(cause, key, at..at + 1, tokens.clone());
        // As in yacc, a sign may be its own kind.
        let is_sign = Family::of(item.category) == Family::Sign;
        let Some(name) = name else {
            let is_missed = self.is_exact && !(is_sign && self.has_names());
            return is_missed.then(|| finding(Cause::WrongKind, "check.no-kind"));
        };
        let meaning = &self.names[name].meaning;
        let fault = (!self.faults.is_empty()).then(|| self.faults.get(&(name, Form::of(item)))).flatten();
        let is_own = meaning.own_kind == Some(item.kind) || (is_sign && meaning.is_text && fault.is_none());
        let finding = match fault {
            _ if self.is_exact && is_own => return None,
            Some(Fault::Wrong) => self.wrong_name(name, item, finding),
            _ if self.is_exact => finding(Cause::WrongKind, "check.wrong-kind"),
            Some(&Fault::Shared(other)) => {
                finding(Cause::Unsettled, "check.shared-name").with("meaning", kinds[other].name)
            }
            Some(Fault::Foreign) => finding(Cause::Unsettled, "check.foreign-name"),
            None => return None,
        };
        let hint = if self.is_exact { Some("check.hint.exact") } else { finding.hint };
        Some(Finding { hint, ..finding.with("name", excerpt(&self.names[name].text)) })
    }

    /// The cause goes by what the name stands for elsewhere, or else by what it plainly means.
    fn wrong_name(
        &self,
        name: NameId,
        item: &Item,
        finding: impl Fn(Cause, &'static str) -> Finding,
    ) -> Finding {
        let (meaning, kinds) = (&self.names[name].meaning, self.names.kinds);
        let main = self.main.get(&name).filter(|main| main.kind != item.kind);
        let taken_for = main.map(|main| main.category).or(meaning.category(kinds)).map(Family::of);
        let finding = match (Family::of(item.category), taken_for) {
            (Family::Keyword, Some(Family::Name)) => finding(Cause::KeywordAsName, "check.keyword-as-name"),
            (Family::Name, Some(Family::Keyword) | None) => {
                finding(Cause::NameAsKeyword, "check.name-as-keyword")
            }
            _ => finding(Cause::WrongKind, "check.wrong-kind"),
        };
        match (self.usual.get(&Form::of(item)).filter(|&&usual| usual != name), main) {
            (Some(&better), _) => {
                finding.hinting("check.hint.better").with("better", excerpt(&self.names[better].text))
            }
            (None, Some(main)) => {
                finding.hinting("check.hint.meaning").with("meaning", kinds[main.kind].name)
            }
            (None, None) if meaning.is_plain() => finding.hinting("check.hint.plain"),
            (None, None) => finding,
        }
    }
}
