//! The templates that were given and those proposed so far, and the order that makes them a layout.

use super::drafts::Draft;
use crate::layout::{Field, Layout, MAX_TEMPLATES, OpenId, Piece, Sort, Template};
use std::cmp::Reverse;

#[derive(Clone)]
pub struct Proposal {
    pub given: Vec<Template>,
    pub tokens: Vec<Template>,
    /// For errors, and for lines to ignore.
    pub others: Vec<Template>,
    open_fields: usize,
}

impl Proposal {
    pub fn new(given: &Layout) -> Self {
        Self { given: given.templates.clone(), tokens: vec![], others: vec![], open_fields: 0 }
    }

    pub fn has_given_tokens(&self) -> bool {
        self.given.iter().any(|template| template.sort == Sort::Token)
    }

    /// The layout must stay one that can be given back.
    pub fn is_full(&self) -> bool {
        self.given.len() + self.tokens.len() + self.others.len() >= MAX_TEMPLATES
    }

    pub fn add_other(&mut self, template: Template) {
        if !self.is_full() && !self.others.contains(&template) && template.can_be_written() {
            self.others.push(template);
        }
    }

    /// Numbers the draft's open fields anew, so that no two templates share one.
    pub fn add_draft(&mut self, draft: &Draft) {
        let is_same = |a: &Template, b: &Template| a.to_string() == b.to_string();
        let is_new = |template: &&Template| !self.tokens.iter().any(|known| is_same(known, template));
        let mut templates: Vec<Template> = draft.surroundings.iter().filter(is_new).cloned().collect();
        templates.push(draft.template.clone());
        for piece in templates.iter_mut().flat_map(|template| &mut template.pieces) {
            if let Piece::Field(Field::Open(_, id)) = piece {
                (*id, self.open_fields) = (OpenId(self.open_fields), self.open_fields + 1);
            }
        }
        self.tokens.extend(templates);
    }

    pub fn with(&self, draft: &Draft) -> Layout {
        let mut trial = self.clone();
        trial.tokens.extend(draft.surroundings.iter().chain([&draft.template]).cloned());
        trial.layout()
    }

    /// Other lines come before tokens, what was given before what is proposed, and a template that says more
    /// before one that says less.
    pub fn layout(&self) -> Layout {
        let (mut others, mut tokens) = (self.others.clone(), self.tokens.clone());
        others.sort_by_key(|template| template.sort);
        tokens.sort_by_key(|template| {
            let is_certain = !template.has(Field::Unknown);
            let has_text = template.has(Field::Text);
            Reverse((
                template.gives_token(),
                is_certain,
                template.literal_length(),
                has_text,
                template.fields().count(),
            ))
        });
        let first_token = self.given.iter().position(|template| template.sort == Sort::Token);
        let (before, after) = self.given.split_at(first_token.unwrap_or(self.given.len()));
        Layout { templates: [before, &others, after, &tokens].concat() }
    }
}
