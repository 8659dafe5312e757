//! Tables as bytes, with a checksum at their end.
//!
//! The scanner trusts its tables, so one wrong number in them could make it panic or loop. They always come from
//! Lexlab's own compiler: no link, draft or user's file holds any. So they need no check of their meaning, only one
//! that they have not been damaged on the way.

use crate::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

pub fn write(tables: &impl Serialize) -> Vec<u8> {
    let mut bytes = postcard::to_allocvec(tables).expect("plain data can be written");
    bytes.extend(checksum(&bytes).to_le_bytes());
    bytes
}

/// `None` if the bytes are damaged.
pub fn read<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    let (tables, &sum) = bytes.split_last_chunk()?;
    if checksum(tables) != u32::from_le_bytes(sum) {
        return None;
    }
    postcard::from_bytes(tables).ok()
}

/// FNV-1a, which takes the least code. Each step can be undone, so a change of one byte always shows.
fn checksum(bytes: &[u8]) -> u32 {
    const OFFSET_BASIS: u32 = 0x811c_9dc5;
    const PRIME: u32 = 0x0100_0193;
    bytes.iter().fold(OFFSET_BASIS, |sum, &byte| (sum ^ u32::from(byte)).wrapping_mul(PRIME))
}
