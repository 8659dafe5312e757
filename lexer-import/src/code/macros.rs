//! C's preprocessor: `#define`, and `#if` on a single name or number.

use super::tokens::{Token, arguments, bracketed, tokens};
use std::collections::HashMap;

/// Macros within macros.
const MAX_DEPTH: usize = 8;
/// Tokens that all expansions of a file may make. After that, a macro stays a name.
const MAX_EXPANDED: usize = 500_000;

struct Macro {
    parameters: Option<Vec<String>>,
    body: Vec<Token>,
    /// `#define ID 258` is not expanded, since its name is the kind.
    is_constant: bool,
}

#[derive(Default)]
pub struct Macros {
    defined: HashMap<String, Macro>,
    pub constants: HashMap<String, i64>,
    expanded: usize,
}

/// An `#if` that is open.
struct Branch {
    is_taken: bool,
    was_taken: bool,
}

impl Macros {
    pub fn preprocess(&mut self, code: &str) -> Vec<Token> {
        let (mut branches, mut kept) = (Vec::<Branch>::new(), vec![]);
        for token in tokens(code, true) {
            let is_active = branches.last().is_none_or(|branch| branch.is_taken);
            let Token::Directive(line) = token else {
                kept.extend(is_active.then_some(token));
                continue;
            };
            let words = tokens(&line, false);
            let Some((Token::Word(directive), rest)) = words.split_first() else { continue };
            match (directive.as_str(), branches.last_mut()) {
                ("define", _) if is_active => self.define(&line, rest),
                ("if" | "ifdef" | "ifndef", _) => {
                    let is_taken = is_active && self.holds(directive, rest);
                    branches.push(Branch { is_taken, was_taken: is_taken || !is_active });
                }
                ("else" | "elif", Some(branch)) => {
                    branch.is_taken =
                        !branch.was_taken && (directive == "else" || self.holds(directive, rest));
                    branch.was_taken |= branch.is_taken;
                }
                ("endif", _) => drop(branches.pop()),
                _ => {}
            }
        }
        self.expand(&kept, &mut vec![])
    }

    fn holds(&self, directive: &str, condition: &[Token]) -> bool {
        let is_negated = directive == "ifndef" || condition.first().is_some_and(|token| token.is("!"));
        let asks_existence = directive.ends_with("def") || condition.iter().any(|token| token.is("defined"));
        let value =
            match condition.iter().find(|token| !token.is("defined") && !matches!(token, Token::Sign(_))) {
                Some(Token::Word(name)) if asks_existence => self.defined.contains_key(name),
                Some(Token::Word(name)) => self.constants.get(name).is_some_and(|&value| value != 0),
                other => other != Some(&Token::Number(0)),
            };
        value != is_negated
    }

    fn define(&mut self, line: &str, tokens: &[Token]) {
        let Some((Token::Word(name), rest)) = tokens.split_first() else { return };
        // A file that redefines one of flex's own, such as `yyterminate`, still means it.
        if name.starts_with("yy") || name == "ECHO" {
            return;
        }
        let has_parameters = line["define".len()..].trim_start().starts_with(&format!("{name}("));
        let (parameters, body) = if has_parameters { bracketed(rest) } else { (&[][..], rest) };
        let is_number = |token: &Token| match token {
            Token::Word(other) => self.defined.get(other).is_some_and(|other| other.is_constant),
            other => {
                matches!(other, Token::Number(_) | Token::Character(_) | Token::Sign("(" | ")" | "+" | "-"))
            }
        };
        let is_constant = !has_parameters && !body.is_empty() && body.iter().all(is_number);
        if let [Token::Number(value)] | [Token::Sign("("), Token::Number(value), Token::Sign(")")] = body {
            self.constants.insert(name.clone(), *value);
        }
        let name_of =
            |parameter: &[Token]| parameter.iter().find_map(Token::word).unwrap_or("__VA_ARGS__").to_owned();
        let parameters = has_parameters.then(|| arguments(parameters).into_iter().map(name_of).collect());
        self.defined.insert(name.clone(), Macro { parameters, body: body.to_vec(), is_constant });
    }

    /// `open` are the macros that are being expanded.
    fn expand(&mut self, mut rest: &[Token], open: &mut Vec<String>) -> Vec<Token> {
        let mut expanded = vec![];
        while let Some((token, after)) = rest.split_first() {
            rest = after;
            let name =
                token.word().filter(|&name| open.len() < MAX_DEPTH && open.iter().all(|own| own != name));
            let found = name.and_then(|name| self.defined.get(name)).filter(|_| self.expanded < MAX_EXPANDED);
            let body = match found {
                Some(Macro { parameters: None, body, is_constant: false }) => body.clone(),
                Some(Macro { parameters: Some(parameters), body, .. })
                    if after.first().is_some_and(|next| next.is("(")) =>
                {
                    let given;
                    (given, rest) = bracketed(after);
                    substituted(body, parameters, given)
                }
                _ => {
                    expanded.push(token.clone());
                    continue;
                }
            };
            self.expanded += body.len() + 1;
            open.extend(name.map(str::to_owned));
            expanded.extend(self.expand(&body, open));
            open.pop();
        }
        expanded
    }
}

/// With `#x` and `a ## b` worked out.
fn substituted(body: &[Token], parameters: &[String], given: &[Token]) -> Vec<Token> {
    let values = arguments(given);
    let mut result: Vec<Token> = vec![];
    for token in body.iter() {
        let index = parameters.iter().position(|parameter| token.is(parameter));
        let mut value = match index {
            Some(index) if token.is("__VA_ARGS__") => {
                values.get(index..).unwrap_or_default().join(&Token::Sign(","))
            }
            Some(index) => values.get(index).copied().unwrap_or_default().to_vec(),
            None => vec![token.clone()],
        };
        match (&mut result[..], value.first()) {
            ([.., last @ Token::Sign("#")], _) => {
                *last =
                    Token::Text(value.drain(..).filter_map(|token| token.word().map(str::to_owned)).collect())
            }
            ([.., Token::Word(left), Token::Sign("##")], Some(Token::Word(right))) => {
                left.push_str(right);
                value.remove(0);
                result.pop();
            }
            _ => {}
        }
        result.extend(value);
        if result.len() > MAX_EXPANDED {
            break;
        }
    }
    result
}
