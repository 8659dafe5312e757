//! What the editor offers and explains at the caret in a dialect file.

use crate::outline::{Context, Outline, QUOTES, Role, Token};
use crate::schema::{self, HEADERS, Help, Shape, name_in};
use crate::span::{Ruler, Span};
use lexer_core::dialect_file::spec::MAIN_MODE;
use serde::Serialize;
use std::collections::BTreeSet;
use std::ops::Range;
use toml_parser::lexer::TokenKind;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Completions {
    /// What each of them replaces.
    pub span: Span,
    pub options: Vec<Completion>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Completion {
    pub label: String,
    pub text: String,
    pub help: Option<Help>,
}

/// `caret` counts UTF-16 units. Keys are offered only after a first letter, unless `is_asked`.
pub fn completions(file: &str, caret: u32, is_asked: bool) -> Option<Completions> {
    let ruler = Ruler::new(file);
    let (outline, caret) = (Outline::of(file), ruler.offset(caret));
    let (context, word) = at_caret(&outline, caret)?;
    let start = word.map_or(caret, |word| word.span.start);
    let place = Place { file, outline: &outline, context, start, caret };
    let (span, mut options) = match context.role {
        Role::Header => place.headers(),
        Role::Key if is_asked || word.is_some() => place.keys(),
        Role::Value => place.values()?,
        Role::Key | Role::Separator => return None,
    };
    // Otherwise Enter would take the word that is there already, and start no line.
    options.retain(|option| option.text != file[span.clone()]);
    (!options.is_empty()).then(|| Completions { span: ruler.span(span), options })
}

/// About the key on whose line, or in whose value, the caret is. Elsewhere it is about the table.
pub fn help_at(file: &str, caret: u32) -> Option<Help> {
    let outline = Outline::of(file);
    let from_caret = &outline.tokens[outline.index_at(Ruler::new(file).offset(caret))..];
    let next = from_caret.iter().find(|token| token.is_word() || ends_item(token))?;
    schema::help(if next.is_word() { &next.after.path } else { &next.before.path })
}

fn ends_item(token: &Token) -> bool {
    matches!(
        token.kind,
        TokenKind::Newline | TokenKind::Comma | TokenKind::RightCurlyBracket | TokenKind::Eof
    )
}

/// The context at the caret, and the word that is being typed there. There is none in a comment.
fn at_caret<'a>(outline: &'a Outline, caret: usize) -> Option<(&'a Context<'a>, Option<&'a Token<'a>>)> {
    let token = &outline.tokens[outline.index_at(caret.saturating_sub(1))];
    let is_closed = token.is_string() && token.text.len() > 1 && token.text.ends_with(&token.text[..1]);
    match token.kind {
        _ if caret <= token.span.start => Some((&token.before, None)),
        TokenKind::Comment => None,
        _ if is_closed && caret == token.span.end => None,
        _ if token.is_word() => Some((&token.before, Some(token))),
        _ => Some((&token.after, None)),
    }
}

/// Where a word is being typed.
struct Place<'a> {
    file: &'a str,
    outline: &'a Outline<'a>,
    context: &'a Context<'a>,
    /// Of the word, with its quote.
    start: usize,
    caret: usize,
}

type Offer = (Range<usize>, Vec<Completion>);

fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '-')
}

fn plain(text: String) -> Completion {
    Completion { label: text.clone(), text, help: None }
}

fn header(header: &str) -> Completion {
    Completion { help: schema::help(&[name_in(header)]), ..plain(header.to_owned()) }
}

