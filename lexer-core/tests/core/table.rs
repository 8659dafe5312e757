use crate::support::dialect;
use lexer_core::table::{Filter, Table, legend, problem_of, token_at_caret};
use lexer_core::text::show::pieces;
use lexer_core::{Category, Severity};

const SOURCE: &str = "if x /* Τιμή */ 1.5 @";

fn shown(filter: Filter) -> Vec<(usize, &'static str)> {
    let lexed = dialect("pmf0").tokenize(SOURCE);
    let table = Table::new(&lexed, filter);
    let rows = (0..table.row_count()).map(|index| (index, table.row(index)));
    rows.inspect(|&(index, row)| assert_eq!(table.index_of(row.token), Some(index)))
        .map(|(_, row)| (row.number, &SOURCE[lexed.token(row.token).span()]))
        .collect()
}

#[test]
fn a_filter_hides_rows_and_keeps_their_numbers() {
    let query = |query| Filter { query, ..Filter::default() };
    assert_eq!(shown(query("")), [(1, "if"), (2, "x"), (3, "1.5"), (4, "@"), (5, "")]);
    assert_eq!(shown(query(" DOUBLE ")), [(3, "1.5")]);
    assert_eq!(shown(query("key")), [(1, "if")]);
    assert_eq!(shown(query("f")), [(1, "if")]);
    assert_eq!(shown(query("τιμη")), []);
    assert_eq!(shown(Filter { trivia: true, ..query("τιμη") }), [(5, "/* Τιμή */")]);
    assert_eq!(shown(Filter { category: Some(Category::Error), ..query("") }), [(4, "@")]);
}

#[test]
fn the_legend_counts_each_category_with_trivia_last() {
    let found = legend(&dialect("pmf0").tokenize(SOURCE)).into_iter().filter(|tally| tally.count > 0);
    let found: Vec<String> =
        found.map(|tally| format!("{} {}", tally.category.name(), tally.count)).collect();
    assert_eq!(found, ["keyword 1", "identifier 1", "number 1", "error 1", "comment 1", "whitespace 4"]);
}

#[test]
fn a_caret_after_a_word_points_to_that_word_unless_another_follows() {
    let lexed = dialect("pmf0").tokenize("ab+λ  c");
    let texts = [0, 2, 3, 5, 6, 7, 8].map(|offset| lexed.token(token_at_caret(&lexed, offset)).text());
    assert_eq!(texts, ["ab", "+", "λ", "λ", "  ", "c", "c"]);
}

#[test]
fn a_row_is_marked_by_the_problems_that_touch_it() {
    let lexed = dialect("pmf0").tokenize("a@.5");
    let marks = [0, 1, 2, 3].map(|token| problem_of(&lexed, token));
    assert_eq!(marks, [None, Some(Severity::Error), Some(Severity::Warning), Some(Severity::Warning)]);
}

#[test]
fn only_a_real_invisible_character_gets_a_badge() {
    let shown = |text| {
        let marked =
            pieces(text).into_iter().map(|p| if p.is_badge { format!("[{}]", p.text) } else { p.text });
        marked.collect::<String>()
    };
    assert_eq!(shown("a \u{200b}\\u{200B}"), "a [U+200B]\\u{200B}");
    assert_eq!(shown("  \r\n"), "␣␣\\r\\n");
    assert_eq!(shown(" \\n"), " \\n");
}
