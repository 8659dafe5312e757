//! A JFlex pattern as it is written. Its macros are still names, since they may be declared later.

use lexer_core::rules::CharSet;
use std::ops::Range;

pub enum Expression<'a> {
    Class(Class<'a>),
    Sequence(Vec<Expression<'a>>),
    Choice(Vec<Expression<'a>>),
    /// `a*`, or `a{2}?` with two counts, each from a least to a greatest.
    Repeat(Box<Expression<'a>>, Vec<(u32, Option<u32>)>),
    /// `!a`
    Complement(Box<Expression<'a>>),
    /// `~a`
    UpTo(Box<Expression<'a>>),
    Macro(MacroUse<'a>),
}

/// One character of a set.
pub enum Class<'a> {
    Set(CharSet),
    Union(Vec<Class<'a>>),
    Negated(Box<Class<'a>>),
    Operation(Box<Class<'a>>, Operator, Box<Class<'a>>),
    Macro(MacroUse<'a>),
}

#[derive(Clone, Copy)]
pub enum Operator {
    /// `&&`
    Intersection,
    /// `--`
    Difference,
    /// `~~`
    SymmetricDifference,
}

pub struct MacroUse<'a> {
    pub name: &'a str,
    pub place: Range<usize>,
}

impl Expression<'_> {
    pub fn set(set: CharSet) -> Self {
        Self::Class(Class::Set(set))
    }
}
