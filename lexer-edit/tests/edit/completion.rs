use crate::support::{HEAD, utf16_length, with_caret};
use lexer_core::dialect_file::read::vocabulary::*;
use lexer_edit::{completions, help_at};

fn offered(marked: &str, is_asked: bool) -> Vec<String> {
    let (file, caret) = with_caret(marked);
    let options = completions(&file, caret, is_asked).map_or(vec![], |found| found.options);
    options.into_iter().map(|option| option.label).collect()
}

/// The file after the first option is taken.
fn completed(marked: &str) -> String {
    let (file, caret) = with_caret(marked);
    let found = completions(&file, caret, false).expect(marked);
    let mut units = Vec::from_iter(file.encode_utf16());
    units.splice(found.span.start as usize..found.span.end as usize, found.options[0].text.encode_utf16());
    String::from_utf16(&units).unwrap()
}

#[test]
fn an_option_replaces_the_word_that_is_being_typed() {
    for (marked, expected) in [
        ("# 😀\nextend‸", "# 😀\nextends = "),
        ("[[ru‸", "[[rule]]"),
        ("[key‸]", "[keywords]"),
        ("[[rule]]\npat‸ern = 'a'", "[[rule]]\npattern = 'a'"),
        ("[[rule]]\ncategory = num‸", "[[rule]]\ncategory = \"number\""),
        ("[[rule]]\ncategory = \"num‸\" # a", "[[rule]]\ncategory = \"number\" # a"),
        ("[[rule]]\nnested = t‸", "[[rule]]\nnested = true"),
        ("rule = [{ kind = \"A\", cat‸ }]", "rule = [{ kind = \"A\", category =  }]"),
        (
            "[[rule]]\npush = \"note\"\n[[rule]]\nmode = \"n‸",
            "[[rule]]\npush = \"note\"\n[[rule]]\nmode = \"note\"",
        ),
        ("[define]\ndigit = '1'\nn = '{d‸+'", "[define]\ndigit = '1'\nn = '{digit}+'"),
        ("[listing]\ntoken = \"{ki‸:>4}\"", "[listing]\ntoken = \"{kind:>4}\""),
    ] {
        assert_eq!(completed(marked), expected);
    }
}

#[test]
fn a_key_is_offered_once_in_each_table() {
    assert_eq!(offered("[[rule]]\nclose = 'a'\nc‸\ncode = 'b'", false), ["category"]);
    assert_eq!(offered("[[rule]]\nclose = 'a'\n[[rule]]\ncl‸", false), ["close"]);
}

#[test]
fn nothing_gets_in_the_way_of_typing() {
    for marked in [
        "[[rule]]\n‸",
        "# ext‸",
        "[keywords]\nk‸",
        "[[rule]]\nkind = \"k‸",
        "[[rule]]\nnested = true‸",
        "[[rule]]\ncategory = \"number\"‸",
        "[define]\nLetter = '\\p{L‸",
    ] {
        assert_eq!(offered(marked, false), [""; 0], "{marked}");
    }
}

#[test]
fn on_request_an_empty_line_offers_keys_and_headers() {
    assert_eq!(offered("[[sample]]\nname = 'a'\n‸", true)[..3], ["text", "tokens", "[[rule]]"]);
}

#[test]
fn every_offered_value_compiles() {
    for (before, after) in [
        ("extends = ", ""),
        ("encoding = ", "\n[keywords]\nA = 'a'"),
        ("[[rule]]\nkind = 'A'\ntext = 'a'\ncategory = ", ""),
        ("[keywords]\nA = 'a'\n[listing]\ntoken = '{kind}'\non_error = ", ""),
    ] {
        let values = offered(&format!("{HEAD}{before}‸{after}"), false);
        assert!(values.len() > 2, "{before}");
        for value in values {
            let message = if value == "\"error\"" { "\nmessage = 'No.'" } else { "" };
            let file = format!("{HEAD}{before}{value}{after}{message}");
            assert_eq!(
                lexer_core::Dialect::from_toml(&file).err().map(|error| error.to_string()),
                None,
                "{file}"
            );
        }
    }
}

#[test]
fn help_is_about_the_key_at_the_caret() {
    for (marked, expected) in [
        ("‸id = 'a'", "top-key.id"),
        ("[[rule]]\npattern = 'a‸'", "rule-key.pattern"),
        ("[[rule]]\npattern = 'a'‸\nkind = 'A'", "rule-key.pattern"),
        ("[[rule]]\nkind = 'A'\n‸", "top-key.rule"),
        ("[keywords]\nkind = ‸'a'", "top-key.keywords"),
        ("[listing]\nend_to‸ken = true", "listing-key.end_token"),
        ("[[rule]]\nmessage = { en = '‸' }", "rule-key.message"),
    ] {
        let (file, caret) = with_caret(marked);
        assert_eq!(help_at(&file, caret).unwrap().message, expected, "{marked}");
    }
}

#[test]
fn every_key_has_a_line_of_help() {
    let lines = include_str!("../../../lexer-core/messages/en/keys.toml");
    for (header, keys) in [
        ("", TOP_KEYS),
        ("[[rule]]", RULE_KEYS),
        ("[[warning]]", WARNING_KEYS),
        ("[[sample]]", SAMPLE_KEYS),
        ("[indentation]", INDENTATION_KEYS),
        ("[listing]", LISTING_KEYS),
    ] {
        for key in keys {
            let file = format!("{header}\n{key}");
            let message = help_at(&file, utf16_length(&file)).unwrap().message;
            let section = message.strip_suffix(&format!(".{key}")).unwrap();
            let section = lines.split("\n[").find(|text| text.starts_with(section)).unwrap();
            assert!(section.contains(&format!("\n{key} = ")), "{message}");
        }
    }
}
