//! A study's results, as text, JSON or CSV.

use std::fmt;

use serde_json::{Map, Value, json};

use crate::Metric;

/// One value of a [`Table`].
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Cell {
    Text(String),
    Figure(Metric),
}

impl<T: Into<Metric>> From<T> for Cell {
    fn from(value: T) -> Self {
        Self::Figure(value.into())
    }
}

impl Cell {
    pub fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }

    fn to_json(&self) -> Value {
        match self {
            Self::Text(text) => json!(text),
            Self::Figure(figure) => json!(figure),
        }
    }

    fn to_csv(&self) -> String {
        match self {
            // A spreadsheet would run these as formulas.
            Self::Text(text) if text.starts_with(['=', '+', '-', '@', '\t', '\r']) => {
                format!("'{text}")
            }
            Self::Text(text) => text.clone(),
            Self::Figure(figure) => figure.number().map(|n| n.to_string()).unwrap_or_default(),
        }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.pad(text),
            Self::Figure(Metric::Real(real)) => f.pad(&format!("{real:.3}")),
            Self::Figure(figure) => figure.fmt(f),
        }
    }
}

/// Rows of results under `snake_case` column names.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Table {
    pub title: String,
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new(title: impl Into<String>, columns: &[&'static str]) -> Self {
        Self {
            title: title.into(),
            columns: columns.to_vec(),
            rows: Vec::new(),
        }
    }

    pub fn push(&mut self, row: impl IntoIterator<Item = Cell>) {
        self.rows.push(row.into_iter().collect());
    }

    pub fn to_json(&self) -> Value {
        let object = |row: &Vec<Cell>| -> Map<String, Value> {
            let names = self.columns.iter().map(|name| (*name).to_owned());
            names.zip(row.iter().map(Cell::to_json)).collect()
        };
        json!({"title": self.title, "rows": self.rows.iter().map(object).collect::<Vec<_>>()})
    }

    pub fn to_csv(&self) -> std::io::Result<Vec<u8>> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(&self.columns)?;
        for row in &self.rows {
            writer.write_record(row.iter().map(Cell::to_csv))?;
        }
        writer.into_inner().map_err(|error| error.into_error())
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header: Vec<Cell> = self.columns.iter().map(Cell::text).collect();
        let lines = || std::iter::once(&header).chain(&self.rows);
        let width = |column: usize| {
            let cells = lines().filter_map(|line| line.get(column));
            cells
                .map(|cell| cell.to_string().chars().count())
                .max()
                .unwrap_or(0)
        };
        let widths: Vec<usize> = (0..self.columns.len()).map(width).collect();
        writeln!(f, "{}", self.title)?;
        for line in lines() {
            for (column, (cell, &width)) in line.iter().zip(&widths).enumerate() {
                match column {
                    0 => write!(f, "  {cell:<width$}")?,
                    _ => write!(f, "  {cell:>width$}")?,
                }
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_never_becomes_a_formula_in_csv() {
        let mut table = Table::new("", &["name", "score"]);
        for name in ["=1+1", "<b>&\"", "Clé"] {
            table.push([Cell::text(name), (-1.5).into()]);
        }
        let csv = String::from_utf8(table.to_csv().unwrap()).unwrap();
        assert_eq!(csv, "name,score\n'=1+1,-1.5\n\"<b>&\"\"\",-1.5\nClé,-1.5\n");
    }
}
