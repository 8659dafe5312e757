//! Follows every path through an action. A condition that is not known leads both ways, and a loop is passed once
//! or not at all. Only where it is told what `input()` gives does it follow each turn.

use super::calls;
use super::path::{Command, Flow, Path, means_error, merged};
use super::value::Value;
use crate::code::{Expression, Loop, Program, Statement};
use crate::tool::Tool;
use std::collections::BTreeSet;

/// Past one of these, a path is marked as lost. The first is for all actions of a file.
const MAX_STEPS: usize = 400_000;
const MAX_PATHS: usize = 150;
const MAX_DEPTH: usize = 150;
/// Helpers within helpers. A deeper one is taken for a function of another file.
const MAX_CALLS: usize = 3;
/// Turns of a loop that reads. One that takes more has missed the end of its input.
const MAX_TURNS: usize = 40;
/// Past this, a counter in such a loop is not known, so that the loop has few states.
const MAX_COUNT: i64 = 8;
/// A longer text or call is no label or kind.
const MAX_VALUE_BYTES: usize = 400;

pub struct Walker<'a> {
    program: &'a Program,
    tool: Tool,
    steps: usize,
    depth: usize,
    /// The calls of helpers that are open, by their addresses.
    calls: Vec<usize>,
    script: Option<Script>,
    /// The characters that something from `input()` has been compared with.
    pub looked_for: BTreeSet<char>,
}

/// What `input()` gives: a text, and then perhaps for ever the value for the end.
pub struct Script {
    pub text: Vec<i64>,
    pub end: Option<i64>,
}

type Valued<T = Value> = Vec<(Path, T)>;

impl<'a> Walker<'a> {
    pub fn new(program: &'a Program, tool: Tool) -> Self {
        Self { program, tool, steps: 0, depth: 0, calls: vec![], script: None, looked_for: BTreeSet::new() }
    }

    pub fn paths(&mut self, action: &Statement, start: Path) -> Vec<Path> {
        self.run(action, vec![start])
    }

    pub fn paths_reading(&mut self, action: &Statement, script: Script) -> Vec<Path> {
        let start = Path { unread: script.text.iter().rev().copied().collect(), ..Path::default() };
        self.script = Some(script);
        let paths = self.paths(action, start);
        self.script = None;
        paths
    }

    /// Takes one step deeper, or gives up the path.
    fn step<T>(
        &mut self,
        mut path: Path,
        lost: T,
        go: impl FnOnce(&mut Self, Path) -> Valued<T>,
    ) -> Valued<T> {
        self.steps += 1 + path.variables.len() / 8;
        if self.steps > MAX_STEPS || self.depth > MAX_DEPTH {
            path.deeds.is_lost = true;
            return vec![(path, lost)];
        }
        self.depth += 1;
        let mut paths = go(self, path);
        self.depth -= 1;
        if paths.len() > MAX_PATHS {
            paths.truncate(1);
            paths[0].0.deeds.is_lost = true;
        }
        paths
    }

    fn run(&mut self, statement: &Statement, paths: Vec<Path>) -> Vec<Path> {
        let mut after = vec![];
        for path in paths {
            if path.flow != Flow::Going {
                after.push(path);
                continue;
            }
            let go = |walker: &mut Self, path| {
                walker.run_one(statement, path).into_iter().map(|path| (path, ())).collect()
            };
            after.extend(self.step(path, (), go).into_iter().map(|(path, ())| path));
        }
        merged(after)
    }

    fn run_all(&mut self, statements: &[Statement], path: Path) -> Vec<Path> {
        let label = |path: &Path| {
            let Flow::Jumping(target) = &path.flow else { return None };
            statements
                .iter()
                .position(|statement| matches!(statement, Statement::Label(own) if own == target))
        };
        let (mut pending, mut ended, mut jumps) = (vec![(0, path)], vec![], 0);
        while let Some((from, path)) = pending.pop() {
            for mut path in
                statements[from..].iter().fold(vec![path], |paths, statement| self.run(statement, paths))
            {
                jumps += usize::from(label(&path).is_some());
                path.deeds.is_lost |= jumps > MAX_TURNS;
                match label(&path).filter(|_| jumps <= MAX_TURNS) {
                    Some(at) => pending.push((at, Path { flow: Flow::Going, ..path })),
                    None => ended.push(path),
                }
            }
        }
        ended
    }

