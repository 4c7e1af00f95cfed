//! Brings a line, as typed or as pasted from LaTeX or a PDF, down to one symbol for each thing.

use crate::text::tidy;

/// A character, and the column from 1 of what was typed for it.
pub(super) type Symbol = (char, u32);

/// Each symbol's other spellings, in lower case. Where one begins another, the longer comes first.
const SPELLINGS: &str = "→\\longrightarrow →\\rightarrow →\\to →--> →-> →=> →⇒ →⟶ ≤\\leqslant ≥\\geqslant \
    ←\\leftarrow ←\\longleftarrow ←\\gets ←⟵ ∅\\emptyset ∅\\varnothing ∅⌀ ⊥\\bot ⊥\\perp \
    \t\\left \t\\right ≤\\leq ≤\\le ≤<= ≤⩽ ≥\\geq ≥\\ge ≥>= ≥⩾ ¬\\neg ¬\\lnot ≠\\neq ≠\\ne ≠!= ≠=\u{338} ≠\u{338}= ¬! === \
    ∧\\wedge ∧\\land ∧&& ∨\\vee ∨\\lor ∨|| %\\bmod %\\mod %\\% *\\cdot *\\times *· *× *⋅ \t$ \t~ \t\\, \t\\; \t\\quad \
    ⌊\\lfloor ⌋\\rfloor ⌈\\lceil ⌉\\rceil |\\lvert |\\rvert |\\vert |\\mid |∣ /\\div /÷ /⁄ /∕ f\\f f\\df f\\tf \
    (\\{ )\\} '′ ℓ\\ell R𝑅 F𝐹 T𝑇 O𝑂 …... …⋯ …\\dots …\\ldots";
/// The letters from α on, by their names in LaTeX. There `\Delta` is another letter than `\delta`.
pub(crate) const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
    varsigma sigma tau upsilon phi chi psi omega";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
const ON_THE_LINE: &[u8] = b"0123456789+-()aehijklmnoprstuvx";

/// The plain character of a subscript.
pub(crate) fn on_the_line(c: char) -> Option<char> {
    if c.is_ascii() {
        return None;
    }
    SUBSCRIPTS.chars().position(|it| it == c).map(|place| ON_THE_LINE[place].into())
}

pub(super) fn symbols(line: &str) -> Vec<Symbol> {
    let mut typed = Vec::new();
    for (column, c) in (1..).zip(line.chars()) {
        match c {
            ' '..='~' => typed.push((c, column)),
            _ => tidy(c.encode_utf8(&mut [0; 4])).chars().for_each(|c| typed.push((c, column))),
        }
    }
    let (mut symbols, mut at, mut lowered) = (Vec::new(), 0, false);
    while let Some(&(c, column)) = typed.get(at) {
        let subscript = on_the_line(c);
        if std::mem::replace(&mut lowered, subscript.is_some()) != lowered {
            symbols.push((if lowered { '{' } else { '}' }, column));
        }
        let (symbol, length) = match subscript {
            Some(plain) => (plain, 1),
            None if c.is_ascii_alphanumeric() || matches!(c, ' ' | '(' | ')' | ',' | ':') => (c, 1),
            None => respelt(&typed[at..]).unwrap_or((c, 1)),
        };
        symbols.push((symbol, column));
        at += length;
    }
    if lowered {
        symbols.push(('}', line.chars().count() as u32));
    }
    numbers_on_the_line(&symbols)
}

/// The symbol that `typed` starts with another spelling of, and the length of that spelling.
fn respelt(typed: &[Symbol]) -> Option<(char, usize)> {
    let starts_with = |spelling: &str| {
        spelling.chars().enumerate().all(|(at, c)| typed.get(at).is_some_and(|it| it.0.to_ascii_lowercase() == c))
    };
    if ["\\min", "\\max", "\\ "].into_iter().any(starts_with) {
        return Some((' ', 1));
    }
    let listed = SPELLINGS.split(' ').find_map(|entry| {
        let mut chars = entry.chars();
        let symbol = chars.next().map(|it| if it == '\t' { ' ' } else { it })?;
        starts_with(chars.as_str()).then(|| (symbol, chars.count()))
    });
    if listed.is_some() || typed[0].0 != '\\' {
        return listed;
    }
    let command = typed[1..].iter().map(|it| it.0).take_while(char::is_ascii_alphabetic);
    let (letter, name) = ('α'..).zip(GREEK.split(' ')).find(|(_, name)| command.clone().eq(name.chars()))?;
    Some((letter, 1 + name.len()))
}

/// Writes `d_1`, `d_{1}` and `d{1}` as `d1`.
fn numbers_on_the_line(symbols: &[Symbol]) -> Vec<Symbol> {
    let is = |at: usize, symbol| symbols.get(at).is_some_and(|it| it.0 == symbol);
    let (mut plain, mut at) = (Vec::new(), 0);
    while let Some(&symbol) = symbols.get(at) {
        plain.push(symbol);
        at += 1;
        if symbol.0.is_alphabetic() {
            let opening = at + usize::from(is(at, '_'));
            let braces = usize::from(is(opening, '{'));
            let first = opening + braces;
            let end = first + symbols[first..].iter().take_while(|it| it.0.is_ascii_digit()).count();
            if end > first && (braces == 0 || is(end, '}')) {
                plain.extend_from_slice(&symbols[first..end]);
                at = end + braces;
            }
        }
    }
    plain
}
