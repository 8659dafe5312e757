//! The names that a listing gives to kinds, each numbered once, with what it plainly means.

pub mod meaning;
pub mod vocabulary;

use crate::expected::kinds::Kinds;
use hashbrown::HashMap;
use meaning::Meaning;
use std::ops::Index;

/// Working out a meaning passes over the dialect. A listing with more names than this has no real ones.
const MAX_MEANINGS: usize = 2000;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NameId(usize);

pub struct Name {
    pub text: String,
    pub meaning: Meaning,
}

pub struct Names<'a> {
    pub kinds: &'a Kinds<'a>,
    list: Vec<Name>,
    ids: HashMap<String, NameId>,
}

impl<'a> Names<'a> {
    pub fn new(kinds: &'a Kinds<'a>) -> Self {
        Self { kinds, list: vec![], ids: HashMap::new() }
    }

    pub fn id(&mut self, text: &str) -> NameId {
        self.ids.get(text).copied().unwrap_or_else(|| {
            let id = NameId(self.list.len());
            let meaning =
                if id.0 < MAX_MEANINGS { Meaning::of(text, self.kinds) } else { Meaning::default() };
            self.list.push(Name { text: text.to_owned(), meaning });
            self.ids.insert(text.to_owned(), id);
            id
        })
    }
}

impl Index<NameId> for Names<'_> {
    type Output = Name;

    fn index(&self, id: NameId) -> &Name {
        &self.list[id.0]
    }
}