    fn run_one(&mut self, statement: &Statement, mut path: Path) -> Vec<Path> {
        match statement {
            Statement::Block(statements) => self.run_all(statements, path),
            Statement::Evaluate(expression) => {
                self.value(expression, path).into_iter().map(|(path, _)| path).collect()
            }
            Statement::If { condition, then, otherwise } => {
                let ways = self.branch(condition, path).into_iter();
                ways.flat_map(|(path, holds)| self.run(if holds { then } else { otherwise }, vec![path]))
                    .collect()
            }
            Statement::Loop(repeated) if self.script.is_some() => self.follow_turns(repeated, path),
            Statement::Loop(repeated) => self.repeat(repeated, path),
            Statement::Switch { subject, body } => {
                let subjects = self.value(subject, path).into_iter();
                subjects
                    .flat_map(|(path, subject)| self.switch(&subject, body, path))
                    .map(after_break)
                    .collect()
            }
            Statement::Try { body, handlers } => {
                let ways = handlers.iter().chain([&**body]);
                ways.flat_map(|statement| self.run(statement, vec![path.clone()])).collect()
            }
            Statement::Return(expression) => {
                let returning = |(path, value): (Path, Value)| match path.flow {
                    Flow::Going => Path { flow: Flow::Returned(value), ..path },
                    _ => path,
                };
                self.value(expression, path).into_iter().map(returning).collect()
            }
            Statement::Case(_) | Statement::Label(_) => vec![path],
            Statement::Continue => vec![Path { flow: Flow::Continued, ..path }],
            Statement::Goto(label) => vec![Path { flow: Flow::Jumping(label.clone()), ..path }],
            Statement::Break => vec![Path { flow: Flow::Broken, ..path }],
            Statement::Throw => {
                path.deeds.fails = true;
                vec![Path { flow: Flow::Ended, ..path }]
            }
        }
    }

    /// The paths that go on to another turn, and those that leave the loop.
    fn turn(&mut self, repeated: &Loop, path: Path, is_first: bool) -> (Vec<Path>, Vec<Path>) {
        let is_tested = repeated.tests_first || !is_first;
        let ways = if is_tested { self.branch(&repeated.condition, path) } else { vec![(path, true)] };
        let (entering, leaving): (Valued<bool>, Valued<bool>) =
            ways.into_iter().partition(|&(_, holds)| holds);
        let mut after = self.run(&repeated.body, entering.into_iter().map(|(path, _)| path).collect());
        after.iter_mut().filter(|path| path.flow == Flow::Continued).for_each(|path| path.flow = Flow::Going);
        let (going, left): (Vec<Path>, Vec<Path>) =
            self.run(&repeated.step, after).into_iter().partition(|path| path.flow == Flow::Going);
        (going, leaving.into_iter().map(|(path, _)| path).chain(left.into_iter().map(after_break)).collect())
    }

    fn repeat(&mut self, repeated: &Loop, mut path: Path) -> Vec<Path> {
        let (going, left) = self.turn(repeated, path.clone(), true);
        // Such as `do { … } while (0)`, which is how a macro holds several statements.
        if going
            .iter()
            .all(|next| self.branch(&repeated.condition, next.clone()).iter().all(|(_, holds)| !holds))
        {
            return [going, left].concat();
        }
        // What one turn changes is not known in the next.
        let changed = going
            .iter()
            .flat_map(|turn| &turn.variables)
            .filter(|(name, value)| path.variables.get(*name) != Some(value));
        let changed = Vec::from_iter(changed.map(|(name, _)| (name.clone(), Value::Unknown)));
        path.variables.extend(changed);
        let (going, left) = self.turn(repeated, path, true);
        [going, left].concat()
    }

    fn follow_turns(&mut self, repeated: &Loop, path: Path) -> Vec<Path> {
        let (mut pending, mut seen, mut ended) = (vec![path], vec![], vec![]);
        while let Some(mut path) = pending.pop() {
            // Back in a state that it has been in, it adds nothing new, or else it never stops.
            let is_known = seen.contains(&path);
            if is_known || seen.len() > MAX_TURNS {
                path.deeds.is_lost = true;
                ended.extend((!is_known || (ended.is_empty() && pending.is_empty())).then_some(path));
                continue;
            }
            let (going, left) = self.turn(repeated, path.clone(), seen.is_empty());
            seen.push(path);
            pending.extend(going);
            ended.extend(left);
        }
        ended
    }

    fn switch(&mut self, subject: &Value, body: &[Statement], path: Path) -> Vec<Path> {
        let (mut unmatched, mut ended) = (vec![path], vec![]);
        for (at, statement) in body.iter().enumerate() {
            let Statement::Case(Some(case)) = statement else { continue };
            let cases: Valued = unmatched.drain(..).flat_map(|path| self.value(case, path)).collect();
            for (path, case) in cases {
                let is_equal = self.combine(subject.clone(), "==", case);
                for (path, is_equal) in self.decide(is_equal, path) {
                    if is_equal {
                        ended.extend(self.run_all(&body[at..], path))
                    } else {
                        unmatched.push(path)
                    }
                }
            }
        }
        let default = body.iter().position(|statement| matches!(statement, Statement::Case(None)));
        ended.extend(
            unmatched.into_iter().flat_map(|path| self.run_all(&body[default.unwrap_or(body.len())..], path)),
        );
        ended
    }

