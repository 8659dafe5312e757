//! What a dialect file's patterns mean, against `regex-automata`, which reads the same syntax.

use crate::invariants::check_trace;
use crate::support::{compile, pattern_rule, seeded};
use lexer_core::Category;
use proptest::prelude::*;
use proptest::sample::select;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::{Anchored, Input, MatchKind};

const LETTERS: &[&str] = &["a", "b", "c", "α", "Ω", "←", "😀"];
const CLASSES: &[&str] = &[".", "[ab]", "[^a]", "[α-ω]", "[^b😀]", r"\p{L}", r"\P{Greek}", "(?i:ω)"];

fn pattern() -> impl Strategy<Value = String> {
    let atom = prop_oneof![3 => select(LETTERS), 1 => select(CLASSES)].prop_map(str::to_owned);
    // Each shape needs a character, since a rule that matches the empty text is refused.
    atom.prop_recursive(3, 10, 2, |inner| {
        (inner.clone(), inner, 0..7).prop_map(|(left, right, shape)| match shape {
            0 => format!("({left}|{right})"),
            1 => format!("({left})*{right}"),
            2 => format!("{left}({right})*"),
            3 => format!("{left}({right})?"),
            4 => format!("({left})+{right}"),
            5 => format!("({left}){{1,3}}"),
            _ => format!("{left}{right}"),
        })
    })
}

/// Long runs make the scanner read far ahead in vain, which is when it consults its memo. Many short ones
/// fill the blocks of its fast path.
fn text() -> impl Strategy<Value = String> {
    let run =
        (select(LETTERS), select(LETTERS), any::<bool>(), prop_oneof![12 => 1..3usize, 1 => 20..80usize]);
    let run = run.prop_map(|(first, second, both, count)| {
        [first, if both { second } else { "" }].concat().repeat(count)
    });
    prop::collection::vec(run, 0..200).prop_map(|runs| runs.concat())
}

struct Oracle(Vec<(DFA, Cache)>);

impl Oracle {
    fn new(patterns: &[String]) -> Self {
        let longest = |pattern: &String| {
            let dfa =
                DFA::builder().configure(DFA::config().match_kind(MatchKind::All)).build(pattern).unwrap();
            let cache = dfa.create_cache();
            (dfa, cache)
        };
        Self(patterns.iter().map(longest).collect())
    }

    /// Each token's kind and end. It tries every rule at every token, and remembers nothing.
    fn scan(&mut self, text: &str) -> Vec<(String, usize)> {
        let mut tokens: Vec<(String, usize)> = vec![];
        let mut at = 0;
        while at < text.len() {
            let input = Input::new(text).range(at..).anchored(Anchored::Yes);
            let mut best = ("ERROR".to_owned(), at);
            for (number, (dfa, cache)) in self.0.iter_mut().enumerate() {
                if let Some(found) =
                    dfa.try_search_fwd(cache, &input).unwrap().filter(|found| found.offset() > best.1)
                {
                    best = (format!("R{number}"), found.offset());
                }
            }
            at = best.1.max(text.ceil_char_boundary(at + 1));
            tokens.pop_if(|last| last.0 == "ERROR" && best.0 == "ERROR");
            tokens.push((best.0, at));
        }
        tokens
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_scanner_and_the_trace_agree_with_the_oracle(
        patterns in prop::collection::vec(pattern(), 1..6),
        ends_with_any in any::<bool>(),
        text in text(),
    ) {
        // Without errors, which leave the fast path, it runs over whole blocks.
        let patterns: Vec<String> = patterns.into_iter().chain(ends_with_any.then(|| ".".to_owned())).collect();
        let rule = |(number, pattern): (usize, &String)| pattern_rule(&format!("R{number}"), pattern);
        let dialect = compile(&patterns.iter().enumerate().map(rule).collect::<String>()).unwrap();
        let lexed = dialect.tokenize(&text);
        let tokens = lexed.tokens().filter(|token| token.category() != Category::Eof);
        let scanned: Vec<_> = tokens.map(|token| (token.kind().to_owned(), token.span().end)).collect();
        prop_assert_eq!(&scanned, &Oracle::new(&patterns).scan(&text));
        (0..scanned.len()).step_by(7).for_each(|token| check_trace(&lexed, token));
    }
}
