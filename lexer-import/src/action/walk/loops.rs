//! The paths through a loop.

use super::walker::{MAX_TURNS, Valued, Walker};
use crate::action::path::{Flow, Path};
use crate::action::value::Value;
use crate::code::Loop;

impl Walker<'_> {
    /// The paths that go on to another turn, and those that leave the loop.
    fn turn(&mut self, repeated: &Loop, path: Path, is_first: bool) -> (Vec<Path>, Vec<Path>) {
        let is_tested = repeated.tests_first || !is_first;
        let ways = if is_tested { self.branch(&repeated.condition, path) } else { vec![(path, true)] };
        let (entering, leaving): (Valued<bool>, Valued<bool>) =
            ways.into_iter().partition(|&(_, holds)| holds);
        let mut after = self.run(&repeated.body, entering.into_iter().map(|(path, _)| path).collect());
        after.iter_mut().filter(|path| path.flow == Flow::Continued).for_each(|path| path.flow = Flow::Going);
        let (going, left): (Vec<Path>, Vec<Path>) =
            self.run(&repeated.step, after).into_iter().partition(|path| path.flow == Flow::Going);
        (
            going,
            leaving
                .into_iter()
                .map(|(path, _)| path)
                .chain(left.into_iter().map(Path::after_break))
                .collect(),
        )
    }

    /// Once or not at all.
    pub(super) fn repeat(&mut self, repeated: &Loop, mut path: Path) -> Vec<Path> {
        let (going, left) = self.turn(repeated, path.clone(), true);
        // Such as `do { … } while (0)`, which is how a macro holds several statements.
        if going
            .iter()
            .all(|next| self.branch(&repeated.condition, next.clone()).iter().all(|(_, holds)| !holds))
        {
            return [going, left].concat();
        }
        // What one turn changes is not known in the next.
        let changed = going
            .iter()
            .flat_map(|turn| &turn.variables)
            .filter(|(name, value)| path.variables.get(*name) != Some(value));
        let changed = Vec::from_iter(changed.map(|(name, _)| (name.clone(), Value::Unknown)));
        path.variables.extend(changed);
        let (going, left) = self.turn(repeated, path, true);
        [going, left].concat()
    }

    /// Turn by turn, for as long as the script lasts.
    pub(super) fn follow_turns(&mut self, repeated: &Loop, path: Path) -> Vec<Path> {
        let (mut pending, mut seen, mut ended) = (vec![path], vec![], vec![]);
        while let Some(mut path) = pending.pop() {
            // Back in a state that it has been in, it adds nothing new, or else it never stops.
            let is_known = seen.contains(&path);
            if is_known || seen.len() > MAX_TURNS {
                path.deeds.is_lost = true;
                ended.extend((!is_known || (ended.is_empty() && pending.is_empty())).then_some(path));
                continue;
            }
            let (going, left) = self.turn(repeated, path.clone(), seen.is_empty());
            seen.push(path);
            pending.extend(going);
            ended.extend(left);
        }
        ended
    }
}
