//! Finds what is wrong with a scanned text. Findings are small; `wording` words one when asked.
//!
//! Five searches each make one pass over the tokens. `fixes` then tries to mend what they have found.

mod broken_rules;
mod context;
mod finding;
mod fixes;
mod look_alike;
mod lost_arrows;
mod not_equal;
mod quotes;
mod scanned;
mod twins;
mod unexpected;
mod variables;
mod warnings;
pub mod wording;

pub use finding::{Finding, Findings, Fix, Severity};
pub use scanned::Scanned;

use crate::scan::Patience;

pub fn diagnose(text: Scanned, patience: Patience) -> Findings {
    let mut list = broken_rules::find(text);
    list.extend(warnings::find(text, patience));
    list.extend(look_alike::find(text));
    list.extend(lost_arrows::find(text));
    list.extend(not_equal::find(text));
    list.sort_by_cached_key(|finding| finding.span().start);
    let fixes = fixes::plan(text, &mut list, patience);
    Findings { list, fixes }
}
