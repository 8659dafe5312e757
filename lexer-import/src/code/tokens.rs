//! The tokens of C and Java, as far as the two agree.

use crate::cursor::Cursor;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// A name, a keyword, or a number that is not whole.
    Word(String),
    Number(i64),
    Text(String),
    Character(char),
    Sign(&'static str),
    /// A line of the preprocessor, without its `#`.
    Directive(String),
}

/// The longer come first.
#[rustfmt::skip]
const SIGNS: &[&str] = &[
    "++", "--", "+=", "-=", "*=", "/=", "|=", "&=", "==", "!=", "<=", ">=", "&&", "||", "<<", ">>", "->", "::", "##",
    "+", "-", "*", "/", "%", "=", "<", ">", "!", "&", "|", "^", "~", "?", ":", ";", ",", ".", "(", ")", "[", "]", "{", "}", "#",
];

impl Token {
    pub fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    /// Whether it is this word or sign.
    pub fn is(&self, text: &str) -> bool {
        self.word() == Some(text) || matches!(self, Self::Sign(sign) if *sign == text)
    }

    /// 1 for an opening bracket, and -1 for a closing one.
    fn nesting(&self) -> i32 {
        i32::from(matches!(self, Self::Sign("(" | "[" | "{")))
            - i32::from(matches!(self, Self::Sign(")" | "]" | "}")))
    }
}

pub fn tokens(code: &str, has_directives: bool) -> Vec<Token> {
    let code = code.replace("\\ \n", "").replace("\\\n", "");
    let (mut cursor, mut tokens) = (Cursor::new(&code), vec![]);
    loop {
        cursor.skip_blanks_and_comments();
        let start = cursor.at;
        let Some(first) = cursor.peek().filter(|_| !cursor.sees("/*")) else { return tokens };
        if first == '"' || first == '\'' {
            cursor.skip_quoted();
            let inside = &code[start + 1..cursor.at];
            let text = unescaped(inside.strip_suffix(first).unwrap_or(inside));
            match (first, tokens.last_mut()) {
                ('\'', _) => tokens.extend(text.chars().next().map(Token::Character)),
                (_, Some(Token::Text(before))) => before.push_str(&text),
                _ => tokens.push(Token::Text(text)),
            }
        } else if first.is_alphanumeric() || first == '_' {
            let word = cursor.name();
            tokens.push(number(word).map_or_else(|| Token::Word(word.to_owned()), Token::Number));
        } else if has_directives && cursor.eat("#") {
            let start = cursor.at;
            // A comment may go on past the end of the line.
            while let Some(c) = cursor.peek().filter(|&c| c != '\n' && !cursor.sees("//")) {
                match c {
                    '"' | '\'' => drop(cursor.skip_quoted()),
                    _ if cursor.eat("/*") => {
                        cursor.at += cursor.rest().find("*/").unwrap_or(cursor.rest().len())
                    }
                    _ => drop(cursor.take()),
                }
            }
            tokens.push(Token::Directive(code[start..cursor.at].trim().to_owned()));
        } else {
            match SIGNS.iter().find(|sign| cursor.eat(sign)) {
                Some(sign) => tokens.push(Token::Sign(sign)),
                None => drop(cursor.take()),
            }
        }
    }
}

fn number(word: &str) -> Option<i64> {
    let digits = word.trim_end_matches(['l', 'L', 'u', 'U']);
    digits.strip_prefix("0x").map_or(digits.parse().ok(), |digits| i64::from_str_radix(digits, 16).ok())
}

/// An escape with a number becomes NUL, and a terminal's colour goes.
fn unescaped(text: &str) -> String {
    let (mut cursor, mut meant) = (Cursor::new(text), String::new());
    while let Some(c) = cursor.take() {
        if c != '\\' {
            meant.push(c);
        } else if ["033[", "x1b[", "x1B[", "e[", "u001B[", "u001b["].iter().any(|colour| cursor.eat(colour)) {
            cursor.take_while(|c| c != 'm');
            cursor.take();
        } else if !cursor.take_while(|c| c.is_ascii_digit()).is_empty() {
            meant.push('\0');
        } else {
            let control = |c| "nrtbf".find(c).map_or(c, |at| char::from(b"\n\r\t\x08\x0c"[at]));
            meant.extend(cursor.take().map(control));
        }
    }
    meant
}

/// What stands inside the bracket that `tokens` start with, and what comes after its partner.
pub fn bracketed(tokens: &[Token]) -> (&[Token], &[Token]) {
    let mut depth = 0;
    let closer = tokens.iter().position(|token| {
        depth += token.nesting();
        depth == 0
    });
    let (inside, rest) = tokens.split_at(closer.unwrap_or(tokens.len()));
    (inside.get(1..).unwrap_or_default(), rest.get(1..).unwrap_or_default())
}

/// Splits at the commas outside brackets.
pub fn arguments(tokens: &[Token]) -> Vec<&[Token]> {
    let mut depth = 0;
    let parts = tokens.split(|token| {
        depth += token.nesting();
        depth == 0 && token.is(",")
    });
    parts.filter(|_| !tokens.is_empty()).collect()
}
