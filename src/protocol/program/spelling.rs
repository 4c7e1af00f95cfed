//! Brings a line, as typed or as pasted from LaTeX or a PDF, down to one symbol for each thing.

use crate::text::{LINE_ENDS, tidy};

/// A character, and the column from 1 of what was typed for it.
pub(super) type Symbol = (char, u32);

/// Each symbol's other spellings, in lower case. Where one begins another, the longer comes first.
const SPELLINGS: &str = "→\\longrightarrow →\\rightarrow →\\to →--> →-> →=> →⇒ →⟶ ≤\\leqslant ≥\\geqslant \
    \t\\left \t\\right ≤\\leq ≤\\le ≤<= ≤⩽ ≥\\geq ≥\\ge ≥>= ≥⩾ ¬\\neg ¬\\lnot ≠\\neq ≠\\ne ≠!= ≠=\u{338} ¬! === \
    ∧\\wedge ∧\\land ∧&& ∨\\vee ∨\\lor ∨|| %\\bmod %\\mod %\\% *\\cdot *\\times *· *× *⋅ \t$ \t~ \t\\, \t\\; \t\\quad";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
const ON_THE_LINE: &[u8] = b"0123456789+-()aehijklmnoprstuvx";

/// The lines of `text`, without their comments.
pub(super) fn lines(text: &str) -> Vec<String> {
    let text = text.replace("\r\n", "\n");
    text.split(LINE_ENDS).map(|line| line.split(['#', '＃']).next().unwrap_or(line).into()).collect()
}

pub(super) fn symbols(line: &str) -> Vec<Symbol> {
    let mut typed = Vec::new();
    for (column, c) in (1..).zip(line.chars()) {
        tidy(c.encode_utf8(&mut [0; 4])).chars().for_each(|c| typed.push((c, column)));
    }
    let (mut symbols, mut at, mut lowered) = (Vec::new(), 0, false);
    while let Some(&(c, column)) = typed.get(at) {
        let subscript = SUBSCRIPTS.chars().position(|it| it == c);
        if std::mem::replace(&mut lowered, subscript.is_some()) != lowered {
            symbols.push((if lowered { '{' } else { '}' }, column));
        }
        let (symbol, length) = match subscript {
            Some(place) => (ON_THE_LINE[place].into(), 1),
            None if c.is_ascii_alphanumeric() || c == ' ' => (c, 1),
            None => respelt(&typed[at..]).unwrap_or((c, 1)),
        };
        symbols.push((symbol, column));
        at += length;
    }
    if lowered {
        symbols.push(('}', line.chars().count() as u32));
    }
    symbols
}

/// The symbol that `typed` starts with another spelling of, and the length of that spelling.
fn respelt(typed: &[Symbol]) -> Option<(char, usize)> {
    let starts_with = |spelling: &str| {
        spelling.chars().enumerate().all(|(at, c)| typed.get(at).is_some_and(|it| it.0.to_ascii_lowercase() == c))
    };
    if ["\\min", "\\max", "\\ "].into_iter().any(starts_with) {
        return Some((' ', 1));
    }
    SPELLINGS.split(' ').find_map(|entry| {
        let mut chars = entry.chars();
        let symbol = chars.next().map(|it| if it == '\t' { ' ' } else { it })?;
        starts_with(chars.as_str()).then(|| (symbol, chars.count()))
    })
}
