//! What operators are told.

use std::ops::Range;

use super::{Letter, Letterhead, MailKind};
use crate::alerts::{Alert, console_link};
use crate::money::Money;
use crate::prose::{counted, day, one_line};
use crate::time::{Span, Timestamp};

const MAX_ALERTS_LISTED: usize = 20;

/// The last whole week, from Monday to Monday in UTC.
pub fn last_week(now: Timestamp) -> Range<Timestamp> {
    // Time is counted from a Thursday.
    let (week, offset) = (Span::days(7), Span::days(3));
    let monday = (now + offset).floor(week) - offset;
    monday - week..monday
}

/// In one currency.
pub struct WeekOfSales {
    pub count: u32,
    pub gross: Money,
    /// What has gone back of those sales, at any time since.
    pub returned: Money,
}

pub struct WeeklySummary {
    pub week: Range<Timestamp>,
    pub sales: Vec<WeekOfSales>,
    pub failed_payments: u32,
    pub cancellations: u32,
    pub open_disputes: u32,
    pub alerts: u32,
}

impl WeeklySummary {
    /// That of the week's letter.
    pub fn occasion(week: &Range<Timestamp>) -> String {
        format!("{}:{}", MailKind::WeeklySummary, day(week.start))
    }
}

impl Letterhead {
    fn link(&self, page: &str) -> Option<String> {
        Some(console_link(self.origin.as_ref()?, self.brand, page))
    }

    /// One mail for alerts of one kind that were raised together, as a hundred can be.
    pub fn of_alerts(&self, alerts: &[&Alert]) -> Option<Letter> {
        let first = alerts.first()?;
        let listed = alerts.iter().take(MAX_ALERTS_LISTED).map(|it| {
            let link = self.link(&it.page()).map(|link| format!("\n{link}"));
            Some(one_line(&it.message, 1000) + &link.unwrap_or_default())
        });
        let unlisted = alerts.len().saturating_sub(MAX_ALERTS_LISTED);
        let rest = (unlisted > 0).then(|| format!("And {unlisted} more."));
        let whose = first.brand_id.map_or(0, |it| it.0);
        let occasion = format!("{}:{whose}:{}", first.kind, first.raised_at);
        let paragraphs = listed.chain([rest]);
        Some(self.letter((MailKind::Alert, occasion), first.kind.title(), paragraphs))
    }

    pub fn of_week(&self, summary: &WeeklySummary) -> Letter {
        let (monday, sunday) = (
            day(summary.week.start),
            day(summary.week.end - Span::days(1)),
        );
        let sales = summary.sales.iter().map(|it| {
            let line = format!("{}: {} before fees", counted(it.count, "sale"), it.gross);
            match it.returned.minor_units() {
                0 => line,
                _ => format!("{line}, of which {} has gone back", it.returned),
            }
        });
        let mut week: Vec<_> = sales.collect();
        if week.is_empty() {
            week.push("No sales".into());
        }
        week.push(counted(summary.failed_payments, "failed payment"));
        week.push(counted(summary.cancellations, "cancellation"));
        let paragraphs = [
            Some(format!(
                "From {monday} to {sunday}, in UTC:\n{}",
                week.join("\n")
            )),
            Some(format!(
                "Waiting now: {} and {}.",
                counted(summary.open_disputes, "open dispute"),
                counted(summary.alerts, "alert")
            )),
            self.link("/admin"),
        ];
        let subject = format!("The week of {monday}");
        self.letter((MailKind::WeeklySummary, monday), &subject, paragraphs)
    }
}
