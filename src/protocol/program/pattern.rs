//! Reads a pattern with its condition, and lays it out for a team.

use super::cursor::{Cursor, Mistake, Read};
use super::formula::Formula;
use super::items::Items;
use super::names::Names;
use super::senses::Senses;
use super::syntax::{Gap, Layout};
use super::wording::Wording;
use super::written::{Property, Written};

/// For each robot that a pattern does not name: the pattern's gap that its own goes before, and what that is.
type Added = Vec<(usize, Gap)>;

/// A pattern in which each `T`, `O` and `...` has as few robots as it may.
pub(super) struct Pattern {
    /// In the clean spelling.
    pub clean: String,
    /// What follows `if`, with one symbol for each operator.
    pub condition: String,
    pub senses: Senses,
    pub wording: Wording,
    /// The gaps that lead out of a `T` or an `O`. More robots may stand before each.
    open: Vec<usize>,
    /// Its words for the whole ring.
    properties: Vec<Property>,
    /// How many symbols its names stand for.
    read_again: usize,
    /// The line and the column where it begins.
    place: (u32, u32),
}

impl Pattern {
    /// `wanted` is what else might stand here.
    pub fn read(cursor: &mut Cursor, wanted: &str, names: &Names) -> Read<Self> {
        // A variable may be used before the place where it stands alone, so the items are read twice.
        let letters =
            |cursor: &mut Cursor| Items::read(&mut Formula::new(cursor, None, names), wanted).map(|it| it.letters);
        let (first, mut leading) = (cursor.start(), false);
        let (start, letters) = match letters(cursor) {
            Ok(letters) => (first, letters),
            Err(mistake) => {
                cursor.at = first;
                let (from, to) = joint_before_pattern(cursor, names).ok_or(mistake)?;
                cursor.fence(from, to);
                (cursor.at, leading) = (to, true);
                (cursor.start(), letters(cursor)?)
            }
        };
        cursor.at = start;
        let (place, mut formula) = (cursor.place(start), Formula::new(cursor, Some(&letters), names));
        let Items { clean, mut senses, gaps, open, rest, mut guards, .. } = Items::read(&mut formula, wanted)?;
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
        let Formula { comparisons, properties, read_again, .. } = formula;
        if properties.contains(&Property::Towerless) {
            senses = senses.max(Senses::GlobalWeak);
        }
        let wording = Wording { gaps, rest, guard: Written::All(guards), letters, comparisons };
        Ok(Self { clean, condition, senses, wording, open, properties, read_again, place })
    }

    /// The size of the team, unless a `T`, an `O` or `...` leaves it open.
    pub fn robots(&self) -> Option<usize> {
        (self.open.is_empty() && self.wording.rest.is_none()).then_some(self.wording.gaps.len())
    }

    pub fn mistake(&self, message: String) -> Mistake {
        Mistake { line: self.place.0, column: self.place.1, message }
    }

    /// Fails unless a team of `k` can stand like this. A pattern with `...` serves every team, and fits no small one.
    pub fn admit(&self, k: usize) -> Read<()> {
        let (count, exact) = (self.wording.gaps.len(), self.robots().is_some());
        if count == k || count < k && !exact || self.wording.rest.is_some() {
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
            Senses::GlobalWeak => "Write T for every tower",
            _ if self.properties.contains(&Property::Towerless) => "They cannot tell whether the ring is towerless",
            Senses::None => "Write O for every occupied node",
            _ => "Write R1 or T for the robot's own node, and O for the others",
        };
        Err(self.mistake(format!(
            "expected a rule for robots with {allowed}, as the multiplicity line says, but this one needs {}. {fix}",
            self.senses.name()
        )))
    }

    /// Every way to share a team of `k` among its nodes. Writing out its short forms uses up some `room`.
    pub fn layouts(&self, k: usize, room: &mut usize) -> Read<Vec<Layout>> {
        self.admit(k)?;
        let (Wording { gaps, guard, rest, .. }, mut shares) = (&self.wording, Vec::new());
        if let Some(spare) = k.checked_sub(gaps.len()) {
            self.share(spare, 0, &mut Vec::new(), &mut shares);
        }
        let is_towerless = |added: &Added| added.iter().all(|it| it.1 != Gap::Tower);
        if guard.forbids_towers() && shares.iter().any(is_towerless) {
            shares.retain(is_towerless);
        }
        if rest.is_some() || self.read_again > 0 || !self.properties.is_empty() {
            // Each of 2k readings may take 2k comparisons.
            let each = self.clean.len() + self.condition.len() + self.read_again + self.properties.len() * 4 * k * k;
            let too_much = "expected a program that is shorter when ..., let and words such as largest are written out";
            *room = room.checked_sub(each.saturating_mul(shares.len())).ok_or_else(|| self.mistake(too_much.into()))?;
        }
        let layout = |added: &Added| {
            let mut gaps = gaps.clone();
            added.iter().rev().for_each(|&(before, kind)| gaps.insert(before, kind));
            let guard = guard.laid_out(&gaps, &|gap| gap + added.iter().filter(|it| it.0 <= gap).count());
            Layout { gaps, guard }
        };
        Ok(shares.iter().map(layout).collect())
    }

    /// Lists the ways to go on from `added` with `spare` more robots, before the gap `from` or later ones.
    fn share(&self, spare: usize, from: usize, added: &mut Added, shares: &mut Vec<Added>) {
        if spare == 0 {
            return shares.push(added.clone());
        }
        for before in from..self.wording.gaps.len() {
            // Within `...` a robot may take a node of its own, and then the next may join it there.
            let joins = self.open.contains(&before) || added.contains(&(before, Gap::Hole));
            for (kind, may) in [(Gap::Tower, joins), (Gap::Hole, self.wording.rest == Some(before))] {
                if may {
                    added.push((before, kind));
                    self.share(spare - 1, before, added, shares);
                    added.pop();
                }
            }
        }
    }
}

/// Passes over `if`, or what papers write in its place.
fn eat_if(cursor: &mut Cursor) -> bool {
    cursor.eat('∧') || ["if", "and", "when", "where"].into_iter().any(|word| cursor.eat_word(word))
}

/// In `x > 0 ∧ (R1, Fx, R2)`: where that last `∧` begins and ends.
fn joint_before_pattern(cursor: &mut Cursor, names: &Names) -> Option<(usize, usize)> {
    while cursor.peek().is_some_and(|symbol| symbol != '→') {
        let from = cursor.at;
        if cursor.eat('∧') || cursor.eat_word("and") {
            let to = cursor.at;
            cursor.eat('(');
            if matches!(cursor.peek(), Some('R' | 'T' | 'O'))
                && names.at(cursor).is_none()
                && Property::named(&cursor.word()).is_none()
            {
                return Some((from, to));
            }
        } else {
            cursor.at += cursor.word().chars().count().max(1);
        }
    }
    None
}
