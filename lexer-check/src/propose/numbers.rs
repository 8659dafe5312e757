//! Names the open numbers of the token templates: by their labels, or else by what they keep in step with.

use super::by_kind::ByKind;
use super::slots::{Misfit, Slot};
use crate::case::{Case, Pair};
use crate::counting::Reading;
use crate::expected::Expected;
use crate::layout::{Field, Piece, Syntax, Template};
use crate::names::vocabulary::{self as words, is};
use hashbrown::HashMap;

/// Enough to tell the fields apart, and few enough to try every way of counting on.
const MAX_EXAMPLES: usize = 1000;
/// Starts the text before a number that follows another field.
const AFTER_FIELD: &str = "{}";
/// The likeliest first.
const PLACES: [Field; 6] =
    [Field::Line, Field::Column, Field::EndColumn, Field::EndLine, Field::Offset, Field::EndOffset];

/// The meaning of each open number in `templates`.
pub fn name_numbers(templates: &[&Template], cases: &[Case]) -> HashMap<Field, Field> {
    let sources: Vec<&Expected> = cases.iter().map(|case| case.expected).collect();
    // A rare template has few examples, and shares those of the ones that have their numbers alike.
    let likeness = |template: &Template| {
        let labels: Vec<_> = numbers(template).iter().map(|(_, before)| labelled(before)).collect();
        (labels, template.gives_token())
    };
    let mut meanings = HashMap::new();
    for template in templates {
        let is_open =
            |field: &Field| matches!(field, Field::Open(Syntax::Digits, _)) && !meanings.contains_key(field);
        if !template.fields().any(|field| is_open(&field)) {
            continue;
        }
        let alike: Vec<&Template> =
            templates.iter().copied().filter(|other| likeness(other) == likeness(template)).collect();
        let own = numbers(template);
        let fields: Vec<Vec<Field>> =
            (0..own.len()).map(|at| alike.iter().map(|other| numbers(other)[at].0).collect()).collect();
        let slots: Vec<Slot> = (own.into_iter().zip(&fields))
            .map(|((_, before), fields)| slot(before, fields, cases, &sources))
            .collect();
        let mut naming = Naming {
            meanings: fields
                .iter()
                .map(|fields| fields.iter().copied().find(|field| !matches!(field, Field::Open(..))))
                .collect(),
            misfits: slots
                .iter()
                .map(|slot| PLACES.map(|place| (place, slot.misfit(place))).into())
                .collect(),
            slots: &slots,
            has_kind: alike.iter().any(|other| other.has(Field::Kind)) || !template.gives_token(),
            is_longer: templates
                .iter()
                .any(|other| other.has(Field::Text) && numbers(other).len() < slots.len()),
        };
        naming.run();
        for (fields, meaning) in fields.iter().zip(naming.meanings) {
            let open = fields.iter().filter(|field| matches!(field, Field::Open(..)));
            meanings.extend(open.map(|&field| (field, meaning.unwrap_or(Field::Unknown))));
        }
    }
    meanings
}

/// Each number of a template, with the literal before it.
fn numbers(template: &Template) -> Vec<(Field, String)> {
    let (mut numbers, mut before) = (vec![], String::new());
    for piece in &template.pieces {
        match piece {
            Piece::Literal(literal) if literal.contains(char::is_alphabetic) => before = literal.clone(),
            Piece::Literal(literal) => before.push_str(literal),
            Piece::Field(field) if field.syntax() == Syntax::Digits => {
                numbers.push((*field, std::mem::take(&mut before)))
            }
            Piece::Field(_) => before = AFTER_FIELD.to_owned(),
            Piece::Blank | Piece::LineBreak => {}
        }
    }
    numbers
}

fn labelled(before: &str) -> Option<Field> {
    let all = words::words_of(before);
    let (last, last_two) = (all.last()?, all[all.len().saturating_sub(2)..].concat());
    let lists = [
        (words::END_LINE, Field::EndLine),
        (words::END_COLUMN, Field::EndColumn),
        (words::LINE, Field::Line),
        (words::COLUMN, Field::Column),
    ];
    lists
        .into_iter()
        .find(|(list, _)| words::is_in(&last_two, list) || is(last, list))
        .map(|(_, field)| field)
}

