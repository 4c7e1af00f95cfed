use super::{
    Arrow, Class, Colours, Frame, Gaps, MAX_NODES, MAX_ROBOTS, MIN_NODES, Moves, PerRobot, Statuses, Vertex, View,
};

/// Where each robot stands, and which colour it shows. Indices of robots and nodes exist only for the observer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Configuration {
    n: u32,
    robots: PerRobot<u32>,
    colours: Colours,
}

/// The robots as met going clockwise from node 0. A place in this order is a *slot*.
#[derive(Clone, Copy, Debug)]
pub struct Order {
    /// The robot in each slot.
    pub robots: PerRobot<u8>,
    /// The edges from each slot to the next.
    pub gaps: Gaps,
}

/// Consecutive nodes, clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stretch {
    /// The first node.
    pub first: u32,
    /// How many nodes.
    pub len: u32,
}

impl Configuration {
    /// Robots on the given nodes, or `None` if the ring, the team or a node is out of range.
    pub fn new(n: u32, robots: &[u32]) -> Option<Self> {
        let fits = (MIN_NODES..=MAX_NODES).contains(&n)
            && (1..=MAX_ROBOTS).contains(&robots.len())
            && robots.iter().all(|&node| node < n);
        fits.then(|| Self { n, robots: robots.iter().copied().collect(), colours: Colours::PLAIN })
    }

    /// Robot 0 on node 0 and the others after the given gaps, of which the last is not 0.
    #[inline]
    pub(crate) fn from_gaps(gaps: &Gaps) -> Self {
        let (mut robots, mut n) = (*gaps, 0);
        for place in robots.iter_mut() {
            n += std::mem::replace(place, n);
        }
        Self { n, robots, colours: Colours::PLAIN }
    }

    /// The same robots, showing these colours.
    #[inline]
    pub fn with_colours(self, colours: Colours) -> Self {
        Self { colours: colours.among(super::RobotSet::all(self.k())), ..self }
    }

    /// Each robot's colour.
    #[inline]
    pub fn colours(&self) -> Colours {
        self.colours
    }

    /// The same as a letter each, from the letters of all the colours. Empty if those are none.
    pub fn letters(&self, lights: &str) -> String {
        (0..self.k()).filter_map(|robot| lights.chars().nth(self.colours.of(robot).into())).collect()
    }

    /// The number of nodes.
    pub fn n(&self) -> u32 {
        self.n
    }

    /// The number of robots.
    pub fn k(&self) -> usize {
        self.robots.len()
    }

    /// Each robot's node.
    pub fn robots(&self) -> &[u32] {
        &self.robots
    }

    /// The configuration after all of `moves` happen at once.
    #[inline]
    pub fn after(&self, moves: Moves) -> Self {
        let mut next = *self;
        for (robot, node) in next.robots.iter_mut().enumerate() {
            *node = match node.wrapping_add_signed(moves.of(robot)) {
                u32::MAX => self.n - 1,
                past if past == self.n => 0,
                inside => inside,
            };
        }
        next
    }

    /// The robots in clockwise order.
    #[inline]
    pub fn order(&self) -> Order {
        // Sorting the robot's index along with its node takes one pass when little has changed.
        let mut gaps = self.robots;
        let keys = gaps.as_mut_slice();
        for robot in 0..keys.len() {
            let key = keys[robot] << 4 | robot as u32;
            let mut slot = robot;
            while slot > 0 && keys[slot - 1] > key {
                keys[slot] = keys[slot - 1];
                slot -= 1;
            }
            keys[slot] = key;
        }
        let mut robots = [0; MAX_ROBOTS];
        let mut next = (keys[0] >> 4) + self.n;
        for (key, robot) in keys.iter_mut().zip(&mut robots).rev() {
            let node = *key >> 4;
            *robot = (*key & 15) as u8;
            *key = next - node;
            next = node;
        }
        Order { robots: PerRobot::from_array_len(robots, self.k()), gaps }
    }

