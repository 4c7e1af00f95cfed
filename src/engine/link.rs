//! Reads links as they come out of PDFs, LaTeX, mail and chat.

use super::values::letters;
use super::{Field, Fields};
use crate::protocol::program::is_packed;
use crate::text::{plain, tidy, utf8_or_windows};
use crate::{Error, Result};
use percent_encoding::percent_decode_str;

/// The longest link.
pub const MAX_LINK_BYTES: usize = 2_000_000;
/// How often a link may have been percent-encoded, by one program after another.
const MOST_ENCODINGS: u32 = 3;
const CLOSING: [char; 6] = [')', ']', '}', '>', '<', '"'];

/// All that a link says.
#[derive(Default)]
pub(crate) struct Link {
    pub fields: Fields,
    /// The parameters that are no keys of a scenario. A page may have a use for them.
    pub others: Vec<(String, String)>,
}

impl Fields {
    /// Reads a whole address, only its parameters, or the code that embeds a run.
    pub fn from_link(link: &str) -> Result<Self> {
        Ok(Link::parse(link)?.fields)
    }
}

impl Link {
    pub fn parse(text: &str) -> Result<Self> {
        Error::within(text.len(), MAX_LINK_BYTES, "the link", "bytes")?;
        // Mail breaks long lines and quotes each of them, and TeX has a mark on each line of a comment.
        let unquoted = |line: &str| line.trim_start_matches("% ").trim_start_matches(['>', ' ']).trim_end().to_owned();
        let text = tidy(text);
        let unbroken: String = embedded(&text).as_ref().unwrap_or(&text).split('\n').map(unquoted).collect();
        let mut link = Self::default();
        link.read(&unbroken, MOST_ENCODINGS)?;
        Ok(link)
    }

    fn read(&mut self, text: &str, encodings: u32) -> Result<()> {
        let text = unescaped(text);
        let mut wrapped = Vec::new();
        for (at, piece) in text.split(['?', '#', '&']).enumerate() {
            let (name, value) = piece.split_once('=').unwrap_or((piece, ""));
            // Parameters without an address may follow a word, or markup such as `\url{`.
            let last_word = || name.rsplit(|c| " :([{<\"'`*".contains(c)).next().filter(|_| at == 0);
            let key = Field::named(name.trim_start_matches(|c: char| !c.is_alphanumeric()))
                .or_else(|| Field::named(last_word()?))
                .filter(|_| piece.contains('='));
            let decoded = decode(piece);
            let encoded = encodings > 0 && decoded != piece;
            match key {
                // A table may hold comments and line ends of its own, so it is not split again.
                Some(Field::Rules) if !holds_pair(&decode(value)) => {
                    self.fields.put(Field::Rules, &table(&plain(value)))?
                }
                Some(Field::Program) if !is_packed(&decode(value)) => {
                    self.fields.put(Field::Program, &program(value))?
                }
                Some(_) if encoded => self.read(&decoded, encodings - 1)?,
                Some(key) => self.fields.put(key, &cleaned(key, value))?,
                None if encoded && decode(name) != name => self.read(&decoded, encodings - 1)?,
                None if encoded => wrapped.push(decode(value)),
                None if piece.contains('=') => {
                    self.fields.ignore(&plain(name));
                    self.others.push((letters(name), cleaned(Field::V, value)));
                }
                None => {}
            }
        }
        let ending = text.rsplit_once('&').map_or("", |(_, ending)| ending);
        if !ending.is_empty() && Field::ALL.iter().any(|key| key.name().starts_with(ending)) {
            let notice =
                format!("The link ends in \"&{ending}\", so it was cut short. This may not be the run that was sent.");
            self.fields.notices.push(notice);
        }
        // A redirector carries the real link in a parameter. Beside real keys, that is only tracking.
        for link in wrapped {
            if self.fields.is_empty() {
                self.read(&link, encodings - 1)?;
            }
        }
        Ok(())
    }
}

