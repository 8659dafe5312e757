//! A grammar's top level.
//!
//! ```text
//! grammar    = ["lexer"] "grammar" name ";" {prequel} {rule | "mode" name ";"}
//! prequel    = ("options" | "tokens" | "channels" | "@" name) "{" … "}" | "import" … ";"
//! token rule = ["fragment"] Name ":" body ["->" commands] ";"
//! ```

use super::element::Element;
use super::grammar::{Grammar, TokenRule};
use super::spacing::{self, Name, ahead, block, eat, eat_keyword, expect};
use super::syntax::{Found, Parser};
use super::{commands, parser_rules};
use crate::algebra::{Algebra, joined};
use crate::cursor::Cursor;
use crate::rule_file::RuleFile;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::machine::ModeId;
use lexer_core::msg;
use lexer_core::text::show::excerpt;

struct Reader<'a, 'b> {
    cursor: Cursor<'a>,
    grammar: Grammar<'a>,
    file: &'b mut RuleFile,
    algebra: &'b mut Algebra,
}

pub fn read<'a>(text: &'a str, file: &mut RuleFile, algebra: &mut Algebra) -> Result<Grammar<'a>> {
    let mut reader = Reader { cursor: Cursor::new(text), grammar: Grammar::default(), file, algebra };
    let name = reader.header()?;
    while reader.prequel()? {}
    reader.rules(ModeId::FIRST)?;
    while eat_keyword(&mut reader.cursor, "mode") {
        reader.mode()?;
    }
    let Grammar { is_combined, rules, parser, import, .. } = &reader.grammar;
    if import.is_none() && rules.is_empty() && parser.literals.is_empty() {
        return Err(mistake(name.place, msg!("import.parser-grammar")));
    }
    if import.is_none() && *is_combined && parser.declared.is_empty() {
        return Err(mistake(name.place, msg!("import.no-parser-rule")));
    }
    Ok(reader.grammar)
}

