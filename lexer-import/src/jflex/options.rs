//! The second section: options, states, code and macros.

use super::pattern::{Parser, Within};
use crate::algebra::Algebra;
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::{EndRule, RuleFile, WrittenDefinition};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;

/// They shape the Java class, and not what is matched.
#[rustfmt::skip]
const OTHER_OPTIONS: &[&str] = &[
    "7bit", "8bit", "16bit", "abstract", "apiprivate", "buffer", "byacc", "byaccj", "char", "column", "ctorarg", "cup", "cup2",
    "cupdebug", "cupsym", "debug", "eofclose", "eofthrow", "extends", "final", "full", "function", "implements", "initthrow",
    "inputstreamctor", "int", "integer", "intwrap", "line", "no_suppress_warnings", "notunix", "pack", "public", "scanerror",
    "suppress", "switch", "table", "throws", "token_size_limit", "type", "unicode", "yyeof", "yylexthrow",
];

/// Stops after `%%`. Gives the code for the end of the text, if there is any.
pub fn read(cursor: &mut Cursor, file: &mut RuleFile, algebra: &mut Algebra) -> Result<Option<EndRule>> {
    let mut end_rule = None;
    loop {
        cursor.skip_blanks_and_comments();
        let start = cursor.at;
        match cursor.peek() {
            None => return Err(cursor.refusal(msg!("import.no-rules"))),
            _ if cursor.eat("%%") => return Ok(end_rule),
            Some('%') => {
                cursor.take();
                let name = cursor.name();
                let place = start..cursor.at;
                if !cursor.eat("{") {
                    option(name, cursor, file).ok_or_else(|| {
                        let key =
                            if name == "include" { "import.unsupported" } else { "import.unknown-option" };
                        let text = excerpt(&cursor.file[place.clone()]);
                        mistake(place, msg!(key, name = text, text = text)).suggesting(name, OTHER_OPTIONS)
                    })??;
                    continue;
                }
                let code = cursor.up_to(&format!("%{name}}}"), start..cursor.at)?;
                match name {
                    "eofval" => end_rule = Some(EndRule { place, modes: vec![], action: code.to_owned() }),
                    _ => file.add_code(code),
                }
            }
            _ => definition(cursor, file, algebra)?,
        }
    }
}

/// `None` if there is no such option.
fn option(name: &str, cursor: &mut Cursor, file: &mut RuleFile) -> Option<Result<()>> {
    cursor.take_while(is_blank);
    match name {
        "class" => file.name = format!("{}.flex", excerpt(cursor.name())),
        "ignorecase" | "caseless" => file.ignores_case = true,
        "standalone" => file.echoes = true,
        "s" | "state" | "states" | "x" | "xstate" | "xstates" => {
            return Some(states(name.starts_with('s'), cursor, file));
        }
        _ if OTHER_OPTIONS.contains(&name) => {}
        _ => return None,
    }
    cursor.take_while(|c| c != '\n' && c != '/');
    Some(Ok(()))
}

fn states(is_inclusive: bool, cursor: &mut Cursor, file: &mut RuleFile) -> Result<()> {
    loop {
        let start = cursor.at;
        match cursor.name() {
            "" => return Ok(()),
            name if file.mode_named(name).is_some() => {}
            name => drop(file.add_mode(name, is_inclusive, start..cursor.at)?),
        }
        cursor.take_while(|c| is_blank(c) || c == ',');
    }
}

/// `Name = pattern`. It is read here only to find its end, since it may use a later macro.
fn definition(cursor: &mut Cursor, file: &mut RuleFile, algebra: &mut Algebra) -> Result<()> {
    algebra.place.start = cursor.at;
    let name = cursor.name();
    algebra.place.end = cursor.at;
    if name.is_empty() {
        return Err(cursor.unexpected());
    }
    cursor.take_while(is_blank);
    cursor.expect("=")?;
    cursor.take_while(is_blank);
    let mut parser = Parser::new(*cursor, Within::Declaration, file, algebra);
    parser.choice()?;
    let place = cursor.at..parser.cursor.at;
    cursor.at = place.end;
    // Of two with one name, the later counts.
    file.definitions.retain(|known| known.name != name);
    file.definitions.push(WrittenDefinition { name: name.to_owned(), place });
    Ok(())
}
