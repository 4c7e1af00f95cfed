//! The `let` lines. A name stands for its text, which is read again with the variables of each rule that uses it.

use super::cursor::{Cursor, Read, is_mark};
use super::formula::{FUNCTIONS, Formula, Value};
use super::names::{Definition, Names};
use super::written::Property;

const MAX_DEFINITIONS: usize = 200;
/// The symbols that a program's names may stand for in all. Names that use names can double that with each line.
const MOST_READ_AGAIN: usize = 500_000;
const KEYWORDS: [&str; 10] = ["if", "when", "where", "and", "or", "not", "mod", "is", "even", "odd"];

impl Names {
    /// Reads what follows `let`.
    pub fn define(&mut self, cursor: &mut Cursor) -> Read<()> {
        let (name, start) = (cursor.name(), cursor.at);
        let stem = name.trim_end_matches(is_mark).to_ascii_lowercase();
        let is_taken = KEYWORDS.contains(&&*stem) || FUNCTIONS.contains(&&*stem) || Property::named(&stem).is_some();
        let wanted = match stem.chars().filter(|it| it.is_alphabetic()).count() {
            ..2 => "a name of two letters or more (one letter is a variable), as in let near = a < 2",
            _ if is_taken => "a name that is no word of the language",
            _ if self.find(&name).is_some() => "a name that no let line above has",
            _ if self.definitions.len() == MAX_DEFINITIONS => "fewer let lines: the limit is 200",
            _ => "",
        };
        if !wanted.is_empty() {
            return Err(cursor.expected(wanted));
        }
        cursor.at = start + name.chars().count();
        cursor.eat(':');
        cursor.require('=')?;
        let text = cursor.clone();
        Formula::new(cursor, None, self).listed()?;
        self.definitions.push(Definition { name, symbols: cursor.since(text.at), text });
        Ok(())
    }
}

impl Formula<'_> {
    /// Reads its name, and its text as if that stood here in parentheses. That text was first read with only the
    /// names above it, so none leads back to itself.
    pub fn defined(&mut self, Definition { name, text, .. }: &Definition) -> Read<Value> {
        let (start, read_again) = (self.cursor.at, &self.names.read_again);
        self.cursor.at += name.chars().count();
        self.read_again += text.left();
        read_again.set(read_again.get() + text.at + text.left());
        if read_again.get() > MOST_READ_AGAIN {
            return self.at(start, Err("expected names that stand for less: the limit is 500,000 characters in all"));
        }
        self.nested(|this| {
            let (own, bars) = (std::mem::replace(this.cursor, text.clone()), std::mem::take(&mut this.open_bars));
            let outermost = !std::mem::replace(&mut this.in_definition, true);
            let value = this.listed();
            (*this.cursor, this.open_bars, this.in_definition) = (own, bars, !outermost);
            value.map_err(|inner| match outermost {
                true => this.cursor.mistake_at(start, format!("in {name}, on line {}, {}", inner.line, inner.message)),
                false => inner,
            })
        })
    }
}
