use super::{Activation, Choice, Decisions, Toss, Turn};
use crate::model::{
    Acts, Colours, Configuration, MAX_COLOURS, MAX_ROBOTS, Model, Moves, Order, RobotSet, Situation, Statuses,
};
use crate::protocol::{Decision, Label, Outcome, Protocol, Rule};

/// Everything that the model allows in one configuration. Simulator and checker both step from here.
#[derive(Clone, Copy, Debug)]
pub struct Prospects {
    /// Where the robots stand.
    pub configuration: Configuration,
    /// The rule in force.
    pub rule: Rule,
    label: Label,
    model: Model,
    held: Acts,
    /// Those that would hold their outcome, and not carry it out.
    looking: RobotSet,
    /// With forward meaning clockwise. A robot that holds something is certain to do it: first its colour, then its move.
    decisions: [Decision; MAX_ROBOTS],
    /// Who has a chance of each outcome.
    may: [RobotSet; 4],
    /// Who has a chance of another colour.
    shiners: RobotSet,
}

impl Prospects {
    /// Shows every robot its view and collects the decisions. Nobody holds a move.
    #[inline]
    pub fn new(configuration: Configuration, protocol: &dyn Protocol) -> Self {
        Self::of(configuration.into(), protocol)
    }

    #[inline]
    pub(crate) fn of(situation: Situation, protocol: &dyn Protocol) -> Self {
        let Order { robots, gaps } = situation.configuration.order();
        let colours = situation.configuration.colours().in_order(&robots);
        let (Decisions { by_slot, label }, mut fresh) =
            (&Decisions::new(&gaps, colours, protocol), [Decision::OPEN; MAX_ROBOTS]);
        robots.iter().zip(by_slot).for_each(|(&robot, &decision)| fresh[usize::from(robot)] = decision);
        Self::deciding(situation, protocol.model(), fresh, *label)
    }

    /// Where each robot that holds nothing has this decision, with forward meaning clockwise.
    #[inline]
    pub(crate) fn deciding(
        Situation { configuration, held }: Situation,
        model: Model,
        mut decisions: [Decision; MAX_ROBOTS],
        label: Label,
    ) -> Self {
        for robot in held.actors().iter() {
            decisions[robot] = match held.changes.of(robot) {
                0 => Outcome::in_moves(held.moves, robot).map_or(Decision::STAY, Decision::certain),
                change => Decision::OPEN.or_changing(Outcome::Stay, change),
            };
        }
        let (mut may, mut shiners) = ([RobotSet::NONE; 4], RobotSet::NONE);
        for (robot, decision) in decisions.iter().enumerate().take(configuration.k()) {
            shiners |= RobotSet::only_if(decision.shines(), robot);
            for (set, outcome) in may.iter_mut().zip(Outcome::ALL) {
                *set |= RobotSet::only_if(decision.weight(outcome) > 0, robot);
            }
        }
        let looking = model.looking(held.actors(), configuration.k());
        Self { configuration, rule: label.rule, label, model, held, looking, decisions, may, shiners }
    }

    /// The rule in force, in any protocol.
    pub fn label(&self) -> Label {
        self.label
    }

    /// The moves that robots have decided on and not yet made. One that is in both sets leaves its edge
    /// to the adversary.
    pub fn held(&self) -> Moves {
        self.held.moves
    }

    /// The colour that `robot` has decided on and does not yet show.
    pub fn held_colour(&self, robot: usize) -> Option<u8> {
        Some(self.held.changes.of(robot))
            .filter(|&it| it > 0)
            .map(|change| self.configuration.colours().of(robot) ^ change)
    }

    /// The robots that hold a move or a colour.
    pub(crate) fn holders(&self) -> RobotSet {
        self.held.actors()
    }

    pub(crate) fn situation(&self) -> Situation {
        Situation { configuration: self.configuration, held: self.held }
    }

    /// What the model leaves of a scheduler's freedom.
    #[inline]
    pub(crate) fn allows(&self, activation: Activation) -> Activation {
        self.model.allows(activation)
    }

    /// The robots that would only look if they were activated.
    pub(crate) fn looking(&self) -> RobotSet {
        self.looking
    }

