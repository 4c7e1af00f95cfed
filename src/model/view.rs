use super::{Colours, Configuration, Gaps, MAX_ROBOTS, PerRobot};
use std::cmp::Ordering;
use std::fmt;

/// The ring as one robot sees it, with no hint of which way is clockwise.
///
/// Of the two readings a view keeps the one with the larger digits, and calls its direction
/// *forward*. So mirror images are the same value, and a protocol cannot tell them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct View {
    gaps: Gaps,
    symmetric: bool,
    /// The viewer's first. Apart from that one, those on a node are in rising order.
    colours: Colours,
}

impl View {
    /// The view from `slot`, the first on its node, and whether forward is the order of `gaps`.
    #[inline]
    pub(crate) fn from_slot(gaps: &Gaps, slot: usize) -> (Self, bool) {
        let (source, mut read) = (gaps.as_slice(), *gaps);
        let mut from = slot;
        for gap in read.iter_mut() {
            *gap = source[from];
            from = if from + 1 == source.len() { 0 } else { from + 1 };
        }
        let companions = read.iter().take_while(|&&gap| gap == 0).count();
        let others = &mut read[companions..];
        let order = others.iter().cmp(others.iter().rev());
        if order == Ordering::Greater {
            others.reverse();
        }
        (Self { gaps: read, symmetric: order == Ordering::Equal, colours: Colours::PLAIN }, order != Ordering::Greater)
    }

    /// The same from any slot, where each has a colour. Colours tell the readings apart where gaps do not.
    pub(crate) fn in_colour(gaps: &Gaps, colours: Colours, slot: usize) -> (Self, bool) {
        let ring = Configuration::from_gaps(gaps);
        let (n, nodes) = (ring.n(), ring.robots());
        let reading = |forward: bool| {
            let mut others = PerRobot::<(u32, u8)>::new();
            for other in (0..nodes.len()).filter(|&other| other != slot) {
                let ahead = if forward { n + nodes[other] - nodes[slot] } else { n + nodes[slot] - nodes[other] };
                let seen = (ahead % n, colours.of(other));
                others.insert(others.partition_point(|&earlier| earlier < seen), seen);
            }
            others.insert(0, (0, colours.of(slot)));
            let gap = |at: usize| others.get(at + 1).map_or(n, |next| next.0) - others[at].0;
            ((0..others.len()).map(gap).collect::<Gaps>(), others.iter().map(|it| it.1).collect::<Colours>())
        };
        let (forward, back) = (reading(true), reading(false));
        let (gaps, colours) = forward.min(back);
        (Self { gaps, symmetric: forward == back, colours }, forward <= back)
    }

    /// Reads one digit a node, and tells whether it was written in the forward direction.
    ///
    /// `None` unless the digits describe a ring with a robot on its first node.
    pub fn from_digits(digits: &str) -> Option<(Self, bool)> {
        let mut robots = Vec::with_capacity(MAX_ROBOTS);
        for (node, digit) in digits.chars().enumerate() {
            robots.extend(std::iter::repeat_n(node as u32, digit.to_digit(10)? as usize));
            if robots.len() > MAX_ROBOTS {
                return None;
            }
        }
        let configuration = Configuration::new(u32::try_from(digits.len()).ok()?, &robots)?;
        (robots[0] == 0).then(|| configuration.view(0))
    }

    /// The edges from each robot to the next, going forward from the viewer.
    pub fn gaps(&self) -> &[u32] {
        &self.gaps
    }

    /// Whether both readings are the same.
    pub fn is_symmetric(&self) -> bool {
        self.symmetric
    }

    /// What is seen, with the viewer as robot 0 on node 0 and forward as clockwise.
    pub fn configuration(&self) -> Configuration {
        Configuration::from_gaps(&self.gaps).with_colours(self.colours)
    }
}

/// One digit a node, forward from the viewer.
impl fmt::Display for View {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut here = 0;
        for &gap in &self.gaps {
            here += 1;
            if gap > 0 {
                write!(f, "{here}{}", "0".repeat(gap as usize - 1))?;
                here = 0;
            }
        }
        Ok(())
    }
}