    fn number(&self, value: &Value) -> Option<i64> {
        match value {
            Value::Number(number) | Value::Read(number) => Some(*number),
            Value::Name(name) if name == "EOF" && self.script.is_some() => Some(-1),
            Value::Character(c) => Some(*c as i64),
            Value::Name(name) => self.program.constant(name),
            _ => None,
        }
    }

    fn combine(&mut self, left: Value, sign: &str, right: Value) -> Value {
        if let (Value::Read(_), other) | (other, Value::Read(_)) = (&left, &right) {
            let code = self.number(other).filter(|_| !matches!(other, Value::Read(_)));
            self.looked_for.extend(
                code.and_then(|code| u8::try_from(code).ok()).filter(|&code| code > 0).map(char::from),
            );
        }
        left.combine(sign, right, |value| self.number(value))
    }

    fn decide(&self, value: Value, path: Path) -> Valued<bool> {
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

    fn branch(&mut self, condition: &Expression, path: Path) -> Valued<bool> {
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

    fn value(&mut self, expression: &Expression, path: Path) -> Valued {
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
    fn values<'e>(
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
            ways = longer;
        }
        ways
    }

    fn evaluate(&mut self, expression: &Expression, mut path: Path) -> Valued {
        let operands: Vec<&Expression> = match expression {
            Expression::Name(_) | Expression::Member(..) => {
                let value = calls::variable(expression, &mut path);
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

    /// The value of `input()` or `unput()`, if there is a script.
    fn read_input(&self, call: &calls::Call, address: usize, path: &mut Path) -> Option<Value> {
        let Script { end, .. } = self.script.as_ref()?;
        if let ("unput", [given]) = (call.name, &call.arguments[..]) {
            let code = self.number(given)?;
            path.unread.extend((Some(code) != *end).then_some(code));
            return Some(Value::Unknown);
        }
        calls::reads_input(call.name).then(|| {
            path.unread.pop().or(*end).map(Value::Read).unwrap_or_else(|| {
                path.flow = Flow::Waiting([&self.calls[..], &[address]].concat());
                Value::Unknown
            })
        })
    }

    fn call(&mut self, function: &Expression, arguments: &[Expression], path: Path) -> Valued {
        let (owner, name) = match function {
            Expression::Member(owner, name) => (Some(&**owner), name.as_str()),
            Expression::Name(name) => (None, name.as_str()),
            _ => return vec![(path, Value::Unknown)],
        };
        let full_name = function.path().unwrap_or_else(|| format!(".{name}"));
        let helper =
            self.program.function(&full_name, arguments.len()).filter(|_| self.calls.len() < MAX_CALLS);
        let (address, mut after) = (std::ptr::from_ref(function).addr(), vec![]);
        for (mut path, mut values) in self.values(owner.into_iter().chain(arguments), path) {
            let owner = owner.map(|_| values.remove(0));
            let call = calls::Call { name, full_name: &full_name, owner, arguments: values };
            let value = match path.flow {
                Flow::Going => {
                    self.read_input(&call, address, &mut path).or_else(|| call.known(self.tool, &mut path))
                }
                _ => Some(Value::Unknown),
            };
            if let Some(value) = value {
                after.push((path, value));
                continue;
            }
            let Some(helper) = helper else {
                let value = call.foreign(&mut path);
                after.push((path, value));
                continue;
            };
            let outer = path.variables.clone();
            path.variables.extend(helper.parameters.iter().cloned().zip(call.arguments));
            self.calls.push(address);
            let ends = self.run(&helper.body, vec![path]);
            self.calls.pop();
            for mut path in ends {
                path.variables.retain(|name, _| !helper.parameters.contains(name));
                let hidden = outer.iter().filter(|(name, _)| helper.parameters.contains(name));
                path.variables.extend(hidden.map(|(name, value)| (name.clone(), value.clone())));
                let value =
                    if let Flow::Returned(value) = &path.flow { value.clone() } else { Value::Unknown };
                if !matches!(path.flow, Flow::Ended | Flow::Waiting(_)) {
                    path.flow = Flow::Going;
                }
                after.push((path, value));
            }
        }
        after
    }
}

fn after_break(path: Path) -> Path {
    if path.flow == Flow::Broken { Path { flow: Flow::Going, ..path } } else { path }
}
