//! Turns a written pattern into a regular language, and refuses what no automaton can do.

use super::classes;
use super::error::{DialectError, Result, mistake};
use super::rule::Written;
use crate::automaton::{CharSet, Pattern};
use crate::prelude::*;
use crate::text::show::excerpt;
use regex_syntax::ast::{self, Ast, ErrorKind, RepetitionKind, RepetitionRange};

const MAX_REPEAT: u32 = 1_000;
const MAX_DEPTH: usize = 150;
/// Characters of pattern and ranges of characters in a whole dialect, with definitions written out.
const MAX_EXPANSION: usize = 500_000;

pub(super) struct Translator<'a> {
    definitions: HashMap<&'a str, &'a Written>,
    expanding: Vec<&'a str>,
    remaining: usize,
    depth: usize,
}

/// One written pattern on its way through the translator.
pub(super) struct Scope<'a> {
    pub written: &'a Written,
    /// Where each `{name}` starts. The parser sees it as `(name)`, which keeps every offset.
    references: HashSet<usize>,
    pub ignore_case: bool,
    dot_takes_breaks: bool,
    /// An author who writes `\r` is handling line breaks alone.
    names_return: bool,
}

impl Scope<'_> {
    pub fn mistake(&self, span: &ast::Span, message: Message) -> Box<DialectError> {
        self.mistake_at(span.start.offset..span.end.offset, message)
    }

    fn mistake_at(&self, part: Range<usize>, message: Message) -> Box<DialectError> {
        let narrow = |place: Range<usize>| {
            if place.len() == self.written.text.len() {
                place.start + part.start..place.start + part.end
            } else {
                place
            }
        };
        mistake(self.written.place.clone().map(narrow), message)
    }

    pub fn text(&self, span: &ast::Span) -> &str {
        &self.written.text[span.start.offset..span.end.offset]
    }

    fn syntax_error(&self, error: &ast::Error) -> Box<DialectError> {
        let span = error.span();
        let (what, instead) = match (error.kind(), self.text(span)) {
            (ErrorKind::UnsupportedLookAround, _) => ("pattern.look-around", "pattern.look-around-help"),
            (ErrorKind::UnsupportedBackreference, "\\0") => ("pattern.escape", "pattern.code-help"),
            (ErrorKind::UnsupportedBackreference, _)
            | (ErrorKind::EscapeUnrecognized, "\\k")
            | (ErrorKind::FlagUnrecognized, "P") => ("pattern.back-reference", "pattern.back-reference-help"),
            (ErrorKind::EscapeUnrecognized, _) => ("pattern.escape", "pattern.code-help"),
            (ErrorKind::FlagUnrecognized, _) => return self.mistake(span, msg!("pattern.flag")),
            (ErrorKind::GroupUnclosed | ErrorKind::GroupUnopened | ErrorKind::ClassUnclosed, _) => {
                ("pattern.unbalanced", "pattern.escape-help")
            }
            (ErrorKind::RepetitionMissing, _) => ("pattern.nothing-to-repeat", "pattern.escape-help"),
            (ErrorKind::ClassRangeInvalid | ErrorKind::ClassRangeLiteral, _) => {
                ("pattern.range", "pattern.range-help")
            }
            (ErrorKind::DecimalInvalid, _) => {
                return self.mistake(span, msg!("pattern.repeat-limit", limit = MAX_REPEAT));
            }
            (ErrorKind::NestLimitExceeded(_), _) => {
                return self.mistake(span, msg!("pattern.expansion-limit"));
            }
            (other, _) => {
                let mistake = self.mistake(span, msg!("pattern.syntax", reason = other));
                return mistake.with_help(msg!("pattern.escape-help"));
            }
        };
        self.refusal(span, what, instead)
    }

    pub fn refusal(&self, span: &ast::Span, what: &'static str, instead: &'static str) -> Box<DialectError> {
        self.mistake(span, msg!(what)).with_help(msg!(instead))
    }
}