fn slot<'a>(before: String, fields: &[Field], cases: &'a [Case], sources: &'a [&Expected]) -> Slot<'a> {
    let pairs =
        cases.iter().enumerate().flat_map(|(source, case)| case.pairs().map(move |pair| (source, pair)));
    let examples = pairs.filter(|(_, pair)| pair.item.is_token()).filter_map(|(source, pair)| {
        let printed = fields.iter().find_map(|&field| pair.entry.number(field))?;
        Some((Reading { source, item: pair.at, printed }, pair))
    });
    Slot { before, examples: examples.take(MAX_EXAMPLES).collect(), sources }
}

/// The numbers of one template, while they get their meanings.
struct Naming<'a> {
    slots: &'a [Slot<'a>],
    misfits: Vec<HashMap<Field, Misfit>>,
    meanings: Vec<Option<Field>>,
    has_kind: bool,
    /// Whether other tokens are printed with fewer numbers.
    is_longer: bool,
}

impl Naming<'_> {
    fn run(&mut self) {
        self.skip_time_stamp();
        for place in PLACES {
            self.give(place, |naming, at| labelled(&naming.slots[at].before) == Some(place));
        }
        self.give(Field::Value, |naming, at| {
            let (slot, is_line) = (&naming.slots[at], naming.misfits[at][&Field::Line].wrong == 0);
            let is_last = at + 1 == naming.slots.len();
            let is_added = naming.is_longer && is_last && slot.is_only_for_values();
            (is_added && slot.before.starts_with(AFTER_FIELD))
                || ((slot.is_value() || is_added) && (!is_line || at > 0))
        });
        for place in PLACES {
            self.give(place, |naming, at| naming.has_the_form_of(at, place));
            self.give(place, |naming, at| naming.misfits[at][&place].wrong == 0);
            self.give(place, |naming, at| naming.is_stuck(at, place));
            self.give(place, |naming, at| naming.is_miscounted(at, place));
            // Where one token decides between this and a less likely meaning, it may as well be a mistake.
            let is_likely = place == Field::Line || (place == Field::Column && self.has(Field::Line));
            if is_likely
                && let Some(at) = self.best(place, |naming, at| naming.misfits[at][&place].wrong == 1)
            {
                let slot = &self.slots[at];
                let is_before_all = at == 0 && !slot.before.starts_with(AFTER_FIELD);
                self.meanings[at] = match () {
                    _ if slot.has_numbers_of_yacc() && !self.has_kind => Some(Field::Kind),
                    _ if !self.is_explained(at) && (is_before_all || slot.examples.len() > 1) => Some(place),
                    _ => Some(Field::Unknown),
                };
            }
        }
        for (at, slot) in self.slots.iter().enumerate() {
            self.meanings[at] = match self.meanings[at] {
                Some(Field::EndColumn) => Some(slot.end_column()),
                None => self.leftover(slot),
                meaning => meaning,
            };
        }
    }

    /// A log starts each line with the time, as `10:15:02,100`, and perhaps with the date before that.
    fn skip_time_stamp(&mut self) {
        let is_time = |word: &[u8]| {
            word.iter().zip(b"00:00:00").all(|(&c, &form)| c == form || (c.is_ascii_digit() && form == b'0'))
        };
        let has_time = |(_, pair): &(Reading, Pair)| pair.entry.words.as_bytes().windows(8).any(is_time);
        let is_hour = |slots: &[Slot]| {
            slots[1..].iter().all(|slot| slot.before == ":") && slots[0].examples.iter().all(has_time)
        };
        let Some(hour) = self.slots.windows(3).position(is_hour) else { return };
        let has_fraction = self.slots.get(hour + 3).is_some_and(|slot| matches!(&*slot.before, "," | "."));
        for meaning in &mut self.meanings[..hour + 3 + usize::from(has_fraction)] {
            meaning.get_or_insert(Field::Number);
        }
    }

    fn has(&self, meaning: Field) -> bool {
        self.meanings.contains(&Some(meaning))
    }

    /// If no number has the meaning yet, the open one that `may` have it and suits it best.
    fn best(&self, meaning: Field, may: impl Fn(&Self, usize) -> bool) -> Option<usize> {
        let open = (0..self.slots.len())
            .filter(|&at| !self.has(meaning) && self.meanings[at].is_none() && may(self, at));
        open.min_by_key(|&at| self.misfits[at].get(&meaning).map(|misfit| misfit.wrong))
    }

    fn give(&mut self, meaning: Field, may: impl Fn(&Self, usize) -> bool) {
        if let Some(at) = self.best(meaning, may) {
            self.meanings[at] = Some(meaning);
        }
    }

    /// `3:7` is a line and a column, and `7-9` a range of columns, unless it goes on as `7-4:2`.
    fn has_the_form_of(&self, at: usize, place: Field) -> bool {
        let follows =
            |earlier, sign| at > 0 && self.meanings[at - 1] == Some(earlier) && self.slots[at].before == sign;
        match place {
            Field::Column => follows(Field::Line, ":"),
            Field::EndColumn => {
                follows(Field::Column, "-")
                    && self.slots.get(at + 1).is_none_or(|next| !matches!(&*next.before, ":" | ","))
            }
            _ => false,
        }
    }

    /// A line or a column that never advances must not pass for something else.
    fn is_stuck(&self, at: usize, place: Field) -> bool {
        let slot = &self.slots[at];
        let is_better_elsewhere =
            (0..self.slots.len()).any(|other| other != at && self.is_miscounted(other, place));
        !is_better_elsewhere
            && match (place, slot.constant()) {
                (Field::Line, Some(constant)) => {
                    constant <= 1 || (slot.examples.len() > 1 && !slot.has_numbers_of_yacc())
                }
                (Field::Column, Some(constant)) => {
                    constant <= 1 && self.meanings[..at].contains(&Some(Field::Line))
                }
                _ => false,
            }
    }

    /// Right at times, with few slips or as a line that only rises, and with no better explanation.
    fn is_miscounted(&self, at: usize, place: Field) -> bool {
        let (slot, Misfit { wrong, slips }) = (&self.slots[at], self.misfits[at][&place]);
        let is_near = slips * 3 <= slot.examples.len() || (place == Field::Line && slot.never_falls());
        let is_nearest = PLACES.iter().all(|&other| {
            self.has(other)
                || self.misfits[at][&other].slips >= slips
                || place == Field::Line && wrong * 2 < slot.examples.len()
        });
        wrong < slot.examples.len()
            && is_near
            && is_nearest
            && slot.constant().is_none()
            && !self.is_explained(at)
    }

    /// Whether some free meaning suits it without a fault.
    fn is_explained(&self, at: usize) -> bool {
        let slot = &self.slots[at];
        let ByKind { repeats, changes, .. } = slot.by_kind();
        let is_kind = changes == 0 && repeats > 1 && slot.constant().is_none();
        is_kind
            || slot.is_count()
            || PLACES.iter().any(|place| !self.has(*place) && self.misfits[at][place].wrong == 0)
    }

    /// A number that is no place. Beside a name, the number of a kind is not compared again.
    fn leftover(&self, slot: &Slot) -> Option<Field> {
        let ByKind { repeats, changes, .. } = slot.by_kind();
        let may_be_kind = repeats >= changes && (slot.constant().is_none() || slot.has_numbers_of_yacc());
        if slot.is_count() && !slot.has_numbers_of_yacc() {
            Some(Field::Number)
        } else if may_be_kind && !self.has_kind && !self.has(Field::Kind) {
            Some(Field::Kind)
        } else {
            (changes == 0
                && (repeats > 1
                    || slot.has_numbers_of_yacc()
                    || slot.constant().is_some() && slot.examples.len() > 2))
                .then_some(Field::Number)
        }
    }
}
