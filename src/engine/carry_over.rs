//! Keeping the steps of a script when the protocol under it changes.

use super::{Director, Scenario};
use crate::Result;
use crate::protocol::Protocol;
use crate::run::{Cue, Moment, Script};

impl Scenario {
    /// A script that takes this scenario's scripted steps in `other`, for as long as its protocol allows them.
    pub fn script_for(&self, other: &Scenario) -> Result<Script> {
        let mut allowed = Script::default();
        if self.start != other.start || self.rules.model() != other.rules.model() {
            return Ok(allowed);
        }
        let director = Director::new(self)?;
        // Steps that a script leaves to a scheduler may fall otherwise now. Then they have to be written out.
        let mut unchanged = Director::new(&Scenario { script: self.script.clone(), ..other.clone() }).ok();
        let [mut before, mut now] = [self, other].map(|it| Moment::start(it.start, &it.rules, it.seed));
        while before.step < self.script.len() {
            let legal = |choice: &_| !now.prospects.is_terminal() && now.prospects.disobeying(*choice).is_empty();
            let Some(choice) = before.choose(&director).filter(legal) else { return Ok(allowed) };
            unchanged = unchanged.filter(|director| now.choose(director) == Some(choice));
            allowed.push(Cue::Play(choice), 1)?;
            before.apply(choice, &self.rules);
            now.apply(choice, &other.rules);
        }
        Ok(if unchanged.is_some() { self.script.clone() } else { allowed })
    }
}
