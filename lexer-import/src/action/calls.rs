//! The variables and functions whose meaning is known: those of the three tools, and of C's and Java's libraries.

use super::path::{Command, Flow, MODE, Path, Switch, means_error};
use super::value::{Test, Value, looks_constant};
use crate::code::Expression;
use crate::tool::Tool;
use lexer_core::text::words::{Words, mentions};

/// The libraries' functions that print.
const PRINTERS: [&str; 10] =
    ["printf", "fprintf", "puts", "fputs", "putchar", "print", "println", "write", "format", "printf_s"];
/// A function of another file with one of these in its name is taken to print a label that it is given.
const PRINTING: Words = &["print*", "write*", "log", "emit", "output", "imprim*", "token*"];
/// A function with one of these in its name only looks for an error: `checkError`.
const ASKING: Words = &["is", "has", "get", "check", "reset", "clear"];
/// They give their argument, or their owner, in another type.
const CONVERSIONS: [&str; 7] = ["string", "String", "c_str", "toString", "valueOf", "intern", "strdup"];

pub fn reads_input(function: &str) -> bool {
    matches!(function, "input" | "yyinput")
}

/// The value of a name. Some of flex's macros look like one, and act.
pub fn variable(name: &Expression, tool: Tool, path: &mut Path) -> Value {
    let full_name = name.path().unwrap_or_default();
    let last = full_name.rsplit('.').next().unwrap_or_default();
    match if matches!(last, "YYSTATE" | "zzLexicalState") { MODE } else { &full_name } {
        "yytext" => Value::Match,
        "yyleng" => Value::Length(0),
        "true" => Value::Number(1),
        "false" => Value::Number(0),
        // In another language, each of these may be a kind. ANTLR's actions may be Python.
        "NULL" | "nullptr" | "YY_NULL" if tool == Tool::Flex => Value::Number(0),
        "null" if tool != Tool::Flex => Value::Number(0),
        "True" | "False" if tool == Tool::Antlr => Value::truth(full_name == "True"),
        "REJECT" => {
            path.deeds.moves_input = Some(full_name);
            Value::Unknown
        }
        known if path.variables.contains_key(known) => path.variables[known].clone(),
        "" | MODE => Value::Unknown,
        _ => Value::Name(last.to_owned()),
    }
}

pub struct Call<'a> {
    pub name: &'a str,
    /// With its qualifier: `System.err.println`.
    pub full_name: &'a str,
    pub owner: Option<Value>,
    pub arguments: Vec<Value>,
}