    /// The robots on each node, as one digit a node.
    #[cfg(feature = "lab")]
    pub(crate) fn digits(&self) -> String {
        let robots_on = |node| self.robots().iter().filter(|&&at| at == node).count();
        (0..self.n()).map(|node| char::from(b'0' + robots_on(node) as u8)).collect()
    }

    /// Whether some node holds two robots or more.
    pub fn has_tower(&self) -> bool {
        self.order().gaps.contains(&0)
    }

    /// The maximal runs of free nodes.
    pub fn holes(&self) -> PerRobot<Stretch> {
        let Order { robots, gaps } = self.order();
        let after = |robot: u8| (self.robots[usize::from(robot)] + 1) % self.n;
        let wide = robots.into_iter().zip(gaps).filter(|&(_, gap)| gap > 1);
        wide.map(|(robot, gap)| Stretch { first: after(robot), len: gap - 1 }).collect()
    }

    /// The maximal runs of occupied nodes.
    pub fn segments(&self) -> PerRobot<Stretch> {
        Stretch::between(&self.holes(), self.n)
    }

    /// The arrow, if the robots form one, with its parts given as robots.
    pub fn arrow(&self) -> Option<Arrow> {
        let Order { robots, gaps } = self.order();
        let arrow = Arrow::in_gaps(&gaps)?;
        Some(Arrow { tail: robots[arrow.tail].into(), head: robots[arrow.head].into(), ..arrow })
    }

    /// What `robot` sees, and whether the view's forward direction is clockwise.
    pub fn view(&self, robot: usize) -> (View, bool) {
        let Order { robots, gaps } = self.order();
        if self.colours != Colours::PLAIN {
            let slot = robots.iter().position(|&other| usize::from(other) == robot).unwrap_or(0);
            return View::in_colour(&gaps, self.colours.in_order(&robots), slot);
        }
        let here = |&other: &u8| self.robots[usize::from(other)] == self.robots[robot];
        View::from_slot(&gaps, robots.iter().position(here).unwrap_or(0))
    }

    /// What each robot sees.
    pub fn views(self) -> impl Iterator<Item = View> {
        (0..self.k()).map(move |robot| self.view(robot).0)
    }

    /// This configuration up to rotation and reflection, without its colours. See [`Class`] for the sizes that fit.
    #[inline]
    pub fn class(&self) -> Class {
        Class::of(&self.order().gaps)
    }

    /// How the representative of its class lies on this configuration.
    pub fn frame(&self) -> Frame {
        Vertex::read(&self.order(), Statuses::new(self.colours, Moves::default().into())).1
    }

    /// The state in which the robots stand so, and hold nothing.
    pub(crate) fn vertex(&self) -> Vertex {
        super::Situation::from(*self).vertex()
    }

    /// Whether turning the ring carries every robot onto its own place in `other`.
    pub fn is_rotation_of(&self, other: &Self) -> bool {
        let turn = |robot: usize| (self.robots[robot] + self.n - other.robots[robot]) % self.n;
        (self.n, self.k(), self.colours) == (other.n, other.k(), other.colours)
            && (1..self.k()).all(|robot| turn(robot) == turn(0))
    }
}

impl Stretch {
    /// The rest of a ring of `n` nodes, given separate stretches in clockwise order.
    pub fn between(stretches: &[Self], n: u32) -> PerRobot<Self> {
        if stretches.is_empty() {
            return [Self { first: 0, len: n }].into_iter().collect();
        }
        let rest = stretches.iter().zip(stretches.iter().cycle().skip(1)).map(|(this, next)| {
            let first = (this.first + this.len) % n;
            Self { first, len: (next.first + n - first) % n }
        });
        rest.collect()
    }

    /// Whether it holds `node`, on a ring of `n` nodes.
    pub fn contains(self, node: u32, n: u32) -> bool {
        (node + n - self.first) % n < self.len
    }
}
