//! What each action does, by reading it.
//!
//! `walk` follows every path through an action, and through the macros and helpers that it uses, with values that
//! say only what matters here: "the matched text", "its length", a constant. `settle` then gives the one effect
//! that the paths agree on, or assumes one.

mod calls;
mod counter;
mod effect;
mod label;
mod path;
mod reading;
mod settle;
mod value;
mod walk;

pub use effect::{Effect, Exit, Move, Name, Outcome, ReadsOn, Stop};

use crate::code::{Program, Statement};
use crate::rule_file::RuleFile;
use crate::shape::Shape;
use label::Printing;
use lexer_core::dialect::Doubt;
use lexer_core::id::IdVec;
use lexer_core::machine::ModeId;
use lexer_core::msg;
use path::Path;
use settle::Settler;
use value::Value;
use walk::Walker;

pub struct Effects {
    /// For each written rule.
    pub of_rules: Vec<Effect>,
    /// Whether a text that ends in the mode has an error.
    pub reports_end: IdVec<ModeId, bool>,
}

/// `shapes` are those of the rules' patterns.
pub fn read(file: &RuleFile, shapes: &[Shape]) -> Effects {
    let mut program = Program::read(&file.code);
    let actions = Vec::from_iter(file.rules.iter().map(|rule| program.action(&rule.action)));
    let end_actions =
        file.modes.ids().map(|mode| file.end_rule(mode).map(|rule| program.action(&rule.action)));
    let end_actions: IdVec<ModeId, Option<Statement>> = end_actions.collect();

    let mut walker = Walker::new(&program, file.tool);
    let paths = Vec::from_iter(actions.iter().map(|action| walker.paths(action, Path::default())));
    let printing = Printing::of(&paths);
    let settlers =
        file.rules.iter().zip(shapes).map(|(rule, shape)| Settler { file, rule, shape, printing: &printing });
    let settlers = Vec::from_iter(settlers);
    let settled = settlers.iter().zip(&paths).zip(&actions);
    let mut of_rules =
        Vec::from_iter(settled.map(|((settler, paths), action)| Effect {
            is_idle: action.is_empty(),
            ..settler.effect(paths)
        }));
    let reads_input = |path: &Path| path.deeds.moves_input.as_deref().is_some_and(calls::reads_input);
    for rule in (0..actions.len())
        .filter(|&rule| file.rules[rule].context.is_none() && paths[rule].iter().any(reads_input))
    {
        if let Some(reads_on) = reading::reads_on(&actions[rule], &settlers[rule], &mut walker) {
            let mut effect = Effect::default();
            if reads_on.is_unsure {
                effect.assume(Doubt::Action, msg!("assumed.reads-on"));
            }
            of_rules[rule] = Effect { reads_on: Some(reads_on), ..effect };
        }
    }
    counter::settle_nesting(&settlers, &actions, &paths, &mut walker, &mut of_rules);

    let mut reports = |mode: ModeId| {
        let start = Path::with(path::MODE, Value::Name(file.modes[mode].name.clone()));
        let paths = end_actions[mode].as_ref().map(|action| walker.paths(action, start)).unwrap_or_default();
        paths.iter().any(Path::tells_of_error)
    };
    let reports: IdVec<ModeId, bool> = file.modes.ids().map(&mut reports).collect();
    // What is printed at every end, such as a count of errors, is no report.
    let is_shared = |mode| file.end_rule(mode).is_some_and(|rule| rule.modes.contains(&ModeId::FIRST));
    let reports_end =
        reports.with_ids().map(|(mode, &is_so)| is_so && !(is_shared(mode) && reports[ModeId::FIRST]));
    Effects { of_rules, reports_end: reports_end.collect() }
}
