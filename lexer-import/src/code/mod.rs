//! The C or Java of a rule file, as a tree. It is read leniently: what is not understood becomes `Other`.

mod macros;
mod parser;
mod tokens;
mod tree;

pub use tree::{Expression, Loop, Statement};

use macros::Macros;
use std::collections::HashMap;
use tokens::Token;

pub struct Function {
    pub parameters: Vec<String>,
    pub body: Statement,
}

/// What the code outside the rules declares.
pub struct Program {
    macros: Macros,
    functions: HashMap<String, Vec<Function>>,
    constants: HashMap<String, i64>,
    /// Arrays of texts, such as the names of the kinds.
    tables: HashMap<String, Vec<String>>,
}

impl Program {
    pub fn read(code: &str) -> Self {
        let mut macros = Macros::default();
        let tokens = macros.preprocess(code);
        let mut program = Self {
            constants: macros.constants.clone(),
            macros,
            functions: HashMap::new(),
            tables: HashMap::new(),
        };
        let mut rest = &tokens[..];
        while let [first, after @ ..] = rest {
            rest = match (first, after) {
                (Token::Word(name), [Token::Sign("("), ..]) => program.add_function(name, after),
                (Token::Word(name), [Token::Sign("="), Token::Number(value), Token::Sign(";"), ..]) => {
                    let before = &tokens[..tokens.len() - rest.len()];
                    let is_fixed =
                        |token: &Token| token.is("const") || token.is("constexpr") || token.is("final");
                    if before.iter().rev().take(3).any(is_fixed) || !name.contains(char::is_lowercase) {
                        program.constants.insert(name.clone(), *value);
                    }
                    after
                }
                (Token::Word(name), [Token::Sign("[" | "="), ..]) => program.add_table(name, after),
                _ => after,
            };
        }
        program
    }

    /// Adds it if a body follows the parameters that `tokens` start with. Gives the tokens after what it has read.
    fn add_function<'a>(&mut self, name: &str, tokens: &'a [Token]) -> &'a [Token] {
        let (parameters, rest) = tokens::bracketed(tokens);
        // `throws IOException`, or `const`.
        let clauses =
            rest.iter().take_while(|token| matches!(token, Token::Word(_) | Token::Sign("." | ","))).count();
        if !rest.get(clauses).is_some_and(|token| token.is("{")) {
            return &rest[clauses..];
        }
        let (body, rest) = tokens::bracketed(&rest[clauses..]);
        let name_of = |parameter: &[Token]| {
            let declared = parameter.iter().take_while(|token| !token.is("=") && !token.is("["));
            declared.filter_map(Token::word).last().filter(|&word| word != "void").map(str::to_owned)
        };
        let parameters = tokens::arguments(parameters).into_iter().filter_map(name_of).collect();
        self.functions
            .entry(name.to_owned())
            .or_default()
            .push(Function { parameters, body: parser::parse(body) });
        rest
    }

    /// Adds it if `tokens` go on as in `[] = {"a", "b"}`. Gives the tokens after what it has read.
    fn add_table<'a>(&mut self, name: &str, tokens: &'a [Token]) -> &'a [Token] {
        let rest = if tokens[0].is("[") { tokens::bracketed(tokens).1 } else { tokens };
        let [Token::Sign("="), Token::Sign("{"), Token::Text(_), ..] = rest else { return rest };
        let (items, rest) = tokens::bracketed(&rest[1..]);
        let text = |token: &Token| if let Token::Text(text) = token { Some(text.clone()) } else { None };
        self.tables.insert(name.to_owned(), items.iter().filter_map(text).collect());
        rest
    }

    pub fn entry(&self, table: &str, index: i64) -> Option<&String> {
        self.tables.get(table)?.get(usize::try_from(index).ok()?)
    }

    pub fn action(&mut self, code: &str) -> Statement {
        parser::parse(&self.macros.preprocess(code))
    }

    /// Of several with this name, the one that takes so many arguments.
    pub fn function(&self, name: &str, argument_count: usize) -> Option<&Function> {
        let functions = self.functions.get(name)?;
        functions.iter().find(|function| function.parameters.len() == argument_count).or(functions.first())
    }

    pub fn constant(&self, name: &str) -> Option<i64> {
        self.constants.get(name).copied()
    }
}
