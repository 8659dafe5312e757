//! The rule model, with no notation: the engine against the reference scanner, and its time against the text.

use crate::reference::{self, Scan, Token};
use crate::support::seeded;
use lexer_core::automaton::{self, budget::Budget, questions::Questions};
use lexer_core::id::Id;
use lexer_core::machine::{Action, Ending, KindId, ModeChange, ModeId, Nesting, Output, RuleId};
use lexer_core::rules::{CharSet, Mode, Pattern, Rule, RuleSet};
use lexer_core::scan::{Patience, Scanner};
use lexer_core::text::delimiters::{Delimiters, EscapeReach};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

const LETTERS: &[char] = &['a', 'b', 'ω', '😀', '\\', '\n', '\r'];
const DELIMITERS: &[&str] = &["a", "b", "ab", "ba", "aa", "aab", "ω", "bω"];
const MODES: usize = 3;

fn emit() -> Action {
    Action { output: Output::Emit(KindId::new(0)), mode_change: None }
}

/// Adds the rules for a missing closer, an unmatched character and the end, in that order.
fn rule_set(mut rules: Vec<Rule>, on_unmatched: Action) -> RuleSet {
    let [unclosed, unmatched, end] = [0, 1, 2].map(|after| RuleId::new(rules.len() + after));
    for rule in &mut rules {
        if let Ending::Balanced(nesting) = &mut rule.ending {
            nesting.unclosed = unclosed;
        }
    }
    rules.extend([emit(), on_unmatched, emit()].map(|action| Rule::new(vec![], Pattern::NOTHING, action)));
    let modes = (0..MODES).map(|mode| Mode::new(&mode.to_string(), mode != 1)).collect();
    RuleSet { modes, rules: rules.into(), unmatched, end, indentation: None, line_ends: vec!['\n', '\r'] }
}

fn scanner(rules: &RuleSet) -> Scanner {
    Scanner::new(automaton::compile(rules, &mut Budget::default()).unwrap())
}

fn engine_scan(scanner: &Scanner, text: &str) -> Scan {
    let tokens = scanner.scan(text);
    let token = |at| Token { rule: tokens.rule(at), end: tokens.end(at), mode: tokens.mode_of(at) };
    Scan {
        tokens: (0..tokens.len()).map(token).collect(),
        unclosed: tokens.unclosed_mode().map(|open| open.mode),
    }
}

fn delimiters() -> impl Strategy<Value = Delimiters> {
    let escape = prop::option::of(Just('\\'));
    (select(DELIMITERS), select(DELIMITERS), escape, any::<[bool; 5]>()).prop_map(
        |(open, close, escape, [doubled, multiline, line_break, gap, has_control])| Delimiters {
            open: open.into(),
            close: close.into(),
            escape,
            reach: EscapeReach { line_break, gap, control: has_control.then_some('😀') },
            doubled,
            multiline,
        },
    )
}

fn pattern() -> impl Strategy<Value = Pattern> {
    let atom = prop_oneof![
        8 => subsequence(&LETTERS[..3], 1..3).prop_map(|letters| Pattern::Set(CharSet::of(letters))),
        3 => subsequence(LETTERS, 0..3).prop_map(|letters| Pattern::Set(CharSet::of(letters).negated())),
        2 => select(LETTERS).prop_map(|letter| Pattern::Set(CharSet::of([letter]))),
        1 => delimiters().prop_map(Pattern::Delimited),
        1 => delimiters().prop_map(Pattern::Unclosed),
    ];
    atom.prop_recursive(2, 6, 3, |inner| {
        let counts = select(&[(0, None), (0, None), (1, None), (0, Some(1)), (1, Some(3))]);
        prop_oneof![
            vec(inner.clone(), 0..4).prop_map(Pattern::Sequence),
            vec(inner.clone(), 0..3).prop_map(Pattern::Choice),
            (inner, counts).prop_map(|(inner, (min, max))| inner.repeat(min, max)),
        ]
    })
}

