//! The modes of a dialect file. One exists if some rule applies in it.

use crate::dialect_file::error::{Result, mistake, mistake_in};
use crate::dialect_file::spec::{MAIN_MODE, Spec};
use crate::id::IdVec;
use crate::machine::ModeId;
use crate::msg;
use crate::prelude::*;
use crate::rules::Mode;
use crate::text::show::excerpt;

/// Each has an automaton and a packed table of its own.
pub const MAX_MODES: usize = 64;

pub(super) fn modes(Spec { entries, end_modes, .. }: &Spec) -> Result<IdVec<ModeId, Mode>> {
    let mut names = vec![MAIN_MODE];
    for entry in entries {
        for name in &entry.modes {
            if !names.contains(&name.as_str()) {
                names.push(name);
            }
            if names.len() > MAX_MODES {
                return Err(mistake_in(&entry.kind, msg!("dialect.too-many-modes", limit = MAX_MODES)));
            }
        }
    }
    let unknown = |name: &str| msg!("dialect.unknown-mode", name = excerpt(name));
    for entry in entries {
        if let Some(name) = entry.push.as_deref().filter(|name| !names.contains(name)) {
            return Err(mistake_in(&entry.kind, unknown(name)).suggesting(name, &names));
        }
    }
    if let Some(name) = end_modes.iter().find(|name| !names.contains(&name.text.as_str())) {
        return Err(mistake(name.place.clone(), unknown(&name.text)).suggesting(&name.text, &names));
    }
    let may_end = |name: &str| name == MAIN_MODE || end_modes.iter().any(|listed| listed.text == name);
    Ok(names.into_iter().map(|name| Mode::new(name, may_end(name))).collect())
}
