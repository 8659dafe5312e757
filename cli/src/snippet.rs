//! A message under its source line.

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer};
use lexer_core::text::show::visible;
use lexer_core::{Catalogue, Position, Severity, msg};
use std::ops::Range;

/// Characters shown before, of and after the place, so that a huge line costs no more than a short one.
const CONTEXT: usize = 60;

pub struct Snippet<'a> {
    pub severity: Severity,
    pub code: Option<&'a str>,
    pub message: String,
    pub help: Option<String>,
    pub file: &'a str,
    pub source: &'a str,
    pub span: Range<usize>,
    pub place: Position,
}

/// The characters up to a line break, and whether there were too many.
fn on_line(chars: impl Iterator<Item = char>) -> (Vec<char>, bool) {
    let mut line: Vec<char> = chars.take_while(|c| !matches!(c, '\n' | '\r')).take(CONTEXT + 1).collect();
    let is_cut = line.len() > CONTEXT;
    if is_cut {
        line[CONTEXT] = '…';
    }
    (line, is_cut)
}

fn shown(chars: impl IntoIterator<Item = char>) -> String {
    visible(&chars.into_iter().collect::<String>().replace('\t', "    "))
}

impl Snippet<'_> {
    pub fn render(&self, catalogue: &Catalogue) -> String {
        let found = &self.source[self.span.clone()];
        let before = shown(on_line(self.source[..self.span.start].chars().rev()).0.into_iter().rev());
        let (marked, is_cut) = on_line(found.chars());
        let ends_line = is_cut || marked.iter().map(|c| c.len_utf8()).sum::<usize>() < found.len();
        let after = if ends_line { vec![] } else { on_line(self.source[self.span.end..].chars()).0 };
        let marked = shown(marked);
        let line = format!("{before}{marked}{}", shown(after));

        let (level, name) = match self.severity {
            Severity::Error => (Level::ERROR, "cli.error"),
            _ => (Level::WARNING, "cli.warning"),
        };
        let mut title = level.with_name(catalogue.say(&msg!(name))).primary_title(visible(&self.message));
        if let Some(code) = self.code {
            title = title.id(code);
        }
        let mark = AnnotationKind::Primary.span(before.len()..before.len() + marked.len());
        let (number, column) = (self.place.line as usize, self.place.column as usize);
        let help =
            |help: &String| Level::HELP.with_name(catalogue.say(&msg!("cli.help"))).message(visible(help));
        let report = Group::with_title(title)
            .element(Origin::path(visible(self.file)).line(number).char_column(column))
            .element(annotate_snippets::Snippet::source(&line).line_start(number).annotation(mark))
            .elements(self.help.as_ref().map(help));
        // The origin stands alone to give the true column of a cut line, which leaves an empty second one.
        let rendered = Renderer::styled().render(&[report]);
        let lines =
            rendered.lines().enumerate().filter(|&(index, line)| !(index == 3 && line.contains(":::")));
        lines.map(|(_, line)| format!("{line}\n")).collect()
    }
}
