//! Reads a pattern with its condition, and lays it out for a team.

use super::cursor::{Cursor, Mistake, Read};
use super::formula::Formula;
use super::items::Items;
use super::senses::Senses;
use super::syntax::{Condition, Gap, Layout};
use super::wording::Wording;

/// A pattern in which each `T` and `O` has as few robots as it may.
pub(super) struct Pattern {
    /// In the clean spelling.
    pub clean: String,
    /// What follows `if`, with one symbol for each operator.
    pub condition: String,
    pub senses: Senses,
    pub wording: Wording,
    /// The gaps that lead out of a `T` or an `O`. More robots may stand before each.
    open: Vec<usize>,
    /// That each hole has the length that is written for it, and then the condition.
    guards: Vec<Condition>,
    /// The line and the column where it begins.
    place: (u32, u32),
}

impl Pattern {
    /// `wanted` is what else might stand here.
    pub fn read(cursor: &mut Cursor, wanted: &str) -> Read<Self> {
        // A variable may be used before the place where it stands alone, so the items are read twice.
        let letters = |cursor: &mut Cursor| Items::read(&mut Formula::new(cursor, None), wanted).map(|it| it.letters);
        let (first, mut leading) = (cursor.start(), false);
        let (start, letters) = match letters(cursor) {
            Ok(letters) => (first, letters),
            Err(mistake) => {
                cursor.at = first;
                let (from, to) = joint_before_pattern(cursor).ok_or(mistake)?;
                cursor.fence(from, to);
                (cursor.at, leading) = (to, true);
                (cursor.start(), letters(cursor)?)
            }
        };
        cursor.at = start;
        let (place, mut formula) = (cursor.place(start), Formula::new(cursor, Some(&letters)));
        let Items { clean, senses, gaps, open, mut guards, .. } = Items::read(&mut formula, wanted)?;
        let mut conditions = Vec::new();
        let mut read_condition = |formula: &mut Formula| {
            let from = formula.cursor.at;
            guards.push(formula.condition()?);
            conditions.push(formula.cursor.since(from));
            Read::Ok(())
        };
        if leading {
            // Counted from the end, since reading a condition may part a symbol in two.
            let left = formula.cursor.left();
            formula.cursor.at = first;
            read_condition(&mut formula)?;
            if formula.cursor.peek() != Some('→') {
                return Err(formula.cursor.expected("and, or, or the pattern"));
            }
            formula.cursor.at += formula.cursor.left() - left;
        }
        formula.cursor.eat(',');
        if eat_if(formula.cursor) {
            read_condition(&mut formula)?;
        }
        let condition = match &conditions[..] {
            [before, after] => format!("({before}) ∧ ({after})"),
            _ => conditions.concat(),
        };
        let comparisons = formula.comparisons;
        Ok(Self { clean, condition, senses, wording: Wording { gaps, letters, comparisons }, open, guards, place })
    }

    /// The size of the team, unless a `T` or an `O` leaves it open.
    pub fn robots(&self) -> Option<usize> {
        self.open.is_empty().then_some(self.wording.gaps.len())
    }

    pub fn mistake(&self, message: String) -> Mistake {
        Mistake { line: self.place.0, column: self.place.1, message }
    }

    /// Fails unless a team of `k` can stand like this.
    pub fn admit(&self, k: usize) -> Read<()> {
        let (count, exact) = (self.wording.gaps.len(), self.open.is_empty());
        if count == k || count < k && !exact {
            return Ok(());
        }
        let (at_least, fix) = (if exact { "" } else { "at least " }, if count < k { "add" } else { "take away" });
        Err(self.mistake(format!(
            "expected a pattern of {k} robots, but this one has {at_least}{count}. It goes once round the ring: {fix} {}",
            count.abs_diff(k)
        )))
    }

    /// Fails if it asks more of a robot than the `multiplicity` line allows.
    pub fn keep_to(&self, allowed: Senses) -> Read<()> {
        if self.senses <= allowed {
            return Ok(());
        }
        let fix = match allowed {
            Senses::None => "O for every occupied node",
            Senses::LocalWeak => "R1 or T for the robot's own node, and O for the others",
            _ => "T for every tower",
        };
        Err(self.mistake(format!(
            "expected a rule for robots with {allowed}, as the multiplicity line says, but this one needs {}. Write {fix}",
            self.senses.name()
        )))
    }

    /// Every way to share a team of `k` among its nodes.
    pub fn layouts(&self, k: usize) -> Read<Vec<Layout>> {
        self.admit(k)?;
        let mut layouts = Vec::new();
        self.share(k - self.wording.gaps.len(), &self.open, &mut Vec::new(), &mut layouts);
        Ok(layouts)
    }

    /// Adds the layouts that have one more robot before each gap in `added`, and `spare` more before `open` ones.
    fn share(&self, spare: usize, open: &[usize], added: &mut Vec<usize>, layouts: &mut Vec<Layout>) {
        if spare == 0 {
            let (mut gaps, mut guard) = (self.wording.gaps.clone(), Condition::All(self.guards.clone()));
            added.iter().rev().for_each(|&before| gaps.insert(before, Gap::Tower));
            guard.renumber(&|gap| gap + added.iter().filter(|&&before| before <= gap).count());
            return layouts.push(Layout { gaps, guard });
        }
        for (at, &gap) in open.iter().enumerate() {
            added.push(gap);
            self.share(spare - 1, &open[at..], added, layouts);
            added.pop();
        }
    }
}

/// Passes over `if`, or what papers write in its place.
fn eat_if(cursor: &mut Cursor) -> bool {
    cursor.eat('∧') || ["if", "and", "when", "where"].into_iter().any(|word| cursor.eat_word(word))
}

/// In `x > 0 ∧ (R1, Fx, R2)`: where that last `∧` begins and ends.
fn joint_before_pattern(cursor: &mut Cursor) -> Option<(usize, usize)> {
    while cursor.peek().is_some_and(|symbol| symbol != '→') {
        let from = cursor.at;
        if cursor.eat('∧') || cursor.eat_word("and") {
            let to = cursor.at;
            cursor.eat('(');
            if matches!(cursor.peek(), Some('R' | 'T' | 'O')) {
                return Some((from, to));
            }
        } else {
            cursor.at += cursor.word().chars().count().max(1);
        }
    }
    None
}
