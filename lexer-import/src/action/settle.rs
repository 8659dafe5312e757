//! From the paths of an action to its one effect.
//!
//! Paths that tell of an error are guards, and the others must agree. A comparison of the match with a text or of
//! its length with a number is no disagreement, since rules can make it. In all other cases something is assumed.

use super::effect::{Effect, Keyword, Name, Outcome};
use super::label::Printing;
use super::path::{Command, Flow, Path, Switch, means_error};
use super::value::{Test, Value, looks_constant};
use crate::rule_file::{RuleFile, WrittenRule};
use crate::shape::Shape;
use lexer_core::dialect::Doubt;
use lexer_core::id::Id;
use lexer_core::machine::{ModeChange, ModeId};
use lexer_core::message::Message;
use lexer_core::text::show::{excerpt, visible};
use lexer_core::text::words::{COMMENT, mentions};
use lexer_core::{Category, msg};

/// Inside a comment or a string, so many printed words are a complaint and no label.
const MIN_SENTENCE: usize = 4;

pub struct Settler<'a> {
    pub file: &'a RuleFile,
    pub rule: &'a WrittenRule,
    pub shape: &'a Shape,
    pub printing: &'a Printing,
}

fn is_error(effect: &Effect) -> bool {
    matches!(effect.outcome, Outcome::Error(_))
}

