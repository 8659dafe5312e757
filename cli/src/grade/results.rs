//! What became of each test, which every format of the report is written from.

use super::runner::{CANNOT_START, Fault, Input, Output};
use lexer_check::{CheckReport, Difference, Marks, Verdict};
use lexer_core::text::show::{clip, visible};
use lexer_core::{Catalogue, msg};
use std::time::Duration;

const LAST_LINES: usize = 5;
const LAST_LINE_CHARACTERS: usize = 200;

pub struct Test<'a> {
    pub file: String,
    pub source: &'a str,
    pub duration: Duration,
    pub outcome: Result<CheckReport, Fault>,
    complaints: String,
}

impl<'a> Test<'a> {
    /// `report` is that of `output`'s listing, if it has one.
    pub fn new(input: &'a Input, output: Output, report: Option<CheckReport>) -> Self {
        // A lexer may well exit with a failure after an error. If that error is false, it is the thing to mend.
        let is_excused = report.as_ref().is_some_and(|report| report.involves_error);
        let failure =
            |status: i32| Fault { cause: "crash", message: msg!("grade.exit-status", status = status) };
        let outcome = match (output.listing, output.failure.filter(|_| !is_excused), report) {
            (Ok(_), None, Some(report)) => Ok(report),
            (Ok(_), status, _) => Err(failure(status.unwrap_or_default())),
            (Err(fault), ..) => Err(fault),
        };
        let file = input.path.to_string_lossy().into_owned();
        Self {
            file,
            source: &input.source,
            duration: output.duration,
            outcome,
            complaints: output.complaints,
        }
    }

    pub fn verdict(&self) -> Verdict {
        self.outcome.as_ref().map_or(Verdict::Differs, |report| report.verdict)
    }

    pub fn has_passed(&self) -> bool {
        self.verdict() == Verdict::Agrees
    }

    pub fn differences(&self) -> &[Difference] {
        self.outcome.as_ref().map_or(&[], |report| &report.differences)
    }

    /// The cause and the message of what went wrong first.
    pub fn failure(&self, catalogue: &Catalogue) -> Option<(&str, String)> {
        match &self.outcome {
            Err(fault) => Some((fault.cause, catalogue.say(&fault.message))),
            Ok(report) => report.differences.first().map(|first| (first.cause, first.message.clone())),
        }
    }

    /// A line for each difference, or else the end of standard error, where a crash gives its reason.
    pub fn details(&self) -> Vec<String> {
        if self.outcome.is_ok() {
            let line = |found: &Difference| {
                format!("{}:{}: {}: {}", found.line, found.column, found.cause, found.message)
            };
            return self.differences().iter().map(|found| visible(&line(found))).collect();
        }
        let last: Vec<&str> = self.complaints.lines().rev().take(LAST_LINES).collect();
        last.iter().rev().map(|line| visible(&clip(line, LAST_LINE_CHARACTERS))).collect()
    }
}

pub struct Results<'a> {
    pub tests: Vec<Test<'a>>,
    pub catalogue: &'a Catalogue,
}

impl Results<'_> {
    pub fn reports(&self) -> impl Iterator<Item = &CheckReport> {
        self.tests.iter().filter_map(|test| test.outcome.as_ref().ok())
    }

    pub fn marks(&self) -> Marks<'_, Difference> {
        Marks::new(self.tests.iter().map(|test| test.outcome.as_ref().ok().map(|report| &report.evidence)))
    }

    pub fn passed(&self) -> usize {
        self.tests.iter().filter(|test| test.has_passed()).count()
    }

    pub fn cannot_start(&self) -> Option<&Fault> {
        self.tests
            .iter()
            .find_map(|test| test.outcome.as_ref().err().filter(|fault| fault.cause == CANNOT_START))
    }

    pub fn summary(&self) -> String {
        let passed = msg!("grade.summary", count = self.tests.len(), passed = self.passed());
        [passed, msg!("grade.score", score = self.marks().score())]
            .map(|part| self.catalogue.say(&part))
            .join(" ")
    }
}
