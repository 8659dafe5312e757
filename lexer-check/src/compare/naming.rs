//! The names of tokens that both scanners cut alike, judged by the same rules as those in a listing.

use super::cause::Fault;
use super::stream::Streams;
use crate::expected::kinds::Kinds;
use crate::expected::{Expected, Item};
use crate::judge::finding::Cause;
use crate::judge::naming::Naming;
use crate::names::Names;
use hashbrown::HashSet;
use lexer_core::dialect::Doubt;
use lexer_core::message::Message;
use lexer_core::text::show::excerpt;

/// Each fault comes with the index of the example that shows it.
pub fn faults(examples: &[Streams]) -> Vec<(Fault, usize)> {
    let Some(first) = examples.first() else { return vec![] };
    let kinds = Kinds::of(first.expected.scanner.dialect).with_none_left_out();
    let expected =
        Vec::from_iter(examples.iter().map(|streams| Expected::new(&streams.expected.lexed, &kinds)));
    let (mut names, mut named, mut seen) = (Names::new(&kinds), vec![], HashSet::new());
    for (at, streams) in examples.iter().enumerate() {
        let pairs = streams.expected.entries.iter().zip(&streams.found.entries).take(streams.agreeing());
        for (right, given) in pairs.filter(|(right, _)| right.error.is_none()) {
            let Some(item) = expected[at].items.iter().find(|item| item.index == right.token) else {
                continue;
            };
            if seen.insert((item.text, streams.expected.rule(right.token), streams.found.rule(given.token))) {
                named.push((names.id(&streams.found.kind(given.token).name), item, given.token, at));
            }
        }
    }
    // A name that is only assumed must not count against those that are sure.
    let is_sure = |&&(_, item, token, at): &&(_, &Item, usize, usize)| {
        let Streams { expected, found, .. } = &examples[at];
        expected.doubt(item.index).max(found.doubt(token)) < Some(Doubt::Name)
            && found.is_sure_up_to(item.span.start)
    };
    let naming =
        Naming::infer(named.iter().filter(is_sure).map(|&(name, item, ..)| (name, item)), &names, false);
    let mut faults = vec![];
    for &(name, item, token, at) in
        named.iter().filter(is_sure).filter(|(name, item, ..)| names[*name].text != kinds[item.kind].name)
    {
        let Some(finding) = naming.mistake(Some(name), item, 0, 0..0) else { continue };
        let key = match (finding.cause, finding.key) {
            // With all the rules in view, a name of the student's own among the dialect's is seen to be no slip.
            (_, "check.foreign-name") => continue,
            (Cause::KeywordAsName, _) => "compare.keyword-as-name",
            (Cause::NameAsKeyword, _) => "compare.name-as-keyword",
            (Cause::Unsettled, _) => "compare.shared-name",
            _ => "compare.wrong-kind",
        };
        let finding = finding.with("expected", excerpt(item.text)).with("kind", kinds[item.kind].name);
        let sentences = [key]
            .into_iter()
            .chain(finding.hint.filter(|_| finding.cause != Cause::KeywordAsName))
            .map(|key| Message { key, arguments: finding.arguments.clone() });
        let Streams { expected, found, .. } = &examples[at];
        let fault = Fault {
            cause: finding.cause.name(),
            sentences: sentences.collect(),
            error: None,
            line: found.kind(token).line,
            about: Some(expected.rule(item.index)),
            is_sure: !finding.cause.is_doubt(),
        };
        faults.push((fault, at));
    }
    faults
}
