//! Random flex files.

use super::dice::Dice;

const CHARACTERS: &str = r#"a a a b b c A B 0 1 - \* \n \d \x61 \142 \" \\ \40 \r \t ] a^ $a é α"#;
const IN_STRINGS: &str = r#"a a b c A 0 * - \n \" \\ {D0} [ é"#;
const MEMBERS: &str = r#"a b c A a-c A-Z 0-9 *-0 B-b \n \r \t \] \- " $ * \d {D0} é \x80-\xff [:alpha:] [:upper:] [:^lower:] [:space:] [:punct:] [:^digit:]"#;
const REPEATS: &str = "* + + ? *? +? {2} {1,2} {0,2} {2,}";
const CONDITIONS: &str = "<S> <X> <X> <S,X> <INITIAL> <*>";
const MOVES: &str = "BEGIN(S); BEGIN(X); BEGIN(INITIAL); BEGIN(0); yy_push_state(X); yy_push_state(S);";

pub fn file(dice: &mut Dice) -> String {
    let mut file =
        format!("%option noyywrap stack {}\n%s S\n%x X\n", dice.perhaps(4, "caseless caseless nodefault"));
    for number in 0..3 {
        file += &format!("D{number} {}\n", choice(dice, 1, number));
    }
    file += "%%\n";
    for number in 0..3 + dice.below(6) {
        file += &match dice.below(8) {
            0 => format!(
                "{}{{\n  {}  {}}}\n",
                dice.word(CONDITIONS),
                rule(dice, number),
                rule(dice, number + 10)
            ),
            1 => shared_action(dice, number),
            _ => rule(dice, number),
        };
    }
    file + dice.pick(&[
        "",
        "<X>. BEGIN(INITIAL);\n",
        "<X>[ab] yy_pop_state();\n",
        "<*>.|\\n return T_OTHER;\n",
    ])
}

/// Beside a `|`, flex drops or doubles the code that starts the action of a rule with `$`, and the driver needs that
/// code. We mark such a rule as assumed.
fn shared_action(dice: &mut Dice, number: usize) -> String {
    loop {
        let rules = format!("{} |\n{}", pattern(dice), rule(dice, number));
        if !rules.contains("$ ") {
            return rules;
        }
    }
}

fn rule(dice: &mut Dice, number: usize) -> String {
    let outcome = match dice.below(10) {
        0 | 1 => String::new(),
        2 => "report_error();".to_owned(),
        _ => format!("return T_{number};"),
    };
    format!("{} {{ {} {outcome} }}\n", pattern(dice), dice.perhaps(4, MOVES))
}

fn pattern(dice: &mut Dice) -> String {
    let start = format!("{}{}", dice.perhaps(3, CONDITIONS), dice.perhaps(8, "^"));
    match dice.below(10) {
        // A letter first keeps the match from being empty.
        0 => format!("{start}[ab]{}/{}", sequence(dice, 1, 3), choice(dice, 1, 3)),
        1 => format!("{start}[a-c]{}$", sequence(dice, 1, 3)),
        _ => start + &choice(dice, 2, 3),
    }
}

/// It nests at most `depth` deep, and may use so many `definitions`.
fn choice(dice: &mut Dice, depth: usize, definitions: usize) -> String {
    dice.several(1..=2, "|", |dice| sequence(dice, depth, definitions))
}

fn sequence(dice: &mut Dice, depth: usize, definitions: usize) -> String {
    dice.several(1..=2, "", |dice| atom(dice, depth, definitions) + dice.perhaps(3, REPEATS))
}

fn atom(dice: &mut Dice, depth: usize, definitions: usize) -> String {
    match dice.below(14) {
        0 if depth > 0 => {
            format!("({}{})", dice.perhaps(2, "?i: ?-i: ?s: ?is:"), choice(dice, depth - 1, definitions))
        }
        1 if definitions > 0 => format!("{{D{}}}", dice.below(definitions)),
        2 => format!("\"{}\"", dice.words(1..=2, IN_STRINGS)),
        3..=5 => class(dice),
        6 if dice.one_in(2) => format!("{}{}{}", class(dice), dice.word("{-} {+}"), class(dice)),
        7 if dice.one_in(2) => ".".to_owned(),
        _ => dice.word(CHARACTERS).to_owned(),
    }
}

fn class(dice: &mut Dice) -> String {
    let (negation, first) = (dice.perhaps(6, "^"), dice.perhaps(10, "] -"));
    format!("[{negation}{first}{}{}]", dice.words(1..=3, MEMBERS), dice.perhaps(10, "- ^"))
}
