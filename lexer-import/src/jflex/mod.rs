//! Reads a JFlex file, as JFlex 1.7 does: Java, `%%`, options and macros, `%%`, rules.

mod classes;
mod options;
mod pattern;

use crate::algebra::Algebra;
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::{EndRule, RuleFile, WrittenRule};
use crate::tool::Tool;
use lexer_core::dialect_file::error::Result;
use lexer_core::machine::ModeId;
use lexer_core::msg;
use pattern::{Parser, Within};
use std::ops::Range;

pub fn read(text: &str, algebra: &mut Algebra) -> Result<RuleFile> {
    let mut file = RuleFile::new(Tool::Jflex, "Yylex.flex", "YYINITIAL");
    let mut cursor = Cursor::new(text);
    while cursor.peek().is_some() && !cursor.sees("%%") {
        file.add_code(cursor.rest_of_line());
    }
    cursor.rest_of_line();
    let mut default_end = options::read(&mut cursor, &mut file, algebra)?;

    let mut scopes: Vec<(Vec<ModeId>, Range<usize>)> = vec![];
    // The rules after this many have `|`, and wait for the next action.
    let mut acting = 0;
    loop {
        cursor.skip_blanks_and_comments();
        if cursor.peek().is_none() {
            break;
        }
        if cursor.sees("}") {
            scopes.pop().ok_or_else(|| cursor.unexpected())?;
            cursor.take();
            continue;
        }
        let mut named = Vec::from_iter(scopes.last().into_iter().flat_map(|(modes, _)| modes).copied());
        if cursor.sees("<") && !cursor.sees("<<EOF>>") {
            named.extend(states(&mut cursor, &file)?);
            named.sort_unstable();
            named.dedup();
            cursor.skip_blanks_and_comments();
            if cursor.sees("{") && pattern::macro_name(cursor).is_none() {
                scopes.push((named, cursor.at..cursor.at + 1));
                cursor.take();
                continue;
            }
        }
        let start = cursor.at;
        if cursor.eat("<<EOF>>") {
            let place = start..cursor.at;
            let rule = EndRule { place, action: action(&mut cursor)?.to_owned(), modes: named };
            // Of two for one state, the earlier counts.
            if rule.modes.is_empty() {
                default_end = Some(rule)
            } else {
                file.end_rules.push(rule)
            }
            continue;
        }
        let rule = rule(&mut cursor, &file, &named, algebra)?;
        file.add_rule(rule)?;
        cursor.skip_blanks_and_comments();
        if !cursor.eat("|") {
            let code = action(&mut cursor)?;
            file.rules[acting..].iter_mut().for_each(|rule| rule.action = code.to_owned());
            acting = file.rules.len();
        }
    }
    if let Some((_, opener)) = scopes.pop() {
        return Err(cursor.unclosed(opener));
    }
    if acting < file.rules.len()
        || (file.rules.is_empty() && file.end_rules.is_empty() && default_end.is_none())
    {
        return Err(cursor.unexpected());
    }
    file.end_rules.extend(default_end.map(|rule| EndRule { modes: file.modes.ids().collect(), ..rule }));
    Ok(file)
}

/// `<A, B>`
fn states(cursor: &mut Cursor, file: &RuleFile) -> Result<Vec<ModeId>> {
    let mut modes = vec![];
    cursor.take();
    while modes.is_empty() || cursor.eat(",") {
        cursor.take_while(is_blank);
        let start = cursor.at;
        match cursor.name() {
            "" => return Err(cursor.unexpected().with_help(msg!("import.angle-help"))),
            name => modes.push(file.declared_mode(name, start..cursor.at)?),
        }
        cursor.take_while(is_blank);
    }
    cursor.expect(">")?;
    Ok(modes)
}

fn rule(
    cursor: &mut Cursor,
    file: &RuleFile,
    named: &[ModeId],
    algebra: &mut Algebra,
) -> Result<WrittenRule> {
    let start = cursor.at;
    algebra.place = start..start + cursor.rest().find(char::is_whitespace).unwrap_or(0);
    let at_line_start = cursor.eat("^");
    let mut parser = Parser::new(*cursor, Within::Rule, file, algebra);
    let pattern = parser.choice()?;
    let context = parser.context()?;
    cursor.at = parser.cursor.at;
    let rule = WrittenRule::new(cursor.file, start..cursor.at, file.modes_for(named), pattern);
    Ok(WrittenRule { at_line_start, context, oddities: parser.oddities, ..rule })
}

fn action<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    cursor.skip_blanks_and_comments();
    if !cursor.sees("{") {
        return Err(cursor.unexpected());
    }
    cursor.braced_code()
}
