//! The paths through a statement.

use super::walker::{MAX_TURNS, Valued, Walker};
use crate::action::path::{Flow, Path, merged};
use crate::action::value::Value;
use crate::code::Statement;

impl Walker<'_> {
    pub(super) fn run(&mut self, statement: &Statement, paths: Vec<Path>) -> Vec<Path> {
        let go = |walker: &mut Self, path: Path| {
            let paths = if path.flow == Flow::Going { walker.run_one(statement, path) } else { vec![path] };
            paths.into_iter().map(|path| (path, ())).collect()
        };
        let after = paths.into_iter().flat_map(|path| self.step(path, (), go)).collect();
        merged(self.within_limits(after).into_iter().map(|(path, ())| path).collect())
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
                    .map(Path::after_break)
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
            Statement::LeftOut => {
                path.deeds.is_lost = true;
                vec![path]
            }
            Statement::Throw => {
                path.deeds.fails = true;
                vec![Path { flow: Flow::Ended, ..path }]
            }
        }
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
}
