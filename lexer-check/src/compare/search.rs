//! Breadth-first search through the runs of two scanners on the same text.
//!
//! While they agree, a pair of runs only needs to know whether their pieces began together. Once one ends a token
//! or an error that the other does not, each finishes its piece, and the search looks for the shortest end of the
//! text that keeps all promises. There are finitely many pairs, so when none is new, no other text can differ.

use super::run::Piece;
use super::side::{Row, RunId, Side, Sort};
use super::stream::Scanner;
use super::symbols::symbols;
use super::tables::Next;
use hashbrown::{HashMap, HashSet};
use lexer_core::machine::RuleId;
use std::rc::Rc;

/// In steps of a pair of states. Past it, longer texts are left undecided.
const MAX_WORK: usize = 12_000_000;
/// What it costs to work out a run's guesses, which are then remembered.
const GUESS_COST: usize = 12;
/// Texts for each pair of rules that agree, which show the forms of their tokens.
const MAX_EXAMPLES: usize = 24;

#[derive(Clone, Copy, PartialEq)]
pub enum Claim {
    /// The scanners part on the text.
    Differ,
    /// They cut a token of it alike, and its names are to be compared.
    Agree,
}

/// Where the search has stopped short of all texts.
#[derive(Default)]
pub struct Bounds {
    pub has_met_nesting: bool,
    /// If it ran out of work: all texts up to this length were covered.
    pub length: Option<usize>,
}

#[derive(Default)]
pub struct Found {
    /// The shortest first.
    pub texts: Vec<(String, Claim)>,
    pub bounds: Bounds,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Stage {
    Agreeing {
        began_together: bool,
    },
    /// The last pieces, as far as they have ended. It is the same for texts that differ in the same way.
    Finishing {
        pieces: [Option<Piece>; 2],
        began_together: bool,
        first_ended: [bool; 2],
    },
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    runs: [RunId; 2],
    stage: Stage,
}

struct Search<'a> {
    sides: [Side<'a>; 2],
    /// In the order found, each with the index of the one before and the character between them.
    pairs: Vec<(Pair, Option<(usize, char)>)>,
    seen: HashSet<Pair>,
    /// The stages that some text has been found for.
    shown: HashSet<Stage>,
    examples: HashMap<[RuleId; 2], usize>,
    texts: Vec<(String, Claim)>,
    steps: usize,
}

pub fn search(scanners: &[Scanner; 2]) -> Found {
    let Some(symbols) = symbols(scanners.each_ref().map(|scanner| scanner.dialect)) else {
        return Found { bounds: Bounds { length: Some(0), ..Bounds::default() }, ..Found::default() };
    };
    let symbols = Vec::from_iter([None].into_iter().chain(symbols.into_iter().map(Some)));
    let start = Pair { runs: [0, 0], stage: Stage::Agreeing { began_together: true } };
    let mut search = Search {
        sides: scanners.each_ref().map(Side::new),
        pairs: vec![(start, None)],
        seen: HashSet::new(),
        shown: HashSet::new(),
        examples: HashMap::new(),
        texts: vec![],
        steps: 0,
    };
    let (mut at, mut length) = (0, None);
    while at < search.pairs.len() && length.is_none() {
        if !search.shown.contains(&search.pairs[at].0.stage) {
            search.visit(at, &symbols);
        }
        let rows: usize = search.sides.iter().map(|side| side.rows.len()).sum();
        let work = search.steps + GUESS_COST * rows * symbols.len();
        length = (work > MAX_WORK).then(|| search.text(at).chars().count().saturating_sub(1));
        at += 1;
    }
    let has_met_nesting = search.sides.iter().any(|side| side.guesser.has_met_nesting);
    Found { texts: search.texts, bounds: Bounds { has_met_nesting, length } }
}

fn pairs_of_guesses(
    [left, right]: &[Rc<Row>; 2],
    symbol: usize,
) -> impl Iterator<Item = ([Option<Piece>; 2], [RunId; 2])> {
    left.at(symbol).iter().flat_map(move |&(piece, run)| {
        right.at(symbol).iter().map(move |&(other_piece, other_run)| ([piece, other_piece], [run, other_run]))
    })
}

impl Search<'_> {
    fn text(&self, at: usize) -> String {
        let steps = std::iter::successors(self.pairs[at].1, |&(before, _)| self.pairs[before].1);
        Vec::from_iter(steps.map(|(_, c)| c)).into_iter().rev().collect()
    }

