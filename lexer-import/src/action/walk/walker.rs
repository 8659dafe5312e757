//! The walker and its limits. The other files of this folder add a method for each part of the code.

use crate::action::path::Path;
use crate::action::value::Value;
use crate::code::{Program, Statement};
use crate::tool::Tool;
use std::collections::BTreeSet;

/// Past one of these, a path is marked as lost.
const MAX_STEPS_IN_FILE: usize = 400_000;
const MAX_STEPS_IN_ACTION: usize = 40_000;
const MAX_PATHS: usize = 150;
const MAX_DEPTH: usize = 150;
/// Turns of a loop that reads. One that takes more has missed the end of its input.
pub const MAX_TURNS: usize = 40;

pub struct Walker<'a> {
    pub(super) program: &'a Program,
    pub(super) tool: Tool,
    steps: usize,
    /// The count of steps at which this action is given up.
    last_step: usize,
    depth: usize,
    /// The calls of helpers that are open, by their addresses.
    pub(super) calls: Vec<usize>,
    pub(super) script: Option<Script>,
    /// The characters that something from `input()` has been compared with.
    pub looked_for: BTreeSet<char>,
}

/// What `input()` gives: a text, and then perhaps for ever the value for the end.
pub struct Script {
    pub text: Vec<i64>,
    pub end: Option<i64>,
}

/// Paths, each with the value that something has on it.
pub type Valued<T = Value> = Vec<(Path, T)>;

impl<'a> Walker<'a> {
    pub fn new(program: &'a Program, tool: Tool) -> Self {
        Self {
            program,
            tool,
            steps: 0,
            last_step: 0,
            depth: 0,
            calls: vec![],
            script: None,
            looked_for: BTreeSet::new(),
        }
    }

    pub fn paths(&mut self, action: &Statement, start: Path) -> Vec<Path> {
        self.last_step = MAX_STEPS_IN_FILE.min(self.steps + MAX_STEPS_IN_ACTION);
        self.run(action, vec![start])
    }

    pub fn paths_reading(&mut self, action: &Statement, script: Script) -> Vec<Path> {
        let start = Path { unread: script.text.iter().rev().copied().collect(), ..Path::default() };
        self.script = Some(script);
        let paths = self.paths(action, start);
        self.script = None;
        paths
    }

    /// Takes one step deeper, or gives up the path.
    pub(super) fn step<T>(
        &mut self,
        mut path: Path,
        lost: T,
        go: impl FnOnce(&mut Self, Path) -> Valued<T>,
    ) -> Valued<T> {
        self.steps += 1 + path.variables.len() / 8;
        if self.steps > self.last_step || self.depth > MAX_DEPTH {
            path.deeds.is_lost = true;
            return vec![(path, lost)];
        }
        self.depth += 1;
        let paths = go(self, path);
        self.depth -= 1;
        self.within_limits(paths)
    }

    /// Of too many paths only the first goes on, so that no later step has them all to carry.
    pub(super) fn within_limits<T>(&self, mut paths: Valued<T>) -> Valued<T> {
        if paths.len() > MAX_PATHS || self.steps > self.last_step {
            paths.truncate(1);
            paths.iter_mut().for_each(|(path, _)| path.deeds.is_lost = true);
        }
        paths
    }
}
