//! From a dialect's rules to one automaton for each mode.

use super::error::{DialectError, Result, mistake};
use super::pattern::Translator;
use super::rule::{Category, Form, MAIN_MODE, Rule, Spec};
use super::spelling::Speller;
use super::{Action, Dialect, Mode};
use crate::automaton::{
    Automaton, Budget, CharSet, Delimiters, Input, MAX_STATES, Packed, Pattern, RuleId, TooLarge,
};
use crate::prelude::*;

const MAX_RULES: usize = 10_000;
const MAX_MODES: usize = 64;
const BLANKS: [char; 4] = [' ', '\t', '\n', '\r'];

pub fn compile(mut spec: Spec) -> Result<Dialect> {
    if let Some(rule) = spec.rules.get(MAX_RULES) {
        return Err(in_rule(rule, msg!("dialect.too-many-rules", limit = MAX_RULES)));
    }
    let names = mode_names(&spec.rules)?;
    let rules = in_priority_order(core::mem::take(&mut spec.rules), &spec.end_token, &names);
    let mut translator = Translator::new(&spec.definitions);
    for (name, _) in &spec.definitions {
        translator.check(name).map_err(|error| error.in_rule(name))?;
    }
    let patterns = patterns(&rules, &spec, &mut translator)?;

    let mut budget = Budget::new();
    let mut modes = vec![];
    for name in &names {
        let members = (0..rules.len() as RuleId - 3).filter(|&id| rules[id as usize].modes.contains(name));
        let mut mode_inputs = inputs(members, &rules, &patterns);
        let blanks = blanks(&mode_inputs);
        mode_inputs.push(Input { rule: rules.len() as RuleId - 3, pattern: &blanks, nests: false });
        let automaton = Automaton::build(&mode_inputs, &mut budget).map_err(|TooLarge(id)| {
            too_large(in_rule(&rules[id as usize], msg!("dialect.too-many-states", limit = MAX_STATES)))
        })?;
        let packed =
            Packed::new(&automaton, |id| rules[id as usize].pop || rules[id as usize].push.is_some());
        modes.push(Mode { name: name.clone(), automaton, packed, blanks });
    }
    let warnings = warnings(&spec, &mut translator, &mut budget)?;
    drop(translator);
    let action = |rule: &Rule| Action {
        pop: rule.pop,
        push: names.iter().position(|name| Some(name) == rule.push.as_ref()).map(|mode| mode as u8),
    };
    let actions = rules.iter().map(action).collect();
    Ok(Dialect { spec, rules, patterns, actions, modes, warnings })
}

fn in_rule(rule: &Rule, message: Message) -> Box<DialectError> {
    mistake(rule.place.clone(), message).in_rule(rule.name())
}

fn too_large(error: Box<DialectError>) -> Box<DialectError> {
    error.with_help(msg!("dialect.too-many-states-help"))
}

fn mode_names(rules: &[Rule]) -> Result<Vec<String>> {
    let mut names = vec![MAIN_MODE];
    for rule in rules {
        for mode in &rule.modes {
            if !names.contains(&mode.as_str()) {
                names.push(mode);
            }
            if names.len() > MAX_MODES {
                return Err(in_rule(rule, msg!("dialect.too-many-modes", limit = MAX_MODES)));
            }
        }
    }
    for rule in rules {
        if let Some(mode) = rule.push.as_deref().filter(|mode| !names.contains(mode)) {
            return Err(in_rule(rule, msg!("dialect.unknown-mode", name = mode)).suggesting(mode, &names));
        }
    }
    Ok(names.into_iter().map(str::to_owned).collect())
}

/// Spellings, then patterns, then the implied rules: unclosed tokens, blanks, unexpected text and the end.
fn in_priority_order(mut patterns: Vec<Rule>, end_token: &str, modes: &[String]) -> Vec<Rule> {
    // A `[[rule]]` that changes the mode refines a plain symbol of the same spelling.
    let is_spelled = |rule: &Rule| matches!(rule.form, Form::Spellings(_));
    let mut rules: Vec<Rule> =
        patterns.extract_if(.., |rule| is_spelled(rule) && (rule.pop || rule.push.is_some())).collect();
    rules.extend(patterns.extract_if(.., |rule| is_spelled(rule)));
    rules.append(&mut patterns);
    for id in 0..rules.len() {
        let rule = &rules[id];
        if matches!(rule.form, Form::Delimited { .. }) {
            let code = if rule.category.is_trivia() { "unterminated-comment" } else { "unterminated-string" };
            let unclosed = Rule::error(code, Form::Unclosed(id as RuleId));
            rules.push(Rule { modes: rule.modes.clone(), place: rule.place.clone(), ..unclosed });
        }
    }
    rules.extend([
        Rule { modes: modes.to_vec(), ..Rule::new("WHITESPACE", Category::Whitespace, Form::Blank) },
        Rule::error("unexpected-character", Form::Unexpected),
        Rule::new(end_token, Category::Eof, Form::End),
    ]);
    rules
}

