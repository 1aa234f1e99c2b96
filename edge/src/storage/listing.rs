//! A list with filters, paged by `seq`: newest first unless it says otherwise.

use std::borrow::Cow;

use bursar_shared::api::{Cursor, Page, PageQuery};
use bursar_shared::time::Timestamp;
use serde::Serialize;
use serde_json::Value;

use super::{Database, FromRow, Rows, Statement, parameter};
use crate::Result;

const FROM_HOUR: &str = ">= (SELECT first_seq FROM log_hours WHERE log = ? AND hour >= substr(?, 1, 13) ORDER BY hour LIMIT 1)";
const TO_HOUR: &str =
    "<= (SELECT last_seq FROM log_hours WHERE log = ? AND hour <= ? ORDER BY hour DESC LIMIT 1)";

pub struct Listing {
    select: &'static str,
    seq: &'static str,
    conditions: Vec<Cow<'static, str>>,
    parameters: Vec<Value>,
    has_chosen_index: bool,
    /// The log's name in `log_hours`, and the times to find the range of `seq` for.
    span: (&'static str, Option<Timestamp>, Option<Timestamp>),
}

impl Listing {
    /// `select` has no WHERE, and gives a column called `seq`, which the expression `seq` names.
    pub fn new(select: &'static str, seq: &'static str) -> Self {
        Self {
            select,
            seq,
            conditions: Vec::new(),
            parameters: Vec::new(),
            has_chosen_index: false,
            span: ("", None, None),
        }
    }

    /// Adds a condition with one `?`.
    pub fn with(mut self, condition: &'static str, value: &impl Serialize) -> Self {
        self.conditions.push(condition.into());
        self.parameters.push(parameter(value));
        self
    }

    /// Adds a condition with a `?` for each value.
    pub fn with_all<const N: usize>(mut self, condition: &'static str, values: [Value; N]) -> Self {
        self.conditions.push(condition.into());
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

    /// A `filter` that has an index. Give the narrowest first: with no statistics SQLite would
    /// choose among them blindly, so a `+` keeps it from the indexes of all but the first one given.
    pub fn by(self, condition: &'static str, value: &Option<impl Serialize>) -> Self {
        self.by_parameter(condition, parameter(value))
    }

    fn by_parameter(mut self, condition: &'static str, value: Value) -> Self {
        if !value.is_null() {
            self.conditions.push(match self.has_chosen_index {
                true => format!("+({condition})").into(),
                false => condition.into(),
            });
            self.parameters.push(value);
            self.has_chosen_index = true;
        }
        self
    }

    /// Skips the hours of `log` that lie outside these times. The exact limits are still filters.
    pub fn within_hours(
        self,
        log: &'static str,
        from: Option<Timestamp>,
        to: Option<Timestamp>,
    ) -> Self {
        Self {
            span: (log, from, to),
            ..self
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
        let (log, mut from, mut to) = self.span;
        if let Some(cursor) = cursor {
            // SQLite seeks by one bound on each side, and the cursor is the closer.
            *(if direction == "ASC" {
                &mut from
            } else {
                &mut to
            }) = None;
            conditions.push(format!("{seq} {beyond} ?"));
            self.parameters.push(cursor.seq().into());
        }
        for (time, condition) in [(from, FROM_HOUR), (to, TO_HOUR)] {
            if let Some(time) = time {
                conditions.push(format!("{seq} {condition}"));
                self.parameters.extend([log.into(), parameter(&time)]);
            }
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
