//! The reference: what a right listing of one source holds.

pub mod kinds;
pub mod printed;
pub mod spellings;

use kinds::{KindId, Kinds};
use lexer_core::dialect::{Layout, Listing};
use lexer_core::format::printf::listed_text;
use lexer_core::text::case::fold;
use lexer_core::text::show::without_controls;
use lexer_core::{Category, Lexed, Position, Severity, Token};
use printed::{STAND_INS, canonical_number, is_rounding_of, unquoted, with_line_feeds};
use spellings::{Match, SpellingId, Spellings};
use std::ops::Range;

/// A token, a comment or a stretch of bad text. Blanks and the end token are left out.
pub struct Item<'a> {
    /// Its index among all tokens, trivia included.
    pub index: usize,
    pub span: Range<usize>,
    pub text: &'a str,
    pub value: Option<String>,
    pub kind: KindId,
    pub category: Category,
    pub layout: Option<Layout>,
    pub start: Position,
    pub end: Position,
    /// The index of its error among the diagnostics. A token that is too long has a kind and an error.
    pub error: Option<usize>,
    /// How many items from this one on a right listing must have.
    pub required_from_here: usize,
    text_spelling: SpellingId,
    /// Its value, and its text without delimiters or in another case.
    other_spellings: Vec<SpellingId>,
}

impl Item<'_> {
    pub fn is_comment(&self) -> bool {
        self.category.is_trivia()
    }

    /// Whether a right listing may leave it out.
    pub fn is_optional(&self) -> bool {
        self.is_comment() || self.error.is_some()
    }

    /// Whether it has a kind that a parser would see.
    pub fn is_token(&self) -> bool {
        !self.is_comment() && self.category != Category::Error
    }

    /// Whether it is a token such as `NEWLINE` or `DEDENT`, whose text cannot be seen.
    pub fn is_blank(&self) -> bool {
        self.is_token() && !self.has_free_text() && self.text.trim().is_empty()
    }

    /// Whether its kind says little about its text, as for a name and unlike for a keyword.
    pub fn has_free_text(&self) -> bool {
        matches!(self.category, Category::Identifier | Category::Number | Category::String)
    }

    /// `spellings` are those of a printed text.
    pub fn has_text(&self, spellings: &[SpellingId]) -> bool {
        spellings.contains(&self.text_spelling)
    }

    /// Whether a printed text is its value, or its text in another form.
    pub fn has_value(&self, printed: &str, spellings: &[SpellingId]) -> bool {
        let is_rounded = |value: &String| is_rounding_of(unquoted(printed).unwrap_or(printed), value);
        self.other_spellings.iter().any(|id| spellings.contains(id))
            || (self.category == Category::Number && self.value.as_ref().is_some_and(is_rounded))
    }
}

pub struct Expected<'a> {
    pub lexed: &'a Lexed<'a>,
    pub source: &'a str,
    pub kinds: &'a Kinds<'a>,
    pub items: Vec<Item<'a>>,
    pub spellings: Spellings,
    /// The length of the longest item, in bytes.
    pub longest: usize,
    /// A mode that is left open is an error too, though it may be at no item.
    pub has_errors: bool,
    /// If a line goes back to no open level: how many blocks were opened and closed before it. Lexers recover in
    /// different ways, so the later ones are no items.
    pub sure_blocks: Option<usize>,
    /// A kind of the source that the course's listing leaves out. Such tokens are no items.
    pub left_out: Option<KindId>,
    /// Whether some items are line breaks or indentations, which have nothing but blanks to show.
    pub has_blank_items: bool,
    /// The indices of the items with an error, and of the comments.
    errors: Vec<usize>,
    comments: Vec<usize>,
}

impl<'a> Expected<'a> {
    pub fn new(lexed: &'a Lexed<'a>, kinds: &'a Kinds<'a>) -> Self {
        let mut spellings = Spellings::default();
        let (mut items, mut sure_blocks, mut left_out) = (Vec::<Item>::new(), None, None);
        for (index, (token, start, end)) in lexed.placed_tokens(true).enumerate() {
            let (text, category, value) = (token.text(), token.category(), token.value());
            let is_blank = category == Category::Eof || (category.is_trivia() && text.trim().is_empty());
            let Some(kind) = kinds.named(token.kind()).filter(|_| !is_blank) else { continue };
            if kinds[kind].is_left_out {
                left_out = Some(kind);
                continue;
            }
            let layout = lexed.scanned().kind(index).layout();
            match layout {
                Some(Layout::StrayDedent) if sure_blocks.is_none() => {
                    sure_blocks =
                        Some(items.iter().filter(|item| item.layout.is_some_and(marks_block)).count());
                }
                Some(layout) if marks_block(layout) && sure_blocks.is_some() => continue,
                _ => {}
            }
            items.push(Item {
                text_spelling: spellings.add(Match::Exact, &with_line_feeds(text)),
                other_spellings: other_spellings(lexed, token, value.as_deref(), &mut spellings),
                span: token.span(),
                error: None,
                required_from_here: 0,
                index,
                text,
                value,
                kind,
                category,
                layout,
                start,
                end,
            });
        }
        for (index, error) in lexed.diagnostics().enumerate() {
            let at = items.partition_point(|item| item.span.end <= error.span().start);
            let is_its = |item: &&mut Item| left_out.is_none() || item.span.start <= error.span().start;
            if let Some(item) =
                items.get_mut(at).filter(is_its).filter(|_| error.severity() == Severity::Error)
            {
                item.error.get_or_insert(index);
            }
        }
        let mut required = 0;
        for item in items.iter_mut().rev() {
            required += usize::from(!item.is_optional());
            item.required_from_here = required;
        }
        let longest = items.iter().map(|item| item.text.len()).max().unwrap_or(0);
        let indices =
            |is_wanted: fn(&Item) -> bool| (0..items.len()).filter(|&at| is_wanted(&items[at])).collect();
        let (errors, comments) = (indices(|item| item.error.is_some()), indices(|item| item.is_comment()));
        let has_blank_items = items.iter().any(Item::is_blank);
        let has_errors = lexed.diagnostics().any(|diagnostic| diagnostic.severity() == Severity::Error);
        Self {
            lexed,
            source: lexed.source(),
            kinds,
            items,
            spellings,
            longest,
            has_errors,
            sure_blocks,
            left_out,
            has_blank_items,
            errors,
            comments,
        }
    }

