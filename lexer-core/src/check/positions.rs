//! Infers how a lexer counts lines and columns, and finds the positions that break its own way.

use super::Case;
use super::entry::{COLUMN, END_COLUMN, Entry, LINE};
use super::expected::Item;
use super::tally::{NONE, Tally};
use crate::prelude::*;

/// What moves a column on. The first is the reference's.
#[derive(Clone, Copy, PartialEq)]
enum Unit {
    Characters,
    Bytes,
    Utf16,
    TabStops(i64),
    WideTabs(i64),
    /// Characters or bytes from the start of the file.
    Offset {
        bytes: bool,
    },
}

const UNITS: [Unit; 10] = [
    Unit::Characters,
    Unit::Bytes,
    Unit::Utf16,
    Unit::TabStops(8),
    Unit::TabStops(4),
    Unit::WideTabs(4),
    Unit::WideTabs(8),
    Unit::WideTabs(2),
    Unit::Offset { bytes: false },
    Unit::Offset { bytes: true },
];

/// Counts columns in one unit, forwards through the source.
pub(super) struct Ruler<'a> {
    source: &'a str,
    unit: Unit,
    at: usize,
    passed: i64,
}

impl<'a> Ruler<'a> {
    fn new(case: &Case<'a>, unit: Unit) -> Self {
        let lexed = case.expected.lexed;
        Self { source: lexed.source, unit, at: lexed.analysis.scan.origin as usize, passed: 0 }
    }

    fn column(&mut self, offset: usize) -> i64 {
        for c in self.source[self.at..offset].chars() {
            self.passed += match (self.unit, c) {
                (Unit::Offset { bytes: false }, _) => 1,
                (Unit::Offset { bytes: true }, _) => c.len_utf8() as i64,
                (_, '\n' | '\r') => -self.passed,
                (Unit::Bytes, _) => c.len_utf8() as i64,
                (Unit::Utf16, _) => c.len_utf16() as i64,
                (Unit::TabStops(width), '\t') => width - self.passed % width,
                (Unit::WideTabs(width), '\t') => width,
                _ => 1,
            };
        }
        self.at = offset;
        self.passed + 1
    }

    fn columns(&mut self, item: &Item) -> [i64; 2] {
        [self.column(item.span.start), self.column(item.span.end)]
    }
}

pub(super) struct Conventions {
    unit: Unit,
    /// Whether a token's one column is where it ends.
    gives_end: bool,
    /// Added to the line, the column and the end column.
    shifts: [i64; 3],
}

/// The shift that most numbers have, and how many have it. A large one must be nearly unanimous.
fn usual_shift(shifts: &Tally) -> (i64, u32) {
    let total: u32 = shifts.rows.iter().map(|row| row.2).sum();
    let mut best = (0, shifts.count(0, 0));
    for &(_, shift, count) in &shifts.rows {
        let shift = i64::from(shift as i32);
        let is_credible = shift == -1 || (count >= 3 && count * 10 >= total * if shift == 1 { 6 } else { 9 });
        if count > best.1 && is_credible {
            best = (shift, count);
        }
    }
    best
}

fn note(shifts: &mut Tally, printed: u32, own: i64) {
    if printed != NONE {
        shifts.add(0, (i64::from(printed) - own) as u32, 1);
    }
}

