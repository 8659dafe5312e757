//! Makes a pattern of an expression, by writing out its macros and working out its operators.

use super::expression::{Class, Expression, MacroUse, Operator};
use super::negation::may_lose_states;
use crate::algebra::Algebra;
use crate::rule_file::{Oddity, undefined};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::rules::{CharSet, Pattern};
use lexer_core::text::show::excerpt;
use std::collections::BTreeMap;
use std::ops::Range;

pub type Macros<'a> = BTreeMap<&'a str, Macro<'a>>;

pub struct Macro<'a> {
    pub expression: Expression<'a>,
    /// Of its expression.
    pub place: Range<usize>,
    pub oddities: Vec<Oddity>,
}

pub struct Expander<'a> {
    macros: &'a Macros<'a>,
    algebra: &'a mut Algebra,
    /// The macros that are being written out.
    open: Vec<&'a str>,
    /// Those of all the macros that were.
    pub oddities: Vec<Oddity>,
    /// Whether JFlex may get one of the `!` wrong.
    pub has_unsure_negation: bool,
}

impl<'a> Expander<'a> {
    pub fn new(macros: &'a Macros<'a>, algebra: &'a mut Algebra) -> Self {
        Self { macros, algebra, open: vec![], oddities: vec![], has_unsure_negation: false }
    }

    pub fn pattern(&mut self, expression: &Expression<'a>, depth: usize) -> Result<Pattern> {
        self.algebra.check_depth(depth)?;
        let mut each = |parts: &[Expression<'a>]| -> Result<Vec<Pattern>> {
            parts.iter().map(|part| self.pattern(part, depth + 1)).collect()
        };
        match expression {
            Expression::Sequence(parts) => each(parts).map(Pattern::Sequence),
            Expression::Choice(parts) => each(parts).map(Pattern::Choice),
            Expression::Class(class) => self.set(class, depth).map(Pattern::Set),
            Expression::Repeat(inner, counts) => {
                let inner = self.pattern(inner, depth + 1)?;
                counts.iter().try_fold(inner, |inner, &(min, max)| self.algebra.repeat(inner, min, max))
            }
            Expression::Complement(inner) => {
                let inner = self.pattern(inner, depth + 1)?;
                let complement = self.algebra.complement(&inner)?;
                self.has_unsure_negation |= may_lose_states(&complement);
                Ok(complement)
            }
            Expression::UpTo(inner) => {
                let inner = self.pattern(inner, depth + 1)?;
                self.algebra.up_to(inner)
            }
            Expression::Macro(used) => self.written_out(used, depth),
        }
    }

    fn written_out(&mut self, used: &MacroUse<'a>, depth: usize) -> Result<Pattern> {
        let (name, place) = (used.name, used.place.clone());
        let Some(declared) = self.macros.get(name) else {
            return Err(undefined(name, place, self.macros.keys().copied()));
        };
        if self.open.contains(&name) {
            return Err(mistake(place, msg!("import.circular", name = excerpt(name))));
        }
        self.algebra.grow(declared.place.len())?;
        self.oddities.extend_from_slice(&declared.oddities);
        self.open.push(name);
        let pattern = self.pattern(&declared.expression, depth + 1);
        self.open.pop();
        pattern
    }

    fn set(&mut self, class: &Class<'a>, depth: usize) -> Result<CharSet> {
        self.algebra.check_depth(depth)?;
        Ok(match class {
            Class::Set(set) => {
                // The length of the text already counts for the first range.
                self.algebra.grow(set.ranges().len().saturating_sub(1))?;
                set.clone()
            }
            Class::Union(members) => {
                let sets: Result<Vec<CharSet>> =
                    members.iter().map(|member| self.set(member, depth + 1)).collect();
                CharSet::from_ranges(sets?.iter().flat_map(CharSet::ranges))
            }
            Class::Negated(inner) => self.set(inner, depth + 1)?.negated(),
            Class::Operation(left, operator, right) => {
                let (left, right) = (self.set(left, depth + 1)?, self.set(right, depth + 1)?);
                match operator {
                    Operator::Intersection => left.within(&right),
                    Operator::Difference => left.without(&right),
                    Operator::SymmetricDifference => left.clone().with(&right).without(&left.within(&right)),
                }
            }
            Class::Macro(used) => {
                let pattern = self.written_out(used, depth)?;
                as_set(&pattern).ok_or_else(|| mistake(used.place.clone(), msg!("import.no-set")))?
            }
        })
    }
}

/// The characters, if the pattern is just a choice among some.
fn as_set(pattern: &Pattern) -> Option<CharSet> {
    match pattern {
        Pattern::Set(set) => Some(set.clone()),
        Pattern::Choice(parts) => {
            let sets: Option<Vec<CharSet>> = parts.iter().map(as_set).collect();
            Some(CharSet::from_ranges(sets?.iter().flat_map(CharSet::ranges)))
        }
        _ => None,
    }
}
