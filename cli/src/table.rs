//! `--format table`: one pass over the tokens measures the columns, and a second prints them.

use crate::console::Console;
use anstyle::{AnsiColor, Style};
use lexer_core::format::printer::{Phrase, Printer, is_plain};
use lexer_core::format::{Export, Values, readable};
use lexer_core::{Category, Position};
use std::fmt::{self, Write};
use unicode_width::UnicodeWidthStr;

/// One long token does not widen its whole column.
const MAX_COLUMN_WIDTH: usize = 32;
const GAP: usize = 2;

/// The value comes last, and needs none.
struct Widths {
    number: usize,
    kind: usize,
    text: usize,
    category: usize,
    position: usize,
}

/// What is the same in the rows of one rule's tokens.
struct FixedCells {
    style: Phrase,
    kind: Phrase,
    category: Phrase,
    ending: Phrase,
}

pub fn write(export: &Export, console: &mut Console) -> fmt::Result {
    let (text, widths) = (export.lexed.scanned(), Widths::of(export));
    let fixed = text.dialect.for_each_rule(|kind| {
        let style = console.style(colour(kind.category));
        FixedCells {
            style: Phrase::new(&style.to_string()),
            kind: Phrase::new(&format!("{:GAP$}{}", "", cell(&kind.name, widths.kind))),
            category: Phrase::new(&cell(kind.category.name(), widths.category)),
            ending: Phrase::new(&format!("{style:#}\n")),
        }
    });
    let mut values = Values::new(text, |value| {
        Some(readable(&value).trim_end()).filter(|shown| !shown.is_empty()).map(Phrase::new)
    });
    write_heading(export, &widths, console)?;
    Printer::run(console, |out| {
        for ((token, start), number) in export.lexed.tokens_with_starts(export.trivia).zip(1..) {
            let cells = &fixed[text.tokens.rule(token.index())];
            out.phrase(&cells.style);
            out.spaces(widths.number - digits(number));
            out.number(number);
            out.phrase(&cells.kind);
            match plain_width(token.text()) {
                Some(width) => {
                    out.part(text.source, token.span());
                    out.spaces(widths.text.saturating_sub(width) + GAP);
                }
                None => out.text(&cell(&readable(token.text()), widths.text)),
            }
            out.phrase(&cells.category);
            out.number(start.line);
            out.text(":");
            out.number(start.column);
            if let Some(Some(value)) = values.of(token.index()) {
                out.spaces(widths.position - position_width(start) + GAP);
                out.phrase(value);
            }
            out.phrase(&cells.ending);
            out.flush_if_full()?;
        }
        Ok(())
    })
}

fn write_heading(export: &Export, widths: &Widths, console: &mut Console) -> fmt::Result {
    let [number, kind, text, category, position, value] = export.readable_heading();
    let style = console.style(Style::new().bold());
    let cells =
        [(kind, widths.kind), (text, widths.text), (category, widths.category), (position, widths.position)];
    let cells = cells.map(|(title, width)| cell(&title, width)).concat();
    writeln!(console, "{style}{number:>1$}{:GAP$}{cells}{value}{style:#}", "", widths.number)
}

impl Widths {
    fn of(export: &Export) -> Self {
        let [number, mut kind, mut text, mut category, mut position, _] =
            export.readable_heading().map(|title| title.width());
        let scanned = export.lexed.scanned();
        let (mut count, mut is_used) = (0, scanned.dialect.for_each_rule(|_| false));
        for (token, start) in export.lexed.tokens_with_starts(export.trivia) {
            count += 1;
            is_used[scanned.tokens.rule(token.index())] = true;
            position = position.max(position_width(start));
            if text < MAX_COLUMN_WIDTH {
                text = text.max(plain_width(token.text()).unwrap_or_else(|| readable(token.text()).width()));
            }
        }
        for used in is_used.ids().filter(|&rule| is_used[rule]).map(|rule| scanned.dialect.kind_of(rule)) {
            (kind, category) = (kind.max(used.name.width()), category.max(used.category.name().len()));
        }
        let [kind, text] = [kind, text].map(|width| width.min(MAX_COLUMN_WIDTH));
        Self { number: number.max(digits(count)), kind, text, category, position }
    }
}

/// With the spaces up to the next column.
fn cell(text: &str, width: usize) -> String {
    format!("{text}{:1$}", "", width.saturating_sub(text.width()) + GAP)
}

/// `None` unless the text is shown as it is. Spaces alone are not.
#[inline(always)]
fn plain_width(text: &str) -> Option<usize> {
    (is_plain(text) && !text.starts_with(' ')).then(|| text.chars().count())
}

fn position_width(position: Position) -> usize {
    digits(position.line) + ":".len() + digits(position.column)
}

fn digits(number: u32) -> usize {
    number.checked_ilog10().unwrap_or(0) as usize + 1
}

fn colour(category: Category) -> Style {
    match category {
        Category::Keyword => AnsiColor::Magenta.on_default(),
        Category::Number | Category::Boolean => AnsiColor::Yellow.on_default(),
        Category::String => AnsiColor::Green.on_default(),
        Category::Operator => AnsiColor::Cyan.on_default(),
        Category::Error => AnsiColor::BrightRed.on_default().bold(),
        Category::Comment | Category::Whitespace | Category::Eof => Style::new().dimmed(),
        _ => Style::new(),
    }
}