    /// The edges that are crossed, and the statuses afterwards, when a step has these outcomes.
    #[inline]
    pub(crate) fn effect(&self, outcomes: impl Into<Acts>) -> (Moves, Statuses) {
        let (Acts { moves, changes }, held) = (outcomes.into(), self.held);
        let (kept, taken) = (held.moves.among(held.moves.movers() - moves.movers()), moves.among(self.looking));
        let (crossed, decided) = (moves.among(moves.movers() - self.looking), changes.among(self.looking));
        let moves = Moves {
            clockwise: kept.clockwise | taken.clockwise,
            anticlockwise: kept.anticlockwise | taken.anticlockwise,
        };
        let (shown, waiting) = (changes ^ decided, held.changes ^ held.changes.among(changes.robots()));
        (crossed, Statuses::new(self.configuration.colours() ^ shown, Acts { moves, changes: waiting ^ decided }))
    }

    /// How many edges are crossed when the coins fall so.
    #[inline]
    pub(crate) fn crossings(&self, toss: Toss) -> u32 {
        ((toss.moves.movers() | toss.free) - self.looking).len()
    }

    /// Where a step with these outcomes leads.
    #[inline]
    pub(crate) fn after(&self, outcomes: impl Into<Acts>) -> Situation {
        let (crossed, status) = self.effect(outcomes);
        Situation::new(self.configuration.after(crossed), status)
    }

    /// What `robot` does if activated, with forward meaning clockwise.
    #[inline]
    pub fn decision(&self, robot: usize) -> Decision {
        self.decisions[robot]
    }

    /// Who has a chance of each outcome, with any colour.
    #[inline]
    pub(super) fn may(&self) -> [RobotSet; 4] {
        self.may
    }

    /// The robots that hold a move, or have a chance of deciding on one.
    #[inline]
    pub fn movers(&self) -> RobotSet {
        let [_, clockwise, anticlockwise, free] = self.may;
        clockwise | anticlockwise | free | self.held.moves.movers()
    }

    /// The robots that hold another colour, or have a chance of deciding on one.
    #[inline]
    pub fn shiners(&self) -> RobotSet {
        self.shiners
    }

    /// Those that are either.
    #[inline]
    pub(crate) fn actors(&self) -> RobotSet {
        self.movers() | self.shiners
    }

    /// The robots that keep their node and their colour for certain.
    #[inline]
    pub fn idlers(&self) -> RobotSet {
        self.may[Outcome::Stay as usize] - self.actors()
    }

    /// The robots whose outcome is left to a coin.
    #[inline]
    pub fn tossers(&self) -> RobotSet {
        let [stay, clockwise, anticlockwise, free] = self.may;
        let by_move =
            stay & (clockwise | anticlockwise | free) | clockwise & anticlockwise | (clockwise | anticlockwise) & free;
        if self.shiners.is_empty() { by_move } else { by_move | self.tossing_shiners() }
    }

    #[inline(never)]
    fn tossing_shiners(&self) -> RobotSet {
        self.shiners.iter().filter(|&robot| self.decisions[robot].ways().nth(1).is_some()).collect()
    }

    /// Who might go each way. A robot can be in both sets.
    pub fn directions(&self) -> Moves {
        let [_, clockwise, anticlockwise, free] = self.may;
        Moves { clockwise: clockwise | free, anticlockwise: anticlockwise | free }
    }

    /// Whether every robot keeps its node and its colour for certain.
    pub fn is_terminal(&self) -> bool {
        self.idlers() == RobotSet::all(self.configuration.k())
    }

    /// The activated robots that `choice` sends where the protocol never would.
    pub fn disobeying(&self, choice: Choice) -> RobotSet {
        self.disobeying_in(self.turn(choice))
    }

    /// The same, where a colour may be wrong too.
    pub(crate) fn disobeying_in(&self, Turn { active, acts }: Turn) -> RobotSet {
        (active | acts.actors()).iter().filter(|&robot| !self.lets(robot, acts.moves, acts.changes.of(robot))).collect()
    }

