//! A program's rules as a table for a paper.

mod characters;
mod formulas;
mod windows;

use crate::Result;
use crate::jobs::{Question, with_rows};
use crate::model::Model;
use crate::protocol::{Clause, Decision, Outcome, Program, Protocol, StartFlags};
use crate::task::{Mission, Starts};
use crate::text::joined;
use characters::words;
use formulas::{formula, items};

/// The columns and the two gaps between them add up to the width of the line, whatever that is.
const COLUMNS: &str = r"@{}p{0.19\linewidth}@{\hspace{0.012\linewidth}}p{0.591\linewidth}@{\hspace{0.012\linewidth}}p{0.195\linewidth}@{}";
const SPACE: &str = "\\noalign{\\smallskip}\n";
/// A longer run of small letters in a name would stick out of its column in a two-column paper.
const LONGEST_RUN: usize = 10;

/// A `tabular` in ASCII that needs no package. It is as wide as the line that it stands in.
pub fn latex(program: &Program) -> String {
    table(program, program, None)
}

/// The same, with the model, the task and the starts of `terms`, and perhaps for one `ring` only.
fn table(program: &Program, terms: &dyn Protocol, ring: Option<u32>) -> String {
    let mission = Mission::of(terms);
    let task = mission.task.name;
    let mut table = format!("\\noindent\\begin{{tabular}}{{{COLUMNS}}}\n\\hline{SPACE}");
    if !program.title().is_empty() {
        table += &across(&format!("\\textbf{{{}}}", words(program.title())));
    }
    let claimed = || format!("rings where ${}$", formula(program.rings_in_symbols()));
    let (k, rings) = (program.k(), ring.map_or_else(claimed, |n| format!("the ring of {n} nodes")));
    let team = if k == 1 { "1 robot".into() } else { format!("{k} robots") };
    table += &across(&format!("Task: {task}. {team} with {}, on {rings}.", program.senses()));
    table += &across(match terms.model() {
        Model::Ssync => "Model: semi-synchronous (SSYNC).",
        Model::Async => "Model: asynchronous (ASYNC).",
    });
    if let Some(sight) = program.sight() {
        let colours = windows::cells(&joined(program.lights().chars(), ","));
        let lights = if program.lights().is_empty() { "No lights".into() } else { format!("Lights: {colours}") };
        table += &across(&format!("Visibility: $\\phi = {sight}$. {lights}."));
    }
    table += &across(&format!("Starts: {}.", described(mission.starts)));
    for (name, meaning) in program.definitions() {
        table += &across(&format!("Let ${}$ stand for ${}$.", formula(name), formula(meaning)));
    }
    table += &format!("{SPACE}\\hline{SPACE}\\small Rule & \\small View & \\small Outcomes \\\\\n\\hline{SPACE}");
    let mut phase = None;
    for Clause { name, phase: own, pattern, condition, decision, window, .. } in program.clauses() {
        if let Some(number) = own.filter(|_| std::mem::replace(&mut phase, *own) != *own) {
            table += &across(&format!("\\emph{{{}}}", words(&program.phases()[usize::from(number) - 1])));
        }
        let cells = match window {
            Some(window) => [breakable(name), windows::cells(pattern), windows::outcomes(window, program.lights())],
            None => [breakable(name), view(pattern, condition, "\\par "), outcomes(*decision)],
        };
        table += &format!("{} \\\\\n{SPACE}", joined(cells.map(|text| cell(&text)), " & "));
    }
    table + "\\hline\n\\end{tabular}\n"
}

/// `\raggedright` redefines `\\`, so it is kept inside a box. Lines break at "and" sooner than within a comparison.
fn cell(text: &str) -> String {
    format!("\\parbox[t]{{\\hsize}}{{\\small\\raggedright\\relpenalty=5000\\lineskiplimit=1pt\\strut {text}\\strut}}")
}

fn across(text: &str) -> String {
    format!("\\multicolumn{{3}}{{@{{}}p{{\\linewidth}}@{{}}}}{{{}}} \\\\\n", cell(text))
}

fn view(pattern: &str, condition: &str, between: &str) -> String {
    let condition = if condition.is_empty() { String::new() } else { format!("{between}if~${}$", formula(condition)) };
    format!("$({})${condition}", items(pattern))
}

fn described(starts: Starts) -> String {
    if starts.are_listed() {
        return joined(starts.rows().iter().map(|row| windows::cells(&row.text)), "; ");
    }
    let StartFlags { towers, aperiodic, rigid } = starts.flags();
    let mut parts = vec![if towers { "with or without towers" } else { "towerless" }.to_owned()];
    parts.extend(rigid.then_some("rigid").or(aperiodic.then_some("not periodic")).map(String::from));
    for (like, words) in [(true, "like"), (false, "unlike")] {
        let lines = starts.patterns().iter().filter(|line| line.like == like);
        let joint = if like { ", or like " } else { "; unlike " };
        let patterns = joined(lines.map(|line| view(&line.pattern, &line.condition, " ")), joint);
        parts.extend((!patterns.is_empty()).then(|| format!("{words} {patterns}")));
    }
    parts.join("; ")
}

fn breakable(name: &str) -> String {
    let (mut text, mut run) = (String::new(), 0);
    for c in name.chars() {
        let width =
            if c.is_ascii_lowercase() && c != 'm' && c != 'w' || c.is_ascii_digit() || c == '-' { 1 } else { 2 };
        let written = words(&c.to_string());
        // One that is shown by its number fills a line.
        let width = if written.starts_with("[U+") { LONGEST_RUN } else { width };
        if c != ' ' && run + width > LONGEST_RUN {
            (text, run) = (text + "\\allowbreak{}", 0);
        }
        run = if matches!(c, ' ' | '-') { 0 } else { run + width };
        text += &written;
    }
    text
}

/// A line for each outcome, with its chance unless it is certain.
fn outcomes(decision: Decision) -> String {
    let listed = Outcome::ALL.into_iter().filter(|&outcome| decision.weight(outcome) > 0);
    joined(listed.map(|it| chance(decision.weight(it), decision.total()) + it.name()), "\\par ")
}

/// As a fraction in lowest terms, to stand before an outcome. Nothing if that is certain.
fn chance(weight: u32, total: u32) -> String {
    let common = (1..=weight).rfind(|&by| weight.is_multiple_of(by) && total.is_multiple_of(by)).unwrap_or(1);
    if weight == total { String::new() } else { format!("$\\frac{{{}}}{{{}}}$~", weight / common, total / common) }
}

/// The question's rules as a table for a paper, with any rows that are laid over its program. Those fit one
/// ring, so the table then speaks of no other.
pub fn latex_of(question: &Question) -> Result<String> {
    let Question { n, rules, .. } = question;
    let one_ring = rules.deciding_program().is_none() || !rules.table().is_empty() || !rules.small_ring().is_empty();
    Ok(table(&with_rows(question)?, rules, one_ring.then_some(*n)))
}
