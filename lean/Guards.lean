import Guards.Refutations
import Guards.Verdicts
