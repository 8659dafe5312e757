//! `!=`, written out of habit in a language whose comments start with `!`, hides the rest of its line.

use super::context::follows_operand;
use super::finding::{Cause, Finding};
use super::scanned::Scanned;
use crate::dialect::Category;
use crate::prelude::*;
use crate::text::unicode::replacements;

const C_NOT_EQUAL: &str = "!=";

/// How the dialect writes "not equal".
pub(super) fn spelling(text: Scanned) -> Option<&'static str> {
    replacements('≠').find(|spelling| text.is_operator(spelling))
}

pub(super) fn find(text: Scanned) -> Vec<Finding> {
    if text.category_of(C_NOT_EQUAL) != Some(Category::Comment) || spelling(text).is_none() {
        return vec![];
    }
    // `!====` is a ruled line.
    let is_meant_as_operator = |&token: &usize| {
        text.text(token).strip_prefix(C_NOT_EQUAL).is_some_and(|rest| !rest.starts_with('='))
            && follows_operand(text, text.tokens.start(token))
    };
    let finding = |token: usize| {
        let start = text.tokens.start(token);
        Finding::new(start..start + C_NOT_EQUAL.len(), Cause::NotAnOperator)
    };
    text.tokens_where(|kind| kind.category == Category::Comment)
        .filter(is_meant_as_operator)
        .map(finding)
        .collect()
}
