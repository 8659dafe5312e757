//! One target for each parser. `link` is in `link.js`.

mod dialect;
mod encoding;
mod lesson;
mod listing;
mod machine;
mod rule_file;
mod source;

use crate::target::Target;
use lexer_import::Tool;

pub fn named(name: &str) -> Option<Target> {
    Some(match name {
        "source" => source::target(),
        "dialect" => dialect::target(),
        "flex" => rule_file::target(Tool::Flex),
        "jflex" => rule_file::target(Tool::Jflex),
        "antlr" => rule_file::target(Tool::Antlr),
        "listing" => listing::target(),
        "machine" => machine::target(),
        "encoding" => encoding::target(),
        "lesson" => lesson::target(),
        _ => return None,
    })
}
