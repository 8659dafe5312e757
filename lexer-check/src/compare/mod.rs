//! Compares two sets of rules on every text.
//!
//! They are equal if each text has the same tokens up to its first error, and that error starts at the same place.
//! `search` walks both machines together, and gives a shortest text for each way in which they part or name a
//! token. Each such text is then scanned by both, and only what that shows is reported. What no automaton can
//! settle is `undecided`.

mod cause;
mod naming;
mod run;
mod search;
mod side;
mod stream;
mod symbols;
mod tables;
mod undecided;

pub use stream::StreamToken;
pub use undecided::Undecided;

use cause::Fault;
use hashbrown::{HashMap, HashSet};
use lexer_core::text::show::excerpt;
use lexer_core::{Catalogue, Dialect, msg};
use search::Claim;
use serde::Serialize;
use stream::{Scanner, Streams};
use undecided::OpenQuestions;

/// More faults of one sort in one rule are told as one, with so many of their texts.
const MAX_ALIKE: usize = 3;
const MAX_QUOTED: usize = 40;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Comparison {
    /// Whether that is proved: nothing differs, and nothing is undecided.
    pub equal: bool,
    pub summary: String,
    /// One for each cause, the shortest input first.
    pub differences: Vec<Counterexample>,
    pub undecided: Vec<Undecided>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Counterexample {
    pub input: String,
    pub cause: &'static str,
    pub message: String,
    /// Absent where the fault is that there is no rule.
    pub rule_line: Option<u32>,
    /// The tokens of the reference and of the rules, each up to its first error.
    pub expected: Vec<StreamToken>,
    pub found: Vec<StreamToken>,
}

pub fn compare(reference: &Dialect, rules: &Dialect, catalogue: &Catalogue) -> Comparison {
    let scanners = Scanner::pair(reference, rules);
    let found = search::search(&scanners);
    let mut open = OpenQuestions::of(&scanners, &found.bounds, catalogue);

    let (mut faults, mut named) = (vec![], vec![]);
    let probes = undecided::texts_at_limits(&scanners);
    let claims = found.texts.iter().map(|(text, claim)| (text, Some(claim)));
    for (text, claim) in claims.chain(probes.iter().map(|text| (text, None))) {
        let streams = Streams::of(&scanners, text);
        if matches!(claim, Some(Claim::Agree)) {
            named.push(streams);
        } else if let Some(fault) = cause::first_fault(&streams, catalogue) {
            faults.push((fault, streams));
        } else if matches!(claim, Some(Claim::Differ)) {
            open.add_unconfirmed(text);
        }
    }
    faults.extend(naming::faults(&named).into_iter().map(|(fault, at)| (fault, named[at].clone())));
    faults.sort_by_key(|(_, streams)| streams.text.chars().count());

    let mut causes = HashSet::new();
    faults.retain(|(fault, streams)| {
        if !fault.is_sure {
            open.add_doubt(fault, streams.text);
        }
        fault.is_sure && causes.insert((fault.cause, fault.line, fault.about))
    });
    let differences = grouped(&faults, catalogue);
    let undecided = open.finish();
    let summary = match (differences.len(), undecided.len()) {
        (0, 0) => msg!("compare.equal", dialect = reference.name()),
        (0, count) => msg!("compare.undecided", dialect = reference.name(), count = count),
        (count, _) => msg!("compare.differs", dialect = reference.name(), count = count),
    };
    let equal = differences.is_empty() && undecided.is_empty();
    Comparison { equal, summary: catalogue.say(&summary), differences, undecided }
}

/// Where one rule has the same fault for many kinds, as with missing keywords, the first stands for them all.
fn grouped(faults: &[(Fault, Streams)], catalogue: &Catalogue) -> Vec<Counterexample> {
    let mut groups: HashMap<_, Vec<&str>> = HashMap::new();
    for (fault, streams) in faults {
        groups.entry((fault.cause, fault.line)).or_default().push(streams.text);
    }
    let shown = faults.iter().filter_map(|(fault, streams)| {
        let texts = &groups[&(fault.cause, fault.line)];
        let others = if texts.len() > MAX_ALIKE { &texts[1..] } else { &[] };
        (!others.contains(&streams.text)).then(|| counterexample(fault, streams, others, catalogue))
    });
    shown.collect()
}

fn counterexample(
    fault: &Fault,
    streams: &Streams,
    others: &[&str],
    catalogue: &Catalogue,
) -> Counterexample {
    let sentences = fault.sentences.iter().cloned().map(|mut sentence| {
        sentence.arguments.push(("dialect", excerpt(streams.expected.scanner.dialect.name())));
        catalogue.say(&sentence)
    });
    let line = fault.line.map(|line| catalogue.say(&msg!("compare.see-line", line = line)));
    let quoted = others.iter().take(MAX_QUOTED).map(|text| format!("`{}`", excerpt(text)));
    let quoted = Vec::from_iter(quoted.chain((others.len() > MAX_QUOTED).then(|| "…".to_owned()))).join(", ");
    let others = (!others.is_empty()).then(|| catalogue.say(&msg!("compare.likewise", inputs = quoted)));
    let sentences = sentences.chain(fault.error.clone()).chain(others).chain(line);
    Counterexample {
        input: streams.text.to_owned(),
        cause: fault.cause,
        message: Vec::from_iter(sentences).join(" "),
        rule_line: fault.line,
        expected: streams.expected.shown(),
        found: streams.found.shown(),
    }
}
