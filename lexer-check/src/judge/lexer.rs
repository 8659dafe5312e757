//! What holds for all the listings of one lexer. It is inferred from all of them, so that a short listing
//! cannot pass off a mistake as a convention.

use super::naming::Naming;
use super::places::Places;
use super::values::Values;
use crate::align::Step;
use crate::case::Case;
use crate::expected::kinds::KindId;
use crate::names::{NameId, Names};
use crate::read::table::Notation;
use hashbrown::{HashMap, HashSet};
use lexer_core::Category;

/// A name for errors is given to many different texts. `LB` for `{` alone is a token's name.
const TEXTS_OF_AN_ERROR_NAME: usize = 4;

pub struct Lexer<'a> {
    pub names: &'a Names<'a>,
    pub kinds: Naming<'a>,
    pub categories: Naming<'a>,
    pub places: Places,
    pub values: Values,
    /// The kinds of the tokens that fit.
    pub listed_kinds: HashSet<KindId>,
    /// Whether a source has tokens and no error.
    pub has_valid_source: bool,
    /// Names that do not say "error", and that the lexer uses for errors all the same.
    error_names: HashSet<NameId>,
}

impl<'a> Lexer<'a> {
    pub fn infer(cases: &'a [Case<'a>], names: &'a Names<'a>, exact_kinds: bool) -> Self {
        let pairs = || cases.iter().flat_map(Case::pairs);
        let kinds = Naming::infer(
            pairs().filter_map(|pair| Some((pair.kind_name(names)?, pair.item))),
            names,
            exact_kinds,
        );
        let categories = pairs().filter_map(|pair| Some((pair.listed.category?, pair.item)));

        let mut bad_texts: HashMap<NameId, HashSet<&str>> = HashMap::new();
        for case in cases {
            for step in case.steps.iter().filter(|step| step.items.len() == 1 && !step.tokens.is_empty()) {
                let (item, name) = (&case.items(step)[0], case.tokens(step)[0].name);
                if let Some(name) =
                    name.filter(|&name| item.category == Category::Error && kinds.is_free(name))
                {
                    bad_texts.entry(name).or_default().insert(item.text);
                }
            }
        }
        let has_other_reports = exact_kinds || cases.iter().any(|case| !case.listing.reports.is_empty());
        bad_texts.retain(|_, texts| !has_other_reports || texts.len() >= TEXTS_OF_AN_ERROR_NAME);
        Self {
            names,
            categories: Naming::infer(categories, names, false),
            places: Places::judge(cases),
            values: Values::infer(cases),
            listed_kinds: pairs().filter(|pair| pair.item.is_token()).map(|pair| pair.item.kind).collect(),
            has_valid_source: cases.iter().any(|case| {
                !case.expected.has_errors && case.expected.items.iter().any(|item| item.is_token())
            }),
            error_names: bad_texts.into_keys().collect(),
            kinds,
        }
    }

    /// Whether the tokens of a step, whose one item has an error, report that error. A listing of texts
    /// alone has no other way to.
    pub fn lists_as_error(&self, case: &Case, step: &Step) -> bool {
        let is_token = case.items(step)[0].is_token();
        let is_error_name = |name: Option<NameId>| name.is_some_and(|name| self.error_names.contains(&name));
        match case.tokens(step) {
            [only] if only.name.is_none() => !self.kinds.has_names(),
            [_] if is_token => case.sheet.table == Some(Notation::OwnCsv),
            tokens => tokens.iter().all(|listed| is_error_name(listed.name)),
        }
    }
}
