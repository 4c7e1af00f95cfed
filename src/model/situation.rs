use super::{Acts, Class, Configuration, Frame, Gaps, MAX_ROBOTS, Moves, Order, PerRobot, RobotSet, Statuses};

/// How a robot's look and its move lie in time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// Semi-synchronous: the activated robots look and move in one step.
    #[default]
    Ssync,
    /// Asynchronous: one robot a step either looks, or does the next thing that it has held since it looked.
    Async,
}

impl Model {
    /// All of them.
    pub const ALL: &[Self] = &[Self::Ssync, Self::Async];

    /// Its name in a scenario.
    pub fn name(self) -> &'static str {
        ["ssync", "async"][self as usize]
    }
}

/// A configuration, with what each robot holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Situation {
    pub configuration: Configuration,
    /// A robot in both sets of moves holds one whose edge the adversary will pick.
    pub held: Acts,
}

/// A situation up to rotation and reflection: a vertex of the state graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Vertex {
    pub class: Class,
    /// By the robots of the class's representative.
    pub status: Statuses,
}

impl From<Configuration> for Situation {
    fn from(configuration: Configuration) -> Self {
        Self { configuration, held: Acts::default() }
    }
}

impl From<Class> for Vertex {
    #[inline]
    fn from(class: Class) -> Self {
        Self { class, status: Statuses::PLAIN }
    }
}

impl Situation {
    /// The robots on the nodes of `configuration`, with the colours of `status`.
    #[inline]
    pub fn new(configuration: Configuration, status: Statuses) -> Self {
        Self { configuration: configuration.with_colours(status.colours()), held: status.held() }
    }

    #[inline]
    pub fn status(&self) -> Statuses {
        Statuses::new(self.configuration.colours(), self.held)
    }

    #[inline]
    pub fn vertex(&self) -> Vertex {
        match self.status() {
            Statuses::PLAIN => self.configuration.class().into(),
            status => Vertex::read(&self.configuration.order(), status).0,
        }
    }

    /// Whether turning the ring carries every robot, with what it holds, onto its own place in `other`.
    pub fn is_rotation_of(&self, other: &Self) -> bool {
        self.held == other.held && self.configuration.is_rotation_of(&other.configuration)
    }
}

#[cfg(feature = "lab")]
impl Situation {
    /// How the representative of its vertex lies on it.
    pub fn frame(&self) -> Frame {
        Vertex::read(&self.configuration.order(), self.status()).1
    }
}

impl Vertex {
    /// Of all the ways to read the ring, takes one with the least gaps and then the least statuses.
    /// Also returns its frame, and the slot that it starts from.
    pub fn read(order: &Order, status: Statuses) -> (Self, Frame, usize) {
        let (k, class) = (order.gaps.len(), Class::of(&order.gaps));
        let least: Gaps = class.gaps(k).collect();
        let mut best = (u64::MAX, Frame { robots: order.robots, mirrored: false }, 0);
        for (first, mirrored) in (0..2 * k).map(|reading| (reading / 2, reading % 2 == 1)) {
            let slot = |place: usize| wrapped(if mirrored { first + k - place } else { first + place }, k);
            if (0..k).any(|place| order.gaps[slot(place + usize::from(mirrored))] != least[place]) {
                continue;
            }
            let seen = if mirrored { status.mirrored() } else { status };
            let mut robots = PerRobot::from_array_len([0; MAX_ROBOTS], k);
            for mut place in 0..k {
                robots[place] = order.robots[slot(place)];
                // Robots in one tower have no order of their own, so they go by their statuses.
                while place > 0 && least[place - 1] == 0 && seen.rank(robots[place - 1]) > seen.rank(robots[place]) {
                    robots.swap(place - 1, place);
                    place -= 1;
                }
            }
            let ranks = robots.iter().fold(0, |ranks, &robot| ranks << 6 | seen.rank(robot));
            if ranks < best.0 {
                best = (ranks, Frame { robots, mirrored }, first);
            }
        }
        let (_, frame, first) = best;
        let seen = if frame.mirrored { status.mirrored() } else { status };
        (Self { class, status: seen.in_order(&frame.robots) }, frame, first)
    }

    /// A short cut to the same vertex, where no gap is 0, all colours are 0, and robot `i` is in slot `i`.
    #[inline(always)]
    pub fn apart(gaps: &[u32], held: Moves) -> Self {
        let (k, Moves { clockwise, anticlockwise }) = (gaps.len(), held);
        let code = |robot, along: RobotSet, against: RobotSet| {
            u64::from(along.contains(robot)) | u64::from(against.contains(robot)) << 1
        };
        let forward = (0..k).fold(0, |codes, place| codes << 2 | code(place, clockwise, anticlockwise));
        let back = (0..k).fold(0, |codes, place| codes << 2 | code(wrapped(k - place, k), anticlockwise, clockwise));
        let (class, codes) = Class::marked(gaps, [forward, back]);
        Self { class, status: decoded(codes, k).into() }
    }

    /// The member that analyses work on.
    #[inline]
    pub fn representative(self, k: usize) -> Situation {
        Situation::new(self.class.representative(k), self.status)
    }
}

/// The moves of `k` robots, from two bits for each.
#[inline(always)]
fn decoded(codes: u64, k: usize) -> Moves {
    let has = |place: usize, bit| RobotSet::only_if(codes >> (2 * (k - 1 - place) + bit) & 1 == 1, place);
    let with = |bit| (0..k).fold(RobotSet::NONE, |set, place| set | has(place, bit));
    Moves { clockwise: with(0), anticlockwise: with(1) }
}

/// `slot % k`, for a slot below `2 k`, without a division.
#[inline]
pub(super) fn wrapped(slot: usize, k: usize) -> usize {
    if slot >= k { slot - k } else { slot }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_cut_gives_the_vertex_that_reading_does() {
        for k in 1..=5 {
            for (sizes, codes) in (0..3u32.pow(k)).flat_map(|sizes| (0..1 << (2 * k)).map(move |codes| (sizes, codes)))
            {
                let gaps: Gaps = (0..k).map(|slot| 1 + sizes / 3u32.pow(slot) % 3).collect();
                let (order, held) = (Order { robots: (0..k as u8).collect(), gaps }, decoded(codes, k as usize));
                assert_eq!(Vertex::apart(&gaps, held), Vertex::read(&order, held.into()).0, "{gaps:?} {held:?}");
            }
        }
    }
}
