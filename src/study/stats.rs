//! Summaries of a sample. Each gives NaN for an empty one.

pub(crate) fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let add = |(sum, count), value| (sum + value, count + 1.0);
    let (sum, count): (f64, f64) = values.into_iter().fold((0.0, 0.0), add);
    sum / count
}

/// The population standard deviation.
pub(crate) fn deviation(values: &[f64]) -> f64 {
    let centre = mean(values.iter().copied());
    mean(
        values
            .iter()
            .map(|value| (value - centre) * (value - centre)),
    )
    .sqrt()
}

pub(crate) fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut sorted: Vec<f64> = values.into_iter().collect();
    sorted.sort_by(f64::total_cmp);
    match sorted.len() {
        0 => f64::NAN,
        len => sorted[(len - 1) / 2].midpoint(sorted[len / 2]),
    }
}

/// The result of `work`, and the milliseconds that it took.
pub(crate) fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let began = crate::platform::Instant::now();
    let result = work();
    (result, began.elapsed().as_secs_f64() * 1000.0)
}
