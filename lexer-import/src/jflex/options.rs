//! One option, such as `%class Lexer` or `%state A, B`.

use super::spacing;
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::RuleFile;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;

/// These stand alone. Only those that [`read`] names change what is matched.
#[rustfmt::skip]
const SWITCHES: &[&str] = &[
    "7bit", "8bit", "16bit", "abstract", "apiprivate", "byacc", "byaccj", "caseless", "char", "column", "cup", "cup2",
    "cupdebug", "debug", "final", "full", "ignorecase", "int", "integer", "intwrap", "line", "no_suppress_warnings",
    "notunix", "pack", "public", "standalone", "switch", "table", "yyeof",
];
/// These may have a word after them.
const WITH_OPTIONAL_WORD: &[&str] = &["eofclose", "inputstreamctor", "unicode"];
/// These have a name, a number or some Java after them.
#[rustfmt::skip]
const WITH_ARGUMENT: &[&str] = &[
    "buffer", "class", "ctorarg", "cupsym", "eofthrow", "extends", "function", "implements", "initthrow", "no-warn",
    "scanerror", "suppress", "throws", "token_size_limit", "type", "warn", "yylexthrow",
];
const STATES: &[&str] = &["s", "state", "states", "x", "xstate", "xstates"];

/// Another option may follow on the same line.
pub fn read(cursor: &mut Cursor, file: &mut RuleFile) -> Result<()> {
    let start = *cursor;
    cursor.expect("%")?;
    let name = cursor.take_while(|c| c.is_alphanumeric() || c == '_' || c == '-');
    let place = start.at..cursor.at;
    cursor.skip_blanks();
    match name {
        "ignorecase" | "caseless" => file.ignores_case = true,
        "standalone" => file.echoes = true,
        "class" => {
            let class = argument(cursor)?;
            file.name = format!("{}.flex", excerpt(class.split(['<', ' ']).next().unwrap_or(class)));
        }
        "include" => return Err(mistake(place, msg!("import.unsupported", text = "%include"))),
        _ if STATES.contains(&name) && !start.is_at_line_start() => {
            return Err(start.unexpected().with_help(msg!("import.line-start-help")));
        }
        _ if STATES.contains(&name) => states(name.starts_with('s'), cursor, file)?,
        _ if WITH_ARGUMENT.contains(&name) => drop(argument(cursor)?),
        _ if WITH_OPTIONAL_WORD.contains(&name) => {
            cursor.take_while(|c| c.is_alphanumeric() || c == '.');
        }
        _ if SWITCHES.contains(&name) => {}
        _ => {
            let unknown = msg!("import.unknown-option", name = excerpt(&cursor.file[place.clone()]));
            let known = [SWITCHES, WITH_OPTIONAL_WORD, WITH_ARGUMENT, STATES].concat();
            return Err(mistake(place, unknown).suggesting(name, &known));
        }
    }
    Ok(())
}

fn argument<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    match cursor.take_while(|c| c.is_alphanumeric() || " \t_$-.,<>[]?&".contains(c)) {
        "" => Err(cursor.unexpected()),
        argument => Ok(argument),
    }
}

/// Nothing may follow them on their line, not even a comment.
fn states(is_inclusive: bool, cursor: &mut Cursor, file: &mut RuleFile) -> Result<()> {
    loop {
        cursor.take_while(|c| is_blank(c) || c == ',');
        let start = cursor.at;
        match spacing::name(cursor) {
            "" => return cursor.expect_line_end(),
            name if file.mode_named(name).is_some() => {}
            name => drop(file.add_mode(name, is_inclusive, start..cursor.at)?),
        }
    }
}
