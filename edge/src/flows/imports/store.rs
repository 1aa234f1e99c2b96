//! Imports and their rows, as they are stored. Both go after 30 days.

use std::collections::BTreeMap;

use bursar_shared::api::Reference;
use bursar_shared::catalogue::Schedule;
use bursar_shared::id::ImportId;
use bursar_shared::imports::{FoundPlan, Import, ImportRow};
use bursar_shared::time::Span;
use serde_json::Value;

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::offers::Erased;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, InstallStatement, Listing, Row, Statement, sql};

const KEPT_FOR: Span = Span::days(30);
const SWEEP_SLICE: u32 = 2000;

const WITH_COUNTS: &str = "SELECT i.*,
      (SELECT json_object(
         'rows', count(*), 'waiting', count(*) FILTER (WHERE is_waiting),
         'ready', count(*) FILTER (WHERE outcome = 'imported' AND NOT is_saved),
         'imported', count(*) FILTER (WHERE outcome = 'imported' AND is_saved),
         'unchanged', count(*) FILTER (WHERE outcome = 'unchanged'),
         'errors', count(*) FILTER (WHERE outcome = 'error'),
         'without_player', count(*) FILTER (WHERE needs = 'player'),
         'with_suggestion', count(suggestion), 'with_warning', count(warning))
       FROM (
         SELECT r.is_waiting, r.result ->> 'outcome' AS outcome, r.result ->> 'is_saved' AS is_saved,
           r.result ->> 'needs' AS needs, r.result ->> 'suggested_player' AS suggestion,
           r.result ->> 'warning' AS warning
         FROM import_rows r WHERE r.brand_id = :brand AND r.import_id = i.id)) AS counts,
      (SELECT json_group_array(json_object('id', found.id, 'subscribers', found.subscribers, 'plan', (
           SELECT m.plan FROM provider_plans m WHERE m.brand_id = :brand AND m.reference = found.id)))
       FROM (
         SELECT r.result ->> 'paypal_plan_id' AS id, count(*) AS subscribers
         FROM import_rows r WHERE r.brand_id = :brand AND r.import_id = i.id
           AND r.result ->> 'paypal_plan_id' IS NOT NULL
         GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 200) found) AS plans
    FROM imports i";

pub(super) type PlanTerms = BTreeMap<Reference, Option<Schedule>>;

impl FromRow for Import {
    fn from_row(row: &Row) -> Result<Self> {
        let mut terms: PlanTerms = row.json("plan_terms")?;
        let mut plans: Vec<FoundPlan> = row.json("plans")?;
        for plan in &mut plans {
            plan.terms = terms.remove(&plan.id).flatten();
            plan.charges = plan.terms.as_ref().map(ToString::to_string);
        }
        Ok(Self {
            id: row.get("id")?,
            kind: row.get("kind")?,
            status: row.get("status")?,
            connection: row.get("connection_id")?,
            counts: row.json("counts")?,
            plans,
            warnings: row.json("warnings")?,
            created_at: row.get("created_at")?,
        })
    }
}

impl FromRow for ImportRow {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            row: row.get("number")?,
            subscription_id: row.get("subscription_id")?,
            ..row.json("result")?
        })
    }
}

pub(super) fn listing(db: &BrandDb) -> Listing {
    Listing::new(db, WITH_COUNTS, "i.seq")
}

pub(super) async fn load(db: &BrandDb, id: &ImportId) -> Result<Import> {
    (db.query(listing(db).with("i.id = ?", id).newest(1)).await?).found("import")
}

pub(super) fn rows(db: &BrandDb, id: &ImportId) -> Listing {
    Listing::new(db, "SELECT * FROM import_rows", "seq").with("import_id = ?", id)
}

/// Each is a list of its number, subscription, player, plan, date, cells and error. One with no
/// number comes after the last, and a subscription that is there already is left out.
pub(super) fn add_rows(id: &ImportId, rows: &[Value]) -> Statement {
    sql!(
        "INSERT OR IGNORE INTO import_rows (brand_id, import_id, number, subscription_id, named_player,
           player, named_plan, named_until, cells, is_readable, is_waiting, result, created_at)
         SELECT :brand, ?1, coalesce(value ->> 0, key + 1 + (
             SELECT coalesce((SELECT number FROM import_rows WHERE brand_id = :brand AND import_id = ?1
               ORDER BY seq DESC LIMIT 1), 0))),
           value ->> 1, value ->> 2, value ->> 2, value ->> 3, value ->> 4, value -> 5,
           value ->> 6 IS NULL, value ->> 6 IS NULL,
           json_object('row', 0, 'is_saved', json('false'), 'error', value ->> 6,
             'outcome', iif(value ->> 6 IS NULL, NULL, 'error')), ?3
         FROM json_each(?2) ORDER BY key",
        id,
        rows,
        platform::now(),
    )
}

/// A `custom_id` can hold anything, so the row goes with its player.
pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM import_rows
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}

pub(super) fn sweep_rows(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM import_rows WHERE created_at <= ?1 AND seq IN (
           SELECT seq FROM import_rows ORDER BY seq LIMIT ?2)",
        platform::now() - KEPT_FOR,
        SWEEP_SLICE,
    )
}

pub(super) fn sweep(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM imports WHERE created_at <= ?1 AND seq IN (
           SELECT seq FROM imports ORDER BY seq LIMIT 100)",
        platform::now() - KEPT_FOR,
    )
}
