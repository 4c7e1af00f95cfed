//! A checker that follows the definitions and shares no code with the library: named robots, whole
//! sets of visited nodes, no symmetry.

use rustc_hash::{FxHashMap as HashMap, FxHashSet as HashSet};
use std::collections::BTreeSet;

/// A robot's node, and all else that is known of it.
pub type Robot = (usize, Status);
/// One outcome: the colour that it gives, and the nodes where it can end.
pub type Outcome = (char, Vec<usize>);
type Robots = Vec<Robot>;
type Place = usize;
type Edges = HashMap<Place, Vec<Place>>;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Status {
    pub colour: char,
    /// The colour that it has decided on and does not yet show.
    next: Option<char>,
    /// The nodes that the move which it holds can take it to.
    ends: Vec<usize>,
}

impl Status {
    pub fn showing(colour: char) -> Self {
        Self { colour, ..Self::default() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Steps {
    Distributed,
    Sequential,
    Synchronous,
    /// One robot looks, shines the colour that it holds, or makes the move that it holds.
    Asynchronous,
}

/// Activating one set of robots.
struct Action {
    active: u32,
    /// For each fall of the coins, the places that the adversary can pick from.
    falls: Vec<Vec<Place>>,
}

pub struct Naive {
    n: usize,
    k: usize,
    /// Every arrangement that a start reaches, the starts first.
    places: Vec<Robots>,
    starts: usize,
    /// Empty where the place is terminal.
    actions: Vec<Vec<Action>>,
}

/// Every way to take one item from each list.
fn product<T: Clone>(lists: &[Vec<T>]) -> Vec<Vec<T>> {
    lists.iter().fold(vec![vec![]], |heads, list| {
        let longer = |head: &Vec<T>| list.iter().map(|item| [&head[..], std::slice::from_ref(item)].concat()).collect();
        heads.iter().flat_map::<Vec<_>, _>(longer).collect()
    })
}

/// For each outcome of the robot on `node`, the nodes where it can end.
fn outcomes(table: &HashMap<&str, &str>, n: usize, robots: &[Robot], node: usize) -> Vec<Vec<usize>> {
    let digit = |node| char::from(b'0' + robots.iter().filter(|robot| robot.0 == node).count() as u8);
    let read = |stride: usize| (0..n).map(|offset| digit((node + offset * stride) % n)).collect::<String>();
    let symmetric = read(1) == read(n - 1);
    for stride in [1, n - 1] {
        let (forward, back) = ((node + stride) % n, (node + n - stride) % n);
        let ends = |initial| match initial {
            's' => vec![node],
            'f' if !symmetric => vec![forward],
            'b' if !symmetric => vec![back],
            _ => vec![forward, back],
        };
        if let Some(initials) = table.get(read(stride).as_str()) {
            return Vec::from_iter(initials.chars().map(ends).collect::<BTreeSet<_>>());
        }
    }
    vec![vec![node]]
}

/// For each outcome of an activated robot, what the adversary can make of it.
fn futures((node, own): &Robot, outcomes: Vec<Outcome>, steps: Steps) -> Vec<Vec<Robot>> {
    let moved = |colour, ends: &Vec<usize>| ends.iter().map(|&end| (end, Status::showing(colour))).collect();
    let future = |(colour, ends): Outcome| {
        if steps != Steps::Asynchronous {
            return moved(colour, &ends);
        }
        let (next, ends) = (Some(colour).filter(|&it| it != own.colour), if ends == [*node] { vec![] } else { ends });
        vec![(*node, Status { colour: own.colour, next, ends })]
    };
    match own.next {
        Some(colour) => vec![vec![(*node, Status { colour, next: None, ends: own.ends.clone() })]],
        None if own.ends.is_empty() => outcomes.into_iter().map(future).collect(),
        None => vec![moved(own.colour, &own.ends)],
    }
}

impl Naive {
    pub fn new(n: usize, k: usize, rules: &str, sequential: bool) -> Self {
        Self::with(n, k, rules, if sequential { Steps::Sequential } else { Steps::Distributed })
    }

    /// `rules` is a table in short form.
    pub fn with(n: usize, k: usize, rules: &str, steps: Steps) -> Self {
        Self::from_starts(n, k, rules, steps, |counts| counts.iter().all(|&count| count < 2))
    }

    /// `is_start` is given the number of robots on each node.
    pub fn from_starts(n: usize, k: usize, rules: &str, steps: Steps, is_start: impl Fn(&[usize]) -> bool) -> Self {
        let table = rules.split_terminator('-').map(|row| row.split_at(n)).collect();
        let mut places = product(&vec![Vec::from_iter((0..n).map(|node| (node, Status::default()))); k]);
        let counts =
            |robots: &Robots| Vec::from_iter((0..n).map(|node| robots.iter().filter(|it| it.0 == node).count()));
        places.retain(|robots| robots.is_sorted() && is_start(&counts(robots)));
        Self::deciding(n, k, places, steps, |robots, (node, own)| {
            outcomes(&table, n, robots, *node).into_iter().map(|ends| (own.colour, ends)).collect()
        })
    }

    /// From the starts in `places`, where `decide` gives the different outcomes of one of the robots.
    pub fn deciding(
        n: usize,
        k: usize,
        mut places: Vec<Robots>,
        steps: Steps,
        decide: impl Fn(&[Robot], &Robot) -> Vec<Outcome>,
    ) -> Self {
        let mut numbers: HashMap<Robots, Place> = places.iter().cloned().zip(0..).collect();
        let (starts, mut actions) = (places.len(), Vec::new());
        while let Some(robots) = places.get(actions.len()).cloned() {
            let own: Vec<_> = robots.iter().map(|it| futures(it, decide(&robots, it), steps)).collect();
            let staying = |robot: usize| vec![vec![robots[robot].clone()]];
            let terminal = (0..k).all(|robot| own[robot] == staying(robot));
            let mut number = |next: Robots| {
                *numbers.entry(next.clone()).or_insert_with(|| {
                    places.push(next);
                    places.len() - 1
                })
            };
            let action = |active: u32| {
                let does = |robot: usize| if active >> robot & 1 == 1 { own[robot].clone() } else { staying(robot) };
                let falls = product(&Vec::from_iter((0..k).map(does)));
                let picks = |fall: &Vec<Vec<Robot>>| product(fall).into_iter().map(&mut number).collect();
                Action { active, falls: falls.iter().map(picks).collect() }
            };
            let allowed = |set: &u32| match steps {
                Steps::Distributed => true,
                Steps::Synchronous => set.count_ones() == k as u32,
                Steps::Sequential | Steps::Asynchronous => set.count_ones() == 1,
            };
            let sets = (1..1u32 << k).filter(|set| !terminal && allowed(set));
            actions.push(sets.map(action).collect());
        }
        Self { n, k, places, starts, actions }
    }

    /// Whether no run reaches a terminal place with a node unvisited.
    pub fn covers(&self) -> bool {
        let occupied = |place: Place| self.places[place].iter().fold(0u32, |nodes, (node, _)| nodes | 1 << node);
        let mut pending: Vec<_> = (0..self.starts).map(|start| (start, occupied(start))).collect();
        let mut seen = HashSet::default();
        while let Some((place, visited)) = pending.pop() {
            if self.actions[place].is_empty() && visited.count_ones() < self.n as u32 {
                return false;
            }
            let successors = self.actions[place].iter().flat_map(|action| action.falls.iter().flatten());
            pending.extend(successors.map(|&next| (next, visited | occupied(next))).filter(|&next| seen.insert(next)));
        }
        true
    }

    pub fn has_start(&self) -> bool {
        self.starts > 0
    }

    fn terminals(&self) -> impl Iterator<Item = &Robots> {
        self.places.iter().zip(&self.actions).filter(|(_, actions)| actions.is_empty()).map(|(robots, _)| robots)
    }

    /// Whether all robots are on one node in every terminal place.
    pub fn gathers(&self) -> bool {
        self.terminals().all(|robots| robots.iter().all(|robot| robot.0 == robots[0].0))
    }

    /// Whether no two robots ever share a node, or exchange their nodes in one step.
    pub fn exclusive(&self) -> bool {
        let pairs = Vec::from_iter((0..self.k).flat_map(|a| (0..a).map(move |b| (a, b))));
        self.places.iter().zip(&self.actions).all(|(now, actions)| {
            let mut successors = actions.iter().flat_map(|action| action.falls.iter().flatten());
            let swaps = |next: &Robots| pairs.iter().any(|&(a, b)| (now[a].0, now[b].0) == (next[b].0, next[a].0));
            pairs.iter().all(|&(a, b)| now[a].0 != now[b].0) && !successors.any(|&next| swaps(&self.places[next]))
        })
    }

    /// Whether no run stops, and no fair one keeps a robot from a node. All nodes are alike, so one is tried.
    pub fn patrols(&self) -> bool {
        let away = |robot: usize| (0..self.places.len()).filter(move |&place| self.places[place][robot].0 != 0);
        self.terminals().count() == 0 && (0..self.k).all(|robot| self.must_leave(away(robot).collect()))
    }

    /// Whether no run stops with a node free, and no fair one keeps all robots from a node.
    pub fn roams(&self) -> bool {
        let is_free = |robots: &Robots, node| robots.iter().all(|robot| robot.0 != node);
        let away = |node| (0..self.places.len()).filter(|&place| is_free(&self.places[place], node)).collect();
        (0..self.n).all(|node| !self.terminals().any(|robots| is_free(robots, node)) && self.must_leave(away(node)))
    }

    pub fn terminates(&self) -> bool {
        self.must_leave((0..self.places.len()).collect())
    }

    /// Whether these places hold no end component in which every robot is activated.
    fn must_leave(&self, places: HashSet<Place>) -> bool {
        let mut candidates = vec![places];
        while let Some(set) = candidates.pop() {
            let stays_in = |action: &&Action| action.falls.iter().all(|picks| picks.iter().any(|to| set.contains(to)));
            let (mut forward, mut backward, mut activated) = (Edges::default(), Edges::default(), 0);
            for &from in &set {
                for action in self.actions[from].iter().filter(stays_in) {
                    activated |= action.active;
                    for &to in action.falls.iter().flatten().filter(|to| set.contains(to)) {
                        forward.entry(from).or_default().push(to);
                        backward.entry(to).or_default().push(from);
                    }
                }
            }
            if activated.count_ones() == self.k as u32 {
                let parts = strongly_connected(&set, &forward, &backward);
                if parts.len() == 1 {
                    return false;
                }
                candidates.extend(parts);
            }
        }
        true
    }
}

/// Kosaraju's algorithm.
fn strongly_connected(set: &HashSet<Place>, forward: &Edges, backward: &Edges) -> Vec<HashSet<Place>> {
    let mut seen = HashSet::default();
    let order: Vec<Place> = set.iter().flat_map(|&root| finishing_order(root, forward, &mut seen)).collect();
    seen.clear();
    let parts = order.into_iter().rev().map(|root| HashSet::from_iter(finishing_order(root, backward, &mut seen)));
    parts.filter(|part| !part.is_empty()).collect()
}

fn finishing_order(root: Place, edges: &Edges, seen: &mut HashSet<Place>) -> Vec<Place> {
    let (mut pending, mut finished) = (vec![(root, false)], Vec::new());
    while let Some((place, entered)) = pending.pop() {
        if entered {
            finished.push(place);
        } else if seen.insert(place) {
            pending.push((place, true));
            pending.extend(edges.get(&place).into_iter().flatten().map(|&to| (to, false)));
        }
    }
    finished
}
