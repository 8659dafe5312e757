//! A dialect: a machine, and the description of what its numbers stand for.

mod category;
pub mod escapes;
mod kind;
mod listing;
pub mod numeral;
mod settings;
pub mod template;
pub mod value;

pub use category::Category;
pub use kind::{Doubt, ERROR_KIND, Form, Kind, Layout, Place, Quoting, Report, Value, Written};
pub use listing::{Listing, Named, OnError};
pub use settings::{Definition, Sample, Settings, Summary, Warning};

use crate::id::{Id, IdVec};
use crate::machine::{Action, Automaton, KindId, Machine, ModeId, RuleId, stored};
use crate::prelude::*;
use crate::scan::Scanner;

/// A language's lexical rules, compiled and ready to scan with.
#[derive(Clone, Debug)]
pub struct Dialect {
    scanner: Scanner,
    kinds: IdVec<KindId, Kind>,
    settings: Settings,
    /// Its rules are the warnings of `settings`, in their order.
    warnings: Option<Automaton>,
}

impl Dialect {
    /// The file's `id`.
    pub fn id(&self) -> &str {
        &self.settings.summary.id
    }

    /// The file's `name`.
    pub fn name(&self) -> &str {
        &self.settings.summary.name
    }

    /// The WHATWG name of the code page for files that are not Unicode.
    pub fn legacy_encoding(&self) -> &str {
        &self.settings.summary.encoding
    }
}

/// For the other crates of Lexlab. Not public.
#[doc(hidden)]
impl Dialect {
    pub fn new(
        machine: Machine,
        kinds: IdVec<KindId, Kind>,
        settings: Settings,
        warnings: Option<Automaton>,
    ) -> Self {
        Self { scanner: Scanner::new(machine), kinds, settings, warnings }
    }

    /// The compiled tables. Only the same build of Lexlab can read them, so they are no format to keep work in.
    pub fn to_bytes(&self) -> Vec<u8> {
        stored::write(&(self.machine(), &self.kinds, &self.settings, &self.warnings))
    }

    /// `None` if the bytes are damaged.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (machine, kinds, settings, warnings) = stored::read(bytes)?;
        Some(Self::new(machine, kinds, settings, warnings))
    }

    pub fn scanner(&self) -> &Scanner {
        &self.scanner
    }

    #[inline(always)]
    pub fn machine(&self) -> &Machine {
        self.scanner.machine()
    }

    pub fn kinds(&self) -> &IdVec<KindId, Kind> {
        &self.kinds
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    #[inline(always)]
    pub fn action(&self, rule: RuleId) -> Action {
        self.machine().rules[rule].action
    }

    /// The kind of a rule's tokens.
    #[inline(always)]
    pub fn kind_of(&self, rule: RuleId) -> &Kind {
        &self.kinds[self.action(rule).output.kind()]
    }

    /// Something about the kind of each rule.
    pub fn for_each_rule<T>(&self, fact: impl Fn(&Kind) -> T) -> IdVec<RuleId, T> {
        self.machine().rules.ids().map(|rule| fact(self.kind_of(rule))).collect()
    }

    pub fn mode_name(&self, mode: ModeId) -> &str {
        &self.machine().modes[mode].name
    }

    /// That of the mode in which a text starts.
    pub fn main_automaton(&self) -> &Automaton {
        &self.machine().modes[ModeId::FIRST].automaton
    }

    pub fn warnings_automaton(&self) -> Option<&Automaton> {
        self.warnings.as_ref()
    }

    /// The warning that a rule of [`Self::warnings_automaton`] stands for.
    pub fn warning(&self, rule: RuleId) -> &Warning {
        &self.settings.warnings[rule.index()]
    }

    /// The spellings of its keywords and booleans.
    pub fn reserved_words(&self) -> impl Iterator<Item = &String> {
        self.kinds.iter().filter(|kind| kind.category.is_reserved_word()).flat_map(Kind::spellings)
    }
}
