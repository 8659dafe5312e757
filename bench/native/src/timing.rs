//! Timing that a busy machine disturbs as little as possible.

use std::hint::black_box;
use std::time::Instant;

/// The seconds that `job` takes, with dropping its result.
pub fn seconds<T>(job: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    drop(black_box(job()));
    start.elapsed().as_secs_f64()
}

/// The least of each time that `round` measures. Rivals take turns within a round, so they share any noise.
pub fn best_of<const N: usize>(rounds: usize, mut round: impl FnMut() -> [f64; N]) -> [f64; N] {
    (0..rounds).fold([f64::INFINITY; N], |best, _| {
        let times = round();
        std::array::from_fn(|index| best[index].min(times[index]))
    })
}
