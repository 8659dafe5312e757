//! The stack of modes during a scan, and what is kept of it.

use crate::machine::{Action, Machine, ModeId};
use crate::prelude::*;

/// A mode on the stack.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OpenMode {
    pub mode: ModeId,
    /// The start of the match that entered it.
    pub entered_at: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Change {
    /// From this offset on.
    at: u32,
    mode: ModeId,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct ModeHistory {
    changes: Vec<Change>,
    pub unclosed: Option<OpenMode>,
}

impl ModeHistory {
    pub fn mode_at(&self, offset: usize) -> ModeId {
        let earlier = &self.changes[..self.changes.partition_point(|change| change.at as usize <= offset)];
        earlier.last().map_or(ModeId::FIRST, |change| change.mode)
    }
}

pub(super) struct ModeStack {
    open: Vec<OpenMode>,
    changes: Vec<Change>,
}

impl ModeStack {
    pub fn starting_in(mode: ModeId) -> Self {
        let open = if mode == ModeId::FIRST { vec![] } else { vec![OpenMode { mode, entered_at: 0 }] };
        Self { open, changes: vec![] }
    }

    pub fn current(&self) -> ModeId {
        self.open.last().map_or(ModeId::FIRST, |open| open.mode)
    }

    /// Follows the action of a rule that has taken `span`.
    pub fn apply(&mut self, action: Action, span: Range<usize>) {
        let before = self.current();
        if action.leaves_mode() {
            self.open.pop();
        }
        if let Some(mode) = action.entered_mode() {
            self.open.push(OpenMode { mode, entered_at: span.start as u32 });
        }
        if self.current() != before {
            self.changes.push(Change { at: span.end as u32, mode: self.current() });
        }
    }

    pub fn finish(self, machine: &Machine) -> ModeHistory {
        let unclosed = self.open.iter().rev().find(|open| !machine.modes[open.mode].may_end).copied();
        ModeHistory { changes: self.changes, unclosed }
    }
}