impl<'a> Reader<'a, '_> {
    /// Gives the grammar's name.
    fn header(&mut self) -> Result<Name<'a>> {
        let first = spacing::name(&mut self.cursor)?;
        if first.text == "parser" {
            return Err(mistake(first.place, msg!("import.parser-grammar")));
        }
        self.grammar.is_combined = !(first.text == "lexer" && eat_keyword(&mut self.cursor, "grammar"));
        let name = spacing::name(&mut self.cursor)?;
        self.file.name = format!("{}.g4", excerpt(name.text));
        expect(&mut self.cursor, ";")?;
        Ok(name)
    }

    /// Reads one, if one comes next.
    fn prequel(&mut self) -> Result<bool> {
        spacing::skip(&mut self.cursor);
        let start = self.cursor.at;
        if self.cursor.eat("@") {
            self.file.add_code(spacing::named_action(&mut self.cursor)?);
        } else if eat_keyword(&mut self.cursor, "options") {
            self.file.ignores_case = self.options()?;
        } else if eat_keyword(&mut self.cursor, "tokens") {
            let names = self.braced_names()?;
            self.grammar.extra_kinds.extend(names);
        } else if eat_keyword(&mut self.cursor, "channels") {
            if self.grammar.is_combined {
                return Err(mistake(start..self.cursor.at, msg!("import.channels-in-combined")));
            }
            let names = self.braced_names()?;
            self.grammar.channels.extend(names);
        } else if eat_keyword(&mut self.cursor, "import") {
            self.grammar.import = Some(start..self.cursor.at);
            self.cursor.up_to(";", start..self.cursor.at)?;
        }
        Ok(self.cursor.at > start)
    }

    /// `{ A, B }`
    fn braced_names(&mut self) -> Result<Vec<Name<'a>>> {
        expect(&mut self.cursor, "{")?;
        let mut names = vec![];
        while !ahead(&self.cursor).sees("}") {
            names.extend(spacing::names(&mut self.cursor)?);
            // ANTLR 3 had `{ A; B; }`, which still gets by with a warning.
            if !eat(&mut self.cursor, ";") {
                break;
            }
        }
        expect(&mut self.cursor, "}")?;
        Ok(names)
    }

    /// Reads `{ name = value; }`, and tells whether case is ignored. ANTLR has that option from 4.10 on.
    fn options(&mut self) -> Result<bool> {
        let (cursor, mut ignores_case) = (&mut self.cursor, self.file.ignores_case);
        expect(cursor, "{")?;
        while !eat(cursor, "}") {
            let name = spacing::name(cursor)?;
            expect(cursor, "=")?;
            let value = option_value(cursor)?;
            expect(cursor, ";")?;
            self.grammar.has_vocabulary |= name.text == "tokenVocab";
            if name.text == "caseInsensitive" {
                ignores_case = value == "true";
            }
        }
        Ok(ignores_case)
    }

    /// After the word `mode`.
    fn mode(&mut self) -> Result<()> {
        let name = spacing::name(&mut self.cursor)?;
        if self.grammar.is_combined {
            return Err(mistake(name.place, msg!("import.mode-in-combined")));
        }
        expect(&mut self.cursor, ";")?;
        let known = self.file.mode_named(name.text);
        let mode = known.map_or_else(|| self.file.add_mode(name.text, false, name.place.clone()), Ok)?;
        let before = self.grammar.rules.len();
        self.rules(mode)?;
        if self.grammar.rules[before..].iter().all(|rule| rule.is_fragment) {
            return Err(mistake(name.place, msg!("import.empty-mode", name = excerpt(name.text))));
        }
        self.grammar.modes.extend(known.is_none().then_some(name));
        Ok(())
    }

    /// Up to the next `mode`, or the end of the file.
    fn rules(&mut self, mode: ModeId) -> Result<()> {
        loop {
            spacing::skip(&mut self.cursor);
            let mut start = self.cursor;
            if start.peek().is_none() || start.name() == "mode" {
                return Ok(());
            }
            let word = self.cursor.next_word();
            if self.prequel()? {
                return Err(mistake(
                    word.clone(),
                    msg!("import.after-rules", text = excerpt(&start.file[word])),
                ));
            }
            let is_fragment = eat_keyword(&mut self.cursor, "fragment");
            let name = spacing::name(&mut self.cursor)?;
            self.algebra.place = name.place.clone();
            let is_new = if name.is_of_token() {
                self.token_rule(name.clone(), mode, is_fragment)?
            } else if self.grammar.is_combined && !is_fragment {
                let Self { cursor, algebra, file, grammar } = self;
                let mut parser = Parser::new(cursor, algebra, file.ignores_case, &mut file.remarks);
                parser_rules::read(&mut parser, &mut grammar.parser)?;
                grammar.parser.declared.insert(name.text)
            } else {
                return Err(mistake(name.place, msg!("import.parser-rule", name = excerpt(name.text))));
            };
            if !is_new {
                return Err(mistake(name.place, msg!("import.twice", name = excerpt(name.text))));
            }
        }
    }

    /// After its name. Tells whether that is new.
    fn token_rule(&mut self, name: Name<'a>, mode: ModeId, is_fragment: bool) -> Result<bool> {
        let has_options = eat_keyword(&mut self.cursor, "options");
        let ignores_case = if has_options { self.options()? } else { self.file.ignores_case };
        expect(&mut self.cursor, ":")?;
        spacing::skip(&mut self.cursor);
        let start = self.cursor;
        let mut parser = Parser::new(&mut self.cursor, self.algebra, ignores_case, &mut self.file.remarks);
        let alternatives = parser.alternatives(0)?;
        let Found { actions, has_predicate, oddities } = parser.found;
        let (body_place, mut commands) = (start.at..self.cursor.at, vec![]);
        if eat(&mut self.cursor, "->") {
            let arrow = self.cursor.at - "->".len()..self.cursor.at;
            commands = commands::read(&mut self.cursor)?;
            if alternatives.len() > 1 || eat(&mut self.cursor, "|") {
                return Err(mistake(arrow, msg!("import.command-in-choice")));
            }
        }
        expect(&mut self.cursor, ";")?;

        let is_new = self.grammar.by_name.insert(name.text, self.grammar.rules.len()).is_none();
        self.grammar.rules.push(TokenRule {
            name,
            mode,
            is_fragment,
            body: joined(alternatives, Element::Choice),
            body_place,
            literal: sole_literal(start, commands.len()).filter(|_| !is_fragment),
            actions,
            commands,
            has_predicate,
            is_recursive: false,
            oddities,
        });
        Ok(is_new)
    }
}

/// A name with dots, a number, a literal or code.
fn option_value<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    spacing::skip(cursor);
    let start = cursor.at;
    match cursor.peek() {
        Some('\'') => drop(cursor.skip_quoted()),
        Some('{') => drop(block(cursor)?),
        _ if cursor.take_while(|c| c.is_alphanumeric() || c == '_' || c == '.').is_empty() => {
            return Err(cursor.unexpected());
        }
        _ => {}
    }
    Ok(&cursor.file[start..cursor.at])
}

/// The literal that a body starts with, if no more follows than ANTLR looks past: one action, or two commands.
fn sole_literal<'a>(mut cursor: Cursor<'a>, commands: usize) -> Option<&'a str> {
    let start = cursor.at;
    (cursor.sees("'") && cursor.skip_quoted()).then_some(())?;
    let literal = &cursor.file[start..cursor.at];
    if commands == 0 && ahead(&cursor).sees("{") {
        block(&mut cursor).ok()?;
        eat(&mut cursor, "?");
    }
    (eat(&mut cursor, ";") || (commands <= 2 && eat(&mut cursor, "->"))).then_some(literal)
}
