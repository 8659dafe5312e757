//! A dialect described for its students.

use lexer_core::Catalogue;
use lexer_core::dialect::builtin::DialectSummary;
use lexer_core::dialect::rule::{MAIN_MODE, Rule};
use lexer_core::dialect::{Category, Dialect, Form};
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::text::show::visible;

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Reference {
    pub summary: DialectSummary,
    /// Sentences about the dialect as a whole.
    pub notes: Vec<String>,
    /// One for each rule, in the order of the scanner's rule numbers.
    pub rules: Vec<ReferenceRule>,
    pub definitions: Vec<(String, String)>,
    /// Codes and patterns.
    pub warnings: Vec<(String, String)>,
}

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ReferenceRule {
    pub kind: String,
    /// The kind, or an error's code.
    pub name: String,
    pub category: Category,
    pub spellings: Vec<String>,
    pub pattern: Option<String>,
    pub remarks: Vec<String>,
    /// Whether the engine adds it to every dialect that needs it.
    pub implied: bool,
}

pub fn reference(dialect: &Dialect, catalogue: &Catalogue) -> Reference {
    let spec = &dialect.spec;
    let mut notes = vec![msg!("reference.longest-match")];
    notes.push(msg!(if spec.ignore_case { "reference.ignores-case" } else { "reference.keeps-case" }));
    notes.extend((!spec.ignored_marks.is_empty()).then(|| msg!("reference.ignores-accents")));
    let own_notes = spec.notes.iter().filter_map(|note| note.get(catalogue.language())).map(str::to_owned);
    let describe = |rule: &Rule| ReferenceRule {
        kind: rule.kind.clone(),
        name: rule.name().to_owned(),
        category: rule.category,
        spellings: rule.spellings().iter().map(|text| visible(text)).collect(),
        pattern: if let Form::Pattern(written) = &rule.form { Some(visible(&written.text)) } else { None },
        remarks: remarks(dialect, rule).iter().map(|remark| catalogue.say(remark)).collect(),
        implied: rule.is_implied(),
    };
    Reference {
        summary: DialectSummary::of(spec, catalogue.language()),
        notes: notes.iter().map(|note| catalogue.say(note)).chain(own_notes).collect(),
        rules: dialect.rules.iter().map(describe).collect(),
        definitions: spec
            .definitions
            .iter()
            .map(|(name, written)| (name.clone(), visible(&written.text)))
            .collect(),
        warnings: spec
            .warnings
            .iter()
            .map(|warning| (warning.report.code.clone(), visible(&warning.pattern.text)))
            .collect(),
    }
}

fn remarks(dialect: &Dialect, rule: &Rule) -> Vec<Message> {
    let mut remarks = vec![];
    match &rule.form {
        Form::Delimited { delimiters, nested } => {
            let key =
                if delimiters.multiline { "reference.delimited" } else { "reference.delimited-on-line" };
            remarks.push(msg!(key, open = visible(&delimiters.open), close = visible(&delimiters.close)));
            remarks.extend(nested.then(|| msg!("reference.nests")));
            remarks.extend(
                delimiters.doubled.then(|| msg!("reference.doubled", close = visible(&delimiters.close))),
            );
        }
        Form::Line(open) => remarks.push(msg!("reference.line", open = visible(open))),
        Form::Unclosed(of) => remarks.push(msg!("reference.unclosed", kind = dialect.rule(*of).kind)),
        Form::Blank => remarks.push(msg!("reference.blanks")),
        Form::Unexpected => remarks.push(msg!("reference.unexpected")),
        Form::End => remarks.push(msg!("reference.end")),
        Form::Spellings(_) | Form::Pattern(_) => {}
    }
    remarks
        .extend(rule.escapes.as_ref().map(|escapes| msg!("reference.escapes", escapes = escapes.listed())));
    remarks.extend(rule.max_length.map(|count| msg!("reference.max-length", count = count)));
    if rule.modes != [MAIN_MODE] && !rule.is_implied() {
        remarks.push(msg!("reference.modes", modes = rule.modes.join(", ")));
    }
    remarks.extend(rule.pop.then(|| msg!("reference.pops")));
    remarks.extend(rule.push.as_ref().map(|mode| msg!("reference.pushes", mode = mode)));
    remarks
}
