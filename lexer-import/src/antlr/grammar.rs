//! A grammar's top level: its header, options, modes and rules. Of a parser rule, only the names and literals count.

use super::element::Element;
use super::syntax::{Found, Parser, eat};
use crate::algebra::Algebra;
use crate::cursor::Cursor;
use crate::rule_file::{Oddity, RuleFile};
use crate::tool::Tool;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::machine::ModeId;
use lexer_core::msg;
use lexer_core::text::show::excerpt;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

const COMMANDS: [&str; 7] = ["skip", "more", "popMode", "pushMode", "mode", "type", "channel"];

#[derive(Default)]
pub struct Grammar {
    pub rules: Vec<TokenRule>,
    by_name: HashMap<String, usize>,
    pub parser_literals: Vec<(Range<usize>, Element)>,
    /// `import Other;`, whose rules are not at hand.
    pub import: Option<Range<usize>>,
}

pub struct TokenRule {
    pub name: String,
    /// Of its name.
    pub place: Range<usize>,
    pub mode: ModeId,
    pub is_fragment: bool,
    pub body: Element,
    pub body_place: Range<usize>,
    /// The literal, as written, if that is all of its body. Parser rules can then name it so.
    pub literal: Option<String>,
    /// Its actions, and its commands as the calls that they stand for.
    pub action: String,
    pub has_predicate: bool,
    pub is_recursive: bool,
    pub oddities: Vec<Oddity>,
}

impl Grammar {
    pub fn rule(&self, name: &str) -> Option<&TokenRule> {
        self.by_name.get(name).map(|&at| &self.rules[at])
    }

    /// `rule`, and every rule that it uses.
    pub fn reached_from<'a>(&'a self, rule: &'a TokenRule) -> impl Iterator<Item = &'a TokenRule> {
        self.reached(rule, all_references).into_iter().chain([rule])
    }

    /// The rules that are one or more of these references away.
    fn reached<'a>(
        &'a self,
        from: &'a TokenRule,
        references: fn(&Element) -> Vec<&str>,
    ) -> Vec<&'a TokenRule> {
        let (mut found, mut seen, mut next) = (vec![from], HashSet::new(), 0);
        while let Some(&rule) = found.get(next) {
            let unseen = references(&rule.body).into_iter().filter(|&name| seen.insert(name));
            found.extend(unseen.filter_map(|name| self.rule(name)));
            next += 1;
        }
        found.split_off(1)
    }
}

fn all_references(element: &Element) -> Vec<&str> {
    element.references().into_iter().map(|(name, _)| name).collect()
}

struct Reader<'a, 'b> {
    cursor: Cursor<'a>,
    algebra: &'b mut Algebra,
    grammar: Grammar,
    file: RuleFile,
    is_combined: bool,
    mode: ModeId,
    parser_rules: HashSet<&'a str>,
    /// Names that must be declared somewhere, with their places.
    used_parser_rules: Vec<Range<usize>>,
    used_modes: Vec<Range<usize>>,
}

pub fn read(text: &str, algebra: &mut Algebra) -> Result<(Grammar, RuleFile)> {
    let mut reader = Reader {
        cursor: Cursor::new(text),
        algebra,
        grammar: Grammar::default(),
        file: RuleFile::new(Tool::Antlr, "", "DEFAULT_MODE"),
        is_combined: true,
        mode: ModeId::FIRST,
        parser_rules: HashSet::new(),
        used_parser_rules: vec![],
        used_modes: vec![],
    };
    reader.header()?;
    loop {
        reader.cursor.skip_blanks_and_comments();
        if reader.cursor.peek().is_none() {
            break;
        }
        reader.declaration()?;
    }
    reader.check_names()?;
    Ok((reader.grammar, reader.file))
}

