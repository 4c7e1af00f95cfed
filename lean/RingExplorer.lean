import RingExplorer.Hints.Read
import RingExplorer.Hints.Retrace
import RingExplorer.LowerBound.Theorems
import RingExplorer.Soundness.Theorems
