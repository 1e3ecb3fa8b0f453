//! Working through any number of inputs on every core, in order and in flat memory.

use rayon::prelude::*;

/// Enough to keep the threads busy when some inputs take far longer than others.
const INPUTS_PER_THREAD: usize = 64;

/// Like `inputs.map(work)`, but it works ahead on every core.
pub(crate) fn in_order<I: Send, T: Send>(
    mut inputs: impl Iterator<Item = I>,
    work: impl Fn(I) -> T + Sync,
) -> impl Iterator<Item = T> {
    let threads = rayon::current_num_threads();
    let mut ahead = 1;
    let next_chunk = move || {
        let chunk: Vec<I> = inputs.by_ref().take(ahead * threads).collect();
        // A reader that wants only the first few does not wait for a full chunk.
        ahead = (ahead * 4).min(INPUTS_PER_THREAD);
        let results: Vec<T> = chunk.into_par_iter().with_max_len(1).map(&work).collect();
        (!results.is_empty()).then_some(results)
    };
    std::iter::from_fn(next_chunk).flatten()
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_endless_input_gives_its_results_in_order() {
        let squares = super::in_order(0_u64.., |n| n * n).take(1000);
        assert!(squares.eq((0..1000).map(|n| n * n)));
    }
}
