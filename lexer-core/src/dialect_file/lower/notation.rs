//! Learns from a pattern how its literals are written, by the texts that it takes, so that their values are right.

use crate::automaton::examples::shortest_match;
use crate::dialect::escapes::Escapes;
use crate::dialect::numeral::Comma;
use crate::dialect::value::QUOTES;
use crate::dialect::{Kind, Value};
use crate::machine::{Automaton, StateId};

/// `automaton` is that of the kind's pattern alone.
pub fn learn(kind: &mut Kind, automaton: &Automaton) {
    let takes = |text: &str| automaton.winner(text).is_some();
    match &mut kind.value {
        Some(Value::Number(notation)) => {
            // A sign that may come twice is no decimal sign. The last group is tried with a fraction too.
            let groups = |sign: char| {
                ["", ".0", ",0"].iter().any(|fraction| takes(&format!("1{sign}111{sign}111{fraction}")))
            };
            notation.comma = match (groups(','), takes("1,1")) {
                (false, _) => Comma::Decimal,
                (true, false) => Comma::Groups,
                (true, true) => Comma::Unclear,
            };
            notation.point_groups = groups('.') && !takes("1.1");
            // A pattern that forbids an 8 only after a leading zero reads that as C does.
            notation.zero_is_octal = takes("07") && !takes("08") && (takes("8") || !takes("7"));
            let goes_on = |state, letter| automaton.step(automaton.step(state, letter), '1') != StateId::DEAD;
            notation.has_letter_digits =
                automaton.minimal.states().any(|state| goes_on(state, 'a') || goes_on(state, 'A'));
        }
        Some(Value::String(quoting)) => {
            // A quote needs protecting if the string cannot hold one bare.
            let protects = |with: fn(char) -> char| {
                QUOTES
                    .into_iter()
                    .any(|q| takes(&format!("{q}{}{q}{q}", with(q))) && !takes(&format!("{q}a{q}a{q}")))
            };
            quoting.doubles = protects(|quote| quote);
            if kind.escapes.is_none() && protects(|_| '\\') {
                kind.escapes = Some(Escapes::new('\\'));
            }
            quoting.is_quoted = shortest_match(automaton)
                .is_some_and(|text| text.ends_with(QUOTES) && text.matches(QUOTES).count() > 1);
        }
        _ => {}
    }
}
