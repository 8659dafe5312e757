//! One character for each class that neither machine tells apart. What holds for it holds for its whole class.

use lexer_core::Dialect;
use lexer_core::automaton::budget::Budget;
use lexer_core::automaton::{classes, examples};
use lexer_core::machine::Ending;
use lexer_core::rules::CharSet;

/// The most readable come first. `None` if there are too many classes.
pub fn symbols(dialects: [&Dialect; 2]) -> Option<Vec<char>> {
    let (mut sets, mut single) = (hashbrown::HashSet::new(), vec!['\n', '\r']);
    for machine in dialects.map(Dialect::machine) {
        let mut automata = Vec::from_iter(machine.modes.iter().flat_map(|mode| mode.automata()));
        single.extend(&machine.line_ends);
        for rule in machine.rules.iter() {
            match &rule.ending {
                Ending::Before(trailing) => automata.extend([&trailing.token, &trailing.context]),
                Ending::NotBefore(ranges) => drop(sets.insert(CharSet::from_ranges(ranges.iter().copied()))),
                Ending::Balanced(nesting) => {
                    single.extend(nesting.open.chars().chain(nesting.close.chars()).chain(nesting.escape))
                }
                Ending::WithPattern | Ending::AtEnd => {}
            }
        }
        sets.extend(automata.iter().flat_map(|automaton| examples::classes(&automaton.alphabet)));
    }
    sets.extend(single.into_iter().map(|c| CharSet::of([c])));
    let joint = classes::find(&sets.into_iter().collect(), &mut Budget::default())?;
    let mut symbols = examples::samples(&joint.alphabet);
    // So that `a` stands where any letter would do.
    symbols.sort_by_key(|&c| if c.is_ascii_lowercase() { c } else { char::MAX });
    Some(symbols)
}
