//! Programs that differ from a working one in one place.

const RELATIONS: [&str; 6] = ["=", "!=", "<", "<=", ">", ">="];
const OUTCOMES: [&str; 7] = ["forward", "back", "either", "stay", "stay forward", "stay back", "forward back"];

/// Every text with another relation in one comparison, or other outcomes in one rule.
pub fn mutants(text: &str) -> Vec<String> {
    let lines: Vec<&str> = text.lines().filter(|line| !line.starts_with('#')).collect();
    let mut mutants = Vec::new();
    for (number, line) in lines.iter().enumerate() {
        let Some((rule, outcomes)) = line.split_once("-> ") else { continue };
        let words: Vec<&str> = rule.split_whitespace().collect();
        let mut changed = Vec::new();
        for (at, word) in words.iter().enumerate().filter(|(_, word)| RELATIONS.contains(word)) {
            for other in RELATIONS.iter().filter(|&other| other != word) {
                changed.push(format!("{} {other} {} -> {outcomes}", words[..at].join(" "), words[at + 1..].join(" ")));
            }
        }
        changed.extend(OUTCOMES.iter().filter(|&&other| other != outcomes).map(|other| format!("{rule}-> {other}")));
        mutants
            .extend(changed.iter().map(|line| [&lines[..number], &[line], &lines[number + 1..]].concat().join("\n")));
    }
    mutants
}
