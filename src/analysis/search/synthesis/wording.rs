//! Writes a draft as a person would: equal holes share a letter, comparisons form chains, and names tell the move.

use super::bounds::{Bound, Closure, ZERO, essential};
use super::rule::{Node, Rule};
use crate::protocol::{Decision, Outcome, Program, TaskName};
use crate::text::joined;

const LETTERS: &[u8] = b"abcdefghi";

/// `program`'s own text, with the draft below it, under a `remark`.
pub(super) fn completed(program: &Program, task: TaskName, draft: &[Rule], remark: &str) -> String {
    let (names, written) = (names(program, task, draft), Vec::from_iter(draft.iter().map(Written::of)));
    let mut text = program.text().to_string();
    while !text.ends_with("\n\n") && !text.ends_with("\n\r\n") {
        text.push('\n');
    }
    if !program.phases().is_empty() {
        text += "phase Added rules\n";
    }
    text += &format!("# {remark}\n");
    let name_width = names.iter().map(|name| name.len() + 1).max().unwrap_or(0);
    let pattern_width = written.iter().map(|rule| rule.pattern.len()).max().unwrap_or(0);
    for (name, Written { pattern, conditions, decision }) in names.into_iter().zip(written) {
        let condition =
            if conditions.is_empty() { String::new() } else { format!("if {}  ", conditions.join(" and ")) };
        text += &format!("{:name_width$} {pattern:pattern_width$}  {condition}-> {}\n", name + ":", decision.words());
    }
    text
}

/// How much there is to read. Fewer rules count before all else.
pub(super) fn length(draft: &[Rule]) -> (usize, usize) {
    let of = |Written { conditions, decision, .. }| conditions.join(" and ").len() + decision.words().len();
    (draft.len(), draft.iter().map(Written::of).map(of).sum())
}

fn names(program: &Program, task: TaskName, draft: &[Rule]) -> Vec<String> {
    let (verbs, mut names) = (Vec::from_iter(draft.iter().map(|rule| verb(rule, task))), Vec::new());
    for &verb in &verbs {
        let alone = verbs.iter().filter(|&&other| other == verb).count() == 1;
        let numbered = (1..).map(|number| format!("{verb}-{number}"));
        let is_free = |name: &String| !names.contains(name) && program.clauses().iter().all(|rule| rule.name != *name);
        names.extend(alone.then(|| verb.to_string()).into_iter().chain(numbered).find(is_free));
    }
    names
}

/// What the robot does, as far as the rule itself tells.
fn verb(rule: &Rule, task: TaskName) -> &'static str {
    let (closure, ahead, behind) = (rule.closure(), 1, rule.nodes.len());
    let is_tower = |node: &Node| matches!(node, Node::Tower | Node::Robots(2..));
    let at_least = |longer, shorter| closure.least(longer, shorter) >= Some(0);
    match task {
        _ if is_tower(&rule.nodes[0]) => "unstack",
        TaskName::Gather if rule.nodes.get(1).is_some_and(is_tower) => "join",
        _ if at_least(ZERO, ahead) => "stack",
        TaskName::Explore if rule.nodes.iter().any(is_tower) => "walk",
        _ if closure.exactly(ahead, behind) == Some(0) => "tie",
        _ if at_least(behind, ahead) => "approach",
        _ if at_least(ahead, behind) => "leave",
        _ => "step",
    }
}

struct Written {
    pattern: String,
    conditions: Vec<String>,
    decision: Decision,
}

impl Written {
    fn of(rule: &Rule) -> Self {
        let holes = Holes::of(rule);
        let mut conditions = holes.comparisons();
        for &(hole, odd) in &rule.parities {
            let (base, more) = holes.lengths[hole];
            let parity = format!("{} is {}", holes.name(base), if odd == (more % 2 == 0) { "odd" } else { "even" });
            if base != ZERO && !conditions.contains(&parity) {
                conditions.push(parity);
            }
        }
        let one_way = rule.decision.weight(Outcome::Back) == 0;
        let decision = if one_way && rule.is_symmetric() { rule.decision.undirected() } else { rule.decision };
        Self { pattern: holes.pattern(&rule.nodes), conditions, decision }
    }
}

struct Holes {
    closure: Closure,
    /// For each hole: the shortest one that fixes its length, and how much longer it is.
    lengths: Vec<(usize, i32)>,
    /// The holes that get a letter, in order.
    lettered: Vec<usize>,
}

impl Holes {
    fn of(rule: &Rule) -> Self {
        let (closure, all, mut lettered) = (rule.closure(), 0..=rule.nodes.len(), Vec::new());
        let length = |hole| {
            let fixed = all.clone().filter_map(|base| Some((base, closure.exactly(hole, base)?)));
            fixed.min_by_key(|&(_, more)| -more).unwrap_or((hole, 0))
        };
        let lengths = Vec::from_iter(all.clone().map(length));
        for &(base, _) in &lengths {
            if base != ZERO && !lettered.contains(&base) {
                lettered.push(base);
            }
        }
        Self { closure, lengths, lettered }
    }

