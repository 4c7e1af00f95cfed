//! The `rules` command.

use crate::describe;
use crate::flags::ProtocolFlags;
use crate::output::{Done, Output};
use ring_explorer::jobs::{self, SavedQuestion};

pub fn rules(output: &mut Output, flags: &ProtocolFlags) -> Done {
    let given = flags.read(&[])?;
    let question = given.question(given.activation)?;
    describe::remark_on(&question.rules, &[question.n]);
    let table = jobs::protocol_table(&question)?;
    let saved = SavedQuestion::of_whole_table(&question, given.activation)?;
    let heading = if saved.goes_without_saying() { String::new() } else { saved.heading() };
    output.record(&serde_json::json!({ "rules": table.short_form() }), |_| {
        (heading + &table.long_form()).trim_end().into()
    })
}
