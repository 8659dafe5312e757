//! Where no rule matches, flex copies one character to its output and JFlex throws an exception. ANTLR reports an
//! error, and drops all that it has read with the character that did not fit.

use super::lowering::{Lowering, Origin};
use crate::tool::Tool;
use lexer_core::Category;
use lexer_core::automaton::examples::edges;
use lexer_core::dialect::{Form, Kind};
use lexer_core::dialect_file::error::Result;
use lexer_core::id::Id;
use lexer_core::machine::{Automaton, Ending, ModeId, Output, RuleId, StateId};
use lexer_core::rules::{CharSet, Pattern, Rule, TableRow};

impl Lowering<'_> {
    pub fn add_unmatched(&mut self) -> Result<RuleId> {
        if self.file.echoes {
            return Ok(self.add_without_pattern(
                Kind::new("ECHO", Category::Whitespace, Form::Unexpected),
                Output::Skip,
            ));
        }
        if self.file.tool == Tool::Antlr {
            let action = self.add_kind(Kind::error("invalid-token", Form::Abandoned), Output::Report);
            for mode in self.modes.ids() {
                self.end_as_antlr(mode);
                let of = |is_at_end: bool| {
                    let applies = |rule: &&Rule| {
                        rule.modes.contains(&mode) && matches!(rule.ending, Ending::AtEnd) == is_at_end
                    };
                    Pattern::Choice(
                        self.rules.iter().filter(applies).map(|rule| rule.pattern.clone()).collect(),
                    )
                };
                let (anywhere, at_end) = (of(false), of(true));
                let pattern = abandoned(&self.algebra.automaton(&[&anywhere, &at_end])?);
                self.add(Rule::new(vec![mode], pattern, action), None);
            }
        }
        Ok(self.add_without_pattern(Kind::error("unexpected-character", Form::Unexpected), Output::Report))
    }

    /// ANTLR tries a mode's end rule only if text is kept, and that rule's token then has the text.
    fn end_as_antlr(&mut self, mode: ModeId) {
        let Some(end_rule) = self.file.end_rule(mode) else { return };
        let is_its = |origin: &Origin| self.file.rules[origin.written].place == end_rule.place;
        let rule = self.rules.ids().find(|&rule| self.origins[rule].as_ref().is_some_and(is_its));
        let mode = &mut self.modes[mode];
        // If it reports an error, the leftover is that error already.
        if mode.may_end {
            mode.leftover = rule.or(mode.leftover);
        }
        mode.may_end = true;
    }
}

/// The texts that could start a token, though none has ended in them, and each with a character that fits none.
/// The first rule of `automaton` is for the tokens that can end anywhere.
fn abandoned(automaton: &Automaton) -> Pattern {
    let (dfa, stuck) = (&automaton.minimal, automaton.minimal.state_count());
    let row = |state: StateId, accepts: bool| {
        let live = edges(dfa, &automaton.alphabet, state);
        let misfits = live.iter().fold(CharSet::of([]), |all, edge| all.with(&edge.characters)).negated();
        let unfinished =
            live.into_iter().filter(|edge| dfa.labels()[edge.target].accepts != Some(RuleId::new(0)));
        let edges = unfinished.map(|edge| (edge.characters, edge.target.index()));
        TableRow { accepts, edges: edges.chain(accepts.then_some((misfits, stuck))).collect() }
    };
    // A copy of the start takes the dead state's row. A character that starts nothing is the unmatched rule's.
    let rows = dfa.states().map(|state| row(state.max(StateId::START), state != StateId::DEAD));
    Pattern::Table(rows.chain([TableRow { accepts: true, edges: vec![] }]).collect())
}