    fn name(&self, base: usize) -> char {
        self.lettered.iter().position(|&it| it == base).map_or('0', |at| LETTERS[at].into())
    }

    fn pattern(&self, nodes: &[Node]) -> String {
        let (mut items, mut row) = (Vec::new(), 0);
        for (at, &node) in nodes.iter().enumerate() {
            let (length, next) = (self.lengths[at + 1], nodes.get(at + 1));
            row += 1;
            if node == Node::Robots(1) && length == (ZERO, 0) && next == Some(&node) {
                continue;
            }
            items.push(match (node, std::mem::take(&mut row)) {
                (Node::Occupied, _) => "O".into(),
                (Node::Tower, _) => "T".into(),
                (Node::Robots(1), row) => format!("R{row}"),
                (Node::Robots(height), _) => format!("T{height}"),
            });
            match length {
                (ZERO, 0) => {}
                (ZERO, nodes) => items.push(format!("F{nodes}")),
                (base, 0) => items.push(format!("F{}", self.name(base))),
                (base, more) => items.push(format!("F[{}+{more}]", self.name(base))),
            }
        }
        items.join(" ")
    }

    fn comparisons(&self) -> Vec<String> {
        let is_base = |hole: usize| self.lengths[hole].0 == hole;
        let between_bases = self.closure.bounds().filter(|it| is_base(it.longer) && is_base(it.shorter));
        let bounds = essential(self.lengths.len() - 1, between_bases.collect());
        let (mut plain, offset): (Vec<_>, Vec<_>) = bounds.into_iter().partition(|it| matches!(it.by, 0 | 1));
        let mut comparisons = Vec::new();
        while !plain.is_empty() {
            let (chain, fan) = (longest_chain(&plain, None), widest_fan(&plain));
            let (text, used) =
                if fan.len() > chain.len() { (self.fan(&fan), fan) } else { (self.chain(&chain), chain) };
            plain.retain(|bound| !used.contains(bound));
            comparisons.push(text);
        }
        comparisons.extend(offset.into_iter().map(|Bound { longer, shorter, by }| {
            match [longer, shorter].map(|hole| self.name(hole)) {
                [longer, '0'] => format!("{longer} > {}", by - 1),
                ['0', shorter] => format!("{shorter} <= {}", -by),
                [longer, shorter] if by > 0 => format!("{longer} >= {shorter} + {by}"),
                [longer, shorter] => format!("{shorter} <= {longer} + {}", -by),
            }
        }));
        comparisons
    }

    /// `0 < a <= b`
    fn chain(&self, chain: &[Bound]) -> String {
        if let [Bound { longer, shorter: ZERO, .. }] = *chain {
            return format!("{} > 0", self.name(longer));
        }
        let links = chain.iter().map(|link| format!(" {} {}", less(link), self.name(link.longer)));
        format!("{}{}", self.name(chain[0].shorter), joined(links, ""))
    }

    /// `a < min(b, c)`, or `max(a, b) < c`
    fn fan(&self, fan: &[Bound]) -> String {
        let list = |side: fn(&Bound) -> usize| joined(fan.iter().map(|it| self.name(side(it))), ", ");
        match fan[0] {
            first if fan[1].shorter != first.shorter => {
                format!("max({}) {} {}", list(|it| it.shorter), less(&first), self.name(first.longer))
            }
            Bound { shorter: ZERO, .. } => format!("min({}) > 0", list(|it| it.longer)),
            first => format!("{} {} min({})", self.name(first.shorter), less(&first), list(|it| it.longer)),
        }
    }
}

fn less(bound: &Bound) -> &'static str {
    if bound.by == 0 { "<=" } else { "<" }
}

/// From the shortest hole up. The bounds have no cycle, since equal holes are one.
fn longest_chain(bounds: &[Bound], from: Option<usize>) -> Vec<Bound> {
    let first = bounds.iter().filter(|bound| from.is_none_or(|from| bound.shorter == from));
    let chains = first.map(|&bound| [vec![bound], longest_chain(bounds, Some(bound.longer))].concat());
    chains.rev().max_by_key(Vec::len).unwrap_or_default()
}

/// The most bounds that compare one hole in the same way with others.
fn widest_fan(bounds: &[Bound]) -> Vec<Bound> {
    let around = |one: &Bound, side: fn(&Bound) -> usize| {
        Vec::from_iter(bounds.iter().copied().filter(|it| (it.by, side(it)) == (one.by, side(one))))
    };
    let fans = bounds.iter().flat_map(|one| [around(one, |it| it.shorter), around(one, |it| it.longer)]);
    fans.max_by_key(Vec::len).unwrap_or_default()
}
