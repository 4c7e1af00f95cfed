//! How a certificate states its claim.

use super::certificate::Certificate;
use super::envelope::rejected;
use crate::Result;
use crate::analysis::regions::{ACTIVATIONS, Claim, REPAIRED, REPAIRED_RINGS};
use crate::model::Model;
use crate::protocol::{Basis, Program, RuleTable, Rules, TaskName};
use crate::run::Activation;

impl Claim {
    /// What a certificate says that it proves.
    pub fn stated_by(certificate: &Certificate) -> Result<Self> {
        let Certificate { activation, model, program, rings, starts, task, .. } = certificate;
        let program = Program::parse(program).map_err(|mistake| rejected(&format!("in its program, {mistake}")))?;
        let repaired = Basis::named(REPAIRED);
        let rules = if rings == program.rings() {
            Rules::of_program(program.clone(), RuleTable::default(), program.k())?
        } else if rings == REPAIRED_RINGS && repaired.program().is_some_and(|report| report.means_the_same(&program)) {
            Rules::over(repaired, RuleTable::default(), 9, program.k())?
        } else {
            return Err(rejected("it is for other rings than its program claims"));
        };
        let unknown = || rejected("its model, activation, task or starts are not known");
        let model = Model::ALL.iter().find(|it| it.name() == model).ok_or_else(unknown)?;
        let activation = activation.as_deref().unwrap_or(ACTIVATIONS[0].1);
        let (activation, _) = ACTIVATIONS.into_iter().find(|it| it.1 == activation).ok_or_else(unknown)?;
        let task = task.as_deref().map_or(Ok(TaskName::default()), str::parse).map_err(|_| unknown())?;
        let mut rules = rules.in_model(*model).with_task(task);
        if let Some(starts) = starts {
            rules = rules.with_starts(starts.parse().map_err(|_| unknown())?);
        }
        Self::of(&rules)?.under(activation)
    }

    /// A certificate that states this claim, and has no proof yet.
    pub fn heading(&self) -> Certificate {
        let named = self.task.name != TaskName::default() || self.protocol.given_task().is_some();
        Certificate {
            activation: (self.activation != Activation::Distributed).then(|| self.activation_name().into()),
            model: self.model.name().into(),
            program: self.program.text().into(),
            rings: self.rings().into(),
            starts: self.protocol.given_starts().map(|flags| flags.to_string()),
            task: named.then(|| self.task.name.to_string()),
            ..Certificate::default()
        }
    }
}
