//! Any text is a listing that can be checked.

use crate::check_invariants::check_listing;
use crate::invariants::DIALECTS;
use crate::support::seeded;
use proptest::prelude::*;
use proptest::sample::select;

const PIECES: &str = "\n~\n~\n~ ~ ~\t~ID~if~x~é~1~23~<~>~=~(~)~[~]~{~}~,~:~|~'~\"~\\~/*~*/~//~@~#~error~line~\
    kind,text\n~{\"type\":~\"x\"}~{text}~{kind}~{_}~\r";

fn text(pieces: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(PIECES.split('~').collect::<Vec<_>>()), 0..pieces)
        .prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_listing_gives_a_sound_report(
        dialect in 0..DIALECTS.len(),
        source in text(30),
        listing in text(50),
        template in prop::option::weighted(0.2, text(5).prop_map(|start| start + "{text}")),
    ) {
        check_listing(&DIALECTS[dialect], &source, &listing, template.as_deref());
    }
}
