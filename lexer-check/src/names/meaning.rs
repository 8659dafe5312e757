//! What a student's name for a kind plainly means.
//!
//! `MINUS` means `-` and `string` a string, whatever a lexer does with them. `EQ` may mean `=` or `==`, and
//! `K17` means nothing. In doubt a name is given more meanings or none, since a plain meaning can only
//! count against a listing.

use super::vocabulary::{self as words, Words, is_in, mentions, plain, unqualified, words_of};
use crate::expected::Item;
use crate::expected::kinds::{Kind, KindId, Kinds};
use crate::expected::printed::unquoted;
use lexer_core::Category;
use lexer_core::dialect::Layout;
use lexer_core::text::case::fold;

/// What a line with this name is.
#[derive(Clone, Copy, PartialEq, Default)]
pub enum Role {
    #[default]
    Token,
    Error,
    Blank,
    End,
}

/// A set of tokens that a word can name.
#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Name,
    Keyword,
    Boolean,
    Integer,
    Real,
    String,
    Operator,
    Punctuation,
    Comment,
}

/// Each word for a class, with the classes that it allows.
const CLASS_WORDS: [(Words, &[Class]); 11] = [
    (words::KEYWORD, &[Class::Keyword, Class::Boolean]),
    (words::NAME, &[Class::Name]),
    (words::OPERATOR, &[Class::Operator]),
    (words::PUNCTUATION, &[Class::Punctuation]),
    (words::SIGN, &[Class::Operator, Class::Punctuation]),
    (words::NUMBER, &[Class::Integer, Class::Real]),
    (words::INTEGER, &[Class::Integer]),
    (words::REAL, &[Class::Real]),
    (words::STRING, &[Class::String]),
    (words::BOOLEAN, &[Class::Boolean]),
    (words::COMMENT, &[Class::Comment]),
];
const LITERALS: [Class; 4] = [Class::Integer, Class::Real, Class::String, Class::Boolean];

#[derive(Default)]
pub struct Meaning {
    pub role: Role,
    /// The kind that the dialect calls exactly so.
    pub own_kind: Option<KindId>,
    /// The token of layout that it names, as `EOL` does `NEWLINE`.
    pub layout: Option<Layout>,
    /// Whether it is a text of its own, as `'+'` is in yacc.
    pub is_text: bool,
    /// Whether it talks about the run, as the heading `Tokens` does.
    pub is_chatter: bool,
    /// Kinds that it names one by one.
    kinds: Vec<KindId>,
    /// Texts that it names one by one.
    texts: Vec<String>,
    pub classes: Vec<Class>,
    /// Keywords that belong to its group, as `div` does to `OPERATOR`.
    members: Vec<KindId>,
}

impl Meaning {
    pub fn of(name: &str, kinds: &Kinds) -> Self {
        let bare = unquoted(name).unwrap_or(name);
        let own_kind = kinds.named(bare).or_else(|| kinds.named(unqualified(bare)));
        let mut meaning = Self { role: role(bare, own_kind, kinds), own_kind, ..Self::default() };
        meaning.kinds.extend(own_kind);
        // A lexer may have numbers of its own, so the course's has no plain meaning.
        meaning.own_kind = own_kind.or_else(|| kinds.numbered(bare));
        if own_kind.is_none()
            && meaning.own_kind.is_some_and(|kind| kinds[kind].category == Category::Whitespace)
        {
            meaning.role = Role::Blank;
        }
        if let Some((id, layout)) = layout_named(bare, own_kind, kinds) {
            return Self { role: Role::Token, kinds: vec![id], layout: Some(layout), ..meaning };
        }
        let is_sign = !bare.contains(char::is_alphanumeric);
        meaning.is_text = is_sign || (bare != name && own_kind.is_none());
        meaning.texts.extend(meaning.is_text.then(|| bare.to_owned()));
        if !is_sign {
            meaning.add_namesakes(bare, kinds);
            meaning.add_classes(bare, kinds);
        }
        meaning.is_chatter = !meaning.is_plain() && mentions(name, words::CHATTER);
        meaning
    }

