//! What the release has in `model`.

use super::*;

structs! {
    Arrow { tail: usize, head: usize, size: u32, remaining: u32, forward: bool }
    Frame { robots: PerRobot<u8>, mirrored: bool }
    Order { robots: PerRobot<u8>, gaps: Gaps }
    Stretch { first: u32, len: u32 }
    Moves { clockwise: RobotSet, anticlockwise: RobotSet }
    RobotSet { 0: u16 }
}

implements! {
    Arrow: Copy, Debug, Eq, Send, Sync;
    Class: Copy, Debug, Default, Hash, Ord, Send, Sync;
    Frame: Copy, Debug, Eq, Send, Sync;
    Configuration: Copy, Debug, Eq, Hash, Send, Sync;
    Order: Copy, Debug, Send, Sync;
    Stretch: Copy, Debug, Default, Eq, Send, Sync;
    Coverage: Copy, Debug, Default, Eq, Send, Sync;
    Moves: Copy, Debug, Default, Eq, Hash, Send, Sync;
    RobotSet: BitAnd, BitOr, BitOrAssign, Copy, Debug, Default, Eq, FromIterator<usize>, Hash, Send, Sub, Sync;
    View: Copy, Debug, Display, Hash, Ord, Send, Sync;
}

constants! {
    RobotSet::NONE: RobotSet;
    model::MAX_ROBOTS: usize;
    model::MIN_NODES: u32;
    model::MAX_NODES: u32;
}

functions! {
    [Arrow::in_gaps](gaps: &[u32]) -> Option<Arrow>;
    [Class::of](gaps: &[u32]) -> Class;
    [Class::if_least](gaps: &[u32]) -> Option<Class>;
    [Class::largest_ring](k: usize) -> u32;
    [Class::representative](this: Class, k: usize) -> Configuration;
    [Class::has_tower](this: Class, k: usize) -> bool;
    [Frame::set](this: &Frame, set: RobotSet) -> RobotSet;
    [Frame::moves](this: &Frame, moves: Moves) -> Moves;
    [Frame::then](this: &Frame, next: &Frame) -> Frame;
    [Configuration::new](n: u32, robots: &[u32]) -> Option<Configuration>;
    [Configuration::n](this: &Configuration) -> u32;
    [Configuration::k](this: &Configuration) -> usize;
    [Configuration::robots](this: &Configuration) -> &[u32];
    [Configuration::after](this: &Configuration, moves: Moves) -> Configuration;
    [Configuration::order](this: &Configuration) -> Order;
    [Configuration::has_tower](this: &Configuration) -> bool;
    [Configuration::holes](this: &Configuration) -> PerRobot<Stretch>;
    [Configuration::segments](this: &Configuration) -> PerRobot<Stretch>;
    [Configuration::arrow](this: &Configuration) -> Option<Arrow>;
    [Configuration::view](this: &Configuration, robot: usize) -> (View, bool);
    [Configuration::class](this: &Configuration) -> Class;
    [Configuration::frame](this: &Configuration) -> Frame;
    [Configuration::is_rotation_of](this: &Configuration, other: &Configuration) -> bool;
    [Stretch::between](stretches: &[Stretch], n: u32) -> PerRobot<Stretch>;
    [Stretch::contains](this: Stretch, node: u32, n: u32) -> bool;
    [Coverage::record](this: &mut Coverage, moves: Moves);
    [Coverage::unvisited](this: &Coverage, configuration: &Configuration) -> PerRobot<Stretch>;
    [Coverage::count](this: &Coverage, configuration: &Configuration) -> u32;
    [Moves::movers](this: Moves) -> RobotSet;
    [Moves::of](this: Moves, robot: usize) -> i32;
    [RobotSet::all](k: usize) -> RobotSet;
    [RobotSet::only](robot: usize) -> RobotSet;
    [RobotSet::only_if](member: bool, robot: usize) -> RobotSet;
    [RobotSet::contains](this: RobotSet, robot: usize) -> bool;
    [RobotSet::is_empty](this: RobotSet) -> bool;
    [RobotSet::len](this: RobotSet) -> u32;
    [View::from_digits](digits: &str) -> Option<(View, bool)>;
    [View::gaps](this: &View) -> &[u32];
    [View::is_symmetric](this: &View) -> bool;
    [View::configuration](this: &View) -> Configuration;
}

yielding! {
    [Class::gaps](this: Class, k: usize) -> Iterator<Item = u32>;
    [Configuration::views](this: Configuration) -> Iterator<Item = View>;
    [RobotSet::iter](this: RobotSet) -> Iterator<Item = usize>;
    [RobotSet::subsets](this: RobotSet) -> Iterator<Item = RobotSet>;
}
