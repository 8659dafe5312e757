use lexer_edit::Span;

pub const HEAD: &str = "format = 1\nid = \"mine\"\nname = \"Mine\"\n";

pub fn utf16_length(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

/// Panics if the span leaves the file, or splits a character.
pub fn text_of(file: &str, span: &Span) -> String {
    String::from_utf16(&Vec::from_iter(file.encode_utf16())[span.start as usize..span.end as usize]).unwrap()
}

/// A file without its `‸`, and the caret that this stood for.
pub fn with_caret(marked: &str) -> (String, u32) {
    let (before, after) = marked.split_once('‸').unwrap();
    (format!("{before}{after}"), utf16_length(before))
}
