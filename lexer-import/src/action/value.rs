//! What is known of an expression's value, without the match that it depends on.

/// Stands for the matched text inside a known text.
pub const MATCH: char = '\u{1}';

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(i64),
    Character(char),
    Text(String),
    /// A name that was never assigned, such as that of a kind, without its qualifier.
    Name(String),
    /// `yytext`
    Match,
    /// `yyleng`, plus this.
    Length(i64),
    /// `yytext[0]`
    CharacterAt(usize),
    /// What `input()` has given.
    Read(i64),
    /// Not zero exactly if the test has this result.
    Truth(Test, bool),
    /// What `malloc` or `fopen` gives, which is taken to succeed.
    Allocated,
    /// What a function of another file gives.
    Result {
        function: String,
        arguments: Vec<Value>,
    },
    Unknown,
}

/// A question about the match that a rule can ask in place of its action.
#[derive(Clone, Debug, PartialEq)]
pub enum Test {
    LongerThan(usize),
    Is { text: String, ignores_case: bool },
}

/// Whether it is written as constants are: `ID`, `T_Id`, `TkIdent`, `tINT`, but not `lineNumber`.
pub fn looks_constant(name: &str) -> bool {
    let capitals = name.chars().filter(|c| c.is_uppercase()).count();
    name.starts_with(char::is_uppercase) || 2 * capitals >= name.chars().count()
}

impl Value {
    pub fn truth(holds: bool) -> Self {
        Self::Number(holds.into())
    }

    /// About how many bytes it holds.
    pub fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Result { arguments, .. } => 8 + arguments.iter().map(Self::size).sum::<usize>(),
            _ => 1,
        }
    }

    /// How it is printed. What is not known leaves a blank.
    pub fn printed(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Character(c) => c.to_string(),
            Self::Match | Self::CharacterAt(_) | Self::Read(_) => MATCH.to_string(),
            Self::Name(name) if name == "endl" => "\n".to_owned(),
            Self::Name(name) if looks_constant(name) => format!(" {name} "),
            Self::Result { arguments, .. } => arguments.iter().map(Self::printed).collect(),
            _ => " ".to_owned(),
        }
    }

    /// `number` gives the value of a named constant.
    pub fn combine(self, sign: &str, other: Self, number: impl Fn(&Self) -> Option<i64>) -> Self {
        use Value::*;
        let is_equality = sign == "==" || sign == "!=";
        match (number(&self), number(&other), self, other) {
            (.., last) if sign == "," => last,
            // One character stands for all that are not looked for, so its code tells only whether it is the end.
            (_, Some(2..), Read(_), _) | (Some(2..), _, _, Read(_)) if !is_equality => Unknown,
            (Some(a), Some(b), ..) => arithmetic(a, sign, b),
            (_, Some(n), Length(more), _) => compare_length(more, sign, n),
            (Some(n), _, _, Length(more)) if sign.starts_with(['<', '>']) => {
                compare_length(more, &sign.replace('<', "(").replace('>', "<").replace('(', ">"), n)
            }
            (_, Some(0), Truth(test, holds), _) | (Some(0), _, _, Truth(test, holds)) if is_equality => {
                Truth(test, holds == (sign == "!="))
            }
            (.., Match, Text(text)) if is_equality => {
                Truth(Test::Is { text, ignores_case: false }, sign == "==")
            }
            (_, Some(0), Allocated, _) if is_equality => Self::truth(sign == "!="),
            (.., Name(a), Name(b)) if is_equality && looks_constant(&a) && looks_constant(&b) => {
                Self::truth((a == b) == (sign == "=="))
            }
            (.., a @ Text(_), b) | (.., a, b @ Text(_)) if sign == "+" => Text(a.printed() + &b.printed()),
            _ => Unknown,
        }
    }
}

fn arithmetic(a: i64, sign: &str, b: i64) -> Value {
    match sign {
        "+" => Value::Number(a.saturating_add(b)),
        "-" => Value::Number(a.saturating_sub(b)),
        "==" => Value::truth(a == b),
        "!=" => Value::truth(a != b),
        "<" => Value::truth(a < b),
        "<=" => Value::truth(a <= b),
        ">" => Value::truth(a > b),
        ">=" => Value::truth(a >= b),
        _ => Value::Unknown,
    }
}

/// `yyleng + more`, a sign, and `n`.
fn compare_length(more: i64, sign: &str, n: i64) -> Value {
    let longer_than = |limit: i64, holds| match usize::try_from(limit.saturating_sub(more)) {
        Ok(limit @ 1..) => Value::Truth(Test::LongerThan(limit), holds),
        _ => Value::truth(holds),
    };
    match sign {
        "+" => Value::Length(more.saturating_add(n)),
        "-" => Value::Length(more.saturating_sub(n)),
        ">" | "<=" => longer_than(n, sign == ">"),
        ">=" | "<" => longer_than(n.saturating_sub(1), sign == ">="),
        _ => Value::Unknown,
    }
}
