//! Words that students use in listings, in the languages of the courses.
//!
//! In each list a word that ends in `*` is a stem. They are hints: alignment rests on the source's text.

use crate::Category;
use crate::prelude::*;

pub(super) const ERROR: &str = "err error* lexerror* lexicalerror* exception invalid* illegal* unexpected* \
    unknown* unrecogni* undefined unterminated unclosed unmatched malformed bad badchar* mismatch long \
    grešk* gresk* nepoznat* neočekivan* neocekivan* nedozvoljen* neisprav* nevalid* nezatvoren* predug* \
    грешк* ошибк* неизвестн* недопустим* неожидан* незакрыт* σφάλμα* σφαλμα* λάθος λαθος άγνωστ* αγνωστ* \
    eroare* necunoscut*";
pub(super) const NONE_AT_ALL: &str = "no none without bez nema нет без χωρίς κανένα";
/// Names for text that is an error in the dialect, which show that the lexer took it for a token.
pub(super) const ACCEPTED: &str = "str string* char comment* int float double real at hash dollar amp* pipe \
    bar tilde question caret dot period quote* backslash underscore bang not and or colon semi* percent brac* lbrac* rbrac*";
pub(super) const BLANK: &str = "whitespace ws space spaces blank newline nl tab";
pub(super) const HEADING: &str = "token* lexer* lexem* kind* type output result*";
pub(super) const COMMENT: &str = "comment* komentar* коммент* σχόλι* σχολι*";
pub(super) const END: &str = "eof endoffile endofinput eoi endmarker";
pub(super) const LINE: &str =
    "line lines lineno linenum* ln row linij* red redu строк* стр γραμμ* linia linie";
pub(super) const COLUMN: &str = "col cols colno column* kolon* столб* колонк* στήλη στηλη coloan*";
pub(super) const KIND: &str = "kind type tokentype class tag tip vrsta тип вид τύπος είδος";
pub(super) const TEXT: &str = "text lexem* leksem* spelling image raw tekst лексем* текст λέξημα κείμενο";
pub(super) const VALUE: &str = "value val literal attribute vrednost vrijednost значение τιμή";
pub(super) const FILLER: &str = "token tokens tok lextoken at is in on of found name pos position токен";

/// Each symbol with the names that it usually goes by.
pub(super) const SYMBOLS: &str = "+ plus add¦- minus sub¦* star times mul mult multiply¦/ slash div divide¦\
    % percent mod¦< lt less¦> gt greater¦<= le leq lte lessequal¦>= ge geq gte greaterequal¦!= ne neq notequal¦\
    <> ne neq notequal¦== eqeq equalequal¦:= assign¦<- assign¦= assign¦; semi semicolon¦, comma¦. dot¦: colon¦\
    ( lp lparen leftparen¦) rp rparen rightparen¦{ lbrace leftbrace¦} rbrace rightbrace¦[ lbracket¦] rbracket¦\
    && and¦|| or¦! not bang";
/// Keywords in many languages, and as often names for numbers.
pub(super) const NUMBER_TYPES: &str = "int integer float double real";

const NAME: &str = "id ident* name var variable* идент* имя αναγνωριστικ* promenljiv* promjenljiv*";
const KEYWORD: &str = "keyword* kw reserved* ključn* kljucn* rezervisan* ключев* δεσμευμ*";
const SYMBOL: &str = "op operator* relop addop mulop binop symbol* sym punct* delim* separator* special \
    оператор* разделител* τελεστ* simbol*";
const NUMBER: &str = "num number* numeric* broj число αριθμ*";
/// Names that may well stand for several kinds.
const GROUP: &str = "type datatype paren parenthes* bracket* brace* zagrad* bool* literal const* compar* \
    relation* arith* logic*";
/// Names that tell one member of a group from another.
const MEMBER: &str =
    "left right open close l r int integer float double real less greater plus minus assign*";

/// `T_IntConstant` gives `t`, `int` and `constant`.
fn parts(name: &str) -> Vec<String> {
    let mut parts: Vec<String> = vec![];
    let mut previous = ' ';
    for c in name.chars().take(400) {
        if c.is_alphabetic() && (!previous.is_alphabetic() || (previous.is_lowercase() && c.is_uppercase())) {
            parts.push(String::new());
        }
        if let Some(part) = parts.last_mut().filter(|_| c.is_alphabetic()) {
            part.extend(c.to_lowercase());
        }
        previous = c;
    }
    parts
}

fn is_listed(word: &str, list: &str) -> bool {
    let word = word.as_bytes();
    let fits =
        |listed: &[u8]| listed.strip_suffix(b"*").map_or(listed == word, |stem| word.starts_with(stem));
    list.as_bytes().split(|&byte| byte == b' ').any(|listed| listed.first() == word.first() && fits(listed))
}

/// Whether any word of `text`, or any part of a compound name in it, is in `list`.
pub(super) fn mentions(text: &str, list: &str) -> bool {
    parts(text).iter().any(|part| is_listed(part, list))
}

/// Whether the whole of `name`, apart from a prefix such as `T_`, is in `list`.
pub(super) fn is(name: &str, list: &str) -> bool {
    is_listed(&plain(name), list)
}

/// `TokenType.IF` gives `IF`.
pub(super) fn unqualified(name: &str) -> &str {
    name.rsplit(['.', ':']).next().filter(|last| !last.is_empty()).unwrap_or(name)
}

/// A name without its case, separators and the usual affixes: `T_LeftParen` and `LEFT_PAREN` agree.
pub(super) fn plain(name: &str) -> String {
    let mut parts = parts(unqualified(name));
    let whole = parts.concat();
    parts.retain(|part| !is_listed(part, "t tk tok token kw keyword sym"));
    if parts.is_empty() { whole } else { parts.concat() }
}

/// Categories that one name may cover without being wrong.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    Name,
    Keyword,
    Symbol,
    Number,
    Other,
}

impl Family {
    pub fn of(category: Category) -> Self {
        match category {
            Category::Identifier => Self::Name,
            Category::Keyword | Category::Boolean => Self::Keyword,
            Category::Operator | Category::Punctuation => Self::Symbol,
            Category::Number => Self::Number,
            _ => Self::Other,
        }
    }

    /// The family that a student's name for a kind suggests.
    pub fn suggested_by(name: &str) -> Option<Self> {
        let lists =
            [(KEYWORD, Self::Keyword), (NAME, Self::Name), (NUMBER, Self::Number), (SYMBOL, Self::Symbol)];
        lists.into_iter().find(|(list, _)| mentions(unqualified(name), list)).map(|(_, family)| family)
    }
}

/// Whether a name such as `KEYWORD` or `RELOP` speaks of a group of kinds.
pub(super) fn names_group(name: &str) -> bool {
    let name = unqualified(name);
    (Family::suggested_by(name).is_some() || mentions(name, GROUP)) && !names_member(name)
}

pub(super) fn names_member(name: &str) -> bool {
    mentions(name, MEMBER)
}