fn action() -> impl Strategy<Value = Action> {
    let kind = KindId::new(0);
    let outputs =
        [Output::Emit(kind), Output::Skip(kind), Output::Report(kind), Output::Keep { at_end: kind }];
    let mode = || (0..MODES).prop_map(ModeId::new);
    let change = prop_oneof![
        mode().prop_map(ModeChange::Push),
        mode().prop_map(ModeChange::Set),
        Just(ModeChange::Pop)
    ];
    (select(outputs.to_vec()), prop::option::weighted(0.3, change))
        .prop_map(|(output, mode_change)| Action { output, mode_change })
}

fn nesting(Delimiters { open, close, escape, .. }: Delimiters) -> (Pattern, Ending<Pattern>) {
    (Pattern::literal(&open), Ending::Balanced(Nesting { open, close, escape, unclosed: RuleId::new(0) }))
}

fn rule() -> impl Strategy<Value = Rule> {
    let shape = prop_oneof![
        5 => pattern().prop_map(|pattern| (pattern, Ending::WithPattern)),
        3 => (pattern(), pattern().prop_map(Ending::Before)),
        1 => pattern().prop_map(|pattern| (pattern, Ending::AtEnd)),
        1 => delimiters().prop_map(nesting),
        1 => (pattern(), select(LETTERS)).prop_map(|(pattern, c)| (pattern, Ending::NotBefore(vec![(c, c)]))),
        1 => (pattern(), pattern()).prop_map(|(all, some)| (Questions::default().without(all, &some), Ending::WithPattern)),
    ];
    let modes = subsequence(Vec::from_iter((0..MODES).map(ModeId::new)), 1..=MODES);
    (modes, prop::bool::weighted(0.2), shape, action()).prop_map(
        |(modes, at_line_start, (pattern, ending), action)| Rule {
            modes,
            at_line_start,
            pattern,
            ending,
            action,
        },
    )
}

/// The long runs pass the checkpoints at which the engine remembers what it has found.
fn text() -> impl Strategy<Value = String> {
    let letter = prop_oneof![3 => select(&LETTERS[..3]), 1 => select(LETTERS)];
    let run = (vec(letter, 1..4), prop_oneof![8 => 1..2usize, 1 => 10..30usize]);
    vec(run.prop_map(|(letters, times)| String::from_iter(letters).repeat(times)), 0..12)
        .prop_map(|runs| runs.concat())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn random_rule_sets_scan_as_the_reference_does(
        rules in vec(rule(), 1..7),
        on_unmatched in prop_oneof![3 => Just(emit()), 1 => action()],
        texts in vec(text(), 4),
        [gathers, has_leftover] in any::<[bool; 2]>(),
        line_ends in select(vec![vec!['\n', '\r'], vec!['\n'], vec!['\n', '\r', 'ω']]),
    ) {
        let mut rules = RuleSet { line_ends, ..rule_set(rules, on_unmatched) };
        let last_mode = &mut rules.modes[ModeId::new(MODES - 1)];
        (last_mode.gathers, last_mode.leftover) = (gathers, has_leftover.then_some(RuleId::new(0)));
        let scanner = scanner(&rules);
        for text in texts {
            prop_assert_eq!(engine_scan(&scanner, &text), reference::scan(&rules, &text), "{:?}", text);
        }
    }

    #[test]
    fn a_difference_has_the_matches_of_one_pattern_that_the_other_lacks(all in pattern(), some in pattern(), text in text()) {
        let ends = |pattern: &Pattern| &reference::ends(pattern, &text, [0].into()) - &[0].into();
        prop_assert_eq!(ends(&Questions::default().without(all.clone(), &some)), &ends(&all) - &ends(&some));
    }

    #[test]
    fn escapes_reach_as_far_as_the_reference_says(delimiters in delimiters(), body in vec(select(&["a", "b", "\\", "\\", "😀", "\n", "\r"][..]), 0..10)) {
        let text = delimiters.open.clone() + &body.concat() + &delimiters.close;
        let rules = rule_set(vec![plain(Pattern::Delimited(delimiters.clone())), plain(Pattern::Unclosed(delimiters))], emit());
        prop_assert_eq!(engine_scan(&scanner(&rules), &text), reference::scan(&rules, &text));
    }
}

