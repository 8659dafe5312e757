//! Strings and comments that are read in several matches, and what happens if the text ends inside one.

use super::lowering::Lowering;
use crate::action::{Effect, Effects, Outcome};
use crate::rule_file::RuleFile;
use crate::shape::Shape;
use crate::tool::Tool;
use lexer_core::Category;
use lexer_core::dialect::{Form, Kind, Written};
use lexer_core::id::IdVec;
use lexer_core::machine::{ModeChange, ModeId, Output};
use lexer_core::rules::{Mode, Rule};

/// A start condition gathers if every rule that gives a token in it also leaves it. One that passes over blanks on
/// the way to its token, as after `#include`, does not. ANTLR has `more` for gathering.
pub fn modes(file: &RuleFile, shapes: &[Shape], effects: &Effects) -> IdVec<ModeId, Mode> {
    let gathers = |mode: ModeId| {
        let inside = (0..shapes.len()).filter(|&rule| file.rules[rule].modes.contains(&mode));
        let mut inside = inside.map(|rule| (&shapes[rule], &effects.of_rules[rule]));
        let mut emitting = inside.clone().filter(|(_, effect)| matches!(effect.outcome, Outcome::Token(_)));
        let leaves =
            |effect: &Effect| effect.mode_change.is_some_and(|change| change != ModeChange::Set(mode));
        let has_tokens = emitting.clone().next().is_some();
        let passes_blanks = inside.any(|(shape, effect)| {
            effect.is_idle && shape.category == Category::Whitespace && shape.automaton.winner(" ").is_some()
        });
        mode != ModeId::FIRST
            && file.tool != Tool::Antlr
            && emitting.all(|(_, effect)| leaves(effect))
            && !(has_tokens && passes_blanks)
    };
    let mode = |id: ModeId| Mode {
        gathers: gathers(id),
        ..Mode::new(&file.modes[id].name, !effects.reports_end[id])
    };
    file.modes.ids().map(mode).collect()
}

impl Lowering<'_> {
    /// Text that is still kept at the end is an error if `<<EOF>>` reports one. If not, the tool drops it.
    pub fn add_leftovers(&mut self) {
        for mode in self.file.modes.ids() {
            let keeps = |rule: &&Rule| {
                rule.action.keeps()
                    && (rule.modes.contains(&mode)
                        || rule.action.entered_mode() == Some(mode)
                        || rule.action.mode_change == Some(ModeChange::Pop))
            };
            let opens = |rule: &&Rule| self.modes[mode].gathers && rule.action.entered_mode() == Some(mode);
            let Some(opener) = self.rules.iter().find(|rule| opens(rule) || keeps(rule)) else { continue };
            let opener = self.kinds[opener.action.output.kind()].clone();
            let written = self.file.end_rule(mode);
            let form = Form::Pattern(Written { text: "<<EOF>>".to_owned(), place: None });
            let is_string = self.rules.iter().any(|rule| {
                let Output::Emit(kind) = rule.action.output else { return false };
                rule.modes.contains(&mode) && self.kinds[kind].category == Category::String
            });
            let (kind, output): (Kind, fn(_) -> _) = match self.modes[mode].may_end {
                true => (
                    Kind::new(if is_string { "DROPPED" } else { "COMMENT" }, Category::Comment, form),
                    Output::Skip,
                ),
                false if is_string => (Kind::error("unterminated-string", form), Output::Report),
                false => (Kind::error("unterminated-comment", form), Output::Report),
            };
            let kind = Kind { place: opener.place, line: opener.line, doubt: opener.doubt, ..kind };
            let kind = match written.filter(|_| !self.modes[mode].may_end) {
                Some(end_rule) => self.placed(kind, &end_rule.place),
                None => kind,
            };
            self.modes[mode].leftover = Some(self.add_without_pattern(kind, output));
        }
    }
}
