//! A program's rules as a table for a paper.

use crate::protocol::{Clause, Program};
use crate::text::joined;

/// A `tabular` that needs no package. A condition goes under its pattern and wraps, to fit a paper's line.
pub fn latex(program: &Program) -> String {
    let mut table = String::from("\\begin{tabular}{lll}\n\\hline\n");
    let across = |text: String| format!("\\multicolumn{{3}}{{l}}{{{text}}} \\\\\n");
    if !program.title().is_empty() {
        table += &across(format!("\\textbf{{{}}}", words(program.title())));
    }
    table += &across(format!("{} robots, on rings with ${}$", program.k(), formula(&program.rings_in_symbols())));
    table += "\\hline\nRule & View & Outcomes \\\\\n\\hline\n";
    let mut phase = None;
    for Clause { name, phase: own, pattern, condition, decision, .. } in program.clauses() {
        if let Some(number) = own.filter(|_| std::mem::replace(&mut phase, *own) != *own) {
            table += &across(format!("\\emph{{{}}}", words(&program.phases()[usize::from(number) - 1])));
        }
        let condition = if condition.is_empty() { String::new() } else { format!("\\par if~${}$", formula(condition)) };
        let view = format!("\\parbox[t]{{0.56\\linewidth}}{{\\raggedright $({})${condition}\\strut}}", items(pattern));
        // The braces keep a name that starts with [ or * from being read as part of the line end before it.
        table += &format!("{{{}}} & {view} & {} \\\\\n", words(name), decision.words());
    }
    table + "\\hline\n\\end{tabular}\n"
}

fn items(pattern: &str) -> String {
    let mut inside = false;
    let between = |c| {
        inside = c == '[' || inside && c != ']';
        c == ' ' && !inside
    };
    let item = |item: &str| format!("{}_{{{}}}", &item[..1], formula(item[1..].trim_matches(['[', ']'])));
    // TeX breaks a line only at a comma outside a formula.
    joined(pattern.split(between).map(item), "$, $")
}

fn formula(symbols: &str) -> String {
    let chars: Vec<char> = symbols.chars().collect();
    let token = |token: &[char]| {
        let text = String::from_iter(token);
        let command = match text.to_ascii_lowercase().as_str() {
            "and" | "∧" => "wedge",
            "or" | "∨" => "vee",
            "not" | "¬" => "neg",
            "mod" | "%" => "bmod",
            "min" => "min",
            "max" => "max",
            "≤" => "leq",
            "≥" => "geq",
            "≠" => "neq",
            "*" => "cdot",
            _ => return text,
        };
        format!("\\{command} ")
    };
    let text: String = chars.chunk_by(|one, next| one.is_alphabetic() && next.is_alphabetic()).map(token).collect();
    joined(text.split_whitespace(), " ")
}

/// Users' text, which must stay text.
fn words(text: &str) -> String {
    let escaped = |c| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        '|' => "\\textbar{}".into(),
        _ => c.into(),
    };
    text.chars().map(escaped).collect()
}
