//! A month's figures, and when it can be closed.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, ErrorCode};
use crate::books::{Calendar, Month, MonthSpan};
use crate::crypto::Digest;
use crate::money::{Currency, Money};
use crate::time::Timestamp;

/// In one currency. Costs are above zero.
#[derive(Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Figures {
    pub payments: i64,
    pub gross: Money,
    pub refunds: Money,
    /// Less those that were won back.
    pub chargebacks: Money,
    /// Those that are known.
    pub fees: Money,
    /// `gross`, less refunds, chargebacks and fees.
    pub net: Money,
    /// The part of `gross`, less refunds and chargebacks, that is tax.
    pub tax: Money,
    /// How many of the payments have a fee that is not known.
    pub unknown_fees: i64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Share {
    /// Null is not known.
    pub name: Option<String>,
    #[serde(flatten)]
    pub figures: Figures,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MonthEntry {
    #[serde(flatten)]
    pub span: MonthSpan,
    pub closed: bool,
    pub closed_at: Option<Timestamp>,
    /// Once it is closed: SHA-256 of its export as CSV.
    pub digest: Option<Digest>,
}

/// Each list has a row for each currency, since currencies are never added together.
#[derive(Debug, Serialize, JsonSchema)]
pub struct MonthReport {
    #[serde(flatten)]
    pub entry: MonthEntry,
    /// Of sales. Deposits are in no list but their own.
    pub totals: Vec<Figures>,
    pub by_provider: Vec<Share>,
    pub by_plan: Vec<Share>,
    pub by_country: Vec<Share>,
    /// The part of `totals` that concerns earlier months which were closed, by month.
    pub late: Vec<Share>,
    pub deposits: Vec<Figures>,
}

/// The minor units of some movements that are alike.
#[derive(Debug, Deserialize)]
pub struct Sum {
    pub currency: Currency,
    pub is_deposit: u8,
    pub provider: Option<String>,
    pub plan: Option<String>,
    pub country: Option<String>,
    pub concerns: Option<String>,
    pub payments: i64,
    pub gross: i64,
    pub refunds: i64,
    pub chargebacks: i64,
    pub fees: i64,
    pub tax: i64,
    pub unknown_fees: i64,
}

impl MonthEntry {
    pub fn of(calendar: &Calendar, month: &Month) -> Self {
        let closing = calendar.closing_of(month);
        Self {
            span: calendar.span_of(month),
            closed: closing.is_some(),
            closed_at: closing.map(|it| it.closed_at),
            digest: closing.map(|it| it.digest),
        }
    }
}

impl MonthReport {
    pub fn of(entry: MonthEntry, sums: &[Sum]) -> Result<Self, ApiError> {
        let (deposits, sales): (Vec<_>, Vec<_>) = sums.iter().partition(|it| it.is_deposit != 0);
        let in_all = |sums| -> Result<_, ApiError> {
            let shares = shares(sums, |_| None)?;
            Ok(shares.into_iter().map(|it| it.figures).collect())
        };
        let mut late = shares(&sales, |it| it.concerns.as_ref())?;
        late.retain(|it| it.name.is_some());
        Ok(Self {
            entry,
            totals: in_all(&sales)?,
            by_provider: shares(&sales, |it| it.provider.as_ref())?,
            by_plan: shares(&sales, |it| it.plan.as_ref())?,
            by_country: shares(&sales, |it| it.country.as_ref())?,
            late,
            deposits: in_all(&deposits)?,
        })
    }
}

fn shares(sums: &[&Sum], name_of: fn(&Sum) -> Option<&String>) -> Result<Vec<Share>, ApiError> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for &sum in sums {
        let name = name_of(sum);
        let group = groups.entry((sum.currency, name.is_none(), name));
        group.or_default().push(sum);
    }
    let share = |((currency, _, name), sums): ((_, _, Option<&String>), Vec<&Sum>)| {
        let total =
            |part: fn(&Sum) -> i64| sums.iter().map(|it| part(it)).fold(0, i64::saturating_add);
        let money = |part| sum_as_money(total(part), currency);
        let figures = Figures {
            payments: total(|it| it.payments),
            gross: money(|it| it.gross)?,
            refunds: money(|it| it.refunds)?,
            chargebacks: money(|it| it.chargebacks)?,
            fees: money(|it| it.fees)?,
            net: money(|it| it.gross - it.refunds - it.chargebacks - it.fees)?,
            tax: money(|it| it.tax)?,
            unknown_fees: total(|it| it.unknown_fees),
        };
        Ok(Share {
            name: name.cloned(),
            figures,
        })
    };
    groups.into_iter().map(share).collect()
}

pub(super) fn sum_as_money(minor_units: i64, currency: Currency) -> Result<Money, ApiError> {
    Money::new(minor_units, currency).map_err(|_| {
        let message = format!("The amounts in {currency} add up to more than Bursar can hold.");
        ApiError::new(ErrorCode::Conflict, message)
    })
}

/// `has_unbooked` is true while some payments wait for their movements, as after an upgrade.
pub fn check_closing(
    entry: &MonthEntry,
    has_unbooked: bool,
    now: Timestamp,
) -> Result<(), ApiError> {
    let MonthSpan {
        month, time_zone, ..
    } = &entry.span;
    let problem = if entry.closed {
        format!("{month} is already closed.")
    } else if now < entry.span.ends_at {
        format!("{month} has not ended yet in {time_zone}.")
    } else if has_unbooked {
        "Some payments are still being booked. Try again in a few minutes.".to_owned()
    } else {
        return Ok(());
    };
    Err(ApiError::conflict(problem))
}
