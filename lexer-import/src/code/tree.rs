//! Statements and expressions, as far as they bear on what an action does.

pub enum Statement {
    Block(Vec<Statement>),
    Evaluate(Expression),
    If {
        condition: Expression,
        then: Box<Statement>,
        otherwise: Box<Statement>,
    },
    Loop(Box<Loop>),
    Switch {
        subject: Expression,
        body: Vec<Statement>,
    },
    /// `case 1:`, or `default:` for `None`.
    Case(Option<Expression>),
    /// `try`, with the bodies of its `catch` clauses.
    Try {
        body: Box<Statement>,
        handlers: Vec<Statement>,
    },
    Return(Expression),
    Break,
    Continue,
    Label(String),
    Goto(String),
    Throw,
    /// What is nested too deep to read.
    LeftOut,
}

/// `while`, `do` or `for`. What a `for` does first stands before it.
pub struct Loop {
    pub condition: Expression,
    /// False for `do`.
    pub tests_first: bool,
    pub body: Statement,
    /// The third part of a `for`.
    pub step: Statement,
}

#[derive(Debug)]
pub enum Expression {
    Name(String),
    Number(i64),
    Text(String),
    Character(char),
    /// `a.b`, `a->b` or `a::b`
    Member(Box<Expression>, String),
    /// `f(a)`, and `new T(a)`
    Call(Box<Expression>, Vec<Expression>),
    Index(Box<Expression>, Box<Expression>),
    Unary(&'static str, Box<Expression>),
    Binary(Box<Expression>, &'static str, Box<Expression>),
    /// `a++` or `--a`
    Step {
        target: Box<Expression>,
        by: i64,
        is_prefix: bool,
    },
    /// `a = b` or `a += b`
    Assign(Box<Expression>, &'static str, Box<Expression>),
    /// `a ? b : c`
    Conditional(Box<[Expression; 3]>),
    Other,
}

impl Statement {
    pub const NOTHING: Self = Self::Block(vec![]);

    pub fn is_empty(&self) -> bool {
        match self {
            Self::Block(statements) => statements.iter().all(Self::is_empty),
            other => matches!(other, Self::Break | Self::Continue),
        }
    }
}

impl Expression {
    /// The variable or function that it names, such as `System.out.println`.
    pub fn path(&self) -> Option<String> {
        match self {
            Self::Name(name) => Some(name.clone()),
            Self::Member(owner, name) => match owner.path()?.as_str() {
                "this" | "self" | "std" => Some(name.clone()),
                owner => Some(format!("{owner}.{name}")),
            },
            _ => None,
        }
    }
}
