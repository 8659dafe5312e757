//! What follows the `->` of a token rule: `skip`, or `more, pushMode(STRING)`.

use super::spacing::{self, Name, eat, expect};
use crate::cursor::Cursor;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;

const WITHOUT_ARGUMENT: [&str; 3] = ["skip", "more", "popMode"];
const WITH_ARGUMENT: [&str; 4] = ["pushMode", "mode", "type", "channel"];

pub struct Command<'a> {
    pub name: &'a str,
    pub argument: Option<Name<'a>>,
}

impl Command<'_> {
    pub fn changes_mode(&self) -> bool {
        matches!(self.name, "mode" | "pushMode" | "popMode")
    }
}

pub fn read<'a>(cursor: &mut Cursor<'a>) -> Result<Vec<Command<'a>>> {
    let mut commands = vec![command(cursor)?];
    while eat(cursor, ",") {
        commands.push(command(cursor)?);
    }
    Ok(commands)
}

fn command<'a>(cursor: &mut Cursor<'a>) -> Result<Command<'a>> {
    let Name { text: name, place } = spacing::name(cursor)?;
    if WITHOUT_ARGUMENT.contains(&name) {
        return Ok(Command { name, argument: None });
    }
    if !WITH_ARGUMENT.contains(&name) {
        let unknown = mistake(place, msg!("import.unknown-option", name = excerpt(name)));
        return Err(unknown.suggesting(name, &[&WITHOUT_ARGUMENT[..], &WITH_ARGUMENT].concat()));
    }
    expect(cursor, "(")?;
    let argument = spacing::name_or_number(cursor)?;
    expect(cursor, ")")?;
    Ok(Command { name, argument: Some(argument) })
}

/// The calls that the commands stand for: `skip();pushMode(A);`.
pub fn as_code(commands: &[Command]) -> String {
    // A hidden token stays hidden whatever `type` says after it, so the channel comes last.
    let (channels, others): (Vec<&Command>, Vec<_>) =
        commands.iter().partition(|command| command.name == "channel");
    let call = |command: &Command| {
        format!("{}({});", command.name, command.argument.as_ref().map_or("", |name| name.text))
    };
    others.into_iter().chain(channels.last().copied()).map(call).collect()
}
