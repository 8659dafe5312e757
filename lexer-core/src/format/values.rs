//! The values of literals, as they are printed.

use super::memo::Memo;
use crate::diagnose::Scanned;
use crate::dialect::value::value;
use crate::id::IdVec;
use crate::machine::RuleId;
use crate::prelude::*;

pub struct Values<'a, Printed> {
    text: Scanned<'a>,
    has_value: IdVec<RuleId, bool>,
    known: Memo<(RuleId, &'a str), Option<Printed>>,
    print: fn(String) -> Printed,
}

impl<'a, Printed> Values<'a, Printed> {
    pub fn new(text: Scanned<'a>, print: fn(String) -> Printed) -> Self {
        let has_value = text.dialect.for_each_rule(|kind| kind.value.is_some());
        Self { text, has_value, known: Memo::new(), print }
    }

    #[inline(always)]
    pub fn of(&mut self, token: usize) -> Option<&Printed> {
        if self.has_value[self.text.tokens.rule(token)] { self.look_up(token) } else { None }
    }

    fn look_up(&mut self, token: usize) -> Option<&Printed> {
        let (rule, text) = (self.text.tokens.rule(token), self.text.text(token));
        let work_out = || value(self.text.kind(token), text).map(self.print);
        self.known.get((rule, text), work_out).as_ref()
    }
}
