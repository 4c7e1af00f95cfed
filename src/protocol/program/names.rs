//! The names that `let` lines have given.

use super::cursor::Cursor;
use std::cell::Cell;

/// One `let` line.
#[derive(Debug)]
pub(crate) struct Definition {
    pub name: String,
    /// What follows `=`, with one symbol for each operator.
    #[cfg_attr(not(feature = "lab"), allow(dead_code))]
    pub symbols: String,
    /// It stands where that begins.
    pub(super) text: Cursor,
}

#[derive(Debug, Default)]
pub(super) struct Names {
    pub definitions: Vec<Definition>,
    /// How many symbols they have stood for so far.
    pub read_again: Cell<usize>,
}

impl Names {
    pub fn find(&self, name: &str) -> Option<&Definition> {
        self.definitions.iter().find(|it| it.name == name)
    }

    /// The one that comes next.
    pub fn at(&self, cursor: &mut Cursor) -> Option<&Definition> {
        if self.definitions.is_empty() { None } else { self.find(&cursor.name()) }
    }
}
