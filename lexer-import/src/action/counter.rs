//! A counter for nested comments, which the stack of modes can stand for.
//!
//! The actions are read again with the counter at known values. If the opener counts up and the closer counts down
//! and leaves just at the outermost level, then the opener pushes the mode and the closer pops it.

use super::effect::Effect;
use super::path::Path;
use super::settle::Settler;
use super::value::Value;
use super::walk::Walker;
use crate::code::Statement;
use lexer_core::machine::{ModeChange, ModeId};

/// Levels beyond the outermost at which the actions are read.
const LEVELS: i64 = 3;

struct Reading<'a, 'b> {
    settlers: &'a [Settler<'a>],
    actions: &'a [Statement],
    walker: &'a mut Walker<'b>,
    counter: &'a str,
}

pub fn settle_nesting(
    settlers: &[Settler],
    actions: &[Statement],
    paths: &[Vec<Path>],
    walker: &mut Walker,
    effects: &mut [Effect],
) {
    let Some(file) = settlers.first().map(|settler| settler.file) else { return };
    for mode in file.modes.ids().filter(|&mode| mode != ModeId::FIRST) {
        let inside =
            Vec::from_iter((0..actions.len()).filter(|&rule| file.rules[rule].modes.contains(&mode)));
        let mut counters =
            Vec::from_iter(inside.iter().flat_map(|&rule| &paths[rule]).flat_map(|path| &path.counted));
        counters.sort_unstable();
        counters.dedup();
        let enters =
            |effect: &Effect| matches!(effect.mode_change, Some(ModeChange::Set(own)) if own == mode);
        let is_outside = |rule: &usize| file.rules[*rule].modes.contains(&ModeId::FIRST);
        let entries =
            Vec::from_iter((0..actions.len()).filter(is_outside).filter(|&rule| enters(&effects[rule])));
        for counter in counters {
            let mut reading = Reading { settlers, actions, walker, counter };
            let sets_counter =
                |rule: &&usize| paths[**rule].iter().any(|path| path.variables.contains_key(counter));
            let counting = Vec::from_iter(inside.iter().filter(sets_counter).copied());
            for (rule, effect) in reading.nesting(mode, &entries, &counting).unwrap_or_default() {
                effects[rule] = effect;
            }
        }
    }
}

impl Reading<'_, '_> {
    /// The rule's effect and the counter after it, if both are sure.
    fn at(&mut self, rule: usize, count: i64) -> Option<(Effect, i64)> {
        let paths = self.walker.paths(&self.actions[rule], Path::with(self.counter, Value::Number(count)));
        let effect = self.settlers[rule].effect(&paths);
        let after = paths.first()?.variables.get(self.counter)?;
        let is_sure = effect.assumptions.is_empty()
            && paths.iter().all(|path| path.variables.get(self.counter) == Some(after));
        if let (true, Value::Number(after)) = (is_sure, after) { Some((effect, *after)) } else { None }
    }

    /// New effects for the rules of `mode` that count, if they count its levels. `entries` lead into it.
    fn nesting(
        &mut self,
        mode: ModeId,
        entries: &[usize],
        counting: &[usize],
    ) -> Option<Vec<(usize, Effect)>> {
        let outermost = self.at(*entries.first()?, 0)?.1;
        let stays = |effect: &Effect| effect.mode_change.is_none_or(|change| change == ModeChange::Set(mode));
        let (mut changed, mut has_closer) = (vec![], false);
        for &rule in counting {
            let (effect, after) = self.at(rule, outermost)?;
            let step = if stays(&effect) { after - outermost } else { -1 };
            for count in outermost + 1..=outermost + LEVELS {
                self.at(rule, count).filter(|(inner, after)| {
                    stays(inner) && inner.outcome == effect.outcome && *after == count + step
                })?;
            }
            let change = match (step, effect.mode_change) {
                (1, _) => ModeChange::Push(mode),
                (-1, Some(ModeChange::Set(ModeId::FIRST))) => ModeChange::Pop,
                _ => return None,
            };
            // The next comment must start at the same level.
            for &entry in entries.iter().filter(|_| change == ModeChange::Pop) {
                has_closer = [0, after]
                    .iter()
                    .all(|&count| self.at(entry, count).is_some_and(|(_, at)| at == outermost));
                has_closer.then_some(())?;
            }
            changed.push((rule, Effect { mode_change: Some(change), ..effect }));
        }
        has_closer.then_some(changed)
    }
}