    /// The kinds and signs that are called or spelled like `name`.
    fn add_namesakes(&mut self, name: &str, kinds: &Kinds) {
        let (word, folded) = (plain(name), fold(unqualified(name)));
        // Digits tell `K1` from `K2`, and `plain` drops them.
        if word.is_empty() || name.contains(|c: char| c.is_ascii_digit()) {
            return;
        }
        let rows = Vec::from_iter(words::SIGNS.iter().filter(|(_, names)| is_in(&word, names)));
        for (id, kind) in kinds.iter().filter(|(_, kind)| kind.category != Category::Error) {
            let is_spelled_so = |spelling: &&str| plain(spelling) == word || fold(spelling) == folded;
            let is_synonym = || rows.iter().any(|(_, names)| is_in(&plain(kind.name), names));
            let has_no_listed_sign = || !kind.spellings.iter().any(|spelling| is_listed_sign(spelling));
            let is_namesake = plain(kind.name) == word || kind.spellings.iter().any(is_spelled_so);
            if is_namesake || (is_synonym() && has_no_listed_sign()) {
                self.kinds.push(id);
            }
        }
        let signs: Vec<&str> = rows.iter().flat_map(|(signs, _)| signs.iter().copied()).collect();
        self.texts.extend(signs.iter().map(|sign| sign.to_string()));
        // A dialect without that sign or keyword may have something else that does its job.
        let is_absent = self.kinds.is_empty() && signs.iter().all(|sign| kinds.spelled(sign).is_none());
        if is_absent && (!signs.is_empty() || is_in(&word, words::COMMON_KEYWORDS)) {
            let has_spelling = |(_, kind): &(KindId, &Kind)| !kind.spellings.is_empty();
            self.kinds.extend(kinds.iter().filter(has_spelling).map(|(id, _)| id));
        }
    }

    /// The classes that `name` speaks of, if it has no other words: `DOUBLE_COLON` is no number.
    fn add_classes(&mut self, name: &str, kinds: &Kinds) {
        let parts = words_of(unqualified(name));
        let has = |list: Words| parts.iter().any(|part| is_in(part, list));
        let is_known = |part: &String| {
            let others = [words::LITERAL, words::TYPE, words::QUALIFIERS, words::AFFIXES];
            CLASS_WORDS.iter().map(|(list, _)| *list).chain(others).any(|list| is_in(part, list))
        };
        let is_group_of_signs = matches!(parts.concat().as_str(), "addop" | "mulop");
        if !is_group_of_signs && !parts.iter().all(is_known) {
            return;
        }
        // In `KW_INT` the prefix says which `int` is meant.
        let is_one_keyword = has(words::KEYWORD) && !self.kinds.is_empty();
        for (list, classes) in CLASS_WORDS {
            self.classes.extend(if has(list) && !is_one_keyword { classes } else { &[] });
        }
        if has(words::TYPE) && self.classes.is_empty() {
            self.classes.push(Class::Name);
        } else if has(words::LITERAL) && self.classes.is_empty() {
            self.classes.extend(LITERALS);
        }
        if kinds.iter().filter(|(_, kind)| kind.category == Category::Number).count() == 1 {
            let is_number = self.classes.contains(&Class::Integer) || self.classes.contains(&Class::Real);
            self.classes.extend(if is_number { &[Class::Integer, Class::Real][..] } else { &[] });
        }
        for (id, kind) in kinds.iter().filter(|(_, kind)| kind.category == Category::Keyword) {
            let is_one_of =
                |list| kind.spellings.iter().chain([&kind.name]).any(|word| words::is(word, list));
            let types = [words::INTEGER, words::REAL, words::STRING, words::BOOLEAN];
            let is_that_type = |list| has(list) && (is_one_of(list) || mentions(kind.name, list));
            let is_any_type = has(words::TYPE) && !is_one_of(words::COMMON_KEYWORDS);
            let is_operator = self.classes.contains(&Class::Operator) && is_one_of(words::OPERATOR_WORDS);
            let is_literal = has(words::LITERAL) && is_one_of(&["null", "nil", "none", "true", "false"]);
            let is_truth = self.classes.contains(&Class::Boolean) && is_one_of(&["true", "false"]);
            if is_operator || is_literal || is_truth || is_any_type {
                self.members.push(id);
            } else if !has(words::LITERAL) && types.into_iter().any(is_that_type) {
                self.kinds.push(id);
            }
        }
    }

    pub fn is_plain(&self) -> bool {
        !(self.kinds.is_empty() && self.texts.is_empty() && self.classes.is_empty())
    }

    /// Whether `item` is among the things that a plain name means.
    pub fn allows(&self, item: &Item, kinds: &Kinds) -> bool {
        let is_named = |text: &str| self.texts.iter().any(|named| named == text);
        // `←` goes by the name of its twin `:=`, but `-` never by that of `+`.
        let is_twin =
            || !is_listed_sign(item.text) && kinds[item.kind].spellings.iter().any(|text| is_named(text));
        self.kinds.contains(&item.kind) || is_named(item.text) || self.has_in_group(item) || is_twin()
    }

