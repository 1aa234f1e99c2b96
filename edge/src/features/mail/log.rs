//! The mail that has been queued, and what became of it.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::mail::{MailKind, MailQuery, MailSetUp, QueuedMail};
use bursar_shared::scope::Scope;
use bursar_shared::time::{Span, Timestamp};

use super::senders::Sender;
use crate::Result;
use crate::identity::brands::settings;
use crate::kernel::app::App;
use crate::kernel::http::{Query, Reply, Tenant, routes};
use crate::kernel::offers::Erased;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, InstallStatement, Listing, Row, Statement, sql};

/// Far longer than anything that is mailed stays news.
const MAIL_LIFE: Span = Span::days(90);

routes! {
    /// Lists the e-mail of the last 90 days, without its addresses.
    GET "/api/v1/admin/emails" as "email.list"
        [SubscriptionsView] => list;
    /// Says whether e-mail can be sent, and which kinds are.
    GET "/api/v1/admin/emails/set-up" as "email.view_set_up"
        [SubscriptionsView] => set_up;
}

impl FromRow for QueuedMail {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub(super) fn listing(db: &BrandDb) -> Listing {
    Listing::new(db, "SELECT * FROM emails", "seq")
}

async fn list(
    tenant: Tenant,
    Query(query): Query<MailQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<QueuedMail>>> {
    // Mail to operators quotes alerts, which a key reads only with their scope.
    let sees_alerts = tenant.caller.user().is_some() || tenant.caller.has(Scope::AlertsRead);
    let listing = listing(&tenant.db)
        .by("player = ?", &query.player)
        .by("status = ?", &query.status)
        .filter("kind <> ?", &(!sees_alerts).then_some(MailKind::Alert));
    Ok(Reply::new(&listing.page(&page).await?))
}

async fn set_up(tenant: Tenant) -> Result<Reply<MailSetUp>> {
    let Sender { head, policy } = tenant.db.query(settings::query()).await?.found("brand")?;
    Ok(Reply::new(&MailSetUp {
        has_binding: tenant.app.mailer().is_some(),
        kinds: (MailKind::ALL.iter().copied().filter(|&it| policy.sends(it))).collect(),
        sender: policy.sender,
        has_links: head.origin.is_some(),
    }))
}

/// One payer's bad address is no reason for an alert, so nothing newer may have been sent.
pub(super) fn failing(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT brand_id, '' AS subject, 'Cloudflare refuses e-mail: ' || max(error) AS message
         FROM emails e INDEXED BY emails_due
         WHERE next_attempt_at IS NOT NULL AND failures > 0 AND created_at <= ?1 AND NOT EXISTS (
           SELECT 1 FROM emails WHERE brand_id = e.brand_id AND status = 'sent' AND seq > e.seq)
         GROUP BY brand_id",
        now - Span::minutes(30),
    )
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM emails WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}

pub(super) fn sweep(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM emails
         WHERE seq IN (SELECT seq FROM emails ORDER BY seq LIMIT 1000) AND created_at < ?1",
        platform::now() - MAIL_LIFE,
    )
}
