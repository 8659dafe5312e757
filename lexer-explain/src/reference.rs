//! A dialect described for its students.

use lexer_core::dialect::{Form, Kind, Layout, Written};
use lexer_core::machine::{CompiledRule, Ending, ModeChange, ModeId};
use lexer_core::message::Message;
use lexer_core::text::show::visible;
use lexer_core::{Catalogue, Category, Dialect, msg};

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Reference {
    /// Sentences about the dialect as a whole.
    pub notes: Vec<String>,
    /// In order of priority.
    pub rules: Vec<ReferenceRule>,
    pub definitions: Vec<NamedPattern>,
    /// Each is named by its code.
    pub warnings: Vec<NamedPattern>,
}

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ReferenceRule {
    /// The kind, or an error's code.
    pub name: String,
    pub category: Category,
    pub spellings: Vec<String>,
    pub pattern: Option<String>,
    pub remarks: Vec<String>,
}

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct NamedPattern {
    pub name: String,
    pub pattern: String,
}

pub fn reference(dialect: &Dialect, catalogue: &Catalogue) -> Reference {
    let settings = dialect.settings();
    let mut notes =
        vec![msg!(if settings.is_imported { "reference.first-rule" } else { "reference.longest-match" })];
    if settings.ignore_case {
        notes.push(msg!("reference.ignores-case"));
    } else if !settings.is_imported {
        notes.push(msg!("reference.keeps-case"));
    }
    notes.extend((!settings.ignored_marks.is_empty()).then(|| msg!("reference.ignores-accents")));
    let machine = dialect.machine();
    let end_modes =
        Vec::from_iter(machine.modes.iter().filter(|mode| mode.may_end).map(|mode| mode.name.as_str()));
    notes.extend((end_modes.len() > 1).then(|| msg!("reference.end-modes", modes = end_modes.join(", "))));
    if let Some(indentation) = &machine.indentation {
        let brackets = Vec::from_iter(
            indentation.brackets.iter().map(|bracket| format!("`{}`", visible(&bracket.text))),
        );
        notes.push(msg!("explain.tabs", width = indentation.tab_width));
        notes.extend(
            (!brackets.is_empty()).then(|| msg!("reference.brackets", brackets = brackets.join(" "))),
        );
    }
    let own_notes =
        settings.notes.iter().filter_map(|note| note.get(catalogue.language())).map(str::to_owned);

    // Each mode has its own rule for blanks, and they are all one kind.
    let mut rules: Vec<&CompiledRule> = machine.rules.iter().collect();
    rules.dedup_by_key(|rule| rule.action.output.kind());
    let describe = |rule: &CompiledRule| {
        let kind = &dialect.kinds()[rule.action.output.kind()];
        ReferenceRule {
            name: kind.label().to_owned(),
            category: kind.category,
            spellings: kind.spellings().iter().map(|text| visible(text)).collect(),
            pattern: if let Form::Pattern(written) = &kind.form {
                Some(visible(&written.text))
            } else {
                None
            },
            remarks: remarks(dialect, rule, kind).iter().map(|remark| catalogue.say(remark)).collect(),
        }
    };
    let named = |name: &str, written: &Written| NamedPattern {
        name: name.to_owned(),
        pattern: visible(&written.text),
    };
    Reference {
        notes: notes.iter().map(|note| catalogue.say(note)).chain(own_notes).collect(),
        rules: rules.into_iter().map(describe).collect(),
        definitions: settings.definitions.iter().map(|own| named(&own.name, &own.pattern)).collect(),
        warnings: settings.warnings.iter().map(|own| named(&own.report.code, &own.pattern)).collect(),
    }
}

fn remarks(dialect: &Dialect, rule: &CompiledRule, kind: &Kind) -> Vec<Message> {
    let mut remarks = vec![];
    match &kind.form {
        Form::Delimited { delimiters, nested } => {
            let key =
                if delimiters.multiline { "reference.delimited" } else { "reference.delimited-on-line" };
            remarks.push(msg!(key, open = visible(&delimiters.open), close = visible(&delimiters.close)));
            remarks.extend(nested.then(|| msg!("reference.nests")));
            remarks.extend(
                delimiters.doubled.then(|| msg!("reference.doubled", close = visible(&delimiters.close))),
            );
        }
        Form::Line { open } => remarks.push(msg!("reference.line", open = visible(open))),
        Form::Unclosed { of } => remarks.push(msg!("reference.unclosed", kind = dialect.kinds()[*of].name)),
        Form::Blank => remarks.push(msg!("reference.blanks")),
        Form::Unexpected => remarks.push(msg!("reference.unexpected")),
        Form::Abandoned => remarks.push(msg!("reference.abandoned")),
        Form::End => remarks.push(msg!("reference.end")),
        Form::Layout(Layout::Newline) => remarks.push(msg!("reference.newline")),
        Form::Layout(Layout::Indent) => remarks.push(msg!("reference.indent")),
        Form::Layout(Layout::Dedent) => remarks.push(msg!("reference.dedent")),
        Form::Layout(Layout::StrayDedent) => remarks.push(msg!("reference.stray-dedent")),
        Form::Spellings(_) | Form::Pattern(_) => {}
    }
    remarks.extend(matches!(rule.ending, Ending::AtEnd).then(|| msg!("reference.at-end")));
    remarks.extend(kind.at_line_start.then(|| msg!("reference.line-start")));
    remarks.extend(
        kind.followed_by
            .as_ref()
            .map(|context| msg!("reference.followed-by", pattern = visible(&context.text))),
    );
    remarks
        .extend(kind.escapes.as_ref().map(|escapes| msg!("reference.escapes", escapes = escapes.listed())));
    remarks.extend(kind.max_length.map(|count| msg!("reference.max-length", count = count)));
    remarks.extend(kind.max_value_length.map(|limit| msg!("reference.max-value-length", limit = limit)));
    remarks.extend(kind.max_value.as_ref().map(|limit| msg!("reference.max-value", limit = limit)));
    if rule.modes != [ModeId::FIRST] && !kind.is_implied() {
        let names: Vec<&str> = rule.modes.iter().map(|&mode| dialect.mode_name(mode)).collect();
        remarks.push(msg!("reference.modes", modes = names.join(", ")));
    }
    remarks.extend(rule.action.mode_change.map(|change| match change {
        ModeChange::Pop => msg!("reference.pops"),
        ModeChange::Push(mode) => msg!("reference.pushes", mode = dialect.mode_name(mode)),
        ModeChange::Set(mode) => msg!("reference.goes-to", mode = dialect.mode_name(mode)),
    }));
    remarks
}