impl<'a> Translator<'a> {
    /// Of two definitions with one name, the later counts.
    pub fn new(definitions: &'a [(String, Written)]) -> Self {
        let definitions = definitions.iter().map(|(name, written)| (name.as_str(), written)).collect();
        Self { definitions, expanding: vec![], remaining: MAX_EXPANSION, depth: 0 }
    }

    /// Checks a definition, which no rule may use yet.
    pub fn check(&mut self, name: &'a str) -> Result<()> {
        self.expanding = vec![name];
        self.translate(self.definitions[name], false)?;
        self.expanding.clear();
        Ok(())
    }

    pub fn translate(&mut self, written: &'a Written, ignore_case: bool) -> Result<Pattern> {
        let names_return = ["\\r", "\r", "\\x0D", "\\x0d"].iter().any(|name| written.text.contains(name));
        let mut scope =
            Scope { written, references: HashSet::new(), ignore_case, dot_takes_breaks: false, names_return };
        self.spend(written.text.len() + 8, &scope)?;
        let text = self.mask_references(&mut scope)?;
        let tree = ast::parse::ParserBuilder::new().nest_limit(60).build().parse(&text);
        let tree = tree.map_err(|error| scope.syntax_error(&error))?;
        self.node(&tree, &mut scope)
    }

    pub fn spend(&mut self, cost: usize, scope: &Scope) -> Result<()> {
        self.remaining = self.remaining.saturating_sub(cost);
        if self.remaining == 0 || self.depth > MAX_DEPTH {
            return Err(mistake(scope.written.place.clone(), msg!("pattern.expansion-limit")));
        }
        Ok(())
    }

    fn mask_references(&self, scope: &mut Scope) -> Result<String> {
        let text = &scope.written.text;
        let mut masked = text.clone();
        let (mut chars, mut class_depth) = (text.char_indices().peekable(), 0usize);
        while let Some((at, c)) = chars.next() {
            match c {
                '\\' => {
                    let takes_braces = chars.next().is_some_and(|(_, c)| "pPxuU".contains(c));
                    chars.next_if(|&(_, c)| takes_braces && c == '{');
                }
                '[' => {
                    class_depth += 1;
                    chars.next_if(|&(_, c)| c == '^');
                    chars.next_if(|&(_, c)| c == ']');
                }
                ']' => class_depth = class_depth.saturating_sub(1),
                '{' => {
                    let Some(name) = reference(&text[at..]) else { continue };
                    let span = at..at + name.len() + 2;
                    if class_depth == 0 {
                        masked.replace_range(span, &format!("({name})"));
                        scope.references.insert(at);
                    } else if self.definitions.contains_key(name) {
                        return Err(scope.mistake_at(span, msg!("pattern.definition-in-class", name = name)));
                    }
                }
                _ => {}
            }
        }
        Ok(masked)
    }

    fn node(&mut self, tree: &Ast, scope: &mut Scope) -> Result<Pattern> {
        self.depth += 1;
        self.spend(0, scope)?;
        let pattern = match tree {
            Ast::Empty(_) => Pattern::Sequence(vec![]),
            Ast::Flags(set) => set_flags(&set.flags, scope).map(|()| Pattern::Sequence(vec![]))?,
            Ast::Assertion(assertion) => {
                return Err(scope.refusal(&assertion.span, "pattern.anchor", "pattern.anchor-help"));
            }
            Ast::Concat(concat) => Pattern::Sequence(self.nodes(&concat.asts, scope)?),
            Ast::Alternation(alternation) => Pattern::Choice(self.nodes(&alternation.asts, scope)?),
            Ast::Repetition(repetition) => self.repetition(repetition, scope)?,
            Ast::Group(group) if scope.references.contains(&group.span.start.offset) => {
                self.expand(&group.span, scope)?
            }
            Ast::Group(group) => {
                let outer = (scope.ignore_case, scope.dot_takes_breaks);
                group.flags().map(|flags| set_flags(flags, scope)).transpose()?;
                let inner = self.node(&group.ast, scope)?;
                (scope.ignore_case, scope.dot_takes_breaks) = outer;
                inner
            }
            Ast::Dot(_) if scope.dot_takes_breaks => Pattern::Set(CharSet::of([]).negated()),
            Ast::Dot(_) => Pattern::Set(CharSet::line_breaks().negated()),
            class => {
                let set = classes::set(class, self, scope)?;
                if scope.names_return { Pattern::Set(set) } else { with_any_line_break(set) }
            }
        };
        self.depth -= 1;
        Ok(pattern)
    }