    /// The source without a byte-order mark, which a lexer neither counts nor repeats.
    pub fn unmarked_source(&self) -> &'a str {
        self.source.trim_start_matches('\u{feff}')
    }

    /// How the course prints its tokens.
    pub fn listing(&self) -> &'a Listing {
        &self.lexed.dialect().settings().listing
    }

    /// Whether the course's listing has a line for this comment.
    pub fn is_listed_by_course(&self, comment: &Item) -> bool {
        self.listing()
            .own_template(self.kind_name(comment), comment.category)
            .is_some_and(|line| !line.is_empty())
    }

    /// Whether the course's listing leaves this item's error out, as one with a file for errors does.
    pub fn is_error_left_out(&self, item: &Item) -> bool {
        let error = item.error.map(|error| self.lexed.diagnostic(error));
        error.is_some_and(|error| self.listing().template_for_error(error.code()).is_empty())
    }

    /// Whether a printed value says that there is none.
    pub fn is_stand_in(&self, printed: &str) -> bool {
        STAND_INS.contains(&printed) || (!printed.is_empty() && printed == self.listing().no_value)
    }

    pub fn errors(&self) -> &[usize] {
        &self.errors
    }

    pub fn errors_in(&self, items: &Range<usize>) -> &[usize] {
        within(&self.errors, items)
    }

    pub fn comments_in(&self, items: &Range<usize>) -> &[usize] {
        within(&self.comments, items)
    }

    /// What messages call an item: its text, or its kind if there is nothing to see.
    pub fn shown(&self, item: &Item<'a>) -> &'a str {
        if item.is_blank() { self.kind_name(item) } else { item.text }
    }

    pub fn kind_name(&self, item: &Item) -> &'a str {
        self.kinds[item.kind].name
    }
}

pub fn marks_block(layout: Layout) -> bool {
    matches!(layout, Layout::Indent | Layout::Dedent)
}

fn within<'a>(sorted: &'a [usize], range: &Range<usize>) -> &'a [usize] {
    &sorted[sorted.partition_point(|&at| at < range.start)..sorted.partition_point(|&at| at < range.end)]
}

fn other_spellings(lexed: &Lexed, token: Token, value: Option<&str>, all: &mut Spellings) -> Vec<SpellingId> {
    let (text, category) = (token.text(), token.category());
    let mut ids = vec![];
    let mut add = |how, text: &str| ids.push(all.add(how, &with_line_feeds(text)));
    // In a listing of texts alone, a token that has nothing to show goes by its kind.
    if text.trim().is_empty() && category == Category::Punctuation {
        add(Match::Folded, &fold(token.kind()));
    }
    let inner = (category == Category::String).then(|| token.between_delimiters());
    for form in [value, inner].into_iter().flatten() {
        add(Match::Exact, form);
    }
    for form in [value, inner, Some(text)].into_iter().flatten().filter(|form| form.trim() != *form) {
        add(Match::Trimmed, form.trim());
    }
    // A course's listing escapes controls and leaves backslashes alone, which cannot be undone.
    for form in [value, Some(text)].into_iter().flatten().filter(|form| form.contains(char::is_control)) {
        add(Match::Exact, &listed_text(form));
        add(Match::Exact, &without_controls(form));
        add(Match::Trimmed, without_controls(form).trim());
        add(Match::Trimmed, listed_text(form).trim());
    }
    if let Some(number) = value.filter(|_| category == Category::Number).and_then(canonical_number) {
        add(Match::Number, &number);
    }
    if category == Category::Boolean {
        value.into_iter().for_each(|truth| add(Match::Folded, &fold(truth)));
    }
    let ignores_case = match category {
        Category::Keyword | Category::Boolean => lexed.dialect().settings().ignore_case,
        Category::Identifier => value.is_some_and(|value| value == fold(text)),
        _ => false,
    };
    if ignores_case {
        add(Match::Folded, &fold(text));
    }
    ids
}
