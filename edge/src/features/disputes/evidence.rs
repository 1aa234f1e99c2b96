//! Gathers what the records show about a disputed payment.

use bursar_shared::api::Reference;
use bursar_shared::billing::{Payment, PaymentStatus};
use bursar_shared::disputes::{EarlierPayments, Evidence, EvidenceDraft};

use super::DISPUTE;
use super::cases::StoredDispute;
use crate::Result;
use crate::kernel::http::{Disclosed, Path, Reply, Tenant};
use crate::kernel::storage::{joined, sql};
use crate::money::billing::payments;

/// No more than this many logins, or payments, are counted.
const MOST_COUNTED: u32 = 1000;
const PAYMENTS_NAMED: usize = 5;

/// The player `?1`, and the accounts that are the same person's by a merge.
const ACCOUNTS: &str = "WITH kept AS (
      SELECT coalesce(merged_into, id) AS id FROM players WHERE brand_id = :brand AND id = ?1
    ), accounts AS (
      SELECT id FROM kept UNION
      SELECT id FROM players WHERE brand_id = :brand AND merged_into = (SELECT id FROM kept)
    )";

pub async fn draft(
    tenant: Tenant,
    Path(id): Path<Reference>,
) -> Result<Disclosed<Reply<EvidenceDraft>>> {
    let db = &tenant.db;
    let case = StoredDispute::load(db, &id).await?.case;
    let payment: Payment = (db.query(payments::find(db, &case.payment)).await?).found("payment")?;
    let (player, paid_at) = (&payment.state.player, payment.state.paid_at);
    let reads = [
        sql!(
            "SELECT name,
               (SELECT name FROM plans WHERE brand_id = :brand AND code = ?1) AS plan_name,
               EXISTS (SELECT 1 FROM subscriptions
                       WHERE brand_id = :brand AND id = ?2 AND kind = 'recurring') AS renews
             FROM brands WHERE id = :brand",
            payment.state.plan,
            payment.subscription,
        ),
        sql!(
            joined!(
                ACCOUNTS,
                "SELECT count(*) AS count, count(DISTINCT substr(at, 1, 10)) AS days,
                   min(at) AS first_at, max(at) AS last_at,
                   count(*) FILTER (WHERE device <> '' AND device IN (
                     SELECT device FROM logins
                     WHERE brand_id = :brand AND player IN (SELECT id FROM accounts) AND +at < ?2
                     LIMIT ?3
                   )) AS from_known_devices
                 FROM (
                   SELECT at, device FROM logins
                   WHERE brand_id = :brand AND player IN (SELECT id FROM accounts) AND +at >= ?2
                   LIMIT ?3
                 )"
            ),
            player,
            paid_at,
            MOST_COUNTED,
        ),
        sql!(
            joined!(
                ACCOUNTS,
                "SELECT reference, paid_at FROM payments INDEXED BY payments_of_player
                 WHERE brand_id = :brand AND player IN (SELECT id FROM accounts) AND paid_at < ?2
                   AND dispute IS NULL AND status IN",
                PaymentStatus::KEPT_SQL,
                "ORDER BY paid_at DESC LIMIT ?3"
            ),
            player,
            paid_at,
            MOST_COUNTED,
        ),
    ];
    let [names, logins, earlier] = db.batch(reads).await?;
    let (names, earlier) = (names.only()?, earlier.0);
    let evidence = Evidence {
        seller: names.get("name")?,
        plan_name: names.get("plan_name")?,
        renews: names.flag("renews")?,
        logins: logins.only()?.whole()?,
        earlier: EarlierPayments {
            count: earlier.len() as u32,
            first_at: earlier.last().map(|it| it.get("paid_at")).transpose()?,
            references: (earlier.iter().take(PAYMENTS_NAMED))
                .map(|it| it.get("reference"))
                .collect::<Result<_>>()?,
        },
        payment: payment.state,
    };
    let audited = tenant.audit_read(DISPUTE.of(&id)).await?;
    Ok(audited.disclose(Reply::new(&evidence.draft())))
}
