//! The rule set while it grows. The other files of this folder add to it.

use crate::action::Effect;
use crate::algebra::Algebra;
use crate::rule_file::{Assumption, RuleFile};
use crate::shape::Shape;
use lexer_core::dialect::Kind;
use lexer_core::format::printf::listed_text;
use lexer_core::id::IdVec;
use lexer_core::machine::{Action, KindId, ModeId, Output, RuleId};
use lexer_core::rules::{Mode, Pattern, Rule};
use lexer_core::text::position::PositionIndex;
use std::ops::Range;

/// Where each rule comes from. Those that the tool adds have no origin.
pub type Origins = IdVec<RuleId, Option<Origin>>;

#[derive(Clone)]
pub struct Origin {
    /// The index of a rule of the file.
    pub written: usize,
    pub assumptions: Vec<Assumption>,
}

/// Some of the matches of a written rule, and what its action does with them.
pub struct Case<'a> {
    pub written: usize,
    pub shape: &'a Shape,
    pub effect: &'a Effect,
    /// Whether these are all its matches.
    pub is_whole: bool,
}

pub struct Lowering<'a> {
    pub file: &'a RuleFile,
    pub text: &'a str,
    pub positions: PositionIndex,
    pub algebra: &'a mut Algebra,
    pub modes: IdVec<ModeId, Mode>,
    pub rules: IdVec<RuleId, Rule>,
    pub kinds: IdVec<KindId, Kind>,
    pub origins: Origins,
}

impl Lowering<'_> {
    pub fn add(&mut self, rule: Rule, origin: Option<Origin>) -> RuleId {
        self.origins.push(origin);
        self.rules.push(rule)
    }

    /// Gives the action that outputs the kind and leaves the mode as it is.
    pub fn add_kind(&mut self, kind: Kind, output: fn(KindId) -> Output) -> Action {
        // A kind may be named after a literal, which can hold anything, and listings print the name as it is.
        let kind = Kind { name: listed_text(&kind.name), ..kind };
        Action { output: output(self.kinds.push(kind)), mode_change: None }
    }

    pub fn add_without_pattern(&mut self, kind: Kind, output: fn(KindId) -> Output) -> RuleId {
        let action = self.add_kind(kind, output);
        self.add(Rule::new(vec![], Pattern::NOTHING, action), None)
    }

    pub fn placed(&self, kind: Kind, place: &Range<usize>) -> Kind {
        let line = self.positions.position(self.text, place.start).line;
        Kind { place: Some(place.clone()), line: Some(line), ..kind }
    }
}
