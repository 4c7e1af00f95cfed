import RingExplorer.Soundness.Roam
/-! # The checker is sound -/
namespace RingExplorer.Certificate
variable {k : Nat} {program : Program k} {model : Model}

theorem explores (certificate : Certificate k) (h : certificate.check ⟨program, model, .explore⟩) :
    ∀ n, program.Claims n → program.Explores model n :=
  fun _ claimed => (check_sound h claimed).elim fun _ checked => ⟨checked.covers rfl, checked.terminates rfl⟩

theorem gathers (certificate : Certificate k) (h : certificate.check ⟨program, model, .gather⟩) :
    ∀ n, program.Claims n → program.Gathers model n :=
  fun _ claimed => (check_sound h claimed).elim fun _ checked => ⟨checked.meets rfl, checked.terminates rfl⟩

theorem patrols (certificate : Certificate k) (h : certificate.check ⟨program, model, .patrol⟩) :
    ∀ n, program.Claims n → program.Patrols model n :=
  fun _ claimed => (check_sound h claimed).elim fun _ checked => ⟨checked.exclusive rfl, checked.tours rfl⟩

theorem roams (certificate : Certificate k) (h : certificate.check ⟨program, model, .roam⟩) :
    ∀ n, program.Claims n → program.Roams model n :=
  fun _ claimed => (check_sound h claimed).elim fun _ checked => checked.roams rfl

end RingExplorer.Certificate
