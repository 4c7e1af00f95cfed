//! Seeded programs that use the whole language.

use ring_explorer::run::Dice;

pub fn pick<'a>(items: &[&'a str], dice: &mut Dice) -> &'a str {
    items[dice.below(items.len() as u32) as usize]
}

/// With `simple`, only what compares holes with each other and with small constants.
fn number(variables: &[&str], simple: bool, dice: &mut Dice) -> String {
    let (one, other, constant) = (pick(variables, dice), pick(variables, dice), dice.below(4));
    match dice.below(if simple { 7 } else { 12 }) {
        0..3 => one.into(),
        3 => constant.to_string(),
        4 => format!("{one} {} {constant}", pick(&["+", "-"], dice)),
        5 => format!("min({one}, {other} + {constant})"),
        6 => format!("max({one} - 1, {other}, {constant})"),
        7 => format!("{one} + {other}"),
        8 => format!("2{one} - {constant}"),
        9 => format!("n - {one} - 4"),
        10 => format!("({one} - {other}) mod {}", constant + 2),
        _ => format!("n mod {}", constant + 2),
    }
}

pub fn condition(variables: &[&str], simple: bool, dice: &mut Dice) -> String {
    let (kind, relation) = (dice.below(8), pick(&["=", "!=", "<", "<=", ">", ">="], dice));
    let part = if kind < 3 { condition } else { number };
    let (left, right) = (
        part(variables, simple, dice),
        if kind < 2 { condition(variables, simple, dice) } else { number(variables, simple, dice) },
    );
    match kind {
        0 => format!("({left} or {right})"),
        1 => format!("{left} and {right}"),
        2 => format!("not ({left})"),
        _ => format!("{left} {relation} {right}"),
    }
}

fn rule(k: u32, simple: bool, dice: &mut Dice) -> String {
    let (mut pattern, mut variables, mut left) = (String::new(), Vec::new(), k);
    while left > 0 {
        let count = if dice.below(3) == 0 { 1 + dice.below(left) } else { 1 };
        left -= count;
        pattern += &format!("{}{count} ", if count > 1 { pick(&["R", "T"], dice) } else { "R" });
        match dice.below(8) {
            0 if !variables.is_empty() => pattern += &format!("F[{} + {}] ", pick(&variables, dice), dice.below(2)),
            1 if left > 0 => pattern += &format!("F{} ", dice.below(3)),
            _ => {
                variables.push(["a", "b", "c", "d", "e", "g"][variables.len()]);
                pattern += &format!("F{} ", variables[variables.len() - 1]);
            }
        }
    }
    let outcomes = pick(&["forward", "forward", "back", "either", "stay", "stay forward", "forward back"], dice);
    format!("{pattern}if {} -> {outcomes}\n", condition(&variables, simple, dice))
}

pub fn random_program(k: u32, simple: bool, dice: &mut Dice) -> String {
    (0..=dice.below(5)).map(|_| rule(k, simple, dice)).collect()
}
