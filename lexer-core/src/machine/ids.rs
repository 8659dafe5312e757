//! What the tables of a machine are indexed by.

use crate::id::id_type;

id_type! {
    /// A rule. Of two that match the same text, the lower wins.
    pub struct RuleId(u16);
}

id_type! {
    /// A kind of token, such as `NUMBER`. The machine knows only the number, and the dialect describes it.
    pub struct KindId(u16);
}

id_type! {
    /// A mode, which lex calls a start condition.
    pub struct ModeId(u8);
}

id_type! {
    /// A state of a deterministic automaton.
    pub struct StateId(u16);
}

id_type! {
    /// A class of characters that no pattern tells apart.
    pub struct ClassId(u16);
}

impl RuleId {
    /// Past the last rule of any machine. With `u16::MAX`, the scanner's `<` would compile to two instructions more.
    pub const MAX: Self = Self(u16::MAX - 1);
}

impl ModeId {
    /// Where scanning starts.
    pub const FIRST: Self = Self(0);
}

impl StateId {
    /// No text leads from here to a match.
    pub const DEAD: Self = Self(0);
    pub const START: Self = Self(1);
}