    /// Whether `robot` may have its part in `moves`, with this change of colour.
    fn lets(&self, robot: usize, moves: Moves, change: u8) -> bool {
        let outcome = Outcome::in_moves(moves, robot).unwrap_or(Outcome::Stay);
        let may = |outcome| self.decisions.get(robot).is_some_and(|it| it.weight_changing(outcome, change) > 0);
        // The adversary picks a free edge when the move is made, and not before.
        match outcome {
            _ if self.looking.contains(robot) => may(outcome),
            Outcome::Stay => may(outcome),
            Outcome::Either => false,
            _ => may(outcome) || may(Outcome::Either),
        }
    }

    /// `choice`, in which each robot keeps its colour if it may, and else takes one that goes with its move.
    pub fn turn(&self, Choice { active, moves }: Choice) -> Turn {
        let change = |robot| (0..MAX_COLOURS as u8).find(|&change| self.lets(robot, moves, change)).unwrap_or(0);
        let changes = (active & self.shiners).iter().fold(Colours::PLAIN, |all, robot| all.with(robot, change(robot)));
        Turn { active, acts: Acts { moves, changes } }
    }

    /// The non-empty sets of robots that may act, and can be activated together. Adding idlers changes nothing.
    #[inline]
    pub fn activations(&self, activation: Activation) -> impl Iterator<Item = RobotSet> + use<> {
        let (actors, activation) = (self.actors(), self.allows(activation));
        actors.subsets().skip(1).filter(move |&set| match activation {
            Activation::Distributed => true,
            Activation::Sequential => set.len() == 1,
            Activation::Synchronous => set == actors,
        })
    }

    /// Visits the ways in which at least one robot can move, or decide to, in the next step. Each comes once for
    /// every choice of colours that goes with it.
    #[inline]
    pub fn each_move(&self, activation: Activation, mut visit: impl FnMut(Moves)) {
        self.each_act(activation, |Acts { moves, .. }| {
            if !moves.movers().is_empty() {
                visit(moves);
            }
        });
    }

    /// Visits, once each, the ways in which at least one robot can act, or decide to, in the next step.
    #[inline]
    pub(crate) fn each_act(&self, activation: Activation, mut visit: impl FnMut(Acts)) {
        let (activation, mut next) = (self.allows(activation), Some(Colours::PLAIN));
        while let Some(changes) = next {
            let ([stay, forward, back, either], shining) = (self.may_with(changes), changes.robots());
            for robot in (either & self.looking).iter().map(RobotSet::only).filter(|&it| (shining - it).is_empty()) {
                visit(Acts { moves: Moves { clockwise: robot, anticlockwise: robot }, changes });
            }
            let free = either - self.looking;
            let must = if activation == Activation::Synchronous { self.actors() } else { shining } - stay;
            for clockwise in (forward | free).subsets() {
                for anticlockwise in ((back | free) - clockwise).subsets() {
                    let (moved, acted) = (clockwise | anticlockwise, clockwise | anticlockwise | shining);
                    let allowed =
                        if activation == Activation::Sequential { acted.len() == 1 } else { !acted.is_empty() };
                    if allowed && (must - moved).is_empty() {
                        visit(Acts { moves: Moves { clockwise, anticlockwise }, changes });
                    }
                }
            }
            next = self.changes_after(changes);
        }
    }

    /// Who has a chance of each outcome, together with its part in `changes`.
    #[inline]
    fn may_with(&self, changes: Colours) -> [RobotSet; 4] {
        let mut may = self.may;
        for robot in self.shiners.iter() {
            for (set, outcome) in may.iter_mut().zip(Outcome::ALL) {
                let never = self.decisions[robot].weight_changing(outcome, changes.of(robot)) == 0;
                *set = *set - RobotSet::only_if(never, robot);
            }
        }
        may
    }

    /// Counts through the changes of colour that robots may make, as an odometer does.
    #[inline]
    fn changes_after(&self, mut changes: Colours) -> Option<Colours> {
        for robot in self.shiners.iter() {
            let next = self.decisions[robot].ways().map(|way| way.1).filter(|&it| it > changes.of(robot)).min();
            changes = changes.with(robot, next.unwrap_or(0));
            if next.is_some() {
                return Some(changes);
            }
        }
        None
    }
}