/// The attributes of a `<ring-explorer>` in `text`, as the parameters of a link.
fn embedded(text: &str) -> Option<String> {
    let (_, tag) = text.split_once("<ring-explorer")?;
    let mut parts = tag.split('"');
    let mut parameters = String::new();
    while let (Some(before), Some(value)) = (parts.next().filter(|it| !it.contains('>')), parts.next()) {
        match before.trim_end_matches(['=', ' ']).rsplit([' ', '\n']).next()? {
            "link" => parameters.extend(["&", value]),
            name => parameters.extend(["&", name, "=", value]),
        }
    }
    Some(parameters)
}

/// Without the escapes of HTML, JSON and LaTeX.
fn unescaped(text: &str) -> String {
    let mut text = [("\\&", "&"), ("\\u0026", "&"), ("\\#", "#"), ("\\%", "%"), ("{=}", "=")]
        .into_iter()
        .fold(text.to_owned(), |text, (escape, meant)| replaced(&text, escape, meant));
    for _ in 0..MOST_ENCODINGS {
        text =
            ["&amp;", "&#38;", "&#038;", "&#x26;"].into_iter().fold(text, |text, entity| replaced(&text, entity, "&"));
    }
    text
}

/// `text` with `meant` for each `escape`, in any letter case.
fn replaced(text: &str, escape: &str, meant: &str) -> String {
    let (mut result, mut done) = (String::new(), 0);
    for (at, _) in text.to_ascii_lowercase().match_indices(escape) {
        result.extend([&text[done..at], meant]);
        done = at + escape.len();
    }
    result + &text[done..]
}

fn decode(text: &str) -> String {
    tidy(&utf8_or_windows(&percent_decode_str(text).collect::<Vec<_>>()))
}

/// Whether `text` goes on into another parameter, other than in a comment.
fn holds_pair(text: &str) -> bool {
    let mut lines = text.lines().filter_map(|line| line.split('#').next());
    lines.any(|line| {
        line.split('&').skip(1).any(|piece| piece.split_once('=').is_some_and(|(name, _)| !name.contains(' ')))
    })
}

fn table(value: &str) -> String {
    // Encoders leave brackets as they are, so only one on the last line can be the end of the link.
    let last_line = ["%0a", "%0d", "%250a", "%250d"].into_iter().filter_map(|end| value.rfind(end)).max();
    let (lines, last) = value.split_at(last_line.unwrap_or(0));
    let text = lines.replace('+', " ") + &cleaned(Field::Rules, last);
    (0..MOST_ENCODINGS).fold(text, |text, _| plain(&decode(&text))).trim_end_matches(CLOSING).into()
}

/// A program's text is decoded once only, for `%` and `+` are among its operators.
fn program(value: &str) -> String {
    let has_spaces = value.contains(' ') || value.contains("%20");
    decode(&if has_spaces { value.into() } else { value.replace('+', " ") })
}

/// Without the bracket that closes the link, and the punctuation of the sentence around it.
fn cleaned(key: Field, typed: &str) -> String {
    // A packed program is the one value in which letter case counts.
    let typed = &if key == Field::Program { typed.into() } else { plain(typed) };
    let value = typed.trim_start_matches(['"', '\'', '[', '(', ' ']);
    let value = value.split(CLOSING).next().unwrap_or(value);
    let value = value.trim_end_matches(|c| ".,;:!'*_`|/\\ …。".contains(c));
    match key {
        // Cleaning must not hide a wrong value from the message about it.
        _ if value.is_empty() && typed.contains(char::is_alphanumeric) => typed.into(),
        Field::Robots | Field::Rules | Field::Starts => value.replace('+', " "),
        // Copying from a PDF turns a line break into a space.
        Field::Seed | Field::Step | Field::N if value.bytes().all(|b| b.is_ascii_digit() || b == b' ') => {
            value.replace(' ', "")
        }
        _ => value.into(),
    }
}
