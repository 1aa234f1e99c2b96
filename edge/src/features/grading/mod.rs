//! Goes through all players once a day, a slice a minute, and grades each.

use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::billing::PaymentState;
use bursar_shared::brands::Settings;
use bursar_shared::grading::{GradingCursor, PlayerActivity};
use bursar_shared::id::BrandId;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::Player;
use bursar_shared::time::{Span, Timestamp};

use crate::Result;
use crate::identity::players::{self, PLAYER, Regrading};
use crate::kernel::app::App;
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::jobs::{self, job};
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::kernel::storage::{FromRow, InstallDb, joined, sql};

const PLAYER_GRADE: AuditAction = AuditAction::new("player.grade");

pub fn module() -> Module {
    Module::default().offer(job!("grade_players", Local, grade_due))
}

const SLICE: usize = 250;

const CURSOR: &str = "grading";

const DUE: &str = joined!(
    "SELECT y.*,
      iif(row_number() OVER (PARTITION BY y.brand_id ORDER BY y.seq) = 1, b.settings,
        NULL) AS settings,
      b.currency,
      (SELECT coalesce(sum(",
    PaymentState::KEPT_SQL,
    "), 0) FROM payments p
       WHERE p.brand_id = y.brand_id AND p.player = y.id AND p.currency = b.currency)
      + (SELECT coalesce(sum(amount), 0) FROM deposits
         WHERE brand_id = y.brand_id AND player = y.id AND +status = 'approved' AND +payment IS NULL
           AND currency = b.currency) AS total_paid,
      (SELECT json_group_array(DISTINCT substr(at, 1, 10) || 'T00:00:00Z') FROM logins
       WHERE brand_id = y.brand_id AND player = y.id
         AND at >= coalesce(date(y.streak_through, '+1 day'), '') AND at < ?3) AS new_days
    FROM (SELECT * FROM players WHERE seq > ?1 ORDER BY seq LIMIT ?2) y
    CROSS JOIN (
      SELECT id, settings, coalesce(settings ->> '$.wallet_policy.currency', 'USD') AS currency
      FROM brands
    ) b ON b.id = y.brand_id
    ORDER BY y.brand_id, y.seq"
);

async fn grade_due(db: &InstallDb) -> Result<()> {
    db.transact(async || Ok((grade_slice(db).await?, ()))).await
}

async fn grade_slice(db: &InstallDb) -> Result<InstallCommit> {
    let (now, mut commit) = (platform::now(), Commit::default());
    let position = db
        .query(jobs::cursor(CURSOR))
        .await?
        .only()?
        .get("position")?;
    let Some(cursor) = GradingCursor::due(position, now) else {
        return Ok(commit);
    };
    let slice = sql!(
        across(DUE_WORK),
        DUE,
        cursor.after,
        SLICE,
        now.floor(Span::days(1))
    );
    let rows = db.query(slice).await?.0;

    let (mut policy, mut grades, mut last) = (Settings::default().player_policy, Vec::new(), 0);
    for row in &rows {
        if let Some(settings) = row.json::<Option<Settings>>("settings")? {
            policy = settings.player_policy;
        }
        let (before, seq, through) = (
            Player::from_row(row)?,
            row.get::<i64>("seq")?,
            row.get("streak_through")?,
        );
        last = last.max(seq);
        let mut new_days: Vec<Timestamp> = row.json("new_days")?;
        new_days.sort();
        let activity = PlayerActivity {
            total_paid: row.money("total_paid")?,
            joined_at: before.created_at,
            last_login_at: before.last_login_at,
            streak: (before.grade.streak, through),
            new_days,
        };
        let (grade, streak_through) = policy.grade(&activity, now);
        if before.deleted_at.is_none() && (&grade, streak_through) != (&before.grade, through) {
            let after = Player {
                grade,
                ..before.clone()
            };
            report(&db.app, &mut commit, row.get("brand_id")?, &before, &after);
            grades.push(Regrading {
                seq,
                version: row.get("version")?,
                grade: after.grade,
                streak_through,
            });
        }
    }
    commit.require(jobs::cursor_is_at(CURSOR, position));
    players::save_grades(&mut commit, &grades);
    commit.write(jobs::move_cursor(
        CURSOR,
        cursor.next_position(last, rows.len() < SLICE),
    ));
    Ok(commit)
}

/// A new level or tag is news. A streak that grows is not.
fn report(app: &App, commit: &mut InstallCommit, brand: BrandId, before: &Player, after: &Player) {
    let changes = diff(&before.impersonal(), &after.impersonal());
    if changes.is_empty() {
        return;
    }
    commit.announce(Announcement::new(
        brand,
        MessageType::PlayerChanged,
        format!("profile:{}", after.id),
        &after.impersonal(),
    ));
    commit.audit(Entry {
        target: Some(PLAYER.of(&after.id)),
        brand_id: Some(brand),
        changes,
        ..app.own_entry(PLAYER_GRADE)
    });
}
