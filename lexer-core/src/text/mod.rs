//! Text before it is scanned: encodings, positions and facts about characters.

pub mod case;
mod char_table;
pub mod delimiters;
pub mod encoding;
mod math_letters;
pub mod nearest;
pub mod position;
pub mod show;
pub mod unicode;
pub mod words;
