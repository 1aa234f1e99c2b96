//! Goes through all players once a day, a slice a minute, and grades each.

use bursar_shared::audit::{Entry, Target, diff};
use bursar_shared::brands::Settings;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::{Conduct, Player};
use bursar_shared::time::{Span, Timestamp};
use serde_json::json;

use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::storage::{FromRow, sql};
use crate::{Result, platform};

const SLICE: usize = 250;

/// The cursor is the day's number times this, plus the `seq` of the last player graded that day.
const DAY_STEP: i64 = 10_000_000_000;

const DUE: &str = "SELECT p.*, coalesce(b.settings ->> '$.wallet_policy.currency', 'USD') AS currency,
      iif(row_number() OVER (PARTITION BY p.brand_id ORDER BY p.seq) = 1, b.settings, NULL) AS settings,
      (SELECT coalesce(sum(amount - refunded), 0) FROM payments
       WHERE brand_id = p.brand_id AND player = p.id AND +status IN ('completed', 'partially_refunded')
         AND currency = coalesce(b.settings ->> '$.wallet_policy.currency', 'USD'))
      + (SELECT coalesce(sum(amount), 0) FROM deposits
         WHERE brand_id = p.brand_id AND player = p.id AND +status = 'approved' AND +payment IS NULL
           AND currency = coalesce(b.settings ->> '$.wallet_policy.currency', 'USD')) AS total_paid,
      (SELECT json_group_array(DISTINCT substr(at, 1, 10) || 'T00:00:00Z') FROM logins
       WHERE brand_id = p.brand_id AND player = p.id AND at >= coalesce(date(p.streak_through, '+1 day'), '') AND at < ?3) AS new_days
    FROM (SELECT * FROM players WHERE seq > ?1 ORDER BY seq LIMIT ?2) p CROSS JOIN brands b ON b.id = p.brand_id
    ORDER BY p.brand_id, p.seq";

pub async fn grade_due(app: &App) -> Result<()> {
    app.transact(async || {
        let now = platform::now();
        let (today, cursor) = (now.floor(Span::days(1)), sql!("SELECT coalesce(max(position), 0) AS state FROM job_cursors WHERE name = 'grading'"));
        let position: i64 = app.db.query(cursor.clone()).await?.only()?.get("state")?;
        let day = today.seconds() / Span::days(1).as_seconds();
        // A pass that outlasts its day goes on to its end before the next begins.
        let (pass, after) = match position % DAY_STEP {
            0 if position / DAY_STEP > day => return Ok((Commit::default(), ())),
            0 => (day, 0),
            after => (position / DAY_STEP, after),
        };
        let rows = app.db.query(sql!(DUE, after, SLICE, today)).await?.0;

        let mut commit = Commit::default();
        let (mut policy, mut updates, mut last) = (Settings::default().player_policy, Vec::new(), 0);
        for row in &rows {
            if let Some(settings) = row.json::<Option<Settings>>("settings")? {
                policy = settings.player_policy;
            }
            let (before, seq, through) = (Player::from_row(row)?, row.get::<i64>("seq")?, row.get("streak_through")?);
            last = last.max(seq);
            let mut new_days: Vec<Timestamp> = row.json("new_days")?;
            new_days.sort();
            let conduct = Conduct {
                total_paid: row.money("total_paid")?,
                joined_at: before.created_at,
                last_login_at: before.last_login_at,
                streak: (before.grade.streak, through),
                new_days,
            };
            let (grade, counted_through) = policy.grade(&conduct, now);
            if before.deleted_at.is_none() && (&grade, counted_through) != (&before.grade, through) {
                updates.push(json!([seq, row.get::<u32>("version")?, grade, counted_through]));
                report(app, &mut commit, Brand::from_row(row)?, &before, &Player { grade, ..before.clone() });
            }
        }
        commit.require(sql!(format!("SELECT 1 FROM ({}) WHERE state = ?1", cursor.text), position));
        commit.forbid(sql!("SELECT 1 FROM json_each(?1) CROSS JOIN players WHERE seq = value ->> 0 AND version <> value ->> 1", updates));
        commit.write(sql!(
            "UPDATE players SET level = value ->> '$[2].level', tags = value -> '$[2].tags', streak = value ->> '$[2].streak',
               streak_through = value ->> 3, version = version + 1
             FROM json_each(?1) WHERE seq = value ->> 0",
            updates,
        ));
        let next = if rows.len() < SLICE { (pass + 1) * DAY_STEP } else { pass * DAY_STEP + last };
        commit.write(sql!("REPLACE INTO job_cursors (name, position) VALUES ('grading', ?1)", next));
        Ok((commit, ()))
    })
    .await
}

/// A new level or tag is news. A streak that grows is not.
fn report(app: &App, commit: &mut Commit, brand: Brand, before: &Player, after: &Player) {
    let changes = diff(&before.impersonal(), &after.impersonal());
    if changes.is_empty() {
        return;
    }
    commit.announce(Announcement::new(
        brand.id(),
        MessageType::PlayerChanged,
        format!("profile:{}", after.id),
        &after.impersonal(),
    ));
    commit.audit(Entry {
        target: Some(Target::new("player", &after.id)),
        brand_id: Some(brand.id()),
        changes,
        ..app.own_entry("player.grade")
    });
}
