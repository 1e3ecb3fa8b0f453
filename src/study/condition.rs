//! A demand on one metric, such as `cycles>=3`.

use std::{fmt, str::FromStr};

use crate::Metrics;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    AtLeast,
    AtMost,
    Above,
    Below,
    Equal,
}

impl Comparison {
    /// In an order in which no symbol begins a later one.
    const ALL: [Self; 5] = [
        Self::AtLeast,
        Self::AtMost,
        Self::Above,
        Self::Below,
        Self::Equal,
    ];

    fn symbol(self) -> &'static str {
        match self {
            Self::AtLeast => ">=",
            Self::AtMost => "<=",
            Self::Above => ">",
            Self::Below => "<",
            Self::Equal => "=",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Condition {
    pub metric: String,
    pub comparison: Comparison,
    pub value: f64,
}

impl Condition {
    /// A level that lacks the metric does not meet it.
    pub fn is_met(&self, metrics: &Metrics) -> bool {
        metrics
            .number(&self.metric)
            .is_some_and(|number| match self.comparison {
                Comparison::AtLeast => number >= self.value,
                Comparison::AtMost => number <= self.value,
                Comparison::Above => number > self.value,
                Comparison::Below => number < self.value,
                Comparison::Equal => number == self.value,
            })
    }
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("a condition is a metric, then >=, <=, >, < or =, then a number, as in 'cycles>=3'")]
pub(crate) struct NotACondition;

impl FromStr for Condition {
    type Err = NotACondition;

    fn from_str(text: &str) -> Result<Self, NotACondition> {
        let split = |comparison: Comparison| {
            let (metric, value) = text.split_once(comparison.symbol())?;
            let value = value
                .trim()
                .parse()
                .ok()
                .filter(|value: &f64| value.is_finite())?;
            Some(Self {
                metric: metric.trim().to_owned(),
                comparison,
                value,
            })
        };
        Comparison::ALL
            .into_iter()
            .find_map(split)
            .ok_or(NotACondition)
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}{}{}",
            self.metric,
            self.comparison.symbol(),
            self.value
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_comparison_is_read_and_applied() {
        let mut metrics = Metrics::default();
        metrics.push("cycles", 3_u32);
        let met = [
            "cycles>=3",
            "cycles <= 3",
            "cycles>3",
            "cycles<3.5",
            "cycles=3",
            "keys>=0",
        ]
        .map(|text| text.parse::<Condition>().unwrap().is_met(&metrics));
        assert_eq!(met, [true, true, false, true, true, false]);
        for text in ["cycles", "cycles>=many", "cycles>=NaN"] {
            assert_eq!(text.parse::<Condition>(), Err(NotACondition));
        }
    }
}
