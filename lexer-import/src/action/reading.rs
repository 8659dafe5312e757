//! An action that calls `input()`, as an automaton.
//!
//! The action is read once for each short text that `input()` might give, up to where it asks for more. Where it
//! then stands and what its variables hold is a state. It tells only a few characters apart, so one more stands
//! for all the others, and there are few states.

use super::effect::{Effect, Exit, Move, ReadsOn, Row, Stop};
use super::path::{Flow, Path};
use super::settle::Settler;
use super::walk::{Script, Walker};
use crate::code::Statement;
use lexer_core::dialect::Doubt;
use lexer_core::msg;
use lexer_core::rules::CharSet;

/// A loop for a comment has under ten.
const MAX_ROWS: usize = 150;
/// What `input()` gives at the end of the text: 0 in flex 2.6.4, and `EOF` before.
const END: i64 = 0;
const OLD_END: i64 = -1;
/// Stands for every character that the action does not look for.
const OTHER: i64 = 0x100;

struct Reader<'a, 'b> {
    action: &'a Statement,
    settler: &'a Settler<'a>,
    walker: &'a mut Walker<'b>,
    /// For each row, a text that leads to it and the paths that wait there.
    states: Vec<(Vec<i64>, Vec<Path>)>,
    exits: Vec<Exit>,
    /// Whether something else than its input decides where the action stops.
    is_unsure: bool,
}

/// `None` if the action has too many states, or cannot be followed.
pub fn reads_on(action: &Statement, settler: &Settler, walker: &mut Walker) -> Option<ReadsOn> {
    walker.looked_for.clear();
    // Reading may show more characters that it looks for.
    loop {
        let symbols = Vec::from_iter(walker.looked_for.iter().copied());
        let mut reader = Reader { action, settler, walker, states: vec![], exits: vec![], is_unsure: false };
        let rows = reader.rows(&symbols)?;
        if reader.walker.looked_for.len() == symbols.len() {
            return Some(ReadsOn { rows, exits: reader.exits, is_unsure: reader.is_unsure });
        }
    }
}

impl Reader<'_, '_> {
    fn paths(&mut self, text: &[i64], end: Option<i64>) -> Vec<Path> {
        self.walker.paths_reading(self.action, Script { text: text.to_vec(), end })
    }

    fn rows(&mut self, symbols: &[char]) -> Option<Vec<Row>> {
        let Move::Row(_) = self.after(vec![])? else { return None };
        let others = (CharSet::of(symbols.iter().copied()).negated(), OTHER);
        let classes = Vec::from_iter(symbols.iter().map(|&c| (CharSet::of([c]), c as i64)).chain([others]));
        let mut rows = vec![];
        while let Some((text, _)) = self.states.get(rows.len()).cloned() {
            let mut moves = vec![];
            for (set, symbol) in &classes {
                moves.push((set.clone(), self.after([&text[..], &[*symbol]].concat())?));
            }
            rows.push(Row { moves, at_end: self.at_end(&text) });
            (self.states.len() <= MAX_ROWS).then_some(())?;
        }
        Some(rows)
    }

    fn after(&mut self, text: Vec<i64>) -> Option<Move> {
        let paths = self.paths(&text, None);
        if paths.iter().any(|path| path.deeds.is_lost) {
            return None;
        }
        let (waiting, ended): (Vec<Path>, Vec<Path>) =
            paths.into_iter().partition(|path| matches!(path.flow, Flow::Waiting(_)));
        if waiting.is_empty() {
            let left = &ended.first()?.unread;
            let stop = match &left[..] {
                _ if ended.iter().any(|path| path.unread != *left) => return None,
                [] => Stop::After,
                [last] if text.last() == Some(last) => Stop::Before,
                _ => return None,
            };
            return Some(Move::Exit(self.exit(self.settler.effect(&ended), stop)));
        }
        self.is_unsure |= !ended.is_empty();
        let row = self.states.iter().position(|(_, known)| *known == waiting).unwrap_or(self.states.len());
        self.states.extend((row == self.states.len()).then_some((text, waiting)));
        Some(Move::Row(row))
    }

    fn at_end(&mut self, text: &[i64]) -> usize {
        let stops = |paths: &Vec<Path>| paths.iter().all(|path| !path.deeds.is_lost);
        let effect = match Some(self.paths(text, Some(END))).filter(stops) {
            Some(paths) => self.settler.effect(&paths),
            None => {
                let paths = Some(self.paths(text, Some(OLD_END))).filter(stops);
                let mut effect = paths.map(|paths| self.settler.effect(&paths)).unwrap_or_default();
                effect.assume(Doubt::Action, msg!("assumed.end-of-input"));
                effect
            }
        };
        self.exit(effect, Stop::AtEnd)
    }

    fn exit(&mut self, mut effect: Effect, stop: Stop) -> usize {
        // At the end of the text, to end the scan is no more than what happens anyway.
        effect
            .assumptions
            .retain(|assumption| stop != Stop::AtEnd || assumption.message.key != "assumed.goes-on");
        let is_same = |known: &Exit| {
            known.stop == stop
                && known.effect.is_like(&effect)
                && known.effect.assumptions == effect.assumptions
        };
        self.exits.iter().position(is_same).unwrap_or_else(|| {
            self.exits.push(Exit { effect, stop });
            self.exits.len() - 1
        })
    }
}