    fn sorts(&self, pieces: [Option<Piece>; 2]) -> [Sort; 2] {
        [0, 1].map(|side| self.sides[side].sort(pieces[side]))
    }

    /// Takes every pair of guesses at every symbol, both as the last pieces and to go on after them.
    fn visit(&mut self, at: usize, symbols: &[Next]) {
        let Pair { runs, stage } = self.pairs[at].0;
        let mut rows = |goes_on| [0, 1].map(|side| self.sides[side].row(runs[side], symbols, goes_on));
        let (last, going_on) = (rows(false), matches!(stage, Stage::Agreeing { .. }).then(|| rows(true)));
        for (symbol, &next) in symbols.iter().enumerate() {
            self.steps += 1 + usize::from(going_on.is_some());
            for (ended, after) in pairs_of_guesses(&last, symbol) {
                self.end_here(at, next, ended, after);
            }
            for (ended, after) in going_on.iter().flat_map(|rows| pairs_of_guesses(rows, symbol)) {
                self.go_on(at, next, ended, after);
            }
        }
    }

    fn end_here(&mut self, at: usize, next: Next, ended: [Option<Piece>; 2], runs: [RunId; 2]) {
        self.steps += 1;
        let stage = match self.pairs[at].0.stage {
            Stage::Finishing { pieces, began_together, first_ended } => Stage::Finishing {
                pieces: [0, 1].map(|side| pieces[side].or(ended[side])),
                began_together,
                first_ended,
            },
            _ if self.sorts(ended).iter().all(|sort| matches!(sort, Sort::Unfinished | Sort::Trivia)) => {
                return;
            }
            Stage::Agreeing { began_together } => Stage::Finishing {
                pieces: ended,
                began_together,
                first_ended: ended.map(|piece| piece.is_some()),
            },
        };
        self.finish(at, next, Pair { runs, stage });
    }

    fn go_on(&mut self, at: usize, next: Next, ended: [Option<Piece>; 2], runs: [RunId; 2]) {
        self.steps += 1;
        let Stage::Agreeing { began_together } = self.pairs[at].0.stage else { return };
        let began_together = match self.sorts(ended) {
            [Sort::Unfinished, Sort::Unfinished] => began_together,
            [Sort::Trivia, Sort::Trivia] => true,
            [Sort::Token, Sort::Token] if began_together => true,
            [Sort::Unfinished, Sort::Trivia] | [Sort::Trivia, Sort::Unfinished] => false,
            _ => return,
        };
        match next {
            Some(c) => self.reach(at, c, Pair { runs, stage: Stage::Agreeing { began_together } }),
            None => self.check_modes(at, runs),
        }
    }

    fn reach(&mut self, from: usize, c: char, pair: Pair) {
        if self.seen.insert(pair) {
            self.pairs.push((pair, Some((from, c))));
        }
    }

    /// Goes on with a pair in which a token or an error has ended, or notes its text if that ends here.
    fn finish(&mut self, at: usize, next: Next, pair: Pair) {
        let Stage::Finishing { pieces, began_together, first_ended } = pair.stage else { return };
        let claim = match self.sorts(pieces) {
            [Sort::Error, Sort::Error] if began_together => return,
            [Sort::Token, Sort::Token] if began_together && first_ended == [true, true] => Claim::Agree,
            _ => Claim::Differ,
        };
        if let Some(c) = next {
            if !self.shown.contains(&pair.stage) {
                self.reach(at, c, pair);
            }
            return;
        }
        let wants_more = |count: &mut usize| std::mem::replace(count, *count + 1) < MAX_EXAMPLES;
        let is_wanted = match pieces {
            [Some(one), Some(other)] if claim == Claim::Agree => {
                wants_more(self.examples.entry([one.rule, other.rule]).or_default())
            }
            _ => false,
        };
        if self.shown.insert(pair.stage) || is_wanted {
            self.texts.push((self.text(at), claim));
        }
    }

    /// A mode that is left open is an error, whose place only the scanners can tell.
    fn check_modes(&mut self, at: usize, runs: [RunId; 2]) {
        let is_unclosed = |side: usize| {
            self.sides[side].runs[runs[side] as usize].is_unclosed(self.sides[side].scanner.dialect.machine())
        };
        let first_ended = [0, 1].map(is_unclosed);
        let stage = Stage::Finishing { pieces: [None, None], began_together: false, first_ended };
        if first_ended.contains(&true) && self.shown.insert(stage) {
            self.texts.push((self.text(at), Claim::Differ));
        }
    }
}
