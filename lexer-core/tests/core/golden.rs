//! Every example program, one token a line. `cargo insta review` accepts a change.

use crate::invariants::{ENGLISH, TEST_DIALECTS, check_all};
use crate::support::dialect;
use lexer_core::dialect_file::shipped::{BUILTINS, Example};
use lexer_core::text::show::visible;
use lexer_core::{Dialect, Severity};
use std::fmt::Write;

fn listing(dialect: &Dialect, source: &str) -> String {
    check_all(dialect, source);
    let lexed = dialect.tokenize(source);
    let mut listing = String::new();
    for (token, start, _) in lexed.placed_tokens(false) {
        let value = token.value().filter(|value| value != token.text());
        let value = value.map(|value| format!(" = {value:?}")).unwrap_or_default();
        let line =
            format!("{}:{} {} {}{value}", start.line, start.column, token.kind(), visible(token.text()));
        writeln!(listing, "{}", line.trim_end()).unwrap();
    }
    for diagnostic in lexed.diagnostics() {
        let (start, code) = (lexed.position(diagnostic.span().start), diagnostic.code());
        writeln!(listing, "\n{}:{} {:?} {code}", start.line, start.column, diagnostic.severity()).unwrap();
        writeln!(listing, "  {}", diagnostic.message(&ENGLISH)).unwrap();
        diagnostic.help(&ENGLISH).iter().for_each(|help| writeln!(listing, "  {help}").unwrap());
        diagnostic.fix().iter().for_each(|fix| writeln!(listing, "  fix: {:?}", fix.text).unwrap());
    }
    listing
}

fn assert_golden(name: &str, listing: &str) {
    insta::with_settings!({ snapshot_path => "../golden", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, listing);
    });
}

#[test]
fn built_in_examples() {
    for builtin in BUILTINS {
        let section = |Example { name, text: source }: &Example| {
            format!("== {name}\n{}", listing(dialect(builtin.id), source))
        };
        assert_golden(builtin.id, &builtin.examples.iter().map(section).collect::<Vec<_>>().join("\n"));
    }
}

#[test]
fn test_dialects() {
    for (file, program) in TEST_DIALECTS {
        let dialect = Dialect::from_toml(file).unwrap();
        assert_golden(dialect.id(), &listing(&dialect, program));
    }
}

#[test]
fn only_the_examples_of_errors_get_diagnostics() {
    for builtin in BUILTINS {
        for Example { name, text: source } in builtin.examples {
            let lexed = dialect(builtin.id).tokenize(source);
            if name.starts_with("errors") || name.starts_with("bad") {
                assert!(
                    lexed.diagnostics().any(|diagnostic| diagnostic.severity() == Severity::Error),
                    "{name}"
                );
            } else {
                assert_eq!(lexed.diagnostics().len(), 0, "{} {name}", builtin.id);
            }
        }
    }
}
