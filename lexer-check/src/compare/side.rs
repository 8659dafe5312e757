//! One scanner in the search. Its runs are numbered, and each one's guesses are worked out once.

use super::run::{Guesser, Piece, Run};
use super::stream::Scanner;
use super::tables::Next;
use hashbrown::HashMap;
use std::rc::Rc;

pub type RunId = u32;
/// What ends before a character, and the run after it.
type Guess = (Option<Piece>, RunId);

/// All the guesses of one run, by the index of the next symbol.
pub struct Row {
    guesses: Vec<Guess>,
    starts: Vec<usize>,
}

impl Row {
    pub fn at(&self, symbol: usize) -> &[Guess] {
        &self.guesses[self.starts[symbol]..self.starts[symbol + 1]]
    }
}

pub struct Side<'a> {
    pub scanner: &'a Scanner<'a>,
    pub guesser: Guesser<'a>,
    pub runs: Vec<Run>,
    ids: HashMap<Run, RunId>,
    pub rows: HashMap<(RunId, bool), Rc<Row>>,
}

impl<'a> Side<'a> {
    pub fn new(scanner: &'a Scanner<'a>) -> Self {
        let guesser = Guesser::new(scanner.dialect);
        Self { scanner, guesser, runs: vec![Run::start()], ids: HashMap::new(), rows: HashMap::new() }
    }

    pub fn row(&mut self, run: RunId, symbols: &[Next], goes_on: bool) -> Rc<Row> {
        let Self { guesser, runs, ids, rows, .. } = self;
        let row = rows.entry((run, goes_on)).or_insert_with(|| {
            let mut row = Row { guesses: vec![], starts: vec![0] };
            for &next in symbols {
                for step in guesser.steps(&runs[run as usize], next, goes_on) {
                    let id = ids.entry(step.run).or_insert_with_key(|run| {
                        runs.push(run.clone());
                        runs.len() as RunId - 1
                    });
                    row.guesses.push((step.piece, *id));
                }
                row.starts.push(row.guesses.len());
            }
            Rc::new(row)
        });
        row.clone()
    }

    pub fn sort(&self, piece: Option<Piece>) -> Sort {
        match piece {
            None => Sort::Unfinished,
            Some(Piece { rule, is_too_long })
                if is_too_long || self.scanner.dialect.action(rule).output.is_error() =>
            {
                Sort::Error
            }
            Some(Piece { rule, .. }) if self.scanner.is_trivia[rule] => Sort::Trivia,
            Some(_) => Sort::Token,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    Unfinished,
    Trivia,
    Token,
    Error,
}
