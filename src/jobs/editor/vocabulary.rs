//! The words of the language, for an editor to offer.

use serde::Serialize;

/// One word or phrase of the language.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Word {
    /// In the clean spelling.
    pub text: &'static str,
    /// Where it stands: first on a `line`, after `task`, `starts` or `multiplicity`, as an `item` of a pattern, in a
    /// `condition`, as a `cell` of a window, or as an `outcome`.
    #[cfg_attr(
        target_arch = "wasm32",
        tsify(type = r#""line" | "task" | "starts" | "multiplicity" | "item" | "cell" | "condition" | "outcome""#)
    )]
    pub kind: &'static str,
    /// What it means, in a few words.
    pub detail: &'static str,
    /// A line that uses it, in a program for three robots. Any lines that it depends on stand above it.
    pub example: &'static str,
}

const WORDS: &[[&str; 4]] = &[
    ["line", "title", "what the program is called", "title Three robots gather"],
    ["line", "task", "what the robots must achieve", "task gather"],
    ["line", "robots", "the size of the team", "robots 3"],
    ["line", "rings", "the rings that it claims", "rings n >= 10 and n mod 3 != 0"],
    ["line", "starts", "the starts that it claims", "starts not periodic"],
    ["line", "multiplicity", "the most that a rule may sense", "multiplicity global weak"],
    ["line", "let", "names a number or a condition", "let near = a < 2"],
    ["line", "sight", "how many nodes a robot sees each way", "sight 1"],
    ["line", "lights", "the colours that a robot can show", "sight 1\nlights G W"],
    ["line", "phase", "names the rules below", "phase Build a tower"],
    ["task", "explore", "visit every node, then stop", "task explore"],
    ["task", "gather", "meet on one node, then stop", "task gather"],
    ["task", "patrol", "each robot visits every node for ever, with no collision", "task patrol"],
    ["task", "roam", "some robot visits every node again and again", "task roam"],
    ["starts", "with towers", "towers may be there from the start", "starts with towers"],
    ["starts", "not periodic", "none that a turn maps to itself", "starts not periodic"],
    ["starts", "rigid", "none that a turn or a reflection maps to itself", "starts rigid"],
    ["starts", "like", "only those that fit a pattern", "starts like R2 Fa R1 Fb"],
    ["starts", "unlike", "none that fits a pattern", "starts unlike R1 Fa R1 Fa R1 Fb"],
    ["starts", "as", "just this row of nodes, with all others free", "starts as 1 . 2"],
    ["multiplicity", "none", "robots see only which nodes are occupied", "multiplicity none"],
    ["multiplicity", "local weak", "and whether they are alone on their own", "multiplicity local weak"],
    ["multiplicity", "global weak", "and every tower, but not its height", "multiplicity global weak"],
    ["multiplicity", "global strong", "and the height of every tower", "multiplicity global strong"],
    ["item", "R1", "one robot; R3 is three in a row", "R1 Fa R2 Fb -> forward"],
    ["item", "T2", "a tower of exactly two", "R1 Fa T2 Fb -> forward"],
    ["item", "T", "a tower of any height", "R1 Fa T Fb -> forward"],
    ["item", "O", "any occupied node", "O Fa O Fb -> forward"],
    ["item", "Fa", "a free nodes, perhaps none; F2 is two", "R2 F2 R1 Fa -> back"],
    ["item", "F[n-5]", "as many free nodes as the expression says", "R2 F2 R1 F[n-5] -> back"],
    ["item", "...", "whatever else is on the ring, or nothing", "R1 Fa T ... -> forward"],
    ["cell", ".", "no robot", "sight 1\n. (1) 1 -> forward"],
    ["cell", "?", "anything", "sight 1\n? (2) . -> forward"],
    ["cell", "+", "one robot or more", "sight 1\n. (1) + -> forward"],
    ["cell", "2", "exactly so many robots, of any colours", "sight 1\n. (1) 2 -> forward"],
    ["cell", "(G)", "the robot itself, which shows G", "sight 1\nlights G W\n. (G) W -> W forward"],
    ["cell", "[GW]", "exactly these robots", "sight 1\nlights G W\n. (W) [GW] -> back"],
    ["cell", "[G?]", "at least these robots", "sight 1\nlights G W\n. (W) [G?] -> back"],
    ["cell", "{G,W}", "exactly these colours, in any numbers", "sight 1\nlights G W\n. (W) {G,W} -> back"],
    ["condition", "if", "begins a condition", "R1 Fa R2 Fb if 0 < a <= b -> forward"],
    ["condition", "and", "both hold", "R1 Fa R2 Fb if a > 0 and b > 0 -> forward"],
    ["condition", "or", "at least one holds", "R1 Fa R2 Fb if a = 1 or b = 1 -> forward"],
    ["condition", "not", "it does not hold", "R1 Fa R2 Fb if not (a = 1 and b = 2) -> forward"],
    ["condition", "min", "the least", "R1 Fa R2 Fb if min(a, b) > 0 -> forward"],
    ["condition", "max", "the greatest", "R1 Fa R2 Fb if max(a, b) < n/2 -> forward"],
    ["condition", "abs", "without its sign, also |a - b|", "R1 Fa R2 Fb if abs(a - b) > 1 -> forward"],
    ["condition", "mod", "the remainder, never negative", "R1 Fa R2 Fb if a mod 3 = 1 -> forward"],
    ["condition", "floor", "rounded down", "R1 Fa R2 Fb if a = floor(n/2) -> forward"],
    ["condition", "ceil", "rounded up", "R1 Fa R2 Fb if a = ceil(n/2) -> forward"],
    ["condition", "is even", "2 divides it", "R1 Fa R2 Fb if a is even -> forward"],
    ["condition", "is odd", "2 does not divide it", "R1 Fa R2 Fb if n is odd -> forward"],
    ["condition", "largest", "no reading of the ring has larger holes", "R1 ... if largest -> back"],
    ["condition", "smallest", "no reading of the ring has smaller holes", "R1 ... if smallest -> back"],
    ["condition", "periodic", "a turn maps the occupied nodes to themselves", "O ... if periodic -> stay either"],
    ["condition", "symmetric", "a reflection maps them to themselves", "O ... if symmetric -> stay either"],
    ["condition", "rigid", "neither periodic nor symmetric", "R1 ... if rigid and largest -> back"],
    ["condition", "towerless", "no node has two robots", "R1 ... if towerless and largest -> back"],
    ["outcome", "forward", "move the way that the pattern reads", "R1 Fa R2 Fb if a < b -> forward"],
    ["outcome", "back", "move the other way", "R3 Fa -> back"],
    ["outcome", "either", "move the way that the adversary picks", "R2 Fa R1 Fb -> either"],
    ["outcome", "stay", "do not move; stay forward tosses a coin", "R3 Fa -> stay forward"],
];

/// Every keyword, item and outcome, in the order in which a reference lists them.
pub fn vocabulary() -> Vec<Word> {
    WORDS.iter().map(|&[kind, text, detail, example]| Word { text, kind, detail, example }).collect()
}
