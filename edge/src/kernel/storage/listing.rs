//! A list with filters, paged by `seq`: newest first unless it says otherwise.

use bursar_shared::api::{Cursor, Page, PageQuery};
use bursar_shared::time::Timestamp;
use serde::Serialize;
use serde_json::Value;

use super::text::BRAND;
use super::{
    AllBrands, BrandDb, Database, FromRow, InstallDb, OneBrand, Reach, Rows, Statement, parameter,
};
use crate::kernel::error::Result;

const FROM_HOUR: &str = ">= (SELECT first_seq FROM log_hours
    WHERE log = (? ->> 0) AND hour >= substr(? ->> 1, 1, 13) ORDER BY hour LIMIT 1)";
const TO_HOUR: &str = "<= (SELECT last_seq FROM log_hours
    WHERE log = (? ->> 0) AND hour <= (? ->> 1) ORDER BY hour DESC LIMIT 1)";

pub struct Listing<R = OneBrand> {
    db: Database<R>,
    select: &'static str,
    seq: &'static str,
    conditions: Conditions,
    /// The log's name in `log_hours`, and the times to find the range of `seq` for.
    span: (&'static str, Option<Timestamp>, Option<Timestamp>),
    /// A column to go by before `seq`, and a query for its value in the row whose `seq` is `?`.
    sorting: Option<(&'static str, &'static str)>,
    /// One of `across`, or nothing.
    reason: &'static str,
}

#[derive(Default)]
struct Conditions {
    texts: Vec<String>,
    parameters: Vec<Value>,
    has_chosen_index: bool,
}

impl Conditions {
    /// In parentheses, so that an `OR` in one cannot undo the others.
    fn add(&mut self, prefix: &str, condition: &str, value: Value) {
        self.parameters.push(value);
        let numbered = condition.replace('?', &format!("?{}", self.parameters.len()));
        self.texts.push(format!("{prefix}({numbered})"));
    }

    fn add_indexed(&mut self, condition: &str, value: Value) {
        if !value.is_null() {
            self.add(
                if self.has_chosen_index { "+" } else { "" },
                condition,
                value,
            );
            self.has_chosen_index = true;
        }
    }
}

impl Listing {
    /// The brand's rows of the table that `seq` is a column of. `select` has no WHERE, and gives a
    /// column called `seq`.
    pub fn new(db: &BrandDb, select: &'static str, seq: &'static str) -> Self {
        let table = seq.find('.').map_or("", |dot| &seq[..=dot]);
        let mut listing = Self::start(db, select, seq, "");
        listing
            .conditions
            .texts
            .push(format!("{table}brand_id = {BRAND}"));
        listing
    }

    /// A `filter` that finds its rows by a subquery. A `+` keeps SQLite from going through all the
    /// brand's rows instead.
    pub fn found_by(mut self, condition: &'static str, value: &Option<impl Serialize>) -> Self {
        if value.is_some() {
            self.conditions.texts[0].insert(0, '+');
        }
        self.filter(condition, value)
    }
}

impl Listing<AllBrands> {
    /// For a table that has no brand.
    pub fn of_install(db: &InstallDb, select: &'static str, seq: &'static str) -> Self {
        Self::start(db, select, seq, "")
    }

    /// `reason` is one of `across`.
    pub fn across(
        db: &InstallDb,
        reason: &'static str,
        select: &'static str,
        seq: &'static str,
    ) -> Self {
        Self::start(db, select, seq, reason)
    }
}

impl<R: Reach> Listing<R> {
    fn start(
        db: &Database<R>,
        select: &'static str,
        seq: &'static str,
        reason: &'static str,
    ) -> Self {
        Self {
            db: db.clone(),
            select,
            seq,
            conditions: Conditions::default(),
            span: ("", None, None),
            sorting: None,
            reason,
        }
    }

    /// Adds a condition, in which each `?` is the value.
    pub fn with(mut self, condition: &'static str, value: &impl Serialize) -> Self {
        self.conditions.add("", condition, parameter(value));
        self
    }

    /// The same, if the caller gave a value for it.
    pub fn filter(self, condition: &'static str, value: &Option<impl Serialize>) -> Self {
        match value {
            Some(value) => self.with(condition, value),
            None => self,
        }
    }

    /// A `filter` that has an index. Give the narrowest first: with no statistics SQLite would
    /// choose among them blindly, so a `+` keeps it from the indexes of all but the first one given.
    pub fn by(mut self, condition: &'static str, value: &Option<impl Serialize>) -> Self {
        self.conditions.add_indexed(condition, parameter(value));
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

    /// For rows that are not added in order. `value_at` gives `column` of the row whose `seq` is `?`.
    pub fn sorted_by(self, column: &'static str, value_at: &'static str) -> Self {
        Self {
            sorting: Some((column, value_at)),
            ..self
        }
    }

    /// The newest `limit` rows.
    pub fn newest(self, limit: usize) -> Statement<R> {
        self.statement(None, Direction::NewestFirst, limit)
    }

    /// The oldest `limit` rows beyond the cursor.
    pub fn oldest(self, cursor: &Cursor, limit: usize) -> Statement<R> {
        self.statement(Some(cursor), Direction::OldestFirst, limit)
    }

    pub async fn page<T: FromRow>(self, page: &PageQuery) -> Result<Page<T>> {
        self.read(page.cursor.as_ref(), Direction::NewestFirst, page.limit())
            .await
    }

    pub async fn oldest_first<T: FromRow>(
        self,
        cursor: Option<&Cursor>,
        limit: usize,
    ) -> Result<Page<T>> {
        self.read(cursor, Direction::OldestFirst, limit).await
    }

    async fn read<T: FromRow>(
        self,
        cursor: Option<&Cursor>,
        direction: Direction,
        limit: usize,
    ) -> Result<Page<T>> {
        let db = self.db.clone();
        paged(
            db.query(self.statement(cursor, direction, limit + 1))
                .await?,
            limit,
        )
    }

    fn statement(
        self,
        cursor: Option<&Cursor>,
        direction: Direction,
        limit: usize,
    ) -> Statement<R> {
        let Self {
            select,
            seq,
            mut conditions,
            sorting,
            reason,
            ..
        } = self;
        let (log, mut from, mut to) = self.span;
        let (beyond, order, near_end) = match direction {
            Direction::OldestFirst => (">", "ASC", &mut from),
            Direction::NewestFirst => ("<", "DESC", &mut to),
        };
        if let Some(cursor) = cursor {
            // SQLite seeks by one bound on each side, and the cursor is the closer.
            *near_end = None;
            let condition = match sorting {
                Some((column, at)) => format!("({column}, {seq}) {beyond} (({at}), ?)"),
                None => format!("{seq} {beyond} ?"),
            };
            conditions.add("", &condition, cursor.seq().into());
        }
        for (time, bound) in [(from, FROM_HOUR), (to, TO_HOUR)] {
            if let Some(time) = time {
                conditions.add("", &format!("{seq} {bound}"), parameter(&(log, time)));
            }
        }
        let Conditions {
            mut texts,
            mut parameters,
            ..
        } = conditions;
        if texts.is_empty() {
            texts.push("TRUE".into());
        }
        parameters.push(limit.into());
        let (all, limit) = (texts.join(" AND "), parameters.len());
        let first = sorting.map_or(String::new(), |(column, _)| format!("{column} {order}, "));
        let text =
            format!("{select} WHERE {all} ORDER BY {first}{seq} {order} LIMIT ?{limit} {reason}");
        Statement::from_parts(text.into(), parameters)
    }
}

#[derive(Clone, Copy)]
enum Direction {
    NewestFirst,
    OldestFirst,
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