fn patterns<'a>(rules: &'a [Rule], spec: &Spec, translator: &mut Translator<'a>) -> Result<Vec<Pattern>> {
    let mut speller = Speller::new(spec);
    let nothing = Pattern::Choice(vec![]);
    let mut pattern = |rule: &'a Rule| {
        Ok(match &rule.form {
            Form::Spellings(spellings) => {
                let is_word = rule.category.is_reserved_word();
                let spell = |text: &String| if is_word { speller.word(text) } else { Speller::symbol(text) };
                Pattern::Choice(spellings.iter().map(spell).collect())
            }
            Form::Pattern(written) => {
                translator.translate(written, false).map_err(|error| error.in_rule(rule.name()))?
            }
            Form::Delimited { delimiters, nested: true } => Pattern::literal(&delimiters.open),
            Form::Delimited { delimiters, .. } => Pattern::Delimited(delimiters.clone()),
            Form::Line(open) => {
                let rest = Pattern::Set(CharSet::line_breaks().negated()).repeat(0, None);
                Pattern::Sequence(vec![Pattern::literal(open), rest])
            }
            Form::Unclosed(id) => match &rules[*id as usize] {
                // An unclosed string ends with its line, so that one missing quote spoils one line.
                Rule { form: Form::Delimited { delimiters, nested: false }, category, .. } => {
                    let multiline = delimiters.multiline && category.is_trivia();
                    Pattern::Unclosed(Delimiters { multiline, ..delimiters.clone() })
                }
                _ => nothing.clone(),
            },
            Form::Blank | Form::Unexpected | Form::End => nothing.clone(),
        })
    };
    let checked = |rule: &'a Rule| match pattern(rule) {
        Ok(pattern) if pattern.matches_empty() => {
            Err(in_rule(rule, msg!("dialect.matches-empty")).with_help(msg!("dialect.matches-empty-help")))
        }
        other => other,
    };
    rules.iter().map(checked).collect()
}

pub fn inputs<'a>(
    ids: impl Iterator<Item = RuleId>,
    rules: &[Rule],
    patterns: &'a [Pattern],
) -> Vec<Input<'a>> {
    let nests = |id: RuleId| matches!(rules[id as usize].form, Form::Delimited { nested: true, .. });
    ids.map(|rule| Input { rule, pattern: &patterns[rule as usize], nests: nests(rule) }).collect()
}

/// A run of blanks stops before one that may start a rule, or the run would outmatch that rule.
fn blanks(inputs: &[Input]) -> Pattern {
    let starts_rule = |c: char| inputs.iter().any(|input| input.pattern.can_start_with(c));
    let break_starts_rule = starts_rule('\n') || starts_rule('\r');
    let free = BLANKS
        .into_iter()
        .filter(|&c| if c == ' ' || c == '\t' { !starts_rule(c) } else { !break_starts_rule });
    let run = Pattern::Set(CharSet::of(free)).repeat(1, None);
    if !BLANKS.into_iter().any(starts_rule) {
        return run;
    }
    Pattern::Choice(vec![run, Pattern::Set(CharSet::of(BLANKS)), Pattern::literal("\r\n")])
}

fn warnings<'a>(
    spec: &'a Spec,
    translator: &mut Translator<'a>,
    budget: &mut Budget,
) -> Result<Option<Automaton>> {
    let mut patterns = vec![];
    for warning in &spec.warnings {
        let pattern = translator
            .translate(&warning.pattern, false)
            .map_err(|error| error.in_rule(&warning.report.code))?;
        if pattern.matches_empty() {
            return Err(mistake(warning.pattern.place.clone(), msg!("dialect.matches-empty"))
                .in_rule(&warning.report.code));
        }
        patterns.push(pattern);
    }
    let inputs: Vec<Input> =
        (0..).zip(&patterns).map(|(rule, pattern)| Input { rule, pattern, nests: false }).collect();
    let built = (!inputs.is_empty()).then(|| Automaton::build(&inputs, budget));
    built.transpose().map_err(|TooLarge(id)| {
        let warning = &spec.warnings[id as usize];
        let message = msg!("dialect.too-many-states", limit = MAX_STATES);
        too_large(mistake(warning.pattern.place.clone(), message).in_rule(&warning.report.code))
    })
}
