//! Makes `\n` stand for any line break, so that a file saved on Windows scans like any other.

use crate::rules::{CharSet, Pattern};

/// An author who writes `\r` in a pattern is handling line breaks alone.
pub(super) fn names_return(pattern: &str) -> bool {
    ["\\r", "\r", "\\x0D", "\\x0d"].iter().any(|name| pattern.contains(name))
}

/// A set with `\n` takes all three line breaks. One without it, such as `[^\n]`, takes none.
pub(super) fn with_any_line_break(set: CharSet) -> Pattern {
    if set.contains('\n') {
        Pattern::Choice(vec![Pattern::Set(set.with(&CharSet::line_breaks())), Pattern::literal("\r\n")])
    } else if set.contains('\r') && set.count() > 1 {
        Pattern::Set(set.without(&CharSet::line_breaks()))
    } else {
        Pattern::Set(set)
    }
}
