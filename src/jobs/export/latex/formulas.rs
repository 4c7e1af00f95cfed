//! Patterns and conditions in LaTeX's mathematics.

use super::characters::{mathematical, words};
use crate::protocol::program::written::Property;
use crate::text::joined;

/// A pattern in the clean spelling. TeX breaks a line only at a comma outside a formula, so each item is one.
pub(super) fn items(pattern: &str) -> String {
    let mut inside = false;
    let between = |c| {
        inside = c == '[' || inside && c != ']';
        c == ' ' && !inside
    };
    let item = |item: &str| match item.split_at(1) {
        (".", _) => "\\ldots".into(),
        (kind, "") => kind.into(),
        (kind, size) => format!("{kind}_{{{}}}", formula(size.trim_matches(['[', ']']))),
    };
    joined(pattern.split(between).map(item), "$, $")
}

/// An expression or a condition that has one symbol for each operator.
pub(super) fn formula(symbols: &str) -> String {
    let characters: Vec<char> = symbols.chars().collect();
    let mut tokens: Vec<String> = Vec::new();
    for token in characters.chunk_by(|&one, &next| is_in_a_word(one) && is_in_a_word(next)) {
        let text = String::from_iter(token);
        match tokens.last_mut() {
            Some(name) if is_variable(name) && (token[0].is_ascii_digit() || token[0] == '\'') => *name += &text,
            _ => tokens.push(text),
        }
    }
    tokens.retain(|token| token != " ");
    let (mut written, mut closers, mut at) = (Vec::new(), Vec::new(), 0);
    while let Some(token) = tokens.get(at) {
        let opens = tokens.get(at + 1).is_some_and(|next| next == "(");
        let after_is = at > 0 && tokens[at - 1].eq_ignore_ascii_case("is");
        let outermost = closers.is_empty();
        let mut bracket = |opening: &str, closing| {
            closers.push(closing);
            at += usize::from(token != "(");
            opening.to_owned()
        };
        written.push(match token.to_ascii_lowercase().as_str() {
            _ if is_variable(token) => variable(token),
            "(" => bracket("(", ")"),
            "abs" => bracket("|", "|"),
            "floor" => bracket("\\lfloor ", "\\rfloor "),
            "ceil" => bracket("\\lceil ", "\\rceil "),
            ")" => closers.pop().unwrap_or(")").into(),
            "not" | "¬" if opens => "\\neg ".into(),
            "not" if after_is => "\\mbox{ not}".into(),
            "not" | "¬" => "\\mbox{not }".into(),
            word @ ("is" | "even" | "odd") => format!("\\mbox{{ {word}}}"),
            "," if outermost => ",\\allowbreak\\;".into(),
            "and" => "\\wedge ".into(),
            "or" => "\\vee ".into(),
            "mod" | "%" => "\\bmod ".into(),
            "*" => "\\cdot ".into(),
            word @ ("min" | "max" | "frac") => format!("\\{word}"),
            word if Property::named(word).is_some() => format!("\\mbox{{{word}}}"),
            _ if token.starts_with(char::is_alphabetic) => format!("\\mbox{{\\textit{{{}}}}}", words(token)),
            _ => token.chars().map(|c| mathematical(c).unwrap_or_else(|| c.into())).collect(),
        });
        at += 1;
    }
    written.concat().trim_end().into()
}

/// The name of a `let` may have underscores.
fn is_in_a_word(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

fn is_variable(token: &str) -> bool {
    token.starts_with(char::is_alphabetic) && token.chars().filter(|c| c.is_alphabetic()).count() == 1
}

/// `d1'` as `d_{1}'`.
fn variable(name: &str) -> String {
    let letter = name.chars().next().unwrap_or_default();
    let mut text = match mathematical(letter) {
        None if letter.is_ascii() => letter.into(),
        None => format!("\\mbox{{\\textit{{{}}}}}", words(&letter.to_string())),
        Some(command) => command,
    };
    let digits: String = name.chars().filter(char::is_ascii_digit).collect();
    if !digits.is_empty() {
        text += &format!("_{{{digits}}}");
    }
    text + &"'".repeat(name.matches('\'').count())
}
