//! A listing that has been read with some layout and aligned with its source.

use crate::align::likeness::{Likeness, SeenNames};
use crate::align::listing::{Listed, Listing};
use crate::align::{Fit, Step, align};
use crate::expected::printed::unquoted;
use crate::expected::{Expected, Item};
use crate::layout::{Layout, Sort, Template};
use crate::names::{Name, NameId, Names};
use crate::read::sheet::Sheet;
use crate::read::{Entry, read};
use std::ops::Range;

pub struct Case<'a> {
    pub sheet: &'a Sheet<'a>,
    pub expected: &'a Expected<'a>,
    pub listing: Listing<'a>,
    pub steps: Vec<Step>,
}

/// A listed token with the item that it stands for.
#[derive(Clone, Copy)]
pub struct Pair<'a> {
    /// The index of `item`.
    pub at: usize,
    pub item: &'a Item<'a>,
    pub listed: &'a Listed<'a>,
    pub entry: &'a Entry<'a>,
    pub likeness: Likeness,
}

impl Pair<'_> {
    /// The name of its kind. A word that stands alone and is the token's own text is no name.
    pub fn kind_name(&self, names: &Names) -> Option<NameId> {
        let is_text = |name: &Name| {
            self.listed.text.is_none() && name.text == self.item.text && !name.meaning.is_plain()
        };
        self.listed.name.filter(|&name| !is_text(&names[name]))
    }

    /// Whether its text is only the start of its item, as `10` is of `10p`, whose value it also is.
    pub fn is_cut_short(&self) -> bool {
        let text = self.listed.text.map(|text| unquoted(text).unwrap_or(text)).unwrap_or_default();
        self.likeness == Likeness::SameValue
            && !text.is_empty()
            && self.item.text.len() > text.len()
            && self.item.text.starts_with(text)
    }
}

/// Some records of a sheet, with the items that they should list.
#[derive(Clone)]
pub struct Excerpt<'a> {
    pub sheet: &'a Sheet<'a>,
    pub records: Range<usize>,
    pub items: Range<usize>,
    /// One record can hold any number of entries.
    pub max_entries: usize,
}

impl<'a> Excerpt<'a> {
    pub fn whole(sheet: &'a Sheet<'a>) -> Self {
        Self {
            sheet,
            records: 0..sheet.records.len(),
            items: 0..sheet.expected.items.len(),
            max_entries: usize::MAX,
        }
    }
}

impl<'a> Case<'a> {
    /// The excerpts are of one lexer, so what one shows about its names holds for the next.
    pub fn all(excerpts: &[Excerpt<'a>], layout: &Layout, names: &mut Names) -> Vec<Self> {
        let mut seen = SeenNames::default();
        let case = |&Excerpt { sheet, ref records, ref items, max_entries }: &Excerpt<'a>| {
            let listing = Listing::new(read(sheet, records.clone(), layout, max_entries), sheet, names);
            let steps = align(sheet.expected, items.clone(), &listing.tokens, names, &mut seen);
            Self { sheet, expected: sheet.expected, listing, steps }
        };
        excerpts.iter().map(case).collect()
    }

    pub fn pair(&self, step: &Step) -> Option<Pair<'_>> {
        let Fit::Pair(likeness) = step.fit else { return None };
        let (at, token) = (step.items.start, step.tokens.start);
        let (listed, entry) = (&self.listing.tokens[token], self.listing.entry(token));
        Some(Pair { at, item: &self.expected.items[at], listed, entry, likeness })
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair<'_>> {
        self.steps.iter().filter_map(|step| self.pair(step))
    }

    pub fn items(&self, step: &Step) -> &[Item<'a>] {
        &self.expected.items[step.items.clone()]
    }

    pub fn tokens(&self, step: &Step) -> &[Listed<'a>] {
        &self.listing.tokens[step.tokens.clone()]
    }

    /// Whether the step leaves out a token that a listing must have.
    pub fn loses_token(&self, step: &Step) -> bool {
        let items = self.items(step);
        let (Some(first), Some(last)) = (items.first(), items.last()) else { return false };
        !step.is_pair() && (first.required_from_here > last.required_from_here || !last.is_optional())
    }

    /// `None` on standard error.
    pub fn listing_line(&self, entry: &Entry) -> Option<u32> {
        self.sheet.records[entry.record].line
    }
}

/// Leaves out the proposed templates that read no line, so that the layout is short to show.
pub fn drop_idle_templates(layout: &mut Layout, given: &Layout, cases: &mut [Case]) {
    let is_lead = |template: &Template| template.sort == Sort::Token && !template.gives_token();
    let mut is_kept: Vec<bool> = layout
        .templates
        .iter()
        .map(|template| is_lead(template) || given.templates.contains(template))
        .collect();
    let used = cases.iter().flat_map(|case| &case.listing.entries).filter_map(|entry| entry.template);
    used.for_each(|template| is_kept[template] = true);
    let new_places: Vec<usize> =
        (0..is_kept.len()).map(|at| is_kept[..at].iter().filter(|&&is_kept| is_kept).count()).collect();
    for entry in cases.iter_mut().flat_map(|case| &mut case.listing.entries) {
        entry.template = entry.template.map(|template| new_places[template]);
    }
    let mut is_kept = is_kept.into_iter();
    layout.templates.retain(|_| is_kept.next() == Some(true));
}
