//! Comments and strings that end in the wrong place, or not at all.

use super::scanner::{Piece, Scanner};
use crate::tool::Tool;
use lexer_core::dialect::value::QUOTES;
use lexer_core::machine::{ModeId, Output, RuleId};
use lexer_core::text::show::excerpt;
use lexer_core::{Category, DialectError, msg};

/// Each check is a few scans, and no real file has more forms of comment and string.
const MAX_FORMS: usize = 50;
/// `halves` scans a sample once for each of its characters. No real opener and closer are longer together.
const MAX_SAMPLE_BYTES: usize = 64;

pub fn findings(scanner: &Scanner) -> Vec<DialectError> {
    let mut findings = vec![];
    for (rule, sample) in
        samples(scanner).take(MAX_FORMS).filter(|(_, sample)| sample.len() <= MAX_SAMPLE_BYTES)
    {
        let Some(first) = scanner.pieces(&sample).and_then(|pieces| pieces.into_iter().next()) else {
            continue;
        };
        let line = sample.trim_end_matches(['\n', '\r']);
        match first.category {
            _ if first.span.len() < line.len() || line.trim().is_empty() => {}
            Category::Comment if line != sample => findings.extend(line_comment(scanner, rule, line)),
            Category::Comment => findings.extend(block_comment(scanner, rule, &sample)),
            Category::String => findings.extend(string(scanner, rule, &sample)),
            _ => {}
        }
    }
    findings
}

/// Short comments and strings, each with the rule that starts it. One rule may have several forms.
fn samples<'a>(scanner: &'a Scanner) -> impl Iterator<Item = (RuleId, String)> + 'a {
    let machine = scanner.dialect.machine();
    let rules_of =
        move |mode| machine.rules.ids().filter(move |&rule| machine.rules[rule].modes.contains(&mode));
    rules_of(ModeId::FIRST).flat_map(move |rule| {
        let (action, category) = (machine.rules[rule].action, scanner.dialect.kind_of(rule).category);
        let inside = action.entered_mode().filter(|&mode| machine.modes[mode].keeps(action));
        let closers = inside.into_iter().flat_map(|mode| {
            let leaves = move |&closer: &RuleId| machine.rules[closer].action.leaves_mode();
            rules_of(mode).filter(leaves).filter_map(move |closer| scanner.sample(closer, mode))
        });
        let is_whole = inside.is_none() && matches!(category, Category::Comment | Category::String);
        let endings = Vec::from_iter(closers.chain(is_whole.then(String::new)));
        let starts = if endings.is_empty() { vec![] } else { scanner.forms(rule) };
        Vec::from_iter(
            starts.iter().flat_map(|start| endings.iter().map(move |end| (rule, format!("{start}{end}")))),
        )
    })
}

/// `line` is a comment if a line break follows.
fn line_comment(scanner: &Scanner, rule: RuleId, line: &str) -> Option<DialectError> {
    let example = format!("{line} a");
    let pieces = scanner.pieces(&example)?;
    let is_comment = matches!(&pieces[..], [only] if only.category == Category::Comment);
    let with_break = scanner.pieces(&format!("{example}\n"))?;
    let works_with_break = with_break.first().is_some_and(|piece| piece.span.len() >= example.len());
    (works_with_break && !is_comment)
        .then(|| scanner.finding(rule, &example, msg!("usual.last-line"), msg!("usual.last-line-help")))
}

/// The opener and the closer of a shortest comment or string, which may have a character between them.
fn halves<'a>(scanner: &Scanner, sample: &'a str) -> Option<(&'a str, &'a str)> {
    let cuts = sample.char_indices().skip(1).map(|(at, _)| sample.split_at(at));
    let mut cuts =
        Vec::from_iter(cuts.map(|(open, close)| (open, close.trim_start_matches(['a', '0', 'A']))));
    cuts.sort_by_key(|(open, close)| open.len().abs_diff(close.len()));
    let is_one = |text: String| scanner.whole(&text).is_some();
    // A line comment goes on after any closer.
    cuts.into_iter().find(|(open, close)| {
        !close.is_empty() && is_one(format!("{open}a{close}")) && !is_one(format!("{open}a{close}a"))
    })
}

fn runs_on(scanner: &Scanner, open: &str, close: &str) -> Option<String> {
    let two = |between: &str| format!("{open}a{close}{between}{open}b{close}");
    ["x", " ", "\n"].into_iter().map(two).find(|text| scanner.whole(text).is_some())
}

fn block_comment(scanner: &Scanner, rule: RuleId, sample: &str) -> Vec<DialectError> {
    let Some((open, close)) = halves(scanner, sample) else { return vec![] };
    let mut findings = vec![];
    let is_antlr = scanner.file.tool == Tool::Antlr;
    let help =
        || msg!(if is_antlr { "usual.lazy-help" } else { "usual.closer-help" }, close = excerpt(close));
    if let Some(example) = runs_on(scanner, open, close) {
        findings.push(scanner.finding(rule, &example, msg!("usual.comment-runs-on"), help()));
    }
    let is_error = |piece: &Piece| matches!(piece.output, Output::Report(_));
    let is_closed = |text: &str| {
        let pieces = scanner.pieces(&format!("{text}\n"));
        pieces.is_none_or(|pieces| pieces[0].span.len() == text.len() && !is_error(&pieces[0]))
    };
    if let [first, second] = Vec::from_iter(close.chars())[..]
        && first != second
    {
        let mut examples =
            [1, 2].into_iter().map(|count| format!("{open} a {}{close}", first.to_string().repeat(count)));
        let missed =
            examples.find(|text| !is_closed(text)).filter(|_| is_closed(&format!("{open} a {close}")));
        findings.extend(
            missed.map(|example| scanner.finding(rule, &example, msg!("usual.closer-missed"), help())),
        );
    }
    let unclosed = format!("{open} a");
    let is_reported = scanner.dialect.scanner().scan(&unclosed).unclosed_mode().is_some();
    if !is_reported && scanner.pieces(&unclosed).is_some_and(|pieces| !pieces.iter().any(is_error)) {
        findings.push(scanner.finding(
            rule,
            &unclosed,
            msg!("usual.unclosed"),
            msg!("usual.unclosed-help", open = excerpt(open)),
        ));
    }
    findings
}

fn string(scanner: &Scanner, rule: RuleId, sample: &str) -> Option<DialectError> {
    let (open, close) = halves(scanner, sample).filter(|(_, close)| close.ends_with(QUOTES))?;
    let example = runs_on(scanner, open, close)?;
    Some(scanner.finding(
        rule,
        &example,
        msg!("usual.string-runs-on"),
        msg!("usual.string-help", close = excerpt(close)),
    ))
}
