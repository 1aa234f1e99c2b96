//! Several rows, read as one JSON value, so that the same query can be a commit's guard.

use super::{Database, Row, Rows, Statement};
use crate::Result;

pub struct Snapshot {
    query: Statement,
    state: String,
    pub row: Row,
}

impl Snapshot {
    /// `query` gives one row, whose column `state` is JSON text. Its parameters are numbered.
    pub async fn take(db: &Database, query: Statement) -> Result<Self> {
        let rows = db.query(query.clone()).await?;
        Self::from_rows(query, &rows)
    }

    pub fn from_rows(query: Statement, rows: &Rows) -> Result<Self> {
        let row = rows.only()?;
        Ok(Self {
            query,
            state: row.get("state")?,
            row: row.json("state")?,
        })
    }

    /// Finds a row if the query still gives what it gave.
    pub fn unchanged(&self) -> Statement {
        let mut parameters = self.query.parameters.clone();
        parameters.push(self.state.clone().into());
        let text = format!(
            "SELECT 1 FROM ({}) WHERE state = ?{}",
            self.query.text,
            parameters.len()
        );
        Statement {
            text: text.into(),
            parameters,
        }
    }
}
