//! Sends what is due, each to the address that its recipient has now.

use bursar_shared::mail::{MailKind, MailStatus, QueuedMail, without_addresses};
use bursar_shared::notifications::{RETRY_TIME, next_attempt};
use bursar_shared::time::Span;

use super::queue::{self, ADDRESSEE};
use super::senders::{Reader, Sender};
use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::platform::{self, Mail, Mailer};
use crate::kernel::storage::{BrandDb, FromRow, InstallDb, joined, sql, update};

const SLICE: u32 = 50;

/// If the worker stops meanwhile, what it had not finished with is sent after this.
const LEASE: Span = Span::minutes(15);

pub(super) async fn queue_and_send(db: &InstallDb) -> Result<()> {
    let Some(mailer) = db.app.mailer() else {
        return Ok(());
    };
    let (senders, readers) = queue::queue_news(db).await?;
    let now = platform::now();
    let claim = sql!(
        across(DUE_WORK),
        "UPDATE emails SET next_attempt_at = ?2 WHERE seq IN (
           SELECT seq FROM emails WHERE next_attempt_at <= ?1 ORDER BY next_attempt_at LIMIT ?3)
         RETURNING *",
        now,
        now + LEASE,
        SLICE,
    );
    let mut outcome = Ok(());
    for row in &db.query(claim).await?.0 {
        let (db, mail) = (db.in_brand_of(row)?, QueuedMail::from_row(row)?);
        let from = Sender::among(&senders, db.brand()).filter(|it| it.policy.sends(mail.kind));
        outcome = outcome.and(send(&db, &mailer, from, &readers, &mail).await);
    }
    outcome
}

async fn address_of(db: &BrandDb, readers: &[Reader], mail: &QueuedMail) -> Result<Option<String>> {
    let Some(player) = &mail.player else {
        let reader = readers.iter().find(|it| {
            Some(&it.id) == mail.operator.as_ref()
                && it.reaches(db.brand())
                && (it.sees_revenue || mail.kind != MailKind::WeeklySummary)
        });
        return Ok(reader.map(|it| it.email.clone()));
    };
    let rows = db
        .query(sql!(joined!("SELECT kept.*", ADDRESSEE), player))
        .await?;
    let profile = (rows.first::<StoredPlayer>()?).map(|it| it.profile(&db.app));
    Ok((profile.transpose()?).and_then(|it| Some(it.contact.email?.to_string())))
}

async fn send(
    db: &BrandDb,
    mailer: &Mailer,
    from: Option<&Sender>,
    readers: &[Reader],
    mail: &QueuedMail,
) -> Result<()> {
    let sender = from.and_then(|it| Some((it, it.policy.sender.as_ref()?)));
    let dropped = |why: &str| (MailStatus::Dropped, Some(why.to_owned()), None);
    let (status, error, next) = match (sender, address_of(db, readers, mail).await?) {
        (None, _) => dropped("The brand no longer sends this kind."),
        (_, None) => dropped("It no longer has anyone to go to."),
        (Some((from, sender)), Some(to)) => {
            let outgoing = Mail {
                sender_name: &from.head.display_name(),
                sender,
                reply_to: from.policy.reply_to.as_deref(),
                to: &to,
                subject: &mail.subject,
                text: &mail.text,
            };
            let error = mailer.send(&outgoing).await.err();
            let retry = next_attempt(
                mail.failures + 1,
                mail.created_at + RETRY_TIME,
                platform::now(),
            );
            match error.map(|it| without_addresses(&it)) {
                None => (MailStatus::Sent, None, None),
                error if retry.is_some() => (MailStatus::Pending, error, retry),
                error => (MailStatus::Failed, error, None),
            }
        }
    };
    let has_failed = matches!(status, MailStatus::Pending | MailStatus::Failed);
    let note = update!("emails" {
        status: status,
        error: error,
        next_attempt_at: next,
        failures: mail.failures + u32::from(has_failed),
    } where { seq: mail.seq });
    db.query(note).await.map(drop)
}
