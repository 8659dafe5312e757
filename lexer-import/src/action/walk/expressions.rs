//! The value of an expression on each path through it.

use super::walker::{Valued, Walker};
use crate::action::calls;
use crate::action::path::{Command, Flow, Path, means_error};
use crate::action::value::Value;
use crate::code::Expression;
use crate::tool::Tool;

/// Past this, a counter in a loop that reads input is not known, so that the loop has few states.
const MAX_COUNT: i64 = 8;
/// A longer text or call is no label or kind.
const MAX_VALUE_BYTES: usize = 400;

impl Walker<'_> {
    pub(super) fn number(&self, value: &Value) -> Option<i64> {
        match value {
            Value::Number(number) | Value::Read(number) => Some(*number),
            Value::Name(name) if name == "EOF" && self.script.is_some() => Some(-1),
            Value::Character(c) => Some(*c as i64),
            Value::Name(name) => self.program.constant(name),
            _ => None,
        }
    }

    pub(super) fn combine(&mut self, left: Value, sign: &str, right: Value) -> Value {
        if let (Value::Read(_), other) | (other, Value::Read(_)) = (&left, &right) {
            let code = self.number(other).filter(|_| !matches!(other, Value::Read(_)));
            self.looked_for.extend(
                code.and_then(|code| u8::try_from(code).ok()).filter(|&code| code > 0).map(char::from),
            );
        }
        left.combine(sign, right, |value| self.number(value))
    }

    pub(super) fn decide(&self, value: Value, path: Path) -> Valued<bool> {
        match (self.number(&value), value) {
            (Some(number), _) => vec![(path, number != 0)],
            (_, Value::Truth(test, holds)) => {
                path.split_by(&test).into_iter().map(|(path, is)| (path, is == holds)).collect()
            }
            // A flag such as `has_error` is not set before the first error.
            (_, Value::Name(flag)) if means_error(&flag) => vec![(path, false)],
            (_, Value::Allocated | Value::Text(_) | Value::Match) => vec![(path, true)],
            _ => vec![(path.clone(), true), (path, false)],
        }
    }

    pub(super) fn branch(&mut self, condition: &Expression, path: Path) -> Valued<bool> {
        self.step(path, false, |walker, path| match condition {
            Expression::Unary("!", inner) => {
                walker.branch(inner, path).into_iter().map(|(path, holds)| (path, !holds)).collect()
            }
            Expression::Binary(left, sign @ ("&&" | "||"), right) => {
                let ways = walker.branch(left, path).into_iter();
                let on = |(path, holds)| {
                    if holds == (*sign == "||") { vec![(path, holds)] } else { walker.branch(right, path) }
                };
                ways.flat_map(on).collect()
            }
            _ => walker
                .value(condition, path)
                .into_iter()
                .flat_map(|(path, value)| walker.decide(value, path))
                .collect(),
        })
    }

    pub(super) fn value(&mut self, expression: &Expression, path: Path) -> Valued {
        if path.flow != Flow::Going {
            return vec![(path, Value::Unknown)];
        }
        let mut values = self.step(path, Value::Unknown, |walker, path| walker.evaluate(expression, path));
        for (_, value) in values.iter_mut().filter(|(_, value)| value.size() > MAX_VALUE_BYTES) {
            *value = Value::Text(value.printed().chars().take(MAX_VALUE_BYTES / 4).collect());
        }
        values
    }

    /// The values of all `expressions`, on each path.
    pub(super) fn values<'e>(
        &mut self,
        expressions: impl IntoIterator<Item = &'e Expression>,
        path: Path,
    ) -> Valued<Vec<Value>> {
        let mut ways = vec![(path, vec![])];
        for expression in expressions {
            let mut longer = vec![];
            for (path, before) in ways {
                let with = |(path, value)| (path, [before.clone(), vec![value]].concat());
                longer.extend(self.value(expression, path).into_iter().map(with));
            }
            ways = self.within_limits(longer);
        }
        ways
    }

    fn evaluate(&mut self, expression: &Expression, mut path: Path) -> Valued {
        let operands: Vec<&Expression> = match expression {
            Expression::Name(_) | Expression::Member(..) => {
                let value = calls::variable(expression, self.tool, &mut path);
                return vec![(path, value)];
            }
            Expression::Unary("!", _) | Expression::Binary(_, "&&" | "||", _) => {
                return self
                    .branch(expression, path)
                    .into_iter()
                    .map(|(path, holds)| (path, Value::truth(holds)))
                    .collect();
            }
            Expression::Conditional(parts) => {
                let [condition, then, otherwise] = &**parts;
                let ways = self.branch(condition, path).into_iter();
                return ways
                    .flat_map(|(path, holds)| self.value(if holds { then } else { otherwise }, path))
                    .collect();
            }
            Expression::Call(function, arguments) => return self.call(function, arguments, path),
            Expression::Index(a, b) | Expression::Binary(a, _, b) | Expression::Assign(a, _, b) => vec![a, b],
            Expression::Unary(_, a) | Expression::Step { target: a, .. } => vec![a],
            _ => vec![],
        };
        let ways = self.values(operands, path).into_iter();
        let operated = |(mut path, operands): (Path, Vec<Value>)| {
            let value = self.operate(expression, &operands, &mut path);
            (path, value)
        };
        ways.map(operated).collect()
    }

    fn operate(&mut self, expression: &Expression, operands: &[Value], path: &mut Path) -> Value {
        let (tool, is_reading) = (self.tool, self.script.is_some());
        let mut assign = |target: &Expression, value: Value, counts_up: bool| {
            let is_too_large = is_reading
                && matches!(value, Value::Number(count) if count.unsigned_abs() > MAX_COUNT as u64);
            let value = if is_too_large { Value::Unknown } else { value };
            let Some(name) = target.path() else { return };
            path.deeds.says_error |=
                means_error(&name) && !matches!(value, Value::Number(0) | Value::Unknown if !counts_up);
            if tool == Tool::Antlr && matches!(name.as_str(), "type" | "_type") {
                path.deeds.command = Some(Command::Type(value.clone()));
            }
            path.counted.extend(counts_up.then(|| name.clone()));
            path.variables.insert(name, value);
        };
        match (expression, operands) {
            (Expression::Number(number), _) => Value::Number(*number),
            (Expression::Character(c), _) => Value::Character(*c),
            (Expression::Text(text), _) => Value::Text(text.clone()),
            (Expression::Unary("*", _), [Value::Match]) => Value::CharacterAt(0),
            (Expression::Unary("-", _), [Value::Number(number)]) => Value::Number(number.saturating_neg()),
            (Expression::Index(..), [Value::Match, Value::Number(at @ 0..)]) => {
                Value::CharacterAt(*at as usize)
            }
            (Expression::Index(..), [Value::Name(table), index]) => {
                let entry = self.number(index).and_then(|index| self.program.entry(table, index));
                // `names[T_IF]` is taken to be that kind's name.
                let name = matches!(index, Value::Name(_)).then(|| index.clone());
                entry.cloned().map(Value::Text).or(name).unwrap_or(Value::Unknown)
            }
            (Expression::Binary(_, "<<", _), [stream @ Value::Name(name), printed]) => {
                path.print(&printed.printed(), name == "cerr");
                stream.clone()
            }
            (Expression::Binary(_, sign, _), [a, b]) => self.combine(a.clone(), sign, b.clone()),
            (Expression::Assign(target, sign, source), [old, given]) => {
                let new = if *sign == "=" {
                    given.clone()
                } else {
                    self.combine(old.clone(), &sign[..1], given.clone())
                };
                let adds = *sign == "+=" || matches!(**source, Expression::Binary(_, "+", _));
                assign(target, new.clone(), adds);
                new
            }
            (Expression::Step { target, by, is_prefix }, [old]) => {
                let new = self.combine(old.clone(), "+", Value::Number(*by));
                assign(target, new.clone(), *by > 0);
                if *is_prefix { new } else { old.clone() }
            }
            _ => Value::Unknown,
        }
    }
}