fn plain(pattern: Pattern) -> Rule {
    Rule::new(vec![ModeId::FIRST], pattern, emit())
}

fn before(pattern: Pattern, context: Pattern) -> Rule {
    Rule { ending: Ending::Before(context), ..plain(pattern) }
}

fn any_number_of(letters: &str) -> Pattern {
    Pattern::Set(CharSet::of(letters.chars())).repeat(0, None)
}

/// `rule:text` for each token before the end, from both scanners.
fn listed(rules: Vec<Rule>, text: &str) -> String {
    let rules = rule_set(rules, emit());
    let scan = reference::scan(&rules, text);
    assert_eq!(engine_scan(&scanner(&rules), text), scan);
    let starts = [0].into_iter().chain(scan.tokens.iter().map(|token| token.end));
    let tokens = scan.tokens.iter().zip(starts).filter(|(token, _)| token.rule != rules.end);
    Vec::from_iter(tokens.map(|(token, start)| format!("{}:{}", token.rule.index(), &text[start..token.end])))
        .join(" ")
}

#[test]
fn trailing_context_counts_towards_the_match_and_is_scanned_again() {
    let [one, real, range] = ["1", "1.", ".."].map(Pattern::literal);
    let rules = || vec![plain(real.clone()), before(one.clone(), range.clone()), plain(range.clone())];
    assert_eq!(listed(rules(), "1..1."), "1:1 2:.. 0:1.");
    let greedy =
        before(any_number_of("a"), Pattern::Sequence(vec![any_number_of("a"), Pattern::literal("b")]));
    assert_eq!(listed(vec![greedy, plain(Pattern::literal("b"))], "aaab"), "0:aaa 1:b");
}

#[test]
fn a_rule_for_the_start_of_a_line_applies_after_each_kind_of_line_break() {
    let first = Rule { at_line_start: true, ..plain(Pattern::literal("#")) };
    let rules = vec![first, plain(Pattern::literal("#")), plain(any_number_of("\r\n"))];
    assert_eq!(listed(rules, "##\n#\r\n#\r##"), "0:# 1:# 2:\n 0:# 2:\r\n 0:# 2:\r 0:# 1:#");
}

#[test]
fn kept_text_starts_the_next_token() {
    let (inside, keep) = (ModeId::new(1), Output::Keep { at_end: KindId::new(0) });
    let rule = |mode, text, output, mode_change| {
        Rule::new(vec![mode], Pattern::literal(text), Action { output, mode_change })
    };
    let rules = vec![
        rule(ModeId::FIRST, "<", keep, Some(ModeChange::Push(inside))),
        rule(inside, "a", keep, None),
        rule(inside, ">", emit().output, Some(ModeChange::Pop)),
    ];
    assert_eq!(listed(rules, "<aa><><a"), "2:<aa> 2:<> 1:<a");
}

#[test]
fn looking_far_ahead_from_every_token_stays_linear() {
    const LENGTH: usize = 100_000;
    let letter = || Pattern::literal("a");
    let up_to_b = || Pattern::Sequence(vec![any_number_of("a"), Pattern::literal("b")]);
    let fence = Delimiters {
        open: "a".into(),
        close: "z".into(),
        escape: None,
        reach: EscapeReach::default(),
        doubled: false,
        multiline: true,
    };
    let (opener, balanced) = nesting(fence);
    let text = "a".repeat(LENGTH) + "b";
    for rules in [
        vec![before(letter(), up_to_b())],
        vec![plain(letter()), before(any_number_of("a"), Pattern::literal("c"))],
        vec![before(
            Pattern::Choice(vec![
                letter(),
                Pattern::Sequence(vec![any_number_of("a"), Pattern::literal("c")]),
            ]),
            up_to_b(),
        )],
        vec![before(letter(), up_to_b()), Rule { ending: balanced, ..plain(opener) }],
    ] {
        // Patience counts the steps beyond the ends of tokens, which without the memos are five thousand million.
        let tokens =
            scanner(&rule_set(rules, emit())).scan_with(Patience { steps: 60 * LENGTH as u64 }, &text);
        assert_eq!(tokens.map(|tokens| tokens.len()), Ok(LENGTH + 2));
    }
}
