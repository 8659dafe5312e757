//! `!=`, written out of habit in a language whose comments start with `!`, hides the rest of its line.

use super::context::follows_operand;
use super::{Cause, Finding, Scanned};
use crate::dialect::Category;
use crate::prelude::*;
use crate::text::unicode::replacements;

const HABIT: &str = "!=";

/// How the dialect writes "not equal".
pub(super) fn spelling(text: Scanned) -> Option<&'static str> {
    replacements('≠').find(|spelling| text.is_operator(spelling))
}

pub(super) fn find(text: Scanned) -> Vec<Finding> {
    if text.category_of(HABIT) != Some(Category::Comment) || spelling(text).is_none() {
        return vec![];
    }
    // `!====` is a ruled line.
    let is_habit = |&token: &usize| {
        text.text(token).strip_prefix(HABIT).is_some_and(|rest| !rest.starts_with('='))
            && follows_operand(text, text.scan.span(token).start)
    };
    let finding = |token: usize| {
        let start = text.scan.span(token).start;
        Finding::new(start..start + HABIT.len(), Cause::NotAnOperator)
    };
    text.tokens_where(|rule| rule.category == Category::Comment).filter(is_habit).map(finding).collect()
}
