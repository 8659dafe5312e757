//! Counts which names a lexer gives to which tokens.

use crate::expected::Item;
use crate::expected::kinds::KindId;
use crate::names::NameId;
use hashbrown::HashMap;
use lexer_core::Category;
use lexer_core::text::case::fold;
use std::collections::BTreeMap;

/// Tokens of one kind that no lexer would tell apart. `10` and `0x1F` are two forms, and so are `$a` and `#a`.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Form {
    kind: KindId,
    marks: String,
}

impl Form {
    pub fn of(item: &Item) -> Self {
        let first = item.text.chars().next().unwrap_or_default();
        let marks = match item.category {
            Category::Identifier if first.is_alphanumeric() || first == '_' => String::new(),
            Category::Identifier => first.to_string(),
            Category::String if item.value.as_ref().is_some_and(|value| value.chars().count() == 1) => {
                format!("{first}c")
            }
            Category::String => first.to_string(),
            Category::Number => {
                let radix = if item.text.starts_with("0x") || item.text.starts_with("0X") { 16 } else { 10 };
                // A lone zero and an octal number may each have a rule of their own.
                let zero = match item.text {
                    "0" => "0",
                    text if first == '0' && text.contains(['8', '9']) => "09",
                    _ if first == '0' => "07",
                    _ => "",
                };
                zero.chars()
                    .chain(item.text.chars().filter(|c| !c.is_digit(radix)).flat_map(char::to_lowercase))
                    .collect()
            }
            _ => fold(item.text),
        };
        Self { kind: item.kind, marks }
    }
}

/// One name, as it is given to the tokens of one form.
pub struct Use<'a> {
    pub name: NameId,
    pub example: &'a Item<'a>,
    pub count: usize,
}

/// For each form, its names in the order in which they first appear.
pub fn count_uses<'a>(named: impl Iterator<Item = (NameId, &'a Item<'a>)>) -> BTreeMap<Form, Vec<Use<'a>>> {
    let mut uses: BTreeMap<Form, Vec<Use>> = BTreeMap::new();
    let mut places: HashMap<(NameId, Form), usize> = HashMap::new();
    for (name, item) in named.filter(|(_, item)| item.is_token()) {
        let form = Form::of(item);
        let alike = uses.entry(form.clone()).or_default();
        let at = *places.entry((name, form)).or_insert(alike.len());
        match alike.get_mut(at) {
            Some(known) => known.count += 1,
            None => alike.push(Use { name, example: item, count: 1 }),
        }
    }
    uses
}
