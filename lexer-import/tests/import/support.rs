use lexer_core::{Catalogue, Category, Dialect, DialectError, Language, Severity};
use lexer_import::{Imported, import};
use std::sync::LazyLock;

pub static ENGLISH: LazyLock<Catalogue> = LazyLock::new(|| Catalogue::new(Language::English));

#[track_caller]
pub fn imported(file: &str) -> Imported {
    match import(file, None) {
        Ok(imported) => imported,
        Err(error) => panic!("{}\n{file}", placed(file, &error)),
    }
}

/// `line: message`
pub fn placed(file: &str, error: &DialectError) -> String {
    format!("{}: {}", file[..error.span().start].split('\n').count(), error.message(&ENGLISH))
}

pub fn findings(file: &str) -> Vec<String> {
    imported(file).lint().iter().map(|finding| placed(file, finding)).collect()
}

pub fn assumptions(file: &str) -> Vec<String> {
    findings(file).into_iter().filter(|finding| finding.contains("Assumed:")).collect()
}

/// Each token as `KIND(text)`, or as `error(text)` if an error starts in it.
pub fn listing(dialect: &Dialect, source: &str) -> String {
    let lexed = dialect.tokenize(source);
    let errors = lexed.diagnostics().filter(|diagnostic| diagnostic.severity() == Severity::Error);
    let errors = Vec::from_iter(errors.map(|error| error.span().start));
    let tokens = lexed.tokens().filter(|token| token.category() != Category::Eof).map(|token| {
        let is_error = errors.iter().any(|start| token.span().contains(start));
        format!("{}({})", if is_error { "error" } else { token.kind() }, token.text())
    });
    Vec::from_iter(tokens).join(" ")
}

/// Each case is a source and its [`listing`]. Nothing of the file may be assumed.
#[track_caller]
pub fn assert_settled(file: &str, cases: &[(&str, &str)]) {
    let dialect = imported(file).dialect;
    for (source, expected) in cases {
        assert_eq!(listing(&dialect, source), *expected, "{source:?}");
    }
    assert_eq!(assumptions(file), [""; 0]);
}
