//! Compares our tokens with the matches of a real scanner.
//!
//! A driver prints each match as `end:mode:outcome`: its end in bytes, the mode after its action (in flex with `/` and
//! the depth of the stack), and a kind or one of
//!
//! | Outcome | Meaning |
//! |---|---|
//! | `SKIP`, `ECHO`, `ERROR` | The text is dropped, copied to the output, or reported. |
//! | `MORE` | It is kept for the next token. |
//! | `ERROR_AT_END` | The rule for `<<EOF>>` reports an error. |
//! | `JAMMED` | No rule matches, and the scanner gives up. |
//! | `STOPPED` | The match is empty, so the scanner may never end, or it pops an empty stack of modes. |

use lexer_core::id::Id;
use lexer_core::machine::ModeId;
use lexer_core::{Category, Dialect, Lexed, Severity};

#[derive(Debug, Default)]
pub struct Tally {
    pub inputs: usize,
    /// Equal in span and kind. Trivia counts.
    pub tokens: usize,
    /// Inputs that differ from a rule on that we mark as assumed.
    pub assumed: usize,
    /// Inputs that differ from a character on that flex splits.
    pub split: usize,
    /// Inputs that the real scanner does not finish.
    pub stopped: usize,
}

#[derive(Debug)]
struct Token {
    /// It starts where the one before ends.
    end: usize,
    outcome: String,
    /// One of ours is by an assumed rule. A real one has a match that ends inside a character.
    is_unsure: bool,
}

/// What happens after the last of the real tokens.
#[derive(PartialEq)]
enum Ending {
    Plain,
    Error,
    Jammed,
    Stopped,
    /// A match reaches from inside a character to beyond it, or none starts there, so tokens of whole characters cannot keep in step.
    OutOfStep,
}

impl Token {
    /// We join what is unmatched side by side. Where the run ends is still compared.
    fn joins(&self) -> bool {
        matches!(&self.outcome[..], "ECHO" | "ERROR")
    }
}

fn push(tokens: &mut Vec<Token>, mut token: Token) {
    if let Some(last) = tokens.pop_if(|last| token.joins() && last.outcome == token.outcome) {
        token.is_unsure |= last.is_unsure;
    }
    tokens.push(token);
}

fn our_tokens(lexed: &Lexed) -> Vec<Token> {
    let mut tokens = vec![];
    for (index, token) in lexed.tokens_with_trivia().enumerate().filter(|(_, token)| !token.text().is_empty())
    {
        let outcome = match token.kind() {
            _ if token.category() == Category::Error => "ERROR",
            kind if kind != "ECHO" && lexed.scanned().output(index).is_skipped() => "SKIP",
            kind => kind,
        };
        let is_unsure = lexed.scanned().kind(index).doubt.is_some();
        push(&mut tokens, Token { end: token.span().end, outcome: outcome.to_owned(), is_unsure });
    }
    tokens
}

/// Puts matches together as we show them: what is kept or gathered is a part of the next token, and a token is whole
/// characters.
fn real_tokens(matches: &str, input: &str, dialect: &Dialect) -> (Vec<Token>, Ending) {
    let (mut tokens, mut ending, mut is_unsure) = (vec![], Ending::Plain, false);
    let (mut last_end, mut last_mode) = (0, "");
    for record in matches.split_terminator(' ') {
        let [end, mode, outcome] = record.splitn(3, ':').collect::<Vec<_>>()[..] else { panic!("{record}") };
        let end: usize = end.parse().unwrap();
        let rounded_end = (end..).find(|&end| input.is_char_boundary(end)).unwrap();
        match outcome {
            "STOPPED" => return (tokens, Ending::Stopped),
            "JAMMED" if !input.is_char_boundary(last_end) => return (tokens, Ending::OutOfStep),
            "JAMMED" => return (tokens, Ending::Jammed),
            "ERROR_AT_END" => ending = Ending::Error,
            _ if !input.is_char_boundary(last_end) => {
                if (last_end..end).any(|at| input.is_char_boundary(at)) || mode != last_mode {
                    return (tokens, Ending::OutOfStep);
                }
            }
            _ => {
                is_unsure |= end != rounded_end;
                let index = mode.split('/').next().unwrap().parse().unwrap();
                let gathers = dialect.machine().modes[ModeId::new(index)].gathers;
                let is_kept = outcome == "MORE" || (gathers && matches!(outcome, "SKIP" | "ECHO"));
                if !is_kept {
                    push(&mut tokens, Token { end: rounded_end, outcome: outcome.to_owned(), is_unsure });
                    is_unsure = false;
                }
            }
        }
        (last_end, last_mode) = (end, mode);
    }
    if tokens.last().map_or(0, |last| last.end) < input.len() {
        let outcome = if ending == Ending::Error { "ERROR" } else { "SKIP" };
        push(&mut tokens, Token { end: input.len(), outcome: outcome.to_owned(), is_unsure });
    }
    (tokens, ending)
}

impl Tally {
    /// Describes a difference that has no excuse.
    pub fn compare(&mut self, dialect: &Dialect, input: &str, matches: &str) -> Result<(), String> {
        let lexed = dialect.tokenize(input);
        let ours = our_tokens(&lexed);
        let (mut real, ending) = real_tokens(matches, input, dialect);
        let is_complete = matches!(ending, Ending::Plain | Ending::Error);
        // Our run of such tokens may go on where the real scanner does not.
        let unfinished = real.pop_if(|last| !is_complete && last.joins());
        let is_same = |(a, b): &(&Token, &Token)| a.end == b.end && a.outcome == b.outcome;
        let same = ours.iter().zip(&real).take_while(is_same).count();
        self.inputs += 1;
        self.tokens += same;

        let real_at = |index| real.iter().chain(&unfinished).nth(index);
        let (our_next, real_next) = (ours.get(same), real_at(same));
        // Of two runs that differ in length, it is the token after the shorter one that differs.
        let (our_suspect, real_suspect) = match (our_next, real_next) {
            (Some(a), Some(b)) if a.outcome == b.outcome && a.joins() && !a.is_unsure && !b.is_unsure => {
                if a.end < b.end { (ours.get(same + 1), None) } else { (None, real_at(same + 1)) }
            }
            pair => pair,
        };
        let reports = lexed.diagnostics().any(|diagnostic| diagnostic.severity() == Severity::Error);
        let ends_alike = match ending {
            Ending::Plain => reports == real.iter().any(|token| token.outcome == "ERROR"),
            Ending::Error => reports,
            Ending::Jammed => our_next.is_some_and(|token| token.outcome == "ERROR"),
            Ending::Stopped | Ending::OutOfStep => true,
        };
        if same == real.len() && ends_alike {
            self.stopped += usize::from(ending == Ending::Stopped);
            self.split += usize::from(ending == Ending::OutOfStep);
        } else if our_suspect.is_some_and(|token| token.is_unsure) {
            self.assumed += 1;
        } else if real_suspect.is_some_and(|token| token.is_unsure) {
            self.split += 1;
        } else {
            let start = same.checked_sub(1).map_or(0, |last| ours[last].end);
            let (before, after) = input.split_at(start);
            return Err(format!(
                "After {before:?}, in {after:?}:\nours {our_next:?}\nreal {real_next:?}\n{matches}"
            ));
        }
        Ok(())
    }
}