impl Call<'_> {
    /// Its value, if it is one of the known functions or tells of an error by its name.
    pub fn known(&self, tool: Tool, path: &mut Path) -> Option<Value> {
        if let Some(value) = self.on_text(path) {
            return Some(value);
        }
        let first = self.arguments.first().cloned().unwrap_or(Value::Unknown);
        let (deeds, is_antlr) = (&mut path.deeds, tool == Tool::Antlr);
        match self.name {
            "BEGIN" | "yybegin" => deeds.switches.push(Switch::Set(first)),
            "mode" if is_antlr => deeds.switches.push(Switch::Set(first)),
            "yy_push_state" | "pushMode" => deeds.switches.push(Switch::Push(first)),
            "yy_pop_state" | "popMode" => deeds.switches.push(Switch::Pop),
            "yymore" => deeds.command = Some(Command::More),
            "more" if is_antlr => deeds.command = Some(Command::More),
            "skip" if is_antlr => deeds.command = Some(Command::Skip),
            "channel" | "setChannel" if is_antlr => match first {
                Value::Number(0) => {}
                Value::Name(name) if name == "DEFAULT_TOKEN_CHANNEL" => {}
                _ => deeds.command = Some(Command::Skip),
            },
            "type" | "setType" if is_antlr => deeds.command = Some(Command::Type(first)),
            "unput"
            | "yyless"
            | "yypushback"
            | "yyrestart"
            | "getc"
            | "fgetc"
            | "yy_switch_to_buffer"
            | "yypush_buffer_state" => {
                deeds.moves_input.get_or_insert_with(|| self.name.to_owned());
            }
            "emit" if is_antlr => deeds.moves_input = Some(self.name.to_owned()),
            name if reads_input(name) && tool == Tool::Flex => deeds.moves_input = Some(name.to_owned()),
            "yyterminate" => path.flow = Flow::Ended,
            "exit" | "abort" => {
                (deeds.fails, path.flow) = (deeds.fails || first != Value::Number(0), Flow::Ended)
            }
            "malloc" | "calloc" | "realloc" | "fopen" => return Some(Value::Allocated),
            name if means_error(name) && !mentions(name, ASKING) => deeds.fails = true,
            _ => return None,
        }
        Some(Value::Unknown)
    }

    /// The value of a function that only looks at the match or the mode.
    fn on_text(&self, path: &Path) -> Option<Value> {
        let operands = Vec::from_iter(
            self.owner.iter().filter(|owner| !matches!(owner, Value::Name(_))).chain(&self.arguments),
        );
        let is = |text: &String, ignores_case| Test::Is { text: text.clone(), ignores_case };
        Some(match (self.name, &operands[..]) {
            ("yytext" | "YYText" | "getText", []) => Value::Match,
            ("yylength" | "YYLeng", []) | ("strlen" | "length" | "size", [Value::Match]) => Value::Length(0),
            ("yycharat", [Value::Number(at @ 0..)]) | ("charAt", [Value::Match, Value::Number(at @ 0..)]) => {
                Value::CharacterAt(*at as usize)
            }
            ("yystate", []) => path.variables.get(MODE).cloned().unwrap_or(Value::Unknown),
            (name, [Value::Match, Value::Text(text)] | [Value::Text(text), Value::Match]) => match name {
                "strcmp" => Value::Truth(is(text, false), false),
                "strcasecmp" | "stricmp" | "_stricmp" | "strcmpi" => Value::Truth(is(text, true), false),
                "equals" => Value::Truth(is(text, false), true),
                "equalsIgnoreCase" => Value::Truth(is(text, true), true),
                _ => return None,
            },
            ("strcmp", [Value::Text(a), Value::Text(b)]) => Value::truth(a != b),
            ("equals", [Value::Text(a), Value::Text(b)]) => Value::truth(a == b),
            (name, [only]) if CONVERSIONS.contains(&name) => (*only).clone(),
            _ => return None,
        })
    }

    /// A function of another file.
    pub fn foreign(self, path: &mut Path) -> Value {
        if self.full_name == "String.format" {
            return Value::Text(self.formatted());
        }
        let is_stderr =
            |value: &Value| matches!(value, Value::Name(name) if name == "stderr" || name == "err");
        let is_stderr = self.owner.iter().chain(&self.arguments).any(is_stderr);
        let is_text = |value: &Value| matches!(value, Value::Text(_));
        let is_label =
            |value: &Value| is_text(value) || matches!(value, Value::Name(name) if looks_constant(name));
        let is_library = PRINTERS.contains(&self.name);
        if is_library || (mentions(self.name, PRINTING) && self.arguments.iter().any(is_label)) {
            let ends_line = !is_library || self.name.ends_with("ln") || self.name == "puts";
            path.print(&(self.formatted() + if ends_line { "\n" } else { "" }), is_stderr);
        } else {
            path.deeds.says_error |=
                self.arguments.iter().any(|value| is_text(value) && means_error(&value.printed()));
        }
        Value::Result { function: self.name.to_owned(), arguments: self.arguments }
    }

    /// The arguments as they are printed. Those after a text fill its `%s` and the like.
    fn formatted(&self) -> String {
        let (mut printed, mut values) = (String::new(), self.arguments.iter());
        while let Some(value) = values.next() {
            let Value::Text(format) = value else {
                printed += &value.printed();
                continue;
            };
            let mut rest = format.as_str();
            while let Some((before, after)) = rest.split_once('%').filter(|_| values.len() > 0) {
                let conversion =
                    after.trim_start_matches(|c: char| c.is_ascii_digit() || "-+.*lz".contains(c));
                printed += before;
                match conversion.chars().next() {
                    Some('%') => printed.push('%'),
                    Some('n') => printed.push('\n'),
                    _ => printed.extend(values.next().map(Value::printed)),
                }
                rest = conversion.get(1..).unwrap_or_default();
            }
            printed += rest;
            printed += if values.len() > 0 { " " } else { "" };
        }
        printed
    }
}