impl<'a> Reader<'a, '_> {
    fn name(&mut self) -> Result<(&'a str, Range<usize>)> {
        self.cursor.skip_blanks_and_comments();
        let start = self.cursor.at;
        match self.cursor.name() {
            "" => Err(self.cursor.unexpected()),
            name => Ok((name, start..self.cursor.at)),
        }
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        self.cursor.skip_blanks_and_comments();
        self.cursor.expect(text)
    }

    fn block(&mut self) -> Result<&'a str> {
        self.expect("{")?;
        self.cursor.at -= 1;
        self.cursor.braced_code()
    }

    fn header(&mut self) -> Result<()> {
        match self.name()? {
            ("parser", place) => return Err(mistake(place, msg!("import.parser-grammar"))),
            ("lexer", _) => self.is_combined = self.name().is_err(),
            _ => {}
        }
        self.file.name = format!("{}.g4", excerpt(self.name()?.0));
        self.expect(";")
    }

    fn declaration(&mut self) -> Result<()> {
        if self.cursor.eat("@") {
            self.cursor.take_while(|c| c != '{');
            return self.block().map(|code| self.file.add_code(code));
        }
        let (name, place) = self.name()?;
        self.algebra.place = place.clone();
        match name {
            "options" => self.file.ignores_case = self.ignores_case()?,
            "tokens" | "channels" => drop(self.block()?),
            "import" => self.grammar.import = self.cursor.up_to(";", place.clone()).map(|_| Some(place))?,
            "mode" if self.is_combined => return Err(mistake(place, msg!("import.mode-in-combined"))),
            "mode" => {
                let (name, place) = self.name()?;
                self.mode =
                    self.file.mode_named(name).map_or_else(|| self.file.add_mode(name, false, place), Ok)?;
                self.expect(";")?;
            }
            "fragment" => self.name().and_then(|(name, place)| self.token_rule(name, place, true))?,
            _ if name.starts_with(char::is_uppercase) => self.token_rule(name, place, false)?,
            _ if self.is_combined => self.parser_rule(name, place)?,
            _ => return Err(mistake(place, msg!("import.parser-rule", name = excerpt(name)))),
        }
        Ok(())
    }

    /// Reads a block of options. ANTLR has `caseInsensitive` from 4.10 on.
    fn ignores_case(&mut self) -> Result<bool> {
        let options: String = self.block()?.split_whitespace().collect();
        let says = |value: &str| options.contains(&format!("caseInsensitive={value}"));
        Ok(says("true") || (self.file.ignores_case && !says("false")))
    }

    fn parser(&mut self, ignores_case: bool) -> Parser<'a, '_> {
        let Self { cursor, algebra, file, .. } = self;
        Parser { cursor, algebra, ignores_case, remarks: &mut file.remarks, found: Found::default() }
    }

    fn token_rule(&mut self, name: &str, place: Range<usize>, is_fragment: bool) -> Result<()> {
        let ignores_case =
            if eat(&mut self.cursor, "options") { self.ignores_case()? } else { self.file.ignores_case };
        self.expect(":")?;
        self.cursor.skip_blanks_and_comments();
        let mut after_literal = self.cursor;
        let start = self.cursor.at;
        let mut parser = self.parser(ignores_case);
        let body = parser.choice(0)?;
        let Found { actions, has_predicate, oddities } = parser.found;
        let (body_place, mut action) = (start..self.cursor.at, actions.join("\n"));
        let has_one_choice = matches!(&body, Element::Choice(choices) if choices.len() == 1);
        if eat(&mut self.cursor, "->") {
            let arrow = self.cursor.at - 2..self.cursor.at;
            action += &self.commands()?;
            if !has_one_choice || eat(&mut self.cursor, "|") {
                return Err(mistake(arrow, msg!("import.command-in-choice")));
            }
        }
        self.expect(";")?;

        let is_literal = after_literal.sees("'") && !is_fragment && has_one_choice;
        after_literal.skip_quoted();
        let literal = self.cursor.file[start..after_literal.at].to_owned();
        let is_literal = is_literal && [";", "->", "{"].iter().any(|next| eat(&mut after_literal, next));
        if self.grammar.by_name.insert(name.to_owned(), self.grammar.rules.len()).is_some() {
            return Err(mistake(place, msg!("import.twice", name = excerpt(name))));
        }
        self.grammar.rules.push(TokenRule {
            name: name.to_owned(),
            place,
            mode: self.mode,
            is_fragment,
            body,
            body_place,
            literal: is_literal.then_some(literal),
            action,
            has_predicate,
            is_recursive: false,
            oddities,
        });
        Ok(())
    }

    /// `skip, pushMode(A)` gives `;skip();pushMode(A);`.
    fn commands(&mut self) -> Result<String> {
        let mut calls = "\n;".to_owned();
        loop {
            let (name, place) = self.name()?;
            let Some(index) = COMMANDS.iter().position(|&command| command == name) else {
                return Err(mistake(place, msg!("import.unknown-option", name = excerpt(name)))
                    .suggesting(name, &COMMANDS));
            };
            let mut argument = "";
            if COMMANDS[..=index].contains(&"pushMode") {
                self.expect("(")?;
                let place;
                (argument, place) = self.name()?;
                self.used_modes.extend((name == "mode" || name == "pushMode").then_some(place));
                self.expect(")")?;
            }
            calls += &format!("{name}({argument});");
            if !eat(&mut self.cursor, ",") {
                return Ok(calls);
            }
        }
    }

    fn parser_rule(&mut self, name: &'a str, place: Range<usize>) -> Result<()> {
        if !self.parser_rules.insert(name) {
            return Err(mistake(place, msg!("import.twice", name = excerpt(name))));
        }
        let (mut is_in_body, mut is_label) = (false, false);
        loop {
            self.cursor.skip_blanks_and_comments();
            let start = self.cursor.at;
            match self.cursor.peek() {
                Some('\'') => {
                    let literal = self.parser(self.file.ignores_case).literal()?;
                    self.grammar.parser_literals.push((start..self.cursor.at, literal));
                }
                Some('{') => drop(self.cursor.braced_code()?),
                Some('[') => self.skip_arguments()?,
                Some('<') => drop(self.cursor.up_to(">", start..start + 1)?),
                Some(':') if is_in_body => {
                    return Err(self.cursor.unexpected().with_help(msg!("import.semicolon-help")));
                }
                Some(c) if c.is_alphabetic() => {
                    self.cursor.name();
                    let place = start..self.cursor.at;
                    let labels = eat(&mut self.cursor, "=") || eat(&mut self.cursor, "+=");
                    let is_rule = is_in_body && c.is_lowercase() && !labels && !std::mem::take(&mut is_label);
                    self.used_parser_rules.extend(is_rule.then_some(place));
                    is_label = false;
                }
                Some(';') if is_in_body => break,
                Some(c) if ":#@,|()*+?~.".contains(c) => {
                    self.cursor.take();
                    (is_in_body, is_label) = (is_in_body || c == ':', c == '#');
                }
                _ => return Err(self.cursor.unexpected()),
            }
        }
        self.cursor.take();
        // Handlers of exceptions follow the semicolon.
        loop {
            let mut ahead = self.cursor;
            ahead.skip_blanks_and_comments();
            if !matches!(ahead.name(), "catch" | "finally") {
                return Ok(());
            }
            ahead.take_while(|c| c != '{');
            self.cursor = ahead;
            self.block()?;
        }
    }

    /// `[int a, String[] b]`
    fn skip_arguments(&mut self) -> Result<()> {
        let (start, mut depth) = (self.cursor.at, 0);
        loop {
            let c = self.cursor.take().ok_or_else(|| self.cursor.unclosed(start..start + 1))?;
            depth += i32::from(c == '[') - i32::from(c == ']');
            if depth == 0 {
                return Ok(());
            }
        }
    }

    fn check_names(&mut self) -> Result<()> {
        let (text, grammar) = (self.cursor.file, &self.grammar);
        if grammar.rules.is_empty() && grammar.parser_literals.is_empty() {
            return Err(self.cursor.refusal(msg!("import.parser-grammar")));
        }
        // Any name may come from an imported grammar.
        if grammar.import.is_none() {
            let known =
                grammar.rules.iter().map(|rule| rule.name.as_str()).chain(self.parser_rules.iter().copied());
            let mut known = Vec::from_iter(known);
            known.sort_unstable();
            let in_tokens =
                grammar.rules.iter().flat_map(|rule| rule.body.references()).map(|(_, place)| place);
            let is_undefined = |place: &&Range<usize>| known.binary_search(&&text[(*place).clone()]).is_err();
            if let Some(place) = self.used_parser_rules.iter().chain(in_tokens).find(is_undefined) {
                let name = &text[place.clone()];
                return Err(mistake(place.clone(), msg!("import.undefined", name = excerpt(name)))
                    .suggesting(name, &known));
            }
            for place in self.used_modes.iter().filter(|&place| text[place.clone()].parse::<u8>().is_err()) {
                self.file.declared_mode(&text[place.clone()], place.clone())?;
            }
        }
        let mut recursive = vec![];
        for rule in &grammar.rules {
            self.algebra.place = rule.place.clone();
            let is_own = |reached: &[&TokenRule]| reached.iter().any(|other| other.name == rule.name);
            let reached = grammar.reached(rule, all_references);
            self.algebra.grow(reached.len())?;
            if is_own(&grammar.reached(rule, Element::first_references)) {
                return Err(mistake(rule.place.clone(), msg!("import.circular", name = excerpt(&rule.name))));
            }
            recursive.push(is_own(&reached));
        }
        self.grammar.rules.iter_mut().zip(recursive).for_each(|(rule, is_so)| rule.is_recursive = is_so);
        Ok(())
    }
}
