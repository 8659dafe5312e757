//! Remembers the values of literals as they are printed, since a program uses the same few again and again.

use crate::diagnose::Scanned;
use crate::dialect::value::value;
use crate::id::IdVec;
use crate::machine::RuleId;
use crate::prelude::*;

/// Bounds the memory for a text whose literals all differ.
const MAX_REMEMBERED: usize = 4096;

pub struct Values<'a, Printed> {
    text: Scanned<'a>,
    has_value: IdVec<RuleId, bool>,
    known: HashMap<(RuleId, &'a str), Option<Printed>>,
    print: fn(String) -> Printed,
}

impl<'a, Printed> Values<'a, Printed> {
    pub fn new(text: Scanned<'a>, print: fn(String) -> Printed) -> Self {
        let has_value = text.dialect.for_each_rule(|kind| kind.value.is_some());
        Self { text, has_value, known: HashMap::default(), print }
    }

    #[inline(always)]
    pub fn of(&mut self, token: usize) -> Option<&Printed> {
        if self.has_value[self.text.tokens.rule(token)] { self.look_up(token) } else { None }
    }

    fn look_up(&mut self, token: usize) -> Option<&Printed> {
        if self.known.len() == MAX_REMEMBERED {
            self.known.clear();
        }
        let (rule, text) = (self.text.tokens.rule(token), self.text.text(token));
        let work_out = || value(self.text.kind(token), text).map(self.print);
        self.known.entry((rule, text)).or_insert_with(work_out).as_ref()
    }
}
