use lexer_core::Language;
use lexer_core::dialect_file::shipped::BUILTINS;
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use toml::de::{DeTable, DeValue};

fn files_under(folder: &Path) -> Vec<String> {
    let read =
        |path: &Path| if path.is_dir() { files_under(path) } else { vec![fs::read_to_string(path).unwrap()] };
    fs::read_dir(folder).unwrap().flat_map(|entry| read(&entry.unwrap().path())).collect()
}

#[test]
fn every_key_in_the_rust_source_has_an_english_message() {
    let core = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (mut topics, mut keys) = (BTreeSet::new(), BTreeSet::new());
    for file in files_under(&core.join("messages/en")) {
        for (topic, messages) in DeTable::parse(&file).unwrap().get_ref() {
            let names = messages.get_ref().as_table().into_iter().flat_map(|table| table.keys());
            keys.extend(names.map(|name| format!("{topic}.{name}")));
            topics.insert(topic.to_string());
        }
    }
    let sources = [
        "src",
        "../lexer-check/src",
        "../lexer-explain/src",
        "../lexer-import/src",
        "../cli/src",
        "../web/src",
        "../web/bridge/src",
    ]
    .map(|folder| files_under(&core.join(folder)))
    .concat();
    let is_key = |text: &&str| {
        text.split_once('.').is_some_and(|(topic, name)| {
            let is_name = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
            topics.contains(topic) && is_name && !matches!(name, "" | "toml")
        })
    };
    let used: BTreeSet<&str> = sources.iter().flat_map(|source| source.split('"')).filter(is_key).collect();
    assert!(used.contains("diagnostic.unexpected-character"));
    assert_eq!(Vec::from_iter(used.into_iter().filter(|key| !keys.contains(*key))), [""; 0]);
}

/// The descriptions, notes, messages and help anywhere in a dialect file.
fn texts<'a>(table: &'a DeTable<'a>) -> Vec<&'a DeValue<'a>> {
    let mut found = vec![];
    for (key, value) in table {
        let items = value.get_ref().as_array().map_or(std::slice::from_ref(value), |items| &items[..]);
        let items = items.iter().map(|item| item.get_ref());
        match key.get_ref().as_ref() {
            "description" | "notes" | "message" | "help" => found.extend(items),
            _ => found.extend(items.filter_map(DeValue::as_table).flat_map(texts)),
        }
    }
    found
}

#[test]
fn every_text_of_a_built_in_dialect_is_in_every_language() {
    for builtin in BUILTINS {
        let file = DeTable::parse(builtin.file).unwrap();
        assert!(file.get_ref().contains_key("description"), "{}", builtin.id);
        for text in texts(file.get_ref()) {
            let has = |language: &Language| text.get(language.code()).is_some();
            assert!(Language::ALL.iter().all(has), "{}: {text:?}", builtin.id);
        }
    }
}
