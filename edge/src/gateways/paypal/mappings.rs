//! Keeps what PayPal says of each plan that is mapped. Its owner can change a price there, or close
//! the plan, so each is read again every day.

use bursar_shared::api::{Code, Reference};
use bursar_shared::catalogue::{Mapping, Plan};
use bursar_shared::connections::Provider;
use bursar_shared::time::{Span, Timestamp};

use super::client::Client;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, Statement, insert, sql, update};
use crate::money::catalogue;
use crate::money::connections::StoredConnection;

const SLICE: u32 = 5;
const AFTER_A_READING: Span = Span::days(1);
const AFTER_A_FAILURE: Span = Span::hours(1);

/// A failure is kept as the mapping's `problem`, since its plan can do without a reading.
pub(super) async fn read(client: &Client, mapping: &Mapping) -> Mapping {
    match client.plan(&mapping.id).await {
        Ok(plan) => mapping.read_at_paypal(&plan),
        Err(cause) if cause.refusal() == Some(404) => {
            mapping.unread_because("PayPal knows no such plan.")
        }
        Err(cause) => mapping.unread_because(&cause.into_api_error("read it").message),
    }
}

/// For one that is about to be mapped, whether or not PayPal is connected.
pub(super) async fn read_new(db: &BrandDb, id: &Reference) -> Result<Mapping> {
    let mapping = Mapping::unread(id.clone());
    match StoredConnection::serving(db, Provider::PayPal, None).await {
        Ok(connection) => Ok(read(&Client::of(&db.app, &connection)?, &mapping).await),
        Err(_) => Ok(mapping.unread_because("PayPal was not connected when it was mapped.")),
    }
}

pub(super) async fn owner(db: &BrandDb, id: &Reference) -> Result<Option<Code>> {
    let query = sql!(
        "SELECT plan FROM paypal_plans WHERE brand_id = :brand AND paypal_plan_id = ?1",
        id
    );
    (db.query(query).await?.0.first())
        .map(|row| row.get("plan"))
        .transpose()
}

pub(super) fn add(db: &BrandDb, commit: &mut Commit, mapping: &Mapping, plan: &Plan) {
    commit.contests("paypal_plans.paypal_plan_id");
    commit.write(insert!("paypal_plans" {
        paypal_plan_id: mapping.id,
        plan: plan.code,
        terms: mapping.terms,
        product: mapping.product,
        is_closed: mapping.is_closed,
        is_without_trial: mapping.is_without_trial,
        problem: mapping.problem,
        check_at: mapping.problem.as_ref().map_or(next_check(mapping), |_| platform::now()),
    }));
    catalogue::note_name(db, &mapping.id, commit);
}

pub(super) fn note_reading(mapping: &Mapping) -> Statement {
    update!("paypal_plans" {
        terms: mapping.terms,
        product: mapping.product,
        is_closed: mapping.is_closed,
        problem: mapping.problem,
        check_at: next_check(mapping),
    } where { paypal_plan_id: mapping.id })
}

fn next_check(mapping: &Mapping) -> Timestamp {
    platform::now() + (mapping.problem.as_ref()).map_or(AFTER_A_READING, |_| AFTER_A_FAILURE)
}

pub(super) async fn check_due(db: &InstallDb) -> Result<()> {
    let now = platform::now();
    let claim = sql!(
        across(DUE_WORK),
        "UPDATE paypal_plans SET check_at = ?2 WHERE seq IN (
           SELECT m.seq FROM paypal_plans m WHERE m.check_at <= ?1 AND EXISTS (
             SELECT 1 FROM provider_connections c
             WHERE c.brand_id = m.brand_id AND c.provider = 'paypal' AND c.disconnected_at IS NULL)
           ORDER BY m.check_at LIMIT ?3)
         RETURNING brand_id, paypal_plan_id, terms, product, is_closed",
        now,
        now + AFTER_A_FAILURE,
        SLICE,
    );
    for row in &db.query(claim).await?.0 {
        let db = &db.in_brand_of(row)?;
        let known = Mapping {
            terms: row.json("terms")?,
            product: row.get("product")?,
            is_closed: row.flag("is_closed")?,
            ..Mapping::unread(row.get("paypal_plan_id")?)
        };
        let connection = StoredConnection::serving(db, Provider::PayPal, None).await?;
        let mapping = read(&Client::of(&db.app, &connection)?, &known).await;
        db.query(note_reading(&mapping)).await?;
    }
    Ok(())
}