impl Settler<'_> {
    pub fn effect(&self, paths: &[Path]) -> Effect {
        let keyword_of = |path: &Path| {
            path.tests
                .iter()
                .find(|(test, holds)| *holds && matches!(test, Test::Is { .. }))
                .map(|(test, _)| test.clone())
        };
        let with =
            |keyword: &Option<Test>| Vec::from_iter(paths.iter().filter(|path| keyword_of(path) == *keyword));
        let mut effect = self.agreed(&with(&None), self.shape.category);
        for test in paths.iter().filter_map(keyword_of) {
            let own = self.agreed(&with(&Some(test.clone())), Category::Keyword);
            let Test::Is { text, ignores_case } = test else { continue };
            if !own.is_like(&effect) && effect.keywords.iter().all(|known| known.text != text) {
                effect.keywords.push(Keyword { text, ignores_case, effect: own });
            }
        }
        effect
    }

    fn agreed(&self, paths: &[&Path], category: Category) -> Effect {
        let effects = Vec::from_iter(paths.iter().map(|path| self.of_path(path, category)));
        let (guards, valid): (Vec<&Effect>, Vec<_>) = effects.iter().partition(|effect| is_error(effect));
        let candidates = if valid.is_empty() { &guards } else { &valid };
        // The last is that of `else`, which is the usual case.
        let token = candidates.iter().rfind(|effect| matches!(effect.outcome, Outcome::Token(_)));
        let mut effect = token.or(candidates.last()).copied().cloned().unwrap_or_default();
        for other in candidates.iter().flat_map(|other| &other.assumptions) {
            effect.assumptions.extend((!effect.assumptions.contains(other)).then(|| other.clone()));
        }
        let have_one_change = candidates.iter().all(|other| other.mode_change == effect.mode_change);
        if !have_one_change || valid.iter().any(|other| !other.is_like(&effect)) {
            match (&effect.outcome, valid.iter().all(|other| matches!(other.outcome, Outcome::Token(_)))) {
                (Outcome::Token(Name::Given(kind)), true) if have_one_change => {
                    effect.assume(Doubt::Name, msg!("assumed.one-kind", kind = excerpt(kind)))
                }
                _ => effect.assume(Doubt::Action, self.choice(&effect)),
            }
        }
        if !valid.is_empty() && !guards.is_empty() {
            let failing =
                Vec::from_iter(paths.iter().zip(&effects).map(|(path, effect)| (*path, is_error(effect))));
            self.guard(&failing, &mut effect);
        }
        effect
    }

    fn choice(&self, effect: &Effect) -> Message {
        match (&effect.outcome, effect.mode_change) {
            (Outcome::Token(Name::Given(kind)), _) => msg!("assumed.always-token", kind = excerpt(kind)),
            (_, Some(ModeChange::Set(mode) | ModeChange::Push(mode))) => {
                msg!("assumed.always-mode", mode = self.file.modes[mode].name)
            }
            _ => msg!("assumed.last-branch"),
        }
    }

    /// `paths` say whether each fails. Some do and some do not.
    fn guard(&self, paths: &[(&Path, bool)], effect: &mut Effect) {
        let exceeds = |path: &Path, limit: usize| {
            path.tests.iter().any(|test| matches!(test, &(Test::LongerThan(own), true) if own >= limit))
        };
        let may_exceed = |path: &Path, limit: usize| {
            !path.tests.iter().any(|test| matches!(test, &(Test::LongerThan(own), false) if own <= limit))
        };
        let limits = paths.iter().flat_map(|(path, _)| &path.tests);
        let limits = limits
            .filter_map(|(test, _)| if let Test::LongerThan(limit) = test { Some(*limit) } else { None });
        let always_fails =
            |&limit: &usize| paths.iter().all(|&(path, fails)| fails || !may_exceed(path, limit));
        effect.max_length =
            limits.filter(always_fails).min().filter(|_| matches!(effect.outcome, Outcome::Token(_)));
        let is_all = |limit| paths.iter().all(|&(path, fails)| !fails || exceeds(path, limit));
        match effect.max_length {
            Some(limit) if is_all(limit) && self.rule.pattern.matches_only_ascii() => {}
            Some(limit) if is_all(limit) => {
                effect.assume(Doubt::Guard, msg!("assumed.length", limit = limit))
            }
            _ => effect.assume(Doubt::Guard, msg!("assumed.guard")),
        }
    }

    fn of_path(&self, path: &Path, category: Category) -> Effect {
        let (deeds, mut effect) = (&path.deeds, Effect::default());
        let returned = if let Flow::Returned(value) = &path.flow { Some(value) } else { None };
        let stops = path.flow == Flow::Ended || returned == Some(&Value::Number(0));
        // A scanner that returns nothing may end each action with a bare `return`.
        let returned =
            returned.filter(|&value| !stops && (*value != Value::Unknown || deeds.printed.is_empty()));
        let name = match (&deeds.command, returned, &self.rule.kind) {
            (Some(Command::Skip), ..) => None,
            (Some(Command::Type(value)), ..) => Some(name_in(value)),
            (_, _, Some(kind)) => Some(Name::Given(kind.clone())),
            (_, Some(value), _) => Some(name_in(value)),
            _ => self.printed_name(path, category),
        };
        // The keyword `error` is none, whatever it is called.
        let words_count = !category.is_reserved_word() || deeds.says_error && !self.spells_error();
        let error_name = match &name {
            Some(Name::Given(name)) if means_error(name) && !category.is_reserved_word() => {
                Some(name.clone())
            }
            _ => None,
        };
        let complains = deeds.prints_to_stderr && self.printing.is_stderr_for_errors && returned.is_none();
        let is_sentence =
            matches!(&name, Some(Name::Given(label)) if label.split(' ').count() >= MIN_SENTENCE);
        let complains = complains || (is_sentence && self.stays_inside(path));
        let rejects_stray = self.shape.is_catch_all && !deeds.printed.is_empty() && returned.is_none();
        let rejects_stray =
            rejects_stray && self.rule.modes.contains(&ModeId::FIRST) && name.as_ref() != Some(&Name::Text);
        effect.outcome = match name {
            _ if deeds.fails
                || (deeds.says_error && words_count)
                || error_name.is_some()
                || complains
                || rejects_stray =>
            {
                Outcome::Error(error_name.filter(|_| returned.is_some() || self.rule.kind.is_some()))
            }
            _ if deeds.command == Some(Command::More) && returned.is_none() => Outcome::More,
            Some(name) => Outcome::Token(name),
            None => Outcome::Skip,
        };
        effect.mode_change = self.mode_change(&deeds.switches, &mut effect);
        if effect.outcome == Outcome::Token(Name::Unknown) {
            effect.assume(Doubt::Name, msg!("assumed.unknown-kind"));
        }
        if stops && !is_error(&effect) {
            effect.assume(Doubt::Action, msg!("assumed.goes-on"));
        }
        if let Some(function) = &deeds.moves_input {
            effect.assume(Doubt::Action, msg!("assumed.input-stays", name = function));
        }
        if deeds.is_lost {
            effect.assume(Doubt::Action, msg!("assumed.too-long"));
        }
        effect
    }

    /// Whether it is a rule for the inside of a comment or a string, and does not end that.
    fn stays_inside(&self, path: &Path) -> bool {
        !self.rule.modes.contains(&ModeId::FIRST) && path.deeds.switches.is_empty()
    }

    fn spells_error(&self) -> bool {
        self.shape.texts.iter().flatten().any(|text| means_error(text))
    }

    fn printed_name(&self, path: &Path, category: Category) -> Option<Name> {
        let label = self.printing.label(&path.deeds.printed)?;
        // Copying a comment or a piece of a string to the output names no token.
        let only_copies = label == Name::Text
            && (category.is_trivia() || self.stays_inside(path) || self.shape.is_catch_all);
        let names_comment = matches!(&label, Name::Given(label) if mentions(label, COMMENT));
        let is_remark = (category.is_trivia() || names_comment) && !self.printing.is_all_output;
        (!only_copies && !is_remark).then_some(label)
    }

    fn mode_change(&self, switches: &[Switch], effect: &mut Effect) -> Option<ModeChange> {
        let mut mode = |value: &Value| {
            let named = match value {
                Value::Name(name) => self.file.mode_named(name),
                Value::Number(number) => self.file.modes.ids().find(|mode| mode.index() as i64 == *number),
                _ => None,
            };
            named.unwrap_or_else(|| {
                effect.assume(
                    Doubt::Action,
                    msg!("assumed.always-mode", mode = self.file.modes[ModeId::FIRST].name),
                );
                ModeId::FIRST
            })
        };
        let (mut change, mut are_too_many) = (None, false);
        for next in switches {
            change = match (change, next) {
                (Some(ModeChange::Push(_)), Switch::Pop) => None,
                (Some(ModeChange::Push(_)), Switch::Set(target)) | (None, Switch::Push(target)) => {
                    Some(ModeChange::Push(mode(target)))
                }
                (None | Some(ModeChange::Set(_)), Switch::Set(target))
                | (Some(ModeChange::Pop), Switch::Push(target)) => Some(ModeChange::Set(mode(target))),
                (None | Some(ModeChange::Set(_)), Switch::Pop) => Some(ModeChange::Pop),
                (first, _) => {
                    are_too_many = true;
                    first
                }
            };
        }
        if are_too_many {
            effect.assume(Doubt::Action, msg!("assumed.one-move"));
        }
        change
    }
}

