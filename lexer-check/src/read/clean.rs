//! Undoes what terminals, Windows and spreadsheets do to a listing on its way here.

use crate::expected::printed::with_line_feeds;

/// Without a byte-order mark, carriage returns, a terminal's colours and a spreadsheet's quotes.
pub fn cleaned(listing: &str, source: &str) -> String {
    // C's text mode on Windows writes CRLF as CR CR LF.
    let listing = listing.trim_start_matches('\u{feff}').replace("\r\r\n", "\n");
    let listing = with_line_feeds(&listing);
    let mut pieces = listing.split("\x1b[");
    let mut clean = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix('m') {
            Some(rest) => clean.push_str(rest),
            None => clean.extend(["\x1b[", piece]),
        }
    }
    // Where the source doubles quotes too, a spreadsheet's cannot be told from them.
    let has_cell_quotes = clean.contains("\"\"") && clean.contains('\t') && !source.contains("\"\"");
    if has_cell_quotes { without_cell_quotes(&clean) } else { clean }
}

/// A spreadsheet writes the cell `'"a"' 1:3` as `"'""a""' 1:3"`. A cell that is one string, `"""a"""`, is
/// left for the reader of texts.
fn without_cell_quotes(listing: &str) -> String {
    let mut plain = String::new();
    for piece in listing.split_inclusive(['\t', '\n']) {
        let cell = piece.trim_end_matches(['\t', '\n']);
        let is_quoted = |inner: &&str| {
            !inner.starts_with('"') && inner.contains('"') && !inner.replace("\"\"", "").contains('"')
        };
        match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).filter(is_quoted) {
            Some(inner) => plain.extend([&inner.replace("\"\"", "\""), &piece[cell.len()..]]),
            None => plain.push_str(piece),
        }
    }
    plain
}
