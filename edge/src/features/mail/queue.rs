//! Queues mail for what has just happened. An occasion is unique in the table, so it can be queued
//! again and again and is still sent once.

use std::collections::BTreeMap;

use bursar_shared::alerts::{Alert, AlertKind};
use bursar_shared::id::BrandId;
use bursar_shared::mail::{Letter, MailKind, PayerNews};
use bursar_shared::notifications::Message;
use bursar_shared::time::Span;

use super::senders::{Reader, Sender};
use crate::Result;
use crate::kernel::jobs;
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, InstallDb, InstallStatement, Rows, joined, sql};

const CURSOR: &str = "emails";
const SLICE: usize = 100;

/// What is older was there before mail was set up, or is too stale to be of use.
const FRESH_FOR: Span = Span::days(1);

/// The account that was kept of the player `?1`, if it has an address and is still there.
pub(super) const ADDRESSEE: &str = "FROM players named CROSS JOIN players kept
    WHERE named.brand_id = :brand AND named.id = ?1
      AND kept.brand_id = :brand AND kept.id = coalesce(named.merged_into, named.id)
      AND kept.email_digest IS NOT NULL AND kept.deleted_at IS NULL AND kept.erased_at IS NULL";

pub(super) fn for_payer(
    from: &Sender,
    news: &PayerNews,
    plan_name: Option<&str>,
) -> Option<InstallStatement> {
    let now = platform::now();
    let letter = from.head.to_payer(news, plan_name, now);
    let insert = sql!(
        joined!(
            "INSERT OR IGNORE INTO emails
               (brand_id, player, kind, occasion, subject, text, next_attempt_at, created_at)
             SELECT :brand, kept.id, ?2, ?3, ?4, ?5, ?6, ?6",
            ADDRESSEE
        ),
        news.player,
        letter.kind,
        letter.occasion,
        letter.subject,
        letter.text,
        now,
    );
    (from.policy.sends(letter.kind)).then(|| insert.in_brand(from.head.brand))
}

pub(super) fn for_operator(brand: BrandId, reader: &Reader, letter: &Letter) -> InstallStatement {
    let insert = sql!(
        "INSERT OR IGNORE INTO emails
           (brand_id, operator, kind, occasion, subject, text, next_attempt_at, created_at)
         VALUES (:brand, ?1, ?2, ?3 || ':' || ?1, ?4, ?5, ?6, ?6)",
        reader.id,
        letter.kind,
        letter.occasion,
        letter.subject,
        letter.text,
        platform::now(),
    );
    insert.in_brand(brand)
}

/// Gives what it has read of who sends and who reads.
pub(super) async fn queue_news(db: &InstallDb) -> Result<(Vec<Sender>, Vec<Reader>)> {
    let since = platform::now() - FRESH_FOR;
    let reads = [
        Sender::all(),
        Reader::all(),
        sql!(
            across(ALERTS),
            "SELECT * FROM alerts WHERE raised_at > ?1 AND kind <> ?2",
            since,
            AlertKind::MailFailing,
        ),
        sql!(
            across(DUE_WORK),
            "SELECT m.*, b.code AS brand_code, (
               SELECT name FROM plans WHERE brand_id = m.brand_id AND code = m.data ->> 'plan'
             ) AS plan_name
             FROM messages m INDEXED BY messages_for_people CROSS JOIN brands b
             WHERE m.is_for_people = 1 AND m.created_at > ?2 AND b.id = m.brand_id
               AND m.seq > (SELECT coalesce(max(position), 0) FROM job_cursors WHERE name = ?1)
             ORDER BY m.seq LIMIT ?3",
            CURSOR,
            since,
            SLICE,
        ),
    ];
    let [senders, readers, alerts, Rows(messages)] = db.batch(reads).await?;
    let (senders, readers): (Vec<Sender>, Vec<Reader>) = (senders.all()?, readers.all()?);
    let mut writes = of_alerts(&senders, &readers, &alerts.all()?);
    for row in &messages {
        let message = Message::from_row(row)?;
        if let Some(from) = Sender::among(&senders, message.brand.id)
            && let Some(news) = PayerNews::of(&message)
        {
            let plan_name: Option<String> = row.get("plan_name")?;
            writes.extend(for_payer(from, &news, plan_name.as_deref()));
        }
    }
    if let Some(last) = messages.last() {
        writes.push(jobs::move_cursor(CURSOR, last.get("seq")?));
    }
    db.batch_all(writes).await?;
    Ok((senders, readers))
}

fn of_alerts(senders: &[Sender], readers: &[Reader], alerts: &[Alert]) -> Vec<InstallStatement> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for alert in alerts {
        let key = (alert.brand_id, alert.kind, alert.raised_at);
        groups.entry(key).or_default().push(alert);
    }
    let mut writes = Vec::new();
    for ((brand, ..), group) in groups {
        for reader in readers {
            // One about the whole install comes from the first of their brands that sends any.
            let from = senders.iter().find(|it| {
                brand.is_none_or(|brand| brand == it.head.brand)
                    && reader.reaches(it.head.brand)
                    && it.policy.sends(MailKind::Alert)
            });
            if let Some(Sender { head, .. }) = from
                && let Some(letter) = head.of_alerts(&group)
            {
                writes.push(for_operator(head.brand, reader, &letter));
            }
        }
    }
    writes
}
