//! A place in a statement, and the mistakes that are found there.

use super::spelling::{Symbol, symbols};
use crate::Error;
use crate::error::{excerpt, grouped};

/// The largest number in a program.
pub(super) const MAX_CONSTANT: i64 = 1_000_000;

/// Why a program's text was refused, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("program, line {line}, column {column}: {message}")]
#[non_exhaustive]
pub struct Mistake {
    /// From 1.
    pub line: u32,
    /// In characters, from 1.
    pub column: u32,
    /// What was expected there.
    pub message: String,
}

impl From<Mistake> for Error {
    fn from(mistake: Mistake) -> Self {
        Self::Input(mistake.to_string())
    }
}

pub(super) type Read<T> = Result<T, Mistake>;

#[derive(Clone, Debug)]
pub(super) struct Cursor {
    /// The statement's lines, with a space between them. Its symbols' columns count from the start of this.
    typed: Vec<char>,
    symbols: Vec<Symbol>,
    /// For each of its lines: the column of `typed` where it begins, and that place's line and column in the text.
    lines: Vec<(u32, (u32, u32))>,
    pub at: usize,
}

impl Cursor {
    /// `typed` begins at this `line` and `column` of the text.
    pub fn new(typed: &str, line: u32, column: u32) -> Self {
        Self { typed: typed.chars().collect(), symbols: symbols(typed), lines: vec![(1, (line, column))], at: 0 }
    }

    /// Adds a line that goes on from this statement.
    pub fn append(&mut self, next: Self) {
        self.typed.push(' ');
        let before = self.typed.len() as u32;
        self.symbols.push((' ', before));
        self.symbols.extend(next.symbols.iter().map(|&(symbol, column)| (symbol, before + column)));
        self.lines.push((before + 1, next.lines[0].1));
        self.typed.extend(next.typed);
    }

    /// The numbers of its first line and of its last.
    pub fn lines(&self) -> (u32, u32) {
        (self.lines[0].1.0, self.lines[self.lines.len() - 1].1.0)
    }

    /// The first symbol of its second line, if it has several.
    pub fn second_line(&self) -> Option<usize> {
        let &(from, _) = self.lines.get(1)?;
        self.symbols.iter().position(|&(symbol, column)| column >= from && symbol != ' ')
    }

    /// The symbol here, even if it is a space.
    pub fn here(&self) -> Option<char> {
        self.symbols.get(self.at).map(|&(symbol, _)| symbol)
    }

    /// Passes over spaces, to the next symbol.
    pub fn peek(&mut self) -> Option<char> {
        while self.here() == Some(' ') {
            self.at += 1;
        }
        self.here()
    }

    /// Where the next symbol is, past any spaces.
    pub fn start(&mut self) -> usize {
        self.peek();
        self.at
    }

    /// How many symbols are yet to come.
    pub fn left(&self) -> usize {
        self.symbols.len() - self.at
    }

