//! What the release has in `protocol`.

use super::*;

enums! {
    Outcome { Stay, Forward, Back, Either }
    Report { Printed, Repaired }
    Rule { Undefined, Isolated2, Isolated3, Isolated4, TwoPairs, OnePair, ThreeSegment, FourSegment, Arrow,
        FinalArrow, SmallRing, Table }
    Base { Repaired, Printed, Custom }
}

implements! {
    Decision: Copy, Debug, Default, Eq, Hash, Send, Sync;
    Outcome: Copy, Debug, Eq, Send, Sync;
    Report: Copy, Debug, Eq, Protocol, Send, Sync;
    Rule: Copy, Debug, Ord, Send, Serialize, Sync;
    Base: Copy, Debug, Eq, Send, Sync;
    Rules: Clone, Debug, Eq, Protocol, Send, Sync;
    RuleTable: Clone, Debug, Default, Eq, FromIterator<(View, Decision)>, Send, Sync;
}

constants! {
    Decision::MAX_OUTCOMES: usize;
    Decision::OPEN: Decision;
    Decision::STAY: Decision;
    Outcome::ALL: [Outcome; 4];
    Base::ALL: [Base; 3];
    protocol::MAX_TABLE_BYTES: usize;
}

constant_functions! {
    [Decision::certain](outcome: Outcome) -> Decision;
    [Decision::attempt](outcome: Outcome) -> Decision;
    [Decision::or](this: Decision, outcome: Outcome) -> Decision;
}

functions! {
    [Decision::weight](this: Decision, outcome: Outcome) -> u32;
    [Decision::total](this: Decision) -> u32;
    [Decision::reversed](this: Decision) -> Decision;
    [Decision::undirected](this: Decision) -> Decision;
    [Decision::normalised](this: Decision, view: &View) -> Decision;
    [Decision::initials](this: Decision) -> String;
    [Decision::words](this: Decision) -> String;
    [Outcome::name](this: Outcome) -> &'static str;
    [Rule::name](this: Rule) -> &'static str;
    [Rule::phase](this: Rule) -> Option<u8>;
    [Base::name](this: Base) -> &'static str;
    [Rules::new](base: Base, table: RuleTable, n: u32, k: usize) -> Result<Rules>;
    [Rules::base](this: &Rules) -> Base;
    [Rules::table](this: &Rules) -> &RuleTable;
    [Rules::without_small_ring](this: Rules) -> Rules;
    [Rules::with_table](this: &Rules, table: RuleTable) -> Rules;
    [RuleTable::get](this: &RuleTable, view: &View) -> Option<Decision>;
    [RuleTable::set](this: &mut RuleTable, view: View, decision: Decision);
    [RuleTable::remove](this: &mut RuleTable, view: &View);
    [RuleTable::is_empty](this: &RuleTable) -> bool;
    [RuleTable::short_form](this: &RuleTable) -> String;
    [RuleTable::long_form](this: &RuleTable) -> String;
    [RuleTable::parse](text: &str, n: u32, k: usize) -> Result<RuleTable>;
    [RuleTable::edit_text](text: &str, view: View, decision: Option<Decision>) -> String;
}

yielding! {
    [Decision::outcomes](this: Decision) -> Iterator<Item = Outcome>;
    [RuleTable::rows](this: &RuleTable) -> ExactSizeIterator<Item = (View, Decision)>;
}