impl<'a> Place<'a> {
    fn typed(&self) -> &'a str {
        &self.file[self.start..self.caret]
    }

    /// What follows the word, of which a part may stand after the caret.
    fn after_word(&self) -> &'a str {
        self.file[self.caret..].trim_start_matches(is_name_character)
    }

    /// From `start` to where `rest` of the file begins.
    fn up_to(&self, start: usize, rest: &str) -> Range<usize> {
        start..self.file.len() - rest.len()
    }

    fn headers(&self) -> Offer {
        let start = self.outline.tables[self.context.table].span.start;
        let typed = name_in(&self.file[start..self.caret]);
        let options =
            HEADERS.iter().filter(|known| name_in(known).starts_with(typed)).map(|known| header(known));
        (self.up_to(start, self.after_word().trim_start_matches(']')), options.collect())
    }

    fn keys(&self) -> Offer {
        let Context { path, table, depth, .. } = self.context;
        let is_sibling = |key: &&Token| key.before.table == *table && key.span.start != self.start;
        let keys = self.outline.words(Role::Key).filter(is_sibling);
        let taken = BTreeSet::from_iter(keys.filter(|key| key.before.path == *path).map(Token::unquoted));
        let has_value = self.after_word().trim_start_matches([' ', '\t']).starts_with(['=', '.']);
        let option = |key: &str| Completion {
            label: key.to_owned(),
            text: if has_value { key.to_owned() } else { format!("{key} = ") },
            help: schema::help(&[path, &[key][..]].concat()),
        };
        let free = schema::keys(path)
            .into_iter()
            .filter(|key| key.starts_with(self.typed()) && !taken.contains(key));
        let mut options = Vec::from_iter(free.map(option));
        let line = self.file[..self.caret].rsplit('\n').next().unwrap_or_default();
        let starts_line = self.start == self.caret && line.trim().is_empty();
        if *depth == 0 && starts_line && !self.after_word().starts_with([' ', '=']) {
            options.extend(HEADERS.iter().map(|known| header(known)));
        }
        (self.up_to(self.start, self.after_word()), options)
    }

    fn values(&self) -> Option<Offer> {
        let quoted = |name: &str| format!("\"{name}\"");
        let values: Vec<String> = match schema::shape(&self.context.path) {
            Shape::Constant(constants) => constants,
            Shape::Choice(choices) => choices.into_iter().map(quoted).collect(),
            Shape::Mode => self.modes().into_iter().map(quoted).collect(),
            Shape::Pattern => return self.in_braces(self.definitions()),
            Shape::Template(fields) => return self.in_braces(fields),
            Shape::Other => return None,
        };
        let typed = self.typed().trim_start_matches(QUOTES);
        let fitting = values.into_iter().filter(|value| value.trim_start_matches(QUOTES).starts_with(typed));
        // At the start of a value that is there already, an option would be joined to it.
        if self.start == self.caret && self.file[self.caret..].starts_with(QUOTES) {
            return None;
        }
        let rest = self.after_word();
        Some((
            self.up_to(self.start, rest.strip_prefix(QUOTES).unwrap_or(rest)),
            fitting.map(plain).collect(),
        ))
    }

    /// After a `{` inside a string.
    fn in_braces(&self, names: Vec<&str>) -> Option<Offer> {
        let before_name = self.typed().trim_end_matches(is_name_character);
        let before_brace = before_name.strip_suffix('{')?;
        if ["\\", "\\p", "\\P", "\\u", "\\x"].iter().any(|escape| before_brace.ends_with(escape)) {
            return None;
        }
        let typed = &self.typed()[before_name.len()..];
        let next_bracket = self.after_word().chars().find(|c| "{}\"'\n".contains(*c));
        let closer = if next_bracket == Some('}') { "" } else { "}" };
        let option = |name: &str| Completion { label: name.to_owned(), ..plain(format!("{name}{closer}")) };
        let options = names.into_iter().filter(|name| name.starts_with(typed)).map(option);
        Some((self.up_to(self.caret - typed.len(), self.after_word()), options.collect()))
    }

    fn modes(&self) -> BTreeSet<&'a str> {
        let names_mode = |value: &&Token| matches!(schema::shape(&value.before.path), Shape::Mode);
        let others = self.outline.words(Role::Value).filter(|value| value.span.start != self.start);
        others.filter(names_mode).map(Token::unquoted).chain([MAIN_MODE]).collect()
    }

    fn definitions(&self) -> Vec<&'a str> {
        self.outline
            .words(Role::Key)
            .filter(|key| key.before.path == ["define"])
            .map(Token::unquoted)
            .collect()
    }
}
