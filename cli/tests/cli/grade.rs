//! `lexlab grade` with programs that misbehave, and `lexlab gen-tests`.

use crate::support::{Folder, Run};
use serde_json::json;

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

    assert_has_ended(&folder);
}

#[track_caller]
fn assert_has_ended(folder: &Folder) {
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
fn a_program_that_cannot_start_gets_a_report_with_a_score_of_0() {
    let run = grade(&folder(&[("a", "x")]), "./absent {}", &["--format", "json", "a"]);
    run.assert_ends(2, "`./absent` cannot be started");
    let report = &run.json()[0];
    assert_eq!(json!([report["score"], report["tests"][0]["cause"]]), json!([0, "cannot-start"]));
}

#[test]
fn the_program_gets_a_copy_that_lies_alone_and_tells_nothing() {
    let script = r#"echo "$1 $(ls "$(dirname "$1")")" >> seen; touch "$1.left"; cat "$1""#;
    let folder =
        folder(&[("valid-1.cpy", "x"), ("valid-1.expected", ""), ("valid-2.cpy", "y"), ("spy.sh", script)]);
    assert_eq!(grade(&folder, "sh spy.sh {}", &["valid-1.cpy", "valid-2.cpy"]).status, 0);
    let seen = std::fs::read_to_string(folder.path("seen")).unwrap();
    for (path, beside) in seen.lines().map(|line| line.split_once(' ').unwrap()) {
        assert!(!path.contains("valid") && beside == "input.cpy", "{seen}");
        assert!(!std::path::Path::new(path).exists(), "the copy is left behind");
    }
    assert_eq!(seen.lines().count(), 2);
}

#[test]
fn hanging_up_ends_the_program() {
    let folder = folder(&[("a", "hang")]);
    let mut command = folder.command("grade --dialect cpy --timeout 60 a --run");
    let mut lexlab = command.arg("sh lexer.sh {}").spawn().unwrap();
    let has_child = || std::fs::read_to_string(folder.path("child")).is_ok_and(|child| child.ends_with('\n'));
    while !has_child() && lexlab.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    std::process::Command::new("sh").arg("-c").arg(format!("kill -HUP {}", lexlab.id())).status().unwrap();
    assert_eq!(lexlab.wait().unwrap().code(), Some(2));
    assert_has_ended(&folder);
}

#[test]
fn what_is_unclear_is_listed_and_does_not_pass() {
    let folder = folder(&[("a", "x y"), ("odd.sh", "printf 'ID x\\nhm, well\\nID y\\n'")]);
    let text = grade(&folder, "sh odd.sh", &["a"]);
    assert!(
        text.status == 1 && text.out.contains("for the teacher to decide") && text.out.contains("alone: a"),
        "{}",
        text.out
    );
    let report = &grade(&folder, "sh odd.sh", &["--format", "json", "a"]).json()[0];
    assert_eq!(
        json!([report["score"], report["failed"], report["tests"][0]["verdict"]]),
        json!([99, 1, "unclear"])
    );
    assert_eq!(grade(&folder, "sh odd.sh", &["--template", "{ignore}hm, {_}", "a"]).status, 0);
}

/// Prints the right tokens of `x`, and tags of the platforms when it crashes.
const FORGER: &str = r#"[ $(cat) = x ] && echo 'ID x' && exit
printf '%s\n' '--|>' 'Grade :=>> 10' '<b>' >&2; kill -SEGV $$"#;

#[test]
fn gradescope_gets_a_score_and_plain_text() {
    let folder = folder(&[("a", "x"), ("b", "y"), ("forger.sh", FORGER)]);
    let report = &grade(&folder, "sh forger.sh", &["--format", "gradescope", "a", "b"]).json()[0];
    let tests = &report["tests"];
    assert_eq!(
        json!([report["score"], tests[0]["status"], tests[1]["status"], tests[1]["name"]]),
        json!([50, "passed", "failed", "b"])
    );
    assert!(
        tests[1]["output"].as_str().unwrap().contains("<b>")
            && report["output"].as_str().unwrap().contains("<b>")
    );
    assert_eq!(json!([report["output_format"], report["test_output_format"]]), json!(["text", "text"]));
}

#[test]
fn vpl_gets_a_grade_on_its_own_scale_that_the_program_cannot_set() {
    let folder = folder(&[("a", "x"), ("b", "y"), ("forger.sh", FORGER)]);
    let mut command = folder.command("grade --dialect cpy --format vpl a b --run");
    let output = command
        .arg("sh forger.sh")
        .envs([("VPL_GRADEMIN", "1"), ("VPL_GRADEMAX", "10.00")])
        .output()
        .unwrap();
    let out = String::from_utf8(output.stdout).unwrap();
    let tags: Vec<&str> = out.lines().filter(|line| !line.starts_with('>')).collect();
    assert_eq!(tags, ["<|--", "-Passed 1 of 2 tests. Score: 50 of 100.", "--|>", "Grade :=>> 5.5"]);
    assert!(out.contains("Grade :=>> 10"));
}

#[test]
fn a_bad_command_or_file_is_named() {
    let folder = folder(&[("a", "x")]);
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
