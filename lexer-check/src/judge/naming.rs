//! Judges the names that a lexer gives to kinds. They may be any, under four rules:
//!
//! 1. A name that plainly means something is used for nothing else.
//! 2. Tokens of one kind and one form have one name. `DEC` and `HEX` are two forms.
//! 3. A name keeps to one family: names, keywords, signs or numbers.
//! 4. A name for several kinds is a group's, such as `OP`.

use super::finding::{Cause, Finding};
use crate::align::likeness::Family;
use crate::case::{Case, Pair};
use crate::expected::Item;
use crate::expected::kinds::KindId;
use crate::layout::Field;
use crate::names::meaning::Class;
use crate::names::vocabulary::is_written_as_kind;
use crate::names::{NameId, Names};
use hashbrown::{HashMap, HashSet};
use lexer_core::Category;
use lexer_core::inspect::excerpt;
use lexer_core::internal::fold;
use std::collections::BTreeMap;

/// Books class other signs either way.
const SURELY_OPERATORS: [&str; 10] = ["+", "-", "*", "/", "<=", ">=", "==", "!=", "&&", "||"];
const SURELY_PUNCTUATION: [&str; 1] = [";"];
/// A name that says nothing is a group's if it has this many kinds. With two it may be a slip.
const GROUP: usize = 3;

/// One name, as it is given to the tokens of one kind and form.
struct Use<'a> {
    name: NameId,
    example: &'a Item<'a>,
    count: usize,
}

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
    /// For each kind and form, its right name.
    usual: HashMap<(KindId, String), NameId>,
    /// For each name, the kind that it mainly stands for.
    main: HashMap<NameId, &'a Item<'a>>,
    faults: HashMap<(NameId, KindId, String), Fault>,
    given_to_tokens: HashSet<NameId>,
}

/// What a lexer may tell apart within one kind.
fn form(item: &Item) -> String {
    let first = item.text.chars().next().unwrap_or_default();
    match item.category {
        Category::Identifier if first.is_alphanumeric() || first == '_' => String::new(),
        Category::Identifier => first.to_string(),
        Category::String => {
            format!("{first}{}", item.value.as_ref().is_some_and(|value| value.chars().count() == 1))
        }
        Category::Number => {
            let is_hexadecimal = item.text.starts_with("0x") || item.text.starts_with("0X");
            let marks = item.text.chars().filter(|c| !c.is_digit(if is_hexadecimal { 16 } else { 10 }));
            let zero = (first == '0').then(|| (item.text.len() == 1, item.text.contains(['8', '9'])));
            format!("{zero:?}{}", marks.flat_map(char::to_lowercase).collect::<String>())
        }
        _ => fold(item.text),
    }
}

