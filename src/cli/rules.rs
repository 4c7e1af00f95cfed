//! The `rules` command.

use crate::describe;
use crate::flags::ProtocolFlags;
use crate::output::{Done, Output};
use ring_explorer::jobs;

pub fn rules(output: &mut Output, flags: &ProtocolFlags) -> Done {
    let question = flags.question()?;
    describe::remark_on(&question.rules, &[question.n]);
    let table = jobs::protocol_table(&question)?;
    output.record(&serde_json::json!({ "rules": table.short_form() }), |_| table.long_form().trim_end().into())
}