    pub fn require(&mut self, symbol: char) -> Read<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.expected(&format!("\"{symbol}\""))) }
    }

    /// Reads a `||` that comes next as two bars, as in `||a - b| - c|`, and no longer as "or".
    pub fn part_bars(&mut self) {
        if self.peek() == Some('∨') && self.typed[self.column(self.at) as usize - 1] == '|' {
            self.symbols[self.at].0 = '|';
            self.symbols.insert(self.at + 1, ('|', self.column(self.at) + 1));
        }
    }

    /// Puts an arrow in place of the symbols from `from` up to `to`, so that a condition ends there.
    pub fn fence(&mut self, from: usize, to: usize) {
        self.symbols[from..to].iter_mut().for_each(|it| it.0 = '→');
    }

    pub fn eat(&mut self, symbol: char) -> bool {
        let found = self.peek() == Some(symbol);
        self.at += usize::from(found);
        found
    }

    /// The letters that come next, in lower case. The cursor stays before them.
    pub fn word(&mut self) -> String {
        self.peek();
        let letters = self.symbols[self.at..].iter().take_while(|it| it.0.is_alphabetic());
        letters.map(|it| it.0.to_ascii_lowercase()).collect()
    }

    /// What comes next and may be the name of a `let`: letters and `_`, then digits and primes. The cursor stays.
    pub fn name(&mut self) -> String {
        self.peek();
        let (mut name, mut symbols) = (String::new(), self.symbols[self.at..].iter().map(|it| it.0).peekable());
        while let Some(letter) = symbols.next_if(|&it| it.is_alphabetic() || it == '_' && !name.is_empty()) {
            name.push(letter);
        }
        name.extend(symbols.take_while(|&it| is_mark(it)));
        name
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        let found = self.word() == word;
        self.at += if found { word.len() } else { 0 };
        found
    }

    /// The whole number that comes next, if one does.
    pub fn number(&mut self) -> Read<Option<i64>> {
        self.peek();
        let (start, mut number) = (self.at, None);
        while let Some(digit) = self.here().and_then(|symbol| symbol.to_digit(10)) {
            number = Some(number.unwrap_or(0) * 10 + i64::from(digit));
            if number > Some(MAX_CONSTANT) {
                self.at = start;
                return Err(self.expected(&format!("a number up to the limit of {}", grouped(MAX_CONSTANT as u64))));
            }
            self.at += 1;
        }
        Ok(number)
    }

    /// Where `symbol` next stands.
    pub fn find(&self, symbol: char) -> Option<usize> {
        (self.at..self.symbols.len()).find(|&at| self.symbols[at].0 == symbol)
    }

    /// Where the colon after a rule's name stands.
    pub fn end_of_name(&self) -> Option<usize> {
        self.find(':').filter(|&colon| self.find('→').is_none_or(|arrow| colon < arrow))
    }

    /// Where the arrow of a rule for limited sight stands, which papers write as `::`.
    pub fn arrow_of_window(&self) -> Option<usize> {
        let is = |at: usize, symbol| self.symbols.get(at).is_some_and(|it| it.0 == symbol);
        (self.at..self.symbols.len()).find(|&at| is(at, '→') || is(at, ':') && is(at + 1, ':'))
    }

    /// Whether the next symbol was typed with a backslash, as LaTeX's braces are.
    pub fn is_escaped(&mut self) -> bool {
        self.peek().is_some() && self.typed.get(self.column(self.at) as usize - 1) == Some(&'\\')
    }

    /// The symbols from `start` up to here, with single spaces.
    pub fn since(&self, start: usize) -> String {
        let mut text = String::new();
        for &(symbol, _) in &self.symbols[start..self.at] {
            if symbol != ' ' || !text.ends_with(' ') {
                text.push(symbol);
            }
        }
        text.trim_matches(' ').into()
    }

    /// What was typed from here up to `end`, or to the end of the line. It is a name, so it is not respelt.
    pub fn typed_until(&self, end: Option<usize>) -> String {
        let (from, to) = (self.column(self.at) as usize, self.column(end.unwrap_or(usize::MAX)) as usize);
        let typed = self.typed.iter().copied().take(to - 1).skip(from - 1);
        typed.map(|c| if c.is_control() { ' ' } else { c }).collect::<String>().trim().into()
    }

    fn column(&self, at: usize) -> u32 {
        self.symbols.get(at).map_or(self.typed.len() as u32 + 1, |&(_, column)| column)
    }

    /// The line and the column of a symbol.
    pub fn place(&self, at: usize) -> (u32, u32) {
        let column = self.column(at);
        let (from, (line, first)) = self.lines[self.lines.partition_point(|line| line.0 <= column) - 1];
        (line, first + column - from)
    }

    /// The line of `start`, its column, and the column after the last symbol that was read on that line.
    pub fn span(&self, start: usize) -> [u32; 3] {
        let (line, from) = self.place(start);
        let last = (start..self.at).rfind(|&at| self.symbols[at].0 != ' ' && self.place(at).0 == line).unwrap_or(start);
        [line, from, self.place(last + 1).1.max(self.place(last).1 + 1)]
    }

    pub fn mistake_at(&self, at: usize, message: String) -> Mistake {
        let (line, column) = self.place(at);
        Mistake { line, column, message }
    }

    pub fn expected(&mut self, wanted: &str) -> Mistake {
        let found = match self.peek() {
            None => "the end of the line".into(),
            Some(c) if c.is_control() => format!("the control character U+{:04X}", u32::from(c)),
            Some(_) => format!("\"{}\"", excerpt(&self.typed_until(self.find(' ')))),
        };
        self.mistake_at(self.at, format!("expected {wanted}, but found {found}"))
    }
}

/// Whether this may follow the letter of a variable.
pub(super) fn is_mark(symbol: char) -> bool {
    symbol.is_ascii_digit() || symbol == '\''
}
