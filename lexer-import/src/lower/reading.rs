//! What an action reads with `input()` becomes a mode that gathers, with a rule for each way in which it stops.

use super::lowering::{Case, Lowering, Origin};
use crate::action::{Exit, Move, ReadsOn, Stop};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::dialect_file::lower::modes::MAX_MODES;
use lexer_core::machine::{Action, Ending, ModeChange};
use lexer_core::msg;
use lexer_core::rules::{CharSet, Mode, Pattern, Rule, TableRow};

/// The texts that lead to a row which passes `accepts`, and those whose last character leads to `exit`.
fn texts(reads: &ReadsOn, accepts: impl Fn(usize) -> bool, exit: Option<usize>) -> Pattern {
    // A table's first row is one that nothing leads back to, so row `n` is at `n + 1`.
    let done = reads.rows.len() + 1;
    let row = |index: usize, accepts: bool| {
        let edges = reads.rows[index].moves.iter().filter_map(|(set, next)| match *next {
            Move::Row(row) => Some((set.clone(), row + 1)),
            Move::Exit(own) => (Some(own) == exit).then(|| (set.clone(), done)),
        });
        TableRow { accepts, edges: edges.collect() }
    };
    let rows = (0..reads.rows.len()).map(|index| row(index, accepts(index)));
    Pattern::Table(
        [row(0, false)].into_iter().chain(rows).chain([TableRow { accepts: true, edges: vec![] }]).collect(),
    )
}

/// The characters by which a row comes to `exit`.
fn leaving(reads: &ReadsOn, row: usize, exit: usize) -> Option<Pattern> {
    let sets = reads.rows[row].moves.iter().filter(|(_, next)| *next == Move::Exit(exit));
    sets.map(|(set, _)| set.clone()).reduce(|all: CharSet, set| all.with(&set)).map(Pattern::Set)
}

impl Lowering<'_> {
    /// Gives the action by which `opener` enters the mode.
    pub fn add_reading(
        &mut self,
        reads: &ReadsOn,
        opener: &Rule,
        case: &Case,
        origin: &Origin,
    ) -> Result<Action> {
        if self.modes.len() == MAX_MODES {
            let place = self.file.rules[case.written].place.clone();
            return Err(mistake(place, msg!("dialect.too-many-modes", limit = MAX_MODES)));
        }
        let mode = self.modes.push(Mode { gathers: true, ..Mode::new("input()", true) });
        for (exit, Exit { effect, stop }) in reads.exits.iter().enumerate() {
            let origin =
                Origin { assumptions: [&origin.assumptions[..], &effect.assumptions].concat(), ..*origin };
            let output = self.action_of(&Case { effect, ..*case }, &origin, true);
            let action = Action { mode_change: effect.mode_change.or(Some(ModeChange::Pop)), ..output };
            let mut add = |rule| self.add(rule, Some(origin.clone()));
            let rule = |pattern, ending| Rule { ending, ..Rule::new(vec![mode], pattern, action) };
            match stop {
                Stop::After => drop(add(rule(texts(reads, |_| false, Some(exit)), Ending::WithPattern))),
                Stop::AtEnd => {
                    let rule =
                        add(rule(texts(reads, |row| reads.rows[row].at_end == exit, None), Ending::AtEnd));
                    if reads.rows[0].at_end == exit {
                        self.modes[mode].leftover = Some(rule);
                    }
                }
                Stop::Before => {
                    for row in 0..reads.rows.len() {
                        let Some(put_back) = leaving(reads, row, exit) else { continue };
                        add(rule(texts(reads, |own| own == row, None), Ending::Before(put_back.clone())));
                        // No match is empty, so where the first character is put back, the opener does it all.
                        if row == 0 {
                            let action = Action { mode_change: effect.mode_change, ..output };
                            add(Rule { ending: Ending::Before(put_back), action, ..opener.clone() });
                        }
                    }
                }
            }
        }
        Ok(Action { mode_change: Some(ModeChange::Push(mode)), ..opener.action })
    }
}