impl Conventions {
    pub fn infer(cases: &[Case]) -> Self {
        let mut best = (0, Self { unit: Unit::Characters, gives_end: false, shifts: [0; 3] });
        let columns =
            cases.iter().flat_map(Case::pairs).filter(|(_, entry)| entry.numbers[COLUMN] != NONE).count();
        for unit in UNITS {
            if best.0 as usize == columns {
                break;
            }
            let [mut starts, mut ends, mut lasts] = [(); 3].map(|()| Tally::default());
            for case in cases {
                let mut ruler = Ruler::new(case, unit);
                for (item, entry) in case.pairs() {
                    let [start, end] = ruler.columns(item);
                    note(&mut starts, entry.numbers[COLUMN], start);
                    note(&mut ends, entry.numbers[COLUMN], end);
                    note(&mut lasts, entry.numbers[END_COLUMN], end);
                }
            }
            for (gives_end, shifts) in [(false, &starts), (true, &ends)] {
                let (shift, count) = usual_shift(shifts);
                // Where most tokens are one character long, a few wrong starts could pass for ends.
                let is_odd = gives_end || matches!(unit, Unit::Offset { .. });
                if count > best.0 && (!is_odd || (count >= 3 && count as usize * 10 >= columns * 9)) {
                    let last = (-2..=0).rev().max_by_key(|&last: &i32| (lasts.count(0, last as u32), last));
                    best =
                        (count, Self { unit, gives_end, shifts: [0, shift, i64::from(last.unwrap_or(0))] });
                }
            }
        }
        // A line that is not counted moves all later ones, so only the first line shows the convention.
        let [mut early, mut all] = [(); 2].map(|()| Tally::default());
        for case in cases {
            let first = case.pairs().next().map_or(0, |(item, _)| item.start.line);
            for (item, entry) in case.pairs().filter(|(item, _)| item.start.line == item.end.line) {
                let is_early = item.start.line == first && case.expected.items[0].start.line == first;
                note(
                    if is_early { &mut early } else { &mut all },
                    entry.numbers[LINE],
                    item.start.line.into(),
                );
            }
        }
        best.1.shifts[LINE] = match usual_shift(&early) {
            _ if early.rows.is_empty() => {
                Some(usual_shift(&all).0).filter(|shift| shift.abs() == 1).unwrap_or(0)
            }
            (0, 0) if early.rows.len() == 1 && all.count(0, early.rows[0].1) >= 2 => {
                i64::from(early.rows[0].1 as i32)
            }
            (shift, _) => shift,
        };
        best.1
    }

    pub fn remarks(&self) -> Vec<Message> {
        let mut remarks = vec![];
        if self.shifts[LINE] != 0 {
            remarks.push(msg!("check.remark.lines-from", first = 1 + self.shifts[LINE]));
        }
        if self.gives_end {
            remarks.push(msg!("check.remark.end-column"));
        } else if self.shifts[COLUMN] != 0 {
            remarks.push(msg!("check.remark.columns-from", first = 1 + self.shifts[COLUMN]));
        }
        remarks.extend(match self.unit {
            Unit::Characters => None,
            Unit::Bytes => Some(msg!("check.remark.bytes")),
            Unit::Utf16 => Some(msg!("check.remark.utf16")),
            Unit::TabStops(width) | Unit::WideTabs(width) => Some(msg!("check.remark.tabs", width = width)),
            Unit::Offset { .. } => Some(msg!("check.remark.offsets")),
        });
        remarks
    }
}

/// Walks a listing's pairs in order. A slip that moves the later positions with it is reported once.
pub(super) struct Surveyor<'a> {
    conventions: &'a Conventions,
    ruler: Ruler<'a>,
    /// How far off the last line, column and length were.
    slips: [i64; 3],
    line: u32,
}

impl<'a> Surveyor<'a> {
    pub fn new(case: &Case<'a>, conventions: &'a Conventions) -> Self {
        Self { conventions, ruler: Ruler::new(case, conventions.unit), slips: [0; 3], line: 0 }
    }

    /// The message's key with the printed and the right number, if the entry's position is a new mistake.
    pub fn mistake(&mut self, item: &Item, entry: &Entry) -> Option<(&'static str, u32, i64)> {
        let [start, end] = self.ruler.columns(item);
        let shifts = self.conventions.shifts;
        // Flex gives a token of several lines the number of its last one.
        let is_last_line =
            i64::from(entry.numbers[LINE]) == i64::from(item.end.line) + shifts[LINE] + self.slips[LINE];
        let line = if is_last_line { item.end.line } else { item.start.line };
        let own = [line.into(), if self.conventions.gives_end { end } else { start }, end];
        let is_new_line = core::mem::replace(&mut self.line, item.start.line) != item.start.line;
        let keys = ["check.wrong-line", "check.wrong-column", "check.wrong-end"];
        let mut mistake = None;
        for slot in [LINE, COLUMN, END_COLUMN].into_iter().filter(|&slot| entry.numbers[slot] != NONE) {
            if slot != LINE && item.start.line != item.end.line && (slot == END_COLUMN || is_last_line) {
                continue;
            }
            let right = own[slot] + shifts[slot];
            let slip = i64::from(entry.numbers[slot]) - right;
            let last = core::mem::replace(&mut self.slips[slot], slip);
            let is_carried = match slot {
                LINE => slip == last,
                COLUMN => slip == last && !is_new_line,
                _ => slip == self.slips[COLUMN],
            };
            if slip != 0 && !is_carried {
                mistake.get_or_insert((keys[slot], entry.numbers[slot], right));
            }
        }
        mistake
    }
}
