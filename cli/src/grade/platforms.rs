//! The results of grading as Gradescope and Moodle's Virtual Programming Lab read them.

use super::report;
use super::results::{Results, Test};
use lexer_core::format::json::to_json;
use serde_json::json;

const DIFFERENCES_OF_A_TEST: usize = 3;

fn plain_report(results: &Results) -> String {
    anstream::adapter::strip_str(&report::text(results)).to_string()
}

/// The content of `results.json`. The score at the top overrides the tests', so they have none.
pub fn gradescope(results: &Results) -> String {
    let test = |test: &Test| {
        let fault = test.outcome.as_ref().err().map(|fault| results.catalogue.say(&fault.message));
        let details =
            test.details().into_iter().take(if fault.is_some() { usize::MAX } else { DIFFERENCES_OF_A_TEST });
        json!({
            "name": test.file,
            "status": if test.has_passed() { "passed" } else { "failed" },
            "output": fault.into_iter().chain(details).collect::<Vec<_>>().join("\n"),
        })
    };
    // In any other format, what a student's program printed would be read as markup.
    let record = json!({
        "score": results.marks().score(),
        "output": plain_report(results),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "tests": results.tests.iter().map(test).collect::<Vec<_>>(),
    });
    to_json(&record).unwrap_or_default()
}

/// What `vpl_execution` prints. VPL reads its tags only at the start of a line, and shows a line after `>` as
/// it is, so a student's program cannot set its own grade.
pub fn vpl(results: &Results) -> String {
    let bound =
        |name: &str| std::env::var(name).ok()?.trim().parse::<f64>().ok().filter(|bound| bound.is_finite());
    let (least, most) = (bound("VPL_GRADEMIN").unwrap_or(0.0), bound("VPL_GRADEMAX").unwrap_or(100.0));
    let hundredths = (100.0 * least + (most - least) * f64::from(results.marks().score())).round();
    let report = plain_report(results);
    let body: String = report.lines().skip(1).map(|line| format!(">{line}\n")).collect();
    format!("<|--\n-{}\n{body}--|>\nGrade :=>> {}", results.summary(), hundredths / 100.0)
}
