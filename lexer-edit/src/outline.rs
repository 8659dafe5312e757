//! Where each token of a dialect file stands: in which table, and under which key.
//!
//! A TOML parser gives up at the first mistake. This reads on, over the same tokens, and finds its feet again at
//! the next line or header.

use std::ops::Range;
use toml_parser::Source;
use toml_parser::lexer::TokenKind;

/// No key of a dialect file lies deeper than `booleans.true.KIND`, so what is below that need not be told apart.
const MAX_DEPTH: usize = 4;
pub const QUOTES: [char; 2] = ['"', '\''];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// `[[rule]]`, with its brackets
    Header,
    Key,
    Value,
    /// What follows a whole value or header: a comma, a closing bracket or the end of the line.
    Separator,
}

/// What is known between two tokens.
#[derive(Clone)]
pub struct Context<'a> {
    /// What a word would be here.
    pub role: Role,
    /// The keys that lead here, such as `["rule", "pattern"]`. Lists add nothing to it.
    pub path: Vec<&'a str>,
    /// The innermost one, as an index of `Outline::tables`.
    pub table: usize,
    /// How many brackets are open.
    pub depth: usize,
}

pub struct Token<'a> {
    pub kind: TokenKind,
    pub span: Range<usize>,
    pub text: &'a str,
    pub before: Context<'a>,
    pub after: Context<'a>,
}

/// From a header to the last value under it, or from `{` to `}`.
pub struct Table<'a> {
    pub path: Vec<&'a str>,
    pub span: Range<usize>,
}

pub struct Outline<'a> {
    /// The last is an empty one at the end of the file.
    pub tokens: Vec<Token<'a>>,
    /// The first is the top of the file.
    pub tables: Vec<Table<'a>>,
}

impl<'a> Token<'a> {
    pub fn is_string(&self) -> bool {
        self.kind.encoding().is_some()
    }

    pub fn is_word(&self) -> bool {
        self.kind == TokenKind::Atom || self.is_string()
    }

    pub fn is_in_header(&self) -> bool {
        let is_second_closer =
            self.text == "]" && self.before.role == Role::Separator && self.before.depth == 0;
        self.before.role == Role::Header || self.after.role == Role::Header || is_second_closer
    }

    pub fn unquoted(&self) -> &'a str {
        self.text.trim_matches(QUOTES)
    }
}

impl<'a> Outline<'a> {
    pub fn of(file: &'a str) -> Self {
        let top = Context { role: Role::Key, path: vec![], table: 0, depth: 0 };
        let tables = vec![Table { path: vec![], span: 0..0 }];
        let mut reader = Reader { context: top.clone(), section: top, brackets: vec![], tables };
        let mut tokens = vec![];
        for token in Source::new(file).lex() {
            let (kind, span) = (token.kind(), token.span().start()..token.span().end());
            let before = reader.context.clone();
            reader.read(kind, file, &span);
            tokens.push(Token {
                kind,
                text: &file[span.clone()],
                span,
                before,
                after: reader.context.clone(),
            });
        }
        Self { tokens, tables: reader.tables }
    }

    /// The index of the token that holds `offset`.
    pub fn index_at(&self, offset: usize) -> usize {
        self.tokens.partition_point(|token| token.span.end <= offset).min(self.tokens.len() - 1)
    }

    /// The words that have `role`.
    pub fn words(&self, role: Role) -> impl Iterator<Item = &Token<'a>> {
        self.tokens.iter().filter(move |token| token.is_word() && token.before.role == role)
    }
}

struct Reader<'a> {
    context: Context<'a>,
    /// That at the start of each line under the last header.
    section: Context<'a>,
    /// For each open bracket, the context at the start of an item in it.
    brackets: Vec<Context<'a>>,
    tables: Vec<Table<'a>>,
}

impl<'a> Reader<'a> {
    fn read(&mut self, kind: TokenKind, file: &'a str, span: &Range<usize>) {
        let role = self.context.role;
        let is_in_list = self.brackets.last().is_some_and(|item| item.role == Role::Value);
        match kind {
            TokenKind::Whitespace | TokenKind::Comment | TokenKind::Eof => return,
            TokenKind::Newline if is_in_list => return,
            TokenKind::Newline => return self.start_item(),
            TokenKind::Comma if !self.brackets.is_empty() => self.start_item(),
            TokenKind::LeftSquareBracket if role == Role::Header => {}
            // A dialect file has no list of lists, so a bracket that starts a line is a header even in an open list.
            TokenKind::LeftSquareBracket if role == Role::Key || file[..span.start].ends_with('\n') => {
                self.brackets.clear();
                self.context =
                    Context { role: Role::Header, path: vec![], table: self.tables.len(), depth: 0 };
                self.section = Context { role: Role::Key, ..self.context.clone() };
                self.tables.push(Table { path: vec![], span: span.clone() });
            }
            TokenKind::LeftSquareBracket => self.open(Role::Value),
            TokenKind::LeftCurlyBracket => {
                self.context.table = self.tables.len();
                self.tables.push(Table { path: self.context.path.clone(), span: span.clone() });
                self.open(Role::Key);
            }
            TokenKind::RightSquareBracket | TokenKind::RightCurlyBracket => self.close(span.end),
            // A key in a list means that its closer is missing.
            TokenKind::Equals if is_in_list => {
                self.brackets.pop();
                self.context = Context { role: Role::Value, depth: self.brackets.len(), ..self.item() };
            }
            TokenKind::Equals if role == Role::Key => self.context.role = Role::Value,
            TokenKind::Equals | TokenKind::Comma | TokenKind::Dot => {}
            _ => self.word(file[span.clone()].trim_matches(QUOTES)),
        }
        self.tables[self.section.table].span.end = span.end;
    }

    fn item(&self) -> Context<'a> {
        self.brackets.last().unwrap_or(&self.section).clone()
    }

    fn start_item(&mut self) {
        self.context = self.item();
    }

    fn open(&mut self, role: Role) {
        self.context = Context { role, depth: self.brackets.len() + 1, ..self.context.clone() };
        self.brackets.push(self.context.clone());
    }

    fn close(&mut self, end: usize) {
        if let Some(closed) = self.brackets.pop() {
            self.tables[closed.table].span.end = end;
            self.context = Context { table: self.item().table, depth: self.brackets.len(), ..closed };
        }
        self.context.role = Role::Separator;
    }

    fn word(&mut self, name: &'a str) {
        let Context { role, path, table, .. } = &mut self.context;
        match role {
            Role::Header | Role::Key if path.len() < MAX_DEPTH => path.push(name),
            Role::Value => *role = Role::Separator,
            _ => {}
        }
        if *role == Role::Header {
            self.section.path.clone_from(path);
            self.tables[*table].path.clone_from(path);
        }
    }
}