/// The kind in a value that is returned. Of a call's arguments, it is the first constant, or else the first name,
/// character or text: `symbol("if", sym.IF, yyline)`.
fn name_in(value: &Value) -> Name {
    match value {
        Value::Name(name) => Name::Given(name.clone()),
        Value::Number(number) => Name::Given(number.to_string()),
        Value::Character(c) => Name::Given(format!("'{}'", visible(&c.to_string()))),
        Value::Text(text) if !text.trim().is_empty() => Name::Given(excerpt(text.trim())),
        Value::CharacterAt(at) => Name::Character(*at),
        Value::Match => Name::Text,
        Value::Result { function, arguments } => {
            let rank = |argument: &&Value| match argument {
                Value::Name(name) if looks_constant(name) => Some(0),
                Value::Name(name) if !name.starts_with("yy") && !name.starts_with("zz") => Some(1),
                Value::Character(_) | Value::CharacterAt(_) | Value::Number(_) => Some(2),
                Value::Text(_) => Some(3),
                _ => None,
            };
            let best = arguments.iter().filter(|argument| rank(argument).is_some()).min_by_key(rank);
            // Bison's C++ parsers have a function for each kind.
            let made = function.strip_prefix("make_").filter(|kind| looks_constant(kind));
            made.map(|kind| Name::Given(kind.to_owned())).or(best.map(name_in)).unwrap_or(Name::Unknown)
        }
        _ => Name::Unknown,
    }
}
