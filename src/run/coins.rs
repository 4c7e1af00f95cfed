//! The ways in which the coins of the activated robots can fall.

use super::{Dice, Prospects, Throw, Toss};
use crate::model::{Colours, Moves, RobotSet};
use crate::protocol::Outcome;

impl Prospects {
    /// The probability that at least one of the `active` robots moves.
    pub fn chance_of_moving(&self, active: RobotSet) -> f64 {
        self.chance_unless(active, |robot| self.decision(robot).weight(Outcome::Stay))
    }

    /// The probability that at least one of them moves or changes its colour.
    #[inline]
    pub(crate) fn chance_of_acting(&self, active: RobotSet) -> f64 {
        self.chance_unless(active, |robot| self.decision(robot).weight_changing(Outcome::Stay, 0))
    }

    /// The probability that not all of them have an outcome of this weight, which is one in which they stay.
    #[inline]
    fn chance_unless(&self, active: RobotSet, weight: impl Fn(usize) -> u32) -> f64 {
        if !(active - self.may()[Outcome::Stay as usize]).is_empty() {
            return 1.0;
        }
        1.0 - active
            .iter()
            .map(|robot| f64::from(weight(robot)) / f64::from(self.decision(robot).total()))
            .product::<f64>()
    }

    /// Tosses the coins of the `active` robots, in the order of their indices.
    pub fn toss(&self, active: RobotSet, dice: &mut Dice) -> Toss {
        self.throw(active, dice).toss
    }

    /// The same, with the colours.
    #[inline]
    pub(crate) fn throw(&self, active: RobotSet, dice: &mut Dice) -> Throw {
        let tossers = self.tossers() & active;
        let mut throw = self.certain(active - tossers);
        for robot in tossers.iter() {
            let (decision, mut passed) = (self.decision(robot), 0);
            let drawn = dice.below(decision.total());
            let reached = |way: &(Outcome, u8, u32)| {
                passed += way.2;
                passed > drawn
            };
            let (outcome, change, _) = decision.ways().find(reached).unwrap_or((Outcome::Stay, 0, 0));
            throw = self.with(throw, robot, outcome, change);
        }
        throw
    }

    /// Visits every way that the coins of the `active` robots can fall, with its probability. Falls that differ only in
    /// a colour are visited one by one.
    pub fn each_toss(&self, active: RobotSet, visit: &mut impl FnMut(f64, Toss)) {
        self.each_throw(active, &mut |chance, throw| visit(chance, throw.toss));
    }

    /// The same, with the colours.
    #[inline]
    pub(crate) fn each_throw(&self, active: RobotSet, visit: &mut impl FnMut(f64, Throw)) {
        let tossers = self.tossers() & active;
        match self.certain(active - tossers) {
            throw if tossers.is_empty() => visit(1.0, throw),
            throw => self.each_fall(tossers, 1.0, throw, visit),
        }
    }

    /// Whether, however the coins of the `active` robots fall, nobody acts or the adversary has a pick that is `open`.
    #[cfg(feature = "lab")]
    pub(crate) fn can_keep_to(&self, active: RobotSet, open: impl Fn(crate::model::Acts) -> bool) -> bool {
        let mut can = true;
        self.each_throw(active, &mut |_, throw| can = can && (throw.is_empty() || throw.picks().any(&open)));
        can
    }

    fn each_fall(&self, tossers: RobotSet, chance: f64, throw: Throw, visit: &mut dyn FnMut(f64, Throw)) {
        let Some(robot) = tossers.iter().next() else { return visit(chance, throw) };
        let (decision, others) = (self.decision(robot), tossers - RobotSet::only(robot));
        for (outcome, change, weight) in decision.ways() {
            let share = f64::from(weight) / f64::from(decision.total());
            self.each_fall(others, chance * share, self.with(throw, robot, outcome, change), visit);
        }
    }

    /// What these robots do, none of which has a coin.
    #[inline]
    fn certain(&self, robots: RobotSet) -> Throw {
        let [_, clockwise, anticlockwise, free] = self.may().map(|set| set & robots);
        let settled = Toss { moves: Moves { clockwise, anticlockwise }, free: RobotSet::NONE };
        let change = |robot| self.decision(robot).ways().next().map_or(0, |way| way.1);
        let changes =
            (self.shiners() & robots).iter().fold(Colours::PLAIN, |all, robot| all.with(robot, change(robot)));
        Throw { toss: self.sending(settled, Outcome::Either, free), changes }
    }

    #[inline]
    fn with(&self, Throw { toss, changes }: Throw, robot: usize, outcome: Outcome, change: u8) -> Throw {
        Throw { toss: self.sending(toss, outcome, RobotSet::only(robot)), changes: changes.with(robot, change) }
    }

    /// `toss`, with `outcome` for `robots`.
    #[inline]
    fn sending(&self, mut toss: Toss, outcome: Outcome, robots: RobotSet) -> Toss {
        match outcome {
            Outcome::Stay => {}
            Outcome::Forward => toss.moves.clockwise |= robots,
            Outcome::Back => toss.moves.anticlockwise |= robots,
            Outcome::Either => {
                toss.free |= robots - self.looking();
                toss.moves.clockwise |= robots & self.looking();
                toss.moves.anticlockwise |= robots & self.looking();
            }
        }
        toss
    }
}
