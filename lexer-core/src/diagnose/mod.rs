//! Finds what is wrong with a scanned text. Findings are small; `wording` words one when asked.
//!
//! Each search makes one pass over the tokens. `fixes` tries to mend what they have found, a [`Passage`] at a time.

mod broken_rules;
mod context;
mod finding;
mod findings;
mod fixes;
mod look_alike;
mod lost_arrows;
mod not_equal;
mod order;
mod passage;
mod quotes;
mod scanned;
mod twins;
mod unexpected;
mod variables;
mod warnings;
pub mod wording;

pub use finding::{Finding, Fix, Severity};
pub use findings::Findings;
pub use passage::Passage;
pub use scanned::Scanned;

use crate::scan::Patience;

pub fn diagnose(text: Scanned, patience: Patience) -> Findings {
    let (error_tokens, mut others) = broken_rules::find(text);
    others.extend(warnings::find(text, patience));
    others.extend(look_alike::find(text));
    others.extend(lost_arrows::find(text));
    others.extend(not_equal::find(text));
    Findings::new(text.tokens, error_tokens, order::in_order(others, |finding| finding.span().start))
}
