//! The characters that a literal or a class in a pattern stands for.

use super::named_classes;
use super::scope::{Allowance, Scope};
use crate::dialect_file::error::Result;
use crate::msg;
use crate::prelude::*;
use crate::rules::CharSet;
use crate::text::case::cases;
use regex_syntax::ast::{self, Ast, ClassSet, ClassSetBinaryOpKind, ClassSetItem};

/// Past this, only scripts that no pattern of a course has asked to fold have case.
const LAST_FOLDED: char = '\u{1fff}';
/// Finding even a tiny Unicode class reads the whole table.
const LOOK_UP_COST: usize = 300;

pub(super) fn set(tree: &Ast, allowance: &mut Allowance, scope: &Scope) -> Result<CharSet> {
    if let Ast::ClassBracketed(class) = tree
        && let Some(name) =
            scope.text(&class.span).strip_prefix("[:").and_then(|rest| rest.strip_suffix(":]"))
        && ast::ClassAsciiKind::from_name(name).is_some()
    {
        return Err(scope.mistake(&class.span, msg!("pattern.bare-class", name = name)));
    }
    let item = match tree {
        Ast::Literal(literal) => ClassSetItem::Literal((**literal).clone()),
        Ast::ClassUnicode(class) => ClassSetItem::Unicode((**class).clone()),
        Ast::ClassPerl(class) => ClassSetItem::Perl((**class).clone()),
        Ast::ClassBracketed(class) => ClassSetItem::Bracketed(class.clone()),
        other => ClassSetItem::Empty(*other.span()),
    };
    item_set(&item, allowance, scope)
}

fn class_set(class: &ClassSet, allowance: &mut Allowance, scope: &Scope) -> Result<CharSet> {
    let operation = match class {
        ClassSet::Item(item) => return item_set(item, allowance, scope),
        ClassSet::BinaryOp(operation) => operation,
    };
    // In `[+\-&&||]` the author means characters, where the parser sees an intersection.
    if !scope.text(operation.rhs.span()).starts_with(['[', '\\']) {
        return Err(scope.refusal(&operation.span, "pattern.set-operation", "pattern.set-operation-help"));
    }
    let left = class_set(&operation.lhs, allowance, scope)?;
    let right = class_set(&operation.rhs, allowance, scope)?;
    Ok(match operation.kind {
        ClassSetBinaryOpKind::Intersection => left.within(&right),
        ClassSetBinaryOpKind::Difference => left.without(&right),
        ClassSetBinaryOpKind::SymmetricDifference => left.clone().with(&right).without(&left.within(&right)),
    })
}

fn item_set(item: &ClassSetItem, allowance: &mut Allowance, scope: &Scope) -> Result<CharSet> {
    let (set, negated) = match item {
        ClassSetItem::Empty(_) => (CharSet::of([]), false),
        ClassSetItem::Literal(literal) => (CharSet::of([literal.c]), false),
        ClassSetItem::Range(range) => (CharSet::from_ranges([(range.start.c, range.end.c)]), false),
        ClassSetItem::Perl(class) => (perl(&class.kind), class.negated),
        ClassSetItem::Bracketed(class) => (class_set(&class.kind, allowance, scope)?, class.negated),
        ClassSetItem::Union(union) => {
            let mut ranges = vec![];
            for item in &union.items {
                ranges.extend(item_set(item, allowance, scope)?.ranges());
            }
            return Ok(CharSet::from_ranges(ranges));
        }
        ClassSetItem::Ascii(class) => (named_classes::ascii(&class.kind), class.negated),
        ClassSetItem::Unicode(class) => {
            allowance.spend(LOOK_UP_COST, scope)?;
            let unknown =
                || scope.refusal(&class.span, "pattern.unknown-class", "pattern.unknown-class-help");
            (named_classes::unicode(&class.kind).ok_or_else(unknown)?, class.is_negated())
        }
    };
    allowance.spend(set.ranges().len(), scope)?;
    let set = if scope.flags.ignore_case && !matches!(item, ClassSetItem::Bracketed(_)) {
        let letters: Vec<char> =
            set.ranges().flat_map(|(first, last)| first..=last.min(LAST_FOLDED)).collect();
        allowance.spend(letters.len(), scope)?;
        set.with(&CharSet::of(letters.into_iter().flat_map(cases)))
    } else {
        set
    };
    Ok(if negated { set.negated() } else { set })
}

fn perl(kind: &ast::ClassPerlKind) -> CharSet {
    match kind {
        ast::ClassPerlKind::Digit => CharSet::from_ranges([('0', '9')]),
        ast::ClassPerlKind::Space => CharSet::from_ranges([('\t', '\r'), (' ', ' ')]),
        ast::ClassPerlKind::Word => CharSet::from_ranges([('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]),
    }
}
