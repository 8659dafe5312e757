//! Strings and comments that are read in several matches, and what happens if the text ends inside one.

use super::lowering::{Case, Lowering, Origin};
use crate::action::{Effect, Effects, Outcome, ReadsOn};
use crate::rule_file::{Assumption, RuleFile};
use crate::shape::Shape;
use crate::tool::Tool;
use lexer_core::dialect::{Doubt, Form, Kind, Written};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::dialect_file::lower::modes::MAX_MODES;
use lexer_core::id::IdVec;
use lexer_core::machine::{Action, ModeChange, ModeId, Output};
use lexer_core::rules::{Mode, Pattern, Rule};
use lexer_core::text::show::visible;
use lexer_core::{Category, msg};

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
    /// What a loop over `input()` is taken to read up to: the signs that it looks for, or else the end of the line.
    pub fn closer_of(
        &self,
        reads: &ReadsOn,
        case: &Case,
        assumptions: &mut Vec<Assumption>,
    ) -> Option<String> {
        let opener = &case.shape.sample;
        let mut signs =
            Vec::from_iter(reads.compared.iter().copied().filter(|c| c.is_ascii_punctuation() && *c != '\\'));
        // A closer mirrors its opener, whatever the order of the tests: `*` comes first for `/*` and `(*`.
        signs.sort_by_key(|&c| (!opener.ends_with(c), c));
        signs.dedup();
        let mirrored = String::from_iter(opener.chars().rev());
        let closer = match signs[..] {
            [_, _]
                if signs.iter().all(|&c| opener.contains(c))
                    && opener.chars().all(|c| signs.contains(&c)) =>
            {
                Some(mirrored)
            }
            [] => reads.compared.contains(&'\n').then(|| "\n".to_owned()),
            [_] | [_, _] => Some(String::from_iter(signs)),
            _ => None,
        };
        let message = match &closer {
            Some(closer) => msg!("assumed.reads-up-to", closer = visible(closer)),
            None => msg!("assumed.input-stays", name = "input"),
        };
        assumptions.push(Assumption { doubt: Doubt::Action, message });
        closer
    }

    /// Adds a mode that reads up to `closer`, and gives the action that enters it.
    pub fn add_loop(&mut self, closer: &str, case: &Case, origin: &Origin) -> Result<Action> {
        let rule = &self.file.rules[case.written];
        if self.modes.len() == MAX_MODES {
            return Err(mistake(rule.place.clone(), msg!("dialect.too-many-modes", limit = MAX_MODES)));
        }
        let reads = case.effect.reads_on.as_ref();
        let may_end = closer == "\n" || !reads.is_some_and(|reads| reads.reports);
        let mode = self.modes.push(Mode { gathers: true, ..Mode::new("input()", may_end) });
        let close = Action { mode_change: Some(ModeChange::Pop), ..self.action_of(case, origin, true) };
        self.add(Rule::new(vec![mode], Pattern::literal(closer), close), Some(origin.clone()));

        let skip = self.action_of(&Case { effect: &Effect::default(), ..*case }, origin, true);
        let escape = Pattern::literal("\\")
            .repeat(0, Some(reads.is_some_and(|reads| reads.compared.contains(&'\\')).into()));
        self.add(
            Rule::new(vec![mode], Pattern::Sequence(vec![escape, Pattern::any_character()]), skip),
            Some(origin.clone()),
        );
        Ok(Action { mode_change: Some(ModeChange::Push(mode)), ..skip })
    }

    /// Text that is still kept at the end is an error if `<<EOF>>` reports one. If not, the tool drops it.
    pub fn add_leftovers(&mut self) {
        for mode in self.modes.ids() {
            let keeps = |rule: &&Rule| {
                rule.action.keeps()
                    && (rule.modes.contains(&mode) || rule.action.entered_mode() == Some(mode))
            };
            let opens = |rule: &&Rule| self.modes[mode].gathers && rule.action.entered_mode() == Some(mode);
            let Some(opener) = self.rules.iter().find(|rule| opens(rule) || keeps(rule)) else { continue };
            let opener = self.kinds[opener.action.output.kind()].clone();
            let written = self.file.end_rule(mode);
            let form = Form::Pattern(Written { text: "<<EOF>>".to_owned(), place: None });
            let is_string = self.rules.iter().any(|rule| rule.modes.contains(&mode) && matches!(rule.action.output, Output::Emit(kind) if self.kinds[kind].category == Category::String));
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
