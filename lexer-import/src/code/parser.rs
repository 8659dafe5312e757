//! Statements by recursive descent, and expressions by precedence. It never fails, and always moves on.

use super::tokens::{Token, arguments, bracketed};
use super::tree::{Expression, Loop, Statement};

/// Whatever lies deeper is left out, so that no tree can overflow the stack.
const MAX_DEPTH: usize = 120;

/// From the loosest to the tightest.
const OPERATORS: [&[&str]; 8] = [
    &["||"],
    &["&&"],
    &["|", "^", "&"],
    &["==", "!="],
    &["<", ">", "<=", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];
const ASSIGNMENTS: &[&str] = &["=", "+=", "-=", "*=", "/=", "|=", "&="];

struct Parser<'a> {
    rest: &'a [Token],
    depth: usize,
}

pub fn parse(tokens: &[Token]) -> Statement {
    Statement::Block(Parser { rest: tokens, depth: 0 }.statements())
}

impl<'a> Parser<'a> {
    fn sees(&self, text: &str) -> bool {
        self.rest.first().is_some_and(|token| token.is(text))
    }

    fn take(&mut self) -> Option<&'a Token> {
        self.rest.split_off_first()
    }

    fn eat(&mut self, text: &str) -> bool {
        self.sees(text) && self.take().is_some()
    }

    fn eat_any(&mut self, signs: &[&'static str]) -> Option<&'static str> {
        signs.iter().copied().find(|sign| self.eat(sign))
    }

    /// A parser for what stands in the bracket that comes next, or for nothing if none does.
    fn inside(&mut self, bracket: &str) -> Self {
        let mut inside = &[][..];
        if self.sees(bracket) {
            (inside, self.rest) = bracketed(self.rest);
        }
        Self { rest: inside, depth: self.depth + 1 }
    }

    fn deeper<T>(&mut self, too_deep: T, parse: impl FnOnce(&mut Self) -> T) -> T {
        if self.depth > MAX_DEPTH {
            self.rest = &[];
            return too_deep;
        }
        let outer = self.depth;
        self.depth += 1;
        let parsed = parse(self);
        self.depth = outer;
        parsed
    }

    fn statements(&mut self) -> Vec<Statement> {
        std::iter::from_fn(|| (!self.rest.is_empty()).then(|| *self.statement())).collect()
    }

    fn statement(&mut self) -> Box<Statement> {
        Box::new(self.deeper(Statement::LeftOut, Self::plain_statement))
    }

    fn plain_statement(&mut self) -> Statement {
        let before = self.rest;
        let statement = match self.take().and_then(Token::word) {
            Some("if") => {
                let (condition, then) = (self.inside("(").expression(), self.statement());
                let otherwise =
                    if self.eat("else") { self.statement() } else { Box::new(Statement::NOTHING) };
                return Statement::If { condition, then, otherwise };
            }
            Some(word @ ("while" | "for" | "do")) => return self.repetition(word),
            Some("switch") => {
                return Statement::Switch {
                    subject: self.inside("(").expression(),
                    body: self.inside("{").statements(),
                };
            }
            Some(word @ ("case" | "default")) => {
                let value = (word == "case").then(|| self.binary(0));
                self.eat_any(&[":", "->"]);
                return Statement::Case(value);
            }
            Some("try") => {
                let (body, mut handlers) = (self.statement(), vec![]);
                while self.eat("catch") {
                    self.inside("(");
                    handlers.push(*self.statement());
                }
                return Statement::Try { body, handlers };
            }
            Some("return") => Statement::Return(self.expression()),
            Some("break") => Statement::Break,
            Some("continue") => Statement::Continue,
            Some("goto") => Statement::Goto(self.take().and_then(Token::word).unwrap_or_default().to_owned()),
            Some(label) if self.eat(":") => return Statement::Label(label.to_owned()),
            Some("throw") => Statement::Throw,
            // flex's `BEGIN STRING;` needs no parentheses.
            Some("BEGIN") => {
                let begin = Box::new(Expression::Name("BEGIN".to_owned()));
                Statement::Evaluate(Expression::Call(begin, vec![self.binary(0)]))
            }
            _ => {
                self.rest = before;
                if self.sees("{") {
                    return Statement::Block(self.inside("{").statements());
                }
                return self.expressions();
            }
        };
        self.eat(";");
        statement
    }

    /// Up to the semicolon. A declaration reads as some names and then an assignment.
    fn expressions(&mut self) -> Statement {
        let mut statements = vec![];
        while !self.rest.is_empty() && !self.eat(";") {
            let left = self.rest.len();
            statements.push(Statement::Evaluate(self.expression()));
            if self.rest.len() == left {
                self.take();
            }
            // A macro of another file may lack its semicolon.
            if ["{", "return", "if", "BEGIN"].iter().any(|start| self.sees(start)) {
                break;
            }
        }
        Statement::Block(statements)
    }

    /// After the loop's keyword.
    fn repetition(&mut self, keyword: &str) -> Statement {
        let first = (keyword == "do").then(|| self.statement());
        self.eat("while");
        let mut head = self.inside("(");
        let start = if keyword == "for" { head.expressions() } else { Statement::NOTHING };
        let condition = if head.sees(";") { Expression::Number(1) } else { head.expression() };
        head.eat(";");
        let tests_first = first.is_none();
        if !tests_first {
            self.eat(";");
        }
        let body = *first.unwrap_or_else(|| self.statement());
        let repeated = Loop { condition, tests_first, body, step: head.expressions() };
        Statement::Block(vec![start, Statement::Loop(Box::new(repeated))])
    }

    fn expression(&mut self) -> Expression {
        self.deeper(Expression::Other, |parser| {
            let left = parser.binary(0);
            if let Some(sign) = parser.eat_any(ASSIGNMENTS) {
                // `char *name = …` has read as a product.
                let target = if let Expression::Binary(_, _, name) = left { name } else { Box::new(left) };
                return Expression::Assign(target, sign, Box::new(parser.expression()));
            }
            if !parser.eat("?") {
                return left;
            }
            let then = parser.expression();
            parser.eat(":");
            Expression::Conditional(Box::new([left, then, parser.expression()]))
        })
    }

    /// With the operators of this level and tighter ones.
    fn binary(&mut self, level: usize) -> Expression {
        let (mut left, outer) = (self.deeper(Expression::Other, Self::unary), self.depth);
        while let Some((found, sign)) =
            (level..OPERATORS.len()).find_map(|at| Some((at, self.eat_any(OPERATORS[at])?)))
        {
            self.depth += 1;
            left = Expression::Binary(Box::new(left), sign, Box::new(self.binary(found + 1)));
        }
        self.depth = outer;
        left
    }

    fn unary(&mut self) -> Expression {
        match self.eat_any(&["++", "--", "!", "-", "+", "*", "&", "~", "::", "new"]) {
            None => self.postfix(),
            Some(sign) => match (sign, Box::new(self.deeper(Expression::Other, Self::unary))) {
                ("++" | "--", target) => step(target, sign, true),
                ("::" | "new", operand) => *operand,
                (_, operand) => Expression::Unary(sign, operand),
            },
        }
    }

    fn postfix(&mut self) -> Expression {
        let mut left = self.primary();
        while self.depth <= MAX_DEPTH {
            self.depth += 1;
            left = if self.sees("(") {
                let Self { rest, depth } = self.inside("(");
                let arguments = arguments(rest).into_iter().map(|rest| Parser { rest, depth }.expression());
                Expression::Call(Box::new(left), arguments.collect())
            } else if self.sees("[") {
                Expression::Index(Box::new(left), Box::new(self.inside("[").expression()))
            } else if let Some(sign) = self.eat_any(&["++", "--"]) {
                step(Box::new(left), sign, false)
            } else if let [Token::Sign("." | "->" | "::"), Token::Word(name), rest @ ..] = self.rest {
                self.rest = rest;
                Expression::Member(Box::new(left), name.clone())
            } else {
                break;
            };
        }
        left
    }

    fn primary(&mut self) -> Expression {
        let expression = match self.rest.first() {
            Some(Token::Word(cast)) if cast.ends_with("_cast") => {
                self.rest = &self.rest[self.rest.iter().take_while(|token| !token.is("(")).count()..];
                return self.inside("(").expression();
            }
            Some(Token::Word(name)) => Expression::Name(name.clone()),
            Some(Token::Number(value)) => Expression::Number(*value),
            Some(Token::Text(text)) => Expression::Text(text.clone()),
            Some(Token::Character(c)) => Expression::Character(*c),
            Some(Token::Sign("(")) => {
                let mut inside = self.inside("(");
                let is_type = inside.rest.iter().all(|token| token.word().is_some() || token.is("*"));
                let is_keyword = ["int", "char", "unsigned"].iter().any(|word| inside.sees(word));
                let starts_operand = |next: &Token| {
                    !matches!(next, Token::Sign(_)) || (is_keyword && (next.is("(") || next.is("*")))
                };
                if is_type && self.rest.first().is_some_and(starts_operand) {
                    return self.deeper(Expression::Other, Self::unary);
                }
                // Of `(a, b)`, the last is the value.
                let mut last = inside.expression();
                while inside.eat(",") {
                    inside.depth += 1;
                    last = Expression::Binary(Box::new(last), ",", Box::new(inside.expression()));
                }
                return last;
            }
            _ => return Expression::Other,
        };
        self.take();
        expression
    }
}

fn step(target: Box<Expression>, sign: &str, is_prefix: bool) -> Expression {
    Expression::Step { target, by: if sign == "++" { 1 } else { -1 }, is_prefix }
}
