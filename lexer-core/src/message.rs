//! Messages as keys with arguments, and the languages that a catalogue words them in.

use crate::prelude::*;
use serde::{Deserialize, Serialize};

/// A language that messages are worded in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Language {
    /// `en`
    #[default]
    English,
    /// `el`
    Greek,
    /// `sr`, in the Latin script
    Serbian,
    /// `ru`
    Russian,
}

impl Language {
    /// Every language.
    pub const ALL: &[Self] = &[Self::English, Self::Greek, Self::Serbian, Self::Russian];

    /// The two-letter code.
    pub fn code(self) -> &'static str {
        ["en", "el", "sr", "ru"][self as usize]
    }

    /// The language of a tag such as `el`, `sr-Latn` or `ru_RU.UTF-8`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let code = tag.split(['-', '_', '.']).next()?;
        Self::ALL.iter().copied().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    /// CLDR's plural category for a whole number.
    pub(crate) fn plural(self, count: usize) -> &'static str {
        let (ones, teen) = (count % 10, (11..=14).contains(&(count % 100)));
        match self {
            Self::English | Self::Greek if count == 1 => "one",
            Self::Serbian | Self::Russian if ones == 1 && !teen => "one",
            Self::Serbian | Self::Russian if (2..=4).contains(&ones) && !teen => "few",
            Self::Russian => "many",
            _ => "other",
        }
    }
}

/// Something to say, in no language yet. An argument named `count` chooses the plural form.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub key: &'static str,
    pub arguments: Vec<(&'static str, String)>,
}

#[doc(hidden)]
#[macro_export]
macro_rules! msg {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::message::Message { key: $key, arguments: vec![$((stringify!($name), $value.to_string())),*] }
    };
}

/// Replaces each `{name}` that `field` knows, in one pass, so that a value is never read as a template.
pub fn fill(template: &str, field: impl Fn(&str) -> Option<String>) -> String {
    let mut pieces = template.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('}').and_then(|(name, rest)| Some((field(name)?, rest))) {
            Some((value, rest)) => filled.extend([value.as_str(), rest]),
            None => filled.extend(["{", piece]),
        }
    }
    filled
}

/// Text from a dialect file, which may come in several languages.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Translated {
    pub versions: Vec<(Language, String)>,
}

impl Translated {
    /// Falls back on English, and then on any.
    pub fn get(&self, language: Language) -> Option<&str> {
        let find = |wanted| self.versions.iter().find(|(language, _)| *language == wanted);
        find(language)
            .or_else(|| find(Language::English))
            .or(self.versions.first())
            .map(|(_, text)| text.as_str())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slavic_plurals_follow_the_last_digits() {
        let forms = |language: Language| [0, 1, 2, 5, 11, 12, 21, 24, 111].map(|n| language.plural(n));
        assert_eq!(
            forms(Language::Russian),
            ["many", "one", "few", "many", "many", "many", "one", "few", "many"]
        );
        assert_eq!(
            forms(Language::Serbian),
            ["other", "one", "few", "other", "other", "other", "one", "few", "other"]
        );
    }

    #[test]
    fn a_value_is_not_read_as_a_template() {
        let field = |name: &str| (name == "text").then(|| "{text}".to_owned());
        assert_eq!(fill("{{text}} {other}", field), "{{text}} {other}");
    }
}
