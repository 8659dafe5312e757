//! Random ANTLR grammars.

use super::dice::Dice;

const IN_LITERALS: &str = r#"a a a b b c A 0 * - \n \r " \\ \u0061 \u{62} é \u{1F600}"#;
const MEMBERS: &str = r#"a b c A a-c A-Z 0-9 *-0 \n \r \t \] \- " * é α-ω \u{1F600} \p{Ll} \P{L}"#;
const PARSER_LITERALS: &str = "'a' 'b' 'ab' 'aa' '-' '*' 'é' '\\u0061'";
const OUTCOMES: &str = "skip more more channel(HIDDEN) type(LAST) type(EXTRA) channel(HIDDEN),type(EXTRA)";
const MOVES: &str = "pushMode(M) mode(M) mode(DEFAULT_MODE) pushMode(DEFAULT_MODE)";

pub fn file(dice: &mut Dice) -> String {
    let is_combined = dice.one_in(3);
    let mut file = if is_combined {
        let literals = dice.several(1..=4, " | ", |dice| dice.word(PARSER_LITERALS).to_owned());
        format!("grammar G;\nstart : {literals} ;\nSPELT : {} ;\n", dice.word(PARSER_LITERALS))
    } else {
        "lexer grammar G;\ntokens { EXTRA, ERROR }\n".to_owned()
    };
    for number in 0..3 {
        file += &format!("fragment F{number} : {} ;\n", choice(dice, 1, number));
    }
    for number in 0..3 + dice.below(4) {
        let commands = match is_combined {
            true => [dice.perhaps(4, "skip channel(HIDDEN)"), ""],
            false => [dice.perhaps(3, OUTCOMES), dice.perhaps(4, MOVES)],
        };
        file += &rule(dice, &format!("R{number}"), commands);
    }
    if !is_combined {
        file += "LAST : '_' ;\nmode M;\n";
        for number in 0..2 + dice.below(3) {
            let commands =
                [dice.perhaps(2, OUTCOMES), dice.perhaps(2, "popMode mode(DEFAULT_MODE) mode(DEFAULT_MODE)")];
            file += &rule(dice, &format!("M{number}"), commands);
        }
    }
    if !is_combined && dice.one_in(4) {
        file += "UNFINISHED : EOF -> type(ERROR) ;\n";
    }
    file
}

fn rule(dice: &mut Dice, name: &str, commands: [&str; 2]) -> String {
    let body = match dice.below(16) {
        0 | 1 => format!("{} .*? {}", atom(dice, 0, 0), atom(dice, 1, 3)),
        2 => format!("'a' ({name} | {})*{} 'b'", dice.word(". ~[ab] 'c'"), dice.perhaps(2, "?")),
        3 => format!("{} ({} | EOF)", sequence(dice, 1, 3), atom(dice, 0, 0)),
        4 if name.starts_with('M') => dice.pick(&["EOF", "('b' | EOF)", "'c'* EOF"]).to_owned(),
        _ => format!("({})", choice(dice, 2, 3)),
    };
    let commands = Vec::from_iter(commands.into_iter().filter(|command| !command.is_empty())).join(", ");
    format!("{name} : {body} {} {commands} ;\n", if commands.is_empty() { "" } else { "->" })
}

/// It nests at most `depth` deep, and may use so many `fragments`.
fn choice(dice: &mut Dice, depth: usize, fragments: usize) -> String {
    dice.several(1..=2, " | ", |dice| sequence(dice, depth, fragments))
}

/// It is never empty, since ANTLR's lexer overflows its stack on a loop over what can be.
fn sequence(dice: &mut Dice, depth: usize, fragments: usize) -> String {
    let optional = |dice: &mut Dice| atom(dice, depth, fragments) + dice.perhaps(2, "* + ? *? +? ??");
    let (before, after) = (dice.several(0..=1, "", optional), dice.several(0..=1, "", optional));
    let before = if dice.one_in(2) { before } else { String::new() };
    format!("{before} {}{} {after}", atom(dice, depth, fragments), dice.perhaps(4, "+ + +?"))
}

fn atom(dice: &mut Dice, depth: usize, fragments: usize) -> String {
    match dice.below(14) {
        0 if depth > 0 => format!("({})", choice(dice, depth - 1, fragments)),
        1 if fragments > 0 => format!("F{}", dice.below(fragments)),
        2..=5 => format!("{}[{}{}]", dice.perhaps(5, "~"), dice.words(1..=3, MEMBERS), dice.perhaps(10, "-")),
        6 => dice.word(". 'a'..'c' ~'a' ~('a'|'b'..'c'|[\\n])").to_owned(),
        // In a choice among characters, ANTLR 4.7 takes a literal that starts with `\u{…}` for just that character.
        // We read all of it, as the manual says.
        _ => match dice.word(IN_LITERALS) {
            first if first.starts_with("\\u{") => format!("'{first}'"),
            first => format!("'{first}{}'", dice.perhaps(4, IN_LITERALS)),
        },
    }
}
