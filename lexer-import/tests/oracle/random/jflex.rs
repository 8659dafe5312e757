//! Random JFlex files.

use super::dice::Dice;

const CHARACTERS: &str = r#"a a a b b c A B 0 1 - \* \n \x61 \142 \u0063 \u{61} \" \\ \r \t ] é α \U01F600 \R \d \w \s \W [:letter:] [:uppercase:] [:jletterdigit:] \p{Ll}"#;
const IN_STRINGS: &str = r#"a a b c A 0 * - \n \" \\ \d {M0} [ é \u0061"#;
const MEMBERS: &str =
    r#"a b c A a-c A-Z 0-9 *-0 B-b \n \r \t \] \- "^-" $ * \d \s \w é α-ω 😀 [:lowercase:] [ab] [^a] \P{L}"#;
const REPEATS: &str = "* + + ? *? {2} {1,2} {0,2}";
const STATES: &str = "<S> <X> <X> <S,X> <YYINITIAL> <YYINITIAL,X>";
const MOVES: &str = "yybegin(S); yybegin(X); yybegin(YYINITIAL);";

pub fn file(dice: &mut Dice) -> String {
    let mut file = "%%\n%char\n%type sym\n%state S\n%xstate X\n".to_owned();
    for number in 0..3 {
        file += &format!("{}\nM{number} = {}\n", dice.perhaps(8, "%ignorecase"), choice(dice, 1, number));
    }
    file += "%%\n";
    for number in 0..3 + dice.below(5) {
        file += &match dice.below(8) {
            0 => {
                format!("{} {{\n  {}  {}}}\n", dice.word(STATES), rule(dice, number), rule(dice, number + 10))
            }
            // JFlex mishandles a lookahead after a `|`, which `faults_of_the_tools_are_marked` shows.
            1 => format!("{} |\n{} {}", token(dice), token(dice), action(dice, number)),
            _ => rule(dice, number),
        };
    }
    file + if dice.one_in(8) { "" } else { "<YYINITIAL,S,X> [^] { return sym.T_OTHER; }\n" }
}

fn rule(dice: &mut Dice, number: usize) -> String {
    let start = format!("{}{}", dice.perhaps(3, STATES), dice.perhaps(8, "^"));
    let pattern = match dice.below(12) {
        // A letter first keeps the match from being empty.
        0 => format!("[ab] {} / {}", sequence(dice, 1, 3), choice(dice, 1, 3)),
        1 => format!("[a-c] {} $", sequence(dice, 1, 3)),
        2 => format!("{} ~{}", atom(dice, 0, 0), atom(dice, 1, 3)),
        3 => format!("a !({} | [^]* [bc\\n] [^]*)", choice(dice, 0, 0)),
        // JFlex takes seconds to negate a larger pattern.
        4 => format!("!(!({}) | {})", sequence(dice, 0, 0), sequence(dice, 0, 0)),
        _ => token(dice),
    };
    format!("{start}{pattern} {}", action(dice, number))
}

fn action(dice: &mut Dice, number: usize) -> String {
    let outcome = match dice.below(10) {
        0 | 1 => ";".to_owned(),
        2 => "reportError();".to_owned(),
        _ => format!("return sym.T_{number};"),
    };
    format!("{{ {} {outcome} }}\n", dice.perhaps(4, MOVES))
}

fn token(dice: &mut Dice) -> String {
    choice(dice, 2, 3)
}

/// It nests at most `depth` deep, and may use so many `macros`.
fn choice(dice: &mut Dice, depth: usize, macros: usize) -> String {
    let bar = dice.pick(&["|", " | ", "\n  | "]);
    dice.several(1..=2, bar, |dice| sequence(dice, depth, macros))
}

fn sequence(dice: &mut Dice, depth: usize, macros: usize) -> String {
    let blank = dice.pick(&["", " ", " ", " /* /* nested */ */ "]);
    dice.several(1..=2, blank, |dice| atom(dice, depth, macros) + dice.perhaps(3, REPEATS))
}

fn atom(dice: &mut Dice, depth: usize, macros: usize) -> String {
    match dice.below(14) {
        0 if depth > 0 => format!("({})", choice(dice, depth - 1, macros)),
        1 if macros > 0 => format!("{{M{}}}", dice.below(macros)),
        2 | 3 => format!("\"{}\"", dice.words(1..=2, IN_STRINGS)),
        4..=6 => class(dice),
        7 if dice.one_in(2) => ".".to_owned(),
        _ => dice.word(CHARACTERS).to_owned(),
    }
}

fn class(dice: &mut Dice) -> String {
    let start = format!("{}{}", dice.perhaps(6, "^"), dice.pick(&["", "", "", "", "-", " "]));
    let operation = if dice.one_in(5) {
        format!("{}[{}]", dice.word("&& -- ~~ ||"), dice.word(MEMBERS))
    } else {
        String::new()
    };
    format!("[{start}{}{operation}]", dice.words(1..=3, MEMBERS))
}
