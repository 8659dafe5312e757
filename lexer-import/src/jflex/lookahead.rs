//! Where JFlex ends the token of `a / b`, if there is more than one place for it.
//!
//! Mostly it takes the longest token, as the rule model does. But if `b` is a choice among texts of fixed lengths, it
//! takes the last choice that fits. `$` is one, so `[^\n]* $` ends before the CR of a CRLF.

use crate::algebra::{Algebra, size};
use lexer_core::dialect_file::error::Result;
use lexer_core::rules::Pattern;

/// The trailing contexts of the rules that stand for `pattern / lookahead`, in order of priority.
pub fn contexts(pattern: &Pattern, lookahead: Pattern, algebra: &mut Algebra) -> Result<Vec<Pattern>> {
    let choices = choices(&lookahead);
    let lengths: Option<Vec<usize>> = choices.iter().map(|choice| length(choice)).collect();
    let Some(lengths) = lengths.filter(|_| length(pattern).is_none() && length(&lookahead).is_none()) else {
        return Ok(vec![lookahead]);
    };
    for (later, &choice) in choices.iter().enumerate() {
        algebra.grow(later + size(pattern))?;
        let shorter = (0..later).filter(|&earlier| lengths[earlier] < lengths[later]);
        let shorter = Pattern::Choice(shorter.map(|earlier| choices[earlier].clone()).collect());
        let [one, other] =
            [choice.clone(), shorter].map(|context| Pattern::Sequence(vec![pattern.clone(), context]));
        if algebra.overlap(&one, &other)? {
            algebra.grow(choices.len() * size(pattern))?;
            return Ok(choices.into_iter().rev().cloned().collect());
        }
    }
    Ok(vec![lookahead])
}

fn choices(pattern: &Pattern) -> Vec<&Pattern> {
    match pattern {
        Pattern::Choice(parts) => parts.iter().flat_map(choices).collect(),
        _ => vec![pattern],
    }
}

/// That of all its matches, if the way it is written shows that they have one.
fn length(pattern: &Pattern) -> Option<usize> {
    match pattern {
        Pattern::Set(_) => Some(1),
        Pattern::Sequence(parts) => parts.iter().try_fold(0, |sum, part| length(part)?.checked_add(sum)),
        Pattern::Choice(parts) => {
            parts.iter().map(length).reduce(|one, other| one.filter(|_| one == other))?
        }
        Pattern::Repeat { inner, min, max } if *max == Some(*min) => {
            length(inner)?.checked_mul(*min as usize)
        }
        _ => None,
    }
}