impl<'a> Naming<'a> {
    /// `named` gives each token that has a name, with that name.
    pub fn infer(
        named: impl Iterator<Item = (NameId, &'a Item<'a>)>,
        names: &'a Names<'a>,
        is_exact: bool,
    ) -> Self {
        let mut uses: BTreeMap<(KindId, String), Vec<Use>> = BTreeMap::new();
        let mut places: HashMap<(NameId, KindId, String), usize> = HashMap::new();
        for (name, item) in named.filter(|(_, item)| item.is_token()) {
            let alike = uses.entry((item.kind, form(item))).or_default();
            let at = *places.entry((name, item.kind, form(item))).or_insert(alike.len());
            match alike.get_mut(at) {
                Some(known) => known.count += 1,
                None => alike.push(Use { name, example: item, count: 1 }),
            }
        }
        let all = || uses.values().flatten();
        let mut naming = Self {
            names,
            is_exact,
            usual: HashMap::new(),
            main: HashMap::new(),
            faults: HashMap::new(),
            given_to_tokens: all().map(|used| used.name).collect(),
        };
        let is_plainly_wrong = naming.plain_meanings(&all().collect::<Vec<_>>());
        let mut by_name: BTreeMap<NameId, Vec<&Use>> = BTreeMap::new();
        for (key, alike) in &uses {
            let candidates = alike.iter().rev().filter(|used| !is_plainly_wrong(used));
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
        self.faults.insert((used.name, used.example.kind, form(used.example)), fault);
    }

    /// Rule 1. A lexer whose names are all the dialect's means by them what the dialect does.
    fn plain_meanings(&self, uses: &[&Use]) -> impl Fn(&Use) -> bool + use<'a> {
        let names = self.names;
        let meaning = move |used: &Use| &names[used.name].meaning;
        let with_words = || uses.iter().filter(|used| !meaning(used).is_text);
        let rightly_own =
            with_words().filter(|used| meaning(used).own_kind == Some(used.example.kind)).count();
        let are_all_own = with_words().all(|used| meaning(used).own_kind.is_some()) && rightly_own > 1;
        let is_keyword = |used: &Use| Family::of(used.example.category) == Family::Keyword;
        let spells_keywords = uses.iter().any(|used| {
            is_keyword(used)
                && names[used.name].text == used.example.text
                && !is_written_as_kind(used.example.text)
        });
        let is_used = |class| uses.iter().any(|used| meaning(used).classes == [class]);
        let parts_signs = is_used(Class::Operator) && is_used(Class::Punctuation);
        move |used| {
            let (meaning, item) = (meaning(used), used.example);
            let is_across = match meaning.classes[..] {
                [Class::Operator] => {
                    SURELY_PUNCTUATION.contains(&item.text) && item.category == Category::Punctuation
                }
                [Class::Punctuation] => {
                    SURELY_OPERATORS.contains(&item.text) && item.category == Category::Operator
                }
                _ => false,
            };
            // `MAIN` for `main` makes a keyword of it.
            let is_own_word = item.category == Category::Identifier
                && item.text.len() > 2
                && used.count == 1
                && fold(item.text) == names[used.name].text;
            match meaning.own_kind {
                Some(own) if are_all_own => own != item.kind,
                _ if meaning.is_plain() => !meaning.allows(item, names.kinds) || (parts_signs && is_across),
                // Where `if` is called `if`, `whle` is no name but a wrong text.
                _ => {
                    is_own_word
                        || (spells_keywords
                            && is_keyword(used)
                            && !names[used.name].text.contains(char::is_uppercase)
                            && used.count == 1)
                }
            }
        }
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
        if let ([name], 1..) = (&foreign[..], own.len())
            && !meaning(name).is_plain()
        {
            let has_own_name =
                |used: &Use| own.iter().any(|name| meaning(name).own_kind == Some(used.example.kind));
            let doubted: Vec<_> = by_name[*name].iter().filter(|used| !has_own_name(used)).collect();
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

    /// What is wrong with calling `pair`'s token `name`. Without a name, only exact kinds can be missed.
    pub fn mistake(
        &self,
        name: Option<NameId>,
        pair: &Pair,
        tokens: std::ops::Range<usize>,
    ) -> Option<Finding> {
        let (item, kinds) = (pair.item, self.names.kinds);
        let finding = |cause, key| Finding::new(cause, key, pair.at..pair.at + 1, tokens.clone());
        // As in yacc, a sign may be its own kind.
        let is_sign = Family::of(item.category) == Family::Sign;
        let Some(name) = name else {
            let is_missed = self.is_exact && !(is_sign && self.has_names());
            return is_missed.then(|| finding(Cause::WrongKind, "check.no-kind"));
        };
        let (printed, meaning) = (&self.names[name].text, &self.names[name].meaning);
        let fault = if self.faults.is_empty() {
            None
        } else {
            self.faults.get(&(name, item.kind, form(item))).copied()
        };
        let is_exact_name =
            meaning.own_kind == Some(item.kind) || (is_sign && meaning.is_text && fault.is_none());
        let finding = |cause, key| finding(cause, key).with("name", excerpt(printed));
        match fault {
            _ if self.is_exact && is_exact_name => None,
            Some(Fault::Shared(other)) if !self.is_exact => {
                Some(finding(Cause::Unsettled, "check.shared-name").with("meaning", kinds[other].name))
            }
            Some(Fault::Foreign) if !self.is_exact => Some(finding(Cause::Unsettled, "check.foreign-name")),
            Some(Fault::Wrong) => {
                let main = self.main.get(&name).filter(|main| main.kind != item.kind);
                let taken_for = main.map(|main| main.category).or(meaning.category(kinds)).map(Family::of);
                let mut finding = match (Family::of(item.category), taken_for) {
                    (Family::Keyword, Some(Family::Name)) => {
                        finding(Cause::KeywordAsName, "check.keyword-as-name")
                    }
                    (Family::Name, Some(Family::Keyword) | None) => {
                        finding(Cause::NameAsKeyword, "check.name-as-keyword")
                    }
                    _ => finding(Cause::WrongKind, "check.wrong-kind"),
                };
                let better = self.usual.get(&(item.kind, form(item))).filter(|&&usual| usual != name);
                finding.hint = match (better, main) {
                    _ if self.is_exact => Some("check.hint.exact"),
                    (Some(_), _) => Some("check.hint.better"),
                    (None, Some(_)) => Some("check.hint.meaning"),
                    (None, None) => meaning.is_plain().then_some("check.hint.plain"),
                };
                let better = better.map_or(String::new(), |&better| excerpt(&self.names[better].text));
                Some(
                    finding
                        .with("better", better)
                        .with("meaning", main.map_or("", |main| kinds[main.kind].name)),
                )
            }
            _ => self.is_exact.then(|| Finding {
                hint: Some("check.hint.exact"),
                ..finding(Cause::WrongKind, "check.wrong-kind")
            }),
        }
    }
}

/// The name of a pair's kind. A word that stands alone and is the token's own text is no name.
pub fn kind_name(pair: &Pair, names: &Names) -> Option<NameId> {
    let is_text = |name: &NameId| {
        pair.listed.text.is_none() && names[*name].text == pair.item.text && !names[*name].meaning.is_plain()
    };
    pair.listed.name.filter(|name| !is_text(name))
}

/// Numbers the second names, so that [`category_name`] finds them.
pub fn add_category_names(cases: &[Case], names: &mut Names) {
    for entry in cases.iter().flat_map(|case| &case.listing.entries) {
        entry.name(Field::Category).into_iter().for_each(|name| _ = names.id(&name));
    }
}

/// The second name of a pair that has two.
pub fn category_name(pair: &Pair, names: &Names) -> Option<NameId> {
    names.find(&pair.entry.name(Field::Category).filter(|_| pair.entry.get(Field::Kind).is_some())?)
}
