//! Reads the lexer of an ANTLR 4 grammar: its token rules, and the literals that only its parser rules name. It
//! follows ANTLR 4.7, and takes the option for case that 4.10 adds.

mod commands;
mod declarations;
mod element;
mod grammar;
mod literals;
mod names;
mod ordered;
mod parser_rules;
mod recursion;
mod rules;
mod spacing;
mod syntax;

use crate::algebra::Algebra;
use crate::rule_file::RuleFile;
use crate::tool::Tool;
use lexer_core::dialect_file::error::Result;

pub fn read(text: &str, algebra: &mut Algebra) -> Result<RuleFile> {
    let mut file = RuleFile::new(Tool::Antlr, "", "DEFAULT_MODE");
    let mut grammar = declarations::read(text, &mut file, algebra)?;
    names::check(&grammar, &file)?;
    recursion::mark(&mut grammar, algebra)?;
    rules::add(&grammar, text, &mut file, algebra)?;
    Ok(file)
}
