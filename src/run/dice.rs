use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

/// The seeded generator. Published links depend on every draw made here.
///
/// Only the raw PCG output comes from a library; samplers differ between versions and targets.
#[derive(Clone, Debug)]
pub struct Dice(Pcg32);

impl Dice {
    /// The draws of a run.
    pub fn for_run(seed: u32) -> Self {
        Self::on_stream(seed, 0x5275_6e73)
    }

    /// The draws that place the robots, kept apart so that naming those nodes gives the same run.
    pub fn for_start(seed: u32) -> Self {
        Self::on_stream(seed, 0x53_7461_7274)
    }

    /// The coins of a step taken by hand. A script records how they fell.
    pub fn for_hand(seed: u32, step: u32) -> Self {
        Self::on_stream(seed.wrapping_add(step.wrapping_mul(0x9e37_79b9)), 0x4861_6e64)
    }

    fn on_stream(seed: u32, stream: u64) -> Self {
        // Spreading the seed keeps the runs of neighbouring seeds unrelated.
        let spread = (u64::from(seed) ^ stream << 24).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        Self(Pcg32::new(spread ^ spread >> 29, stream))
    }

    /// A number below `bound`, all equally likely.
    pub fn below(&mut self, bound: u32) -> u32 {
        loop {
            let product = u64::from(self.0.next_u32()) * u64::from(bound);
            if product as u32 >= bound || product as u32 >= bound.wrapping_neg() % bound {
                return (product >> 32) as u32;
            }
        }
    }
}
