//! `lexlab grade` with programs that misbehave, and `lexlab gen-tests`.

use crate::support::{Folder, Run};

/// Prints the words of a file as tokens, unless the file asks for something worse.
const LEXER: &str = r#"case $(cat "$1") in
    hang) sleep 60 & echo $! > child; wait ;;
    flood) yes ;;
    crash) echo 'about to fall' >&2; kill -SEGV $$ ;;
    fail) echo fail; exit 3 ;;
    wrong) printf '<&\001\n' ;;
    *) cat "$1" ;;
esac"#;

fn folder(tests: &[(&str, &str)]) -> Folder {
    let files = tests.iter().chain(&[("lexer.sh", LEXER)]).map(|(name, text)| (*name, text.as_bytes()));
    Folder::with(&files.collect::<Vec<_>>())
}

fn grade(folder: &Folder, command: &str, arguments: &[&str]) -> Run {
    let output = folder.command("grade --dialect cpy --run").arg(command).args(arguments).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().unwrap(), out, err }
}

#[test]
fn a_program_that_misbehaves_fails_that_test_only() {
    let names = ["hang", "flood", "crash", "fail", "fine"];
    let folder = folder(&names.map(|name| (name, name)));
    let run =
        grade(&folder, "sh lexer.sh {}", &[&["--format", "json", "--timeout", "2"], &names[..]].concat());
    run.assert_ends(1, "[5/5] fine\nPassed 1 of 5 tests.");
    let report = &run.json()[0];
    let causes: Vec<_> =
        report["tests"].as_array().unwrap().iter().map(|test| test["cause"].as_str()).collect();
    assert_eq!(causes, [Some("timeout"), Some("too-much-output"), Some("crash"), Some("crash"), None]);

    let child = std::fs::read_to_string(folder.path("child")).unwrap();
    let state = std::fs::read_to_string(format!("/proc/{}/stat", child.trim())).unwrap_or_default();
    assert!(state.is_empty() || state.contains(") Z "), "what the program started is still running: {state}");
}

#[test]
fn a_crash_shows_the_last_of_standard_error() {
    let run = grade(&folder(&[("a", "crash")]), "sh lexer.sh {}", &["a"]);
    assert!(
        run.out.contains("FAILED a\nThe program crashed") && run.out.contains("about to fall"),
        "{}",
        run.out
    );
}

#[test]
fn file_names_never_reach_a_shell() {
    let names = ["a b; touch made", "$(touch made)", "it's {}", "-n"];
    let folder = folder(&names.map(|name| (name, "x")));
    let run = grade(&folder, "cat {}", &[&["--"], &names[..]].concat());
    assert!(run.status == 0 && run.out.contains("Passed 4 of 4"), "{}", run.out);
    grade(&folder, "sh -c 'cat {}'", &names[..1]).assert_ends(2, "Pass it as an argument");
    assert!(!folder.path("made").exists());
}

#[test]
fn without_a_placeholder_the_test_is_on_standard_input() {
    assert_eq!(grade(&folder(&[("a", "x")]), "cat", &["a"]).status, 0);
}

#[test]
fn junit_keeps_text_as_text() {
    let run =
        grade(&folder(&[("a<b", "wrong"), ("c", "x")]), "sh lexer.sh {}", &["--format", "junit", "a<b", "c"]);
    assert!(run.out.contains(r#"<testsuite name="cpy" tests="2" failures="1""#), "{}", run.out);
    assert!(run.out.contains(r#"name="a&lt;b""#) && run.out.contains(r"&lt;&amp;\u{1}"), "{}", run.out);
}

#[test]
fn a_bad_command_or_file_is_named() {
    let folder = folder(&[("a", "x")]);
    grade(&folder, "./absent {}", &["a"]).assert_ends(2, "`./absent` cannot be started");
    grade(&folder, "cat < {}", &["a"]).assert_ends(2, "no shell runs it");
    grade(&folder, "cat '{}", &["a"]).assert_ends(2, "never closed");
    grade(&folder, "cat {}", &["."]).assert_ends(2, "no .in files");
    let run = grade(&folder, "cat {}", &["absent", "a"]);
    run.assert_ends(2, "absent: There is no such file.");
    assert!(run.out.contains("Passed 1 of 1"));
}

#[test]
fn generated_files_hold_what_lexlab_itself_prints() {
    let folder = folder(&[]);
    folder.run("gen-tests --dialect imagedsl --out a/b").assert_ends(0, "");
    for name in ["valid-01-rules", "invalid-01-unexpected-word"] {
        let printed = folder.run(&format!("tokens --dialect imagedsl --format course a/b/{name}.in")).out;
        assert_eq!(printed, std::fs::read_to_string(folder.path(&format!("a/b/{name}.expected"))).unwrap());
    }
    folder.run("gen-tests --dialect begend --out a/b").assert_ends(0, "other .in files");
    folder.run("gen-tests --dialect begend --out lexer.sh").assert_ends(2, "cannot be written");
}
