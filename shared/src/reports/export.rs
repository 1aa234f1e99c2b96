//! The movements as CSV, and as a journal for `hledger`.
//!
//! A closed month's digest is of its CSV, so those columns and how they are written must never change.

use std::fmt::Write;

use schemars::JsonSchema;
use serde::Deserialize;
use sha2::{Digest as _, Sha256};

use crate::api::{ApiError, Cursor};
use crate::books::{BookedMovement, Calendar, Date, Month, MovementKind};
use crate::crypto::Digest;
use crate::macros::string_enum;
use crate::money::Money;
use crate::spreadsheet::{self, id_cell, text_cell};
use crate::time::Timestamp;

const CSV_HEADER: &str = "date,time,kind,correction,concerns,book,provider,reference,\
    payment_reference,payment,receipt,player,plan,currency,gross,fee,net,tax,tax_rate,country,\
    country_source,coin,coin_amount,coin_rate\r\n";

/// Without it, `1.234 KWD` could be read as a thousand and more.
const JOURNAL_HEADER: &str = "decimal-mark .\n";

string_enum! {
    MovementFormat {
        Csv = "csv",
        /// For `hledger`.
        Journal = "journal",
    }
}

/// Dates are in the brand's time zone. Without any, it is all the movements.
#[derive(Debug, Deserialize, JsonSchema)]
pub struct MovementQuery {
    /// In place of `from` and `to`.
    pub month: Option<Month>,
    /// The first day.
    pub from: Option<Date>,
    /// The last day, which is included.
    pub to: Option<Date>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct MovementExport {
    /// The default is `csv`.
    pub format: Option<MovementFormat>,
    /// The `X-Next-Cursor` of the page before.
    pub cursor: Option<Cursor>,
}

impl MovementQuery {
    /// The first instant, and the first that is left out.
    pub fn ends(&self, calendar: &Calendar) -> Result<(Timestamp, Timestamp), ApiError> {
        match (&self.month, &self.from, &self.to) {
            (Some(month), None, None) => {
                let span = calendar.span_of(month);
                Ok((span.starts_at, span.ends_at))
            }
            (Some(_), ..) => Err(ApiError::field("month", "cannot be given with from or to")),
            (_, Some(from), Some(to)) if to < from => {
                Err(ApiError::field("to", "must not be before from"))
            }
            (_, from, to) => Ok((
                (from.as_ref()).map_or(Timestamp::from_millis(0), |it| calendar.start_of(it)),
                (to.as_ref()).map_or(Timestamp::FOR_EVER, |it| calendar.end_of(it)),
            )),
        }
    }
}

impl MovementFormat {
    pub fn page(self, movements: &[BookedMovement], is_first: bool) -> String {
        match self {
            Self::Csv => {
                spreadsheet::page(is_first.then_some(CSV_HEADER), movements.iter().map(cells))
            }
            Self::Journal => {
                let header = if is_first { JOURNAL_HEADER } else { "" };
                (movements.iter().map(transaction)).fold(header.to_owned(), |all, it| all + &it)
            }
        }
    }
}

/// Of an export, taken a page at a time.
#[derive(Default)]
pub struct ExportDigest(Sha256);

impl ExportDigest {
    pub fn add(&mut self, page: &str) {
        self.0.update(page);
    }

    pub fn finish(self) -> Digest {
        Digest::from_hex(&hex::encode(self.0.finalize())).expect("SHA-256 has 32 bytes")
    }
}

fn written(value: Option<impl ToString>) -> String {
    value.map(|it| it.to_string()).unwrap_or_default()
}

fn cells(it: &BookedMovement) -> Vec<String> {
    let (country, coins) = (it.country.as_ref(), it.coins.as_ref());
    vec![
        it.date.to_string(),
        it.happened_at.to_string(),
        it.kind.to_string(),
        written(it.is_correction.then_some("yes")),
        written(it.concerns.as_ref()),
        (if it.is_deposit { "deposits" } else { "sales" }).to_owned(),
        it.provider.to_string(),
        id_cell(&it.reference),
        id_cell(&it.payment_reference),
        it.payment.to_string(),
        written(it.receipt.as_ref()),
        written(it.player.as_deref().map(text_cell)),
        written(it.plan.as_deref().map(text_cell)),
        it.gross.currency().to_string(),
        it.gross.amount(),
        written(it.fee.map(Money::amount)),
        it.net.amount(),
        written(it.tax.map(Money::amount)),
        written(it.tax_rate),
        written(country.map(|it| &it.code)),
        written(country.map(|it| it.source)),
        written(coins.map(|it| &it.coin)),
        written(coins.map(|it| &it.amount)),
        written(coins.map(|it| &it.rate)),
    ]
}

/// It holds only codes, references and numbers. A player's id is free text, and so is left out.
fn transaction(it: &BookedMovement) -> String {
    let (provider, currency) = (it.provider, it.gross.currency());
    let what = match (it.kind, it.is_deposit) {
        (MovementKind::Sale, true) => "deposit",
        (kind, _) => kind.as_str(),
    };
    let mut text = format!(
        "\n{} * ({}) {} {what}",
        it.date,
        it.reference,
        provider.title()
    );
    if it.is_correction && it.kind != MovementKind::Fee {
        text += ", corrected";
    }
    let tags = [
        ("payment", Some(it.payment_reference.to_string())),
        ("receipt", it.receipt.as_ref().map(ToString::to_string)),
        ("concerns", it.concerns.as_ref().map(ToString::to_string)),
        ("fee", it.fee.is_none().then(|| "not known".to_owned())),
        (
            "coins",
            it.coins
                .as_ref()
                .map(|it| format!("{} {} at {}", it.amount, it.coin, it.rate)),
        ),
    ];
    for (name, value) in tags {
        if let Some(value) = value {
            _ = write!(text, "\n    ; {name}: {value}");
        }
    }

    let plan = it.plan.as_deref().unwrap_or("other");
    let source = match it.kind {
        _ if it.is_deposit => "liabilities:deposits".to_owned(),
        MovementKind::Sale | MovementKind::Fee => format!("income:sales:{plan}"),
        MovementKind::Refund => format!("income:refunds:{plan}"),
        MovementKind::Chargeback | MovementKind::Reinstatement => {
            format!("income:chargebacks:{plan}")
        }
    };
    let country = it.country.as_ref().map_or("unknown", |it| &it.code);
    let [fee, tax] = [it.fee, it.tax].map(|it| it.map_or(0, Money::minor_units));
    let postings = [
        (format!("assets:{provider}"), it.net.minor_units()),
        (format!("expenses:fees:{provider}"), fee),
        (source, tax - it.gross.minor_units()),
        (format!("liabilities:tax:{country}"), -tax),
    ];
    for (account, units) in postings {
        if let Some(amount) = Money::new(units, currency).ok().filter(|_| units != 0) {
            _ = write!(text, "\n    {account}  {amount}");
        }
    }
    text + "\n"
}
