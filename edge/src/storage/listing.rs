//! A list with filters, paged by `seq`: newest first unless it says otherwise.

use bursar_shared::api::{Cursor, Page, PageQuery};
use serde::Serialize;
use serde_json::Value;

use super::{Database, FromRow, Rows, Statement, parameter};
use crate::Result;

pub struct Listing {
    select: &'static str,
    seq: &'static str,
    conditions: Vec<&'static str>,
    parameters: Vec<Value>,
}

impl Listing {
    /// `select` has no WHERE, and gives a column called `seq`, which the expression `seq` names.
    pub fn new(select: &'static str, seq: &'static str) -> Self {
        Self {
            select,
            seq,
            conditions: Vec::new(),
            parameters: Vec::new(),
        }
    }

    /// Adds a condition with one `?`.
    pub fn with(mut self, condition: &'static str, value: &impl Serialize) -> Self {
        self.conditions.push(condition);
        self.parameters.push(parameter(value));
        self
    }

    /// Adds a condition with a `?` for each value.
    pub fn with_all<const N: usize>(mut self, condition: &'static str, values: [Value; N]) -> Self {
        self.conditions.push(condition);
        self.parameters.extend(values);
        self
    }

    /// Adds a condition with one `?`, if the caller gave a value for it.
    pub fn filter(self, condition: &'static str, value: &Option<impl Serialize>) -> Self {
        match value {
            Some(value) => self.with(condition, value),
            None => self,
        }
    }

    /// The newest `limit` rows.
    pub fn newest(self, limit: usize) -> Statement {
        self.statement(None, "<", "DESC", limit)
    }

    pub async fn page<T: FromRow>(self, db: &Database, page: &PageQuery) -> Result<Page<T>> {
        let statement = self.statement(page.cursor.as_ref(), "<", "DESC", page.limit() + 1);
        paged(db.query(statement).await?, page.limit())
    }

    pub async fn oldest_first<T: FromRow>(
        self,
        db: &Database,
        cursor: Option<&Cursor>,
        limit: usize,
    ) -> Result<Page<T>> {
        paged(
            db.query(self.statement(cursor, ">", "ASC", limit + 1))
                .await?,
            limit,
        )
    }

    fn statement(
        mut self,
        cursor: Option<&Cursor>,
        beyond: &str,
        direction: &str,
        limit: usize,
    ) -> Statement {
        let Self { select, seq, .. } = self;
        let mut conditions: Vec<String> = self.conditions.into_iter().map(Into::into).collect();
        if let Some(cursor) = cursor {
            conditions.push(format!("{seq} {beyond} ?"));
            self.parameters.push(cursor.seq().into());
        }
        if conditions.is_empty() {
            conditions.push("TRUE".into());
        }
        self.parameters.push(limit.into());
        let conditions = conditions.join(" AND ");
        Statement {
            text: format!("{select} WHERE {conditions} ORDER BY {seq} {direction} LIMIT ?").into(),
            parameters: self.parameters,
        }
    }
}

/// `rows` were read with a limit of one more, which shows whether another page follows.
fn paged<T: FromRow>(mut rows: Rows, limit: usize) -> Result<Page<T>> {
    let has_more = rows.0.len() > limit;
    rows.0.truncate(limit);
    let last = rows.0.last().filter(|_| has_more);
    Ok(Page {
        next_cursor: last.map(|row| row.get("seq")).transpose()?.map(Cursor::at),
        items: rows.all()?,
    })
}
