//! Words messages in one language.

use crate::message::{Language, Message, fill};
use crate::prelude::*;

/// The wording of every message in one language.
#[derive(Clone, Debug)]
pub struct Catalogue {
    language: Language,
    entries: HashMap<String, String>,
}

impl Catalogue {
    /// The page brings its own copy, so that the WebAssembly carries no language.
    #[doc(hidden)]
    pub fn from_entries(language: Language, entries: impl IntoIterator<Item = (String, String)>) -> Self {
        Self { language, entries: entries.into_iter().collect() }
    }

    /// The catalogue's language.
    pub fn language(&self) -> Language {
        self.language
    }

    #[doc(hidden)]
    pub fn say(&self, message: &Message) -> String {
        let argument = |name: &str| message.arguments.iter().find(|(key, _)| *key == name);
        self.word(message.key, &|name| argument(name).map(|(_, value)| value.clone()))
    }

    /// Every message of the command line and of the page is worded here.
    #[doc(hidden)]
    pub fn word(&self, key: &str, argument: &dyn Fn(&str) -> Option<String>) -> String {
        let plural = || {
            // The page groups a number's digits in its language's way.
            let digits: String = argument("count")?.chars().filter(char::is_ascii_digit).collect();
            self.entries.get(&format!("{key}.{}", self.language.plural(digits.parse().ok()?)))
        };
        match self.entries.get(key).or_else(plural) {
            Some(template) => fill(template, argument),
            None => key.to_owned(),
        }
    }
}
