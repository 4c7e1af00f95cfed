//! What the release has in `text`.

use super::*;

functions! {
    [text::decode](bytes: &[u8]) -> String;
    [text::joined](items: impl IntoIterator<Item = u32>, separator: &str) -> String;
}
