//! Several rows, read as one JSON value, so that the same query can be a commit's guard.

use super::{Database, OneBrand, Reach, Row, Rows, Statement};
use crate::kernel::error::Result;

pub struct Snapshot<R = OneBrand> {
    query: Statement<R>,
    state: String,
    pub row: Row,
}

impl<R: Reach> Snapshot<R> {
    /// `query` gives one row, whose column `state` is JSON text. Its parameters are numbered.
    pub async fn take(db: &Database<R>, query: Statement<R>) -> Result<Self> {
        let rows = db.query(query.clone()).await?;
        Self::from_rows(query, &rows)
    }

    pub fn from_rows(query: Statement<R>, rows: &Rows) -> Result<Self> {
        let row = rows.only()?;
        Ok(Self {
            query,
            state: row.get("state")?,
            row: row.json("state")?,
        })
    }

    /// A query whose `state` lists the value of each of these. They all have the same parameters.
    pub fn of_values(queries: Vec<Statement<R>>) -> Statement<R> {
        let values: Vec<_> = queries.iter().map(|it| format!("({})", it.text)).collect();
        let text = format!("SELECT json_array({}) AS state", values.join(", "));
        let parameters = queries.into_iter().next().map(|it| it.parameters);
        Statement::from_parts(text.into(), parameters.unwrap_or_default())
    }

    /// Finds a row if the query still gives what it gave.
    pub fn unchanged(&self) -> Statement<R> {
        let mut query = self.query.clone();
        query.parameters.push(self.state.clone().into());
        let place = query.parameters.len();
        query.wrapped(|text| format!("SELECT 1 FROM ({text}) WHERE state = ?{place}"))
    }
}