    fn nodes(&mut self, trees: &[Ast], scope: &mut Scope) -> Result<Vec<Pattern>> {
        trees.iter().map(|tree| self.node(tree, scope)).collect()
    }

    fn repetition(&mut self, repetition: &ast::Repetition, scope: &mut Scope) -> Result<Pattern> {
        let span = &repetition.op.span;
        if !repetition.greedy {
            return Err(scope.refusal(span, "pattern.lazy", "pattern.lazy-help"));
        }
        if matches!(*repetition.ast, Ast::Repetition(_)) && repetition.op.kind == RepetitionKind::OneOrMore {
            return Err(scope.refusal(span, "pattern.possessive", "pattern.possessive-help"));
        }
        let (min, max) = match repetition.op.kind {
            RepetitionKind::ZeroOrOne => (0, Some(1)),
            RepetitionKind::ZeroOrMore => (0, None),
            RepetitionKind::OneOrMore => (1, None),
            RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
            RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
            RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
        };
        if max.unwrap_or(min) > MAX_REPEAT {
            let message = msg!("pattern.repeat-limit", limit = MAX_REPEAT);
            return Err(scope.mistake(span, message).with_help(msg!("pattern.repeat-limit-help")));
        }
        Ok(self.node(&repetition.ast, scope)?.repeat(min, max))
    }

    fn expand(&mut self, span: &ast::Span, scope: &Scope) -> Result<Pattern> {
        let name = &scope.written.text[span.start.offset + 1..span.end.offset - 1];
        let Some((&name, &written)) = self.definitions.get_key_value(name) else {
            let mut known: Vec<&str> = self.definitions.keys().copied().collect();
            known.sort_unstable();
            return Err(scope
                .mistake(span, msg!("pattern.undefined", name = excerpt(name)))
                .suggesting(name, &known));
        };
        if let Some(first) = self.expanding.iter().position(|&outer| outer == name) {
            let circle = [&self.expanding[first..], &[name]].concat().join(" → ");
            return Err(scope
                .mistake(span, msg!("pattern.circular", circle = circle))
                .with_help(msg!("pattern.circular-help")));
        }
        self.expanding.push(name);
        let pattern = self.translate(written, scope.ignore_case)?;
        self.expanding.pop();
        Ok(pattern)
    }
}

/// The name in a leading `{name}`.
fn reference(text: &str) -> Option<&str> {
    let end = text[1..].find(|c: char| !c.is_alphanumeric() && c != '_' && c != '-')? + 1;
    let name = &text[1..end];
    (text[end..].starts_with('}') && name.starts_with(|c: char| c.is_alphabetic() || c == '_'))
        .then_some(name)
}

fn set_flags(flags: &ast::Flags, scope: &mut Scope) -> Result<()> {
    let mut on = true;
    for item in &flags.items {
        match item.kind {
            ast::FlagsItemKind::Negation => on = false,
            ast::FlagsItemKind::Flag(ast::Flag::CaseInsensitive) => scope.ignore_case = on,
            ast::FlagsItemKind::Flag(ast::Flag::DotMatchesNewLine) => scope.dot_takes_breaks = on,
            ast::FlagsItemKind::Flag(_) => return Err(scope.mistake(&item.span, msg!("pattern.flag"))),
        }
    }
    Ok(())
}

/// Makes `\n` stand for any line break, so that a file saved on Windows scans like any other.
pub(super) fn with_any_line_break(set: CharSet) -> Pattern {
    if set.contains('\n') {
        Pattern::Choice(vec![Pattern::Set(set.with(&CharSet::line_breaks())), Pattern::literal("\r\n")])
    } else if set.contains('\r') && set.len() > 1 {
        Pattern::Set(set.without(&CharSet::line_breaks()))
    } else {
        Pattern::Set(set)
    }
}