    /// Whether the name is that of a group, such as `KEYWORD`, and `item` belongs to it.
    pub fn has_in_group(&self, item: &Item) -> bool {
        let is_real = || item.value.as_ref().map(|value| value.contains('.'));
        let holds = |class: &Class| match (class, item.category) {
            (Class::Integer, Category::Number) => is_real() != Some(true),
            (Class::Real, Category::Number) => is_real() != Some(false),
            // Books draw the line between these two in different places.
            (Class::Operator | Class::Punctuation, Category::Operator | Category::Punctuation) => true,
            (Class::Name, Category::Identifier)
            | (Class::Keyword, Category::Keyword)
            | (Class::Boolean, Category::Boolean)
            | (Class::String, Category::String)
            | (Class::Comment, Category::Comment) => true,
            _ => false,
        };
        self.classes.iter().any(holds) || self.members.contains(&item.kind)
    }

    /// The category that the name speaks of first.
    pub fn category(&self, kinds: &Kinds) -> Option<Category> {
        let of_class = self.classes.first().map(|class| match class {
            Class::Name => Category::Identifier,
            Class::Keyword | Class::Boolean => Category::Keyword,
            Class::Integer | Class::Real => Category::Number,
            Class::String => Category::String,
            Class::Operator | Class::Punctuation => Category::Operator,
            Class::Comment => Category::Comment,
        });
        let of_kind = self.kinds.first().map(|&kind| kinds[kind].category);
        of_class.or(of_kind).or(self.texts.first().map(|_| Category::Operator))
    }

    /// The one text of the dialect that the name stands for, if there is just one.
    pub fn only_text<'a>(&'a self, kinds: &'a Kinds) -> Option<&'a str> {
        let of_kinds = self.own_kind.iter().flat_map(|&kind| kinds[kind].spellings.iter().copied());
        let signs = self.texts.iter().map(String::as_str).filter(|text| kinds.spelled(text).is_some());
        let of_namesakes = self.kinds.iter().flat_map(|&kind| kinds[kind].spellings.iter().copied());
        let only = |texts: Vec<&'a str>| if let [text] = texts[..] { Some(text) } else { None };
        only(of_kinds.collect()).or_else(|| only(signs.collect())).or_else(|| only(of_namesakes.collect()))
    }

    /// Whether it names only kinds that the course's listing leaves out.
    pub fn is_left_out(&self, kinds: &Kinds) -> bool {
        !self.kinds.is_empty() && self.kinds.iter().all(|&kind| kinds[kind].is_left_out)
    }
}

fn layout_named(name: &str, own_kind: Option<KindId>, kinds: &Kinds) -> Option<(KindId, Layout)> {
    let is_named = |&(id, layout): &(KindId, Layout)| match (own_kind, layout) {
        (Some(own), _) => own == id,
        (None, Layout::Newline) => words::is(name, words::NEWLINE),
        (None, Layout::Indent) => words::is(name, words::INDENT),
        (None, _) => words::is(name, words::DEDENT),
    };
    kinds.iter().filter_map(|(id, kind)| Some((id, kind.layout?))).find(is_named)
}

fn is_listed_sign(text: &str) -> bool {
    words::SIGNS.iter().any(|(signs, _)| signs.contains(&text))
}

fn role(name: &str, own_kind: Option<KindId>, kinds: &Kinds) -> Role {
    let is_valid =
        |kind: &Kind| !matches!(kind.category, Category::Error | Category::Eof | Category::Whitespace);
    let has_blank_tokens = || {
        kinds
            .iter()
            .any(|(_, kind)| is_valid(kind) && kind.spellings.iter().any(|text| text.trim().is_empty()))
    };
    match own_kind.map(|kind| kinds[kind].category) {
        Some(Category::Error) => Role::Error,
        Some(Category::Eof) => Role::End,
        Some(Category::Whitespace) => Role::Blank,
        Some(_) => Role::Token,
        None if kinds.iter().any(|(_, kind)| is_valid(kind) && plain(kind.name) == plain(name)) => {
            Role::Token
        }
        None if words::is(name, words::END) => Role::End,
        None if mentions(name, words::ERROR) => Role::Error,
        None if words::is(name, words::BLANK) && !has_blank_tokens() => Role::Blank,
        None => Role::Token,
    }
}
