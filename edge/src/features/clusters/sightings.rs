//! What players were seen with. A request only notes it, and a job looks for who shares it.

use std::collections::BTreeMap;

use bursar_shared::clusters::{ADDRESS_WINDOW, Evidence, EvidenceKind};
use bursar_shared::crypto::Digest;
use bursar_shared::id::{BrandId, PlayerId};
use bursar_shared::time::{Span, Timestamp};
use serde::Serialize;

use super::store;
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::offers::Erased;
use crate::kernel::platform;
use crate::kernel::storage::{InstallDb, InstallStatement, Statement, sql};

const SLICE: u32 = 200;

/// More than this share a network or a public computer, and one cluster of them is enough.
const MAX_SHARERS: u32 = 50;

/// Logins that are reported later than this are not matched by address with those already known.
const ADDRESS_LIFE: Span = Span::days(30);

#[derive(Serialize)]
pub struct Sighting {
    kind: EvidenceKind,
    pub digest: Digest,
    player: PlayerId,
    at: Timestamp,
}

impl Sighting {
    pub fn new(
        brand: BrandId,
        kind: EvidenceKind,
        value: &str,
        player: &PlayerId,
        at: Timestamp,
    ) -> Self {
        let digest = platform::config()
            .digest_key
            .digest(brand, kind.as_str(), value);
        Self {
            kind,
            digest,
            player: player.clone(),
            at,
        }
    }
}

/// A device or a payer is news once. An address is news again whenever its hours grow.
pub fn note(sightings: &[Sighting]) -> Statement {
    sql!(
        "INSERT INTO sightings (brand_id, kind, digest, day, player, first_at, last_at)
         SELECT :brand, value ->> 'kind', value ->> 'digest',
                iif(value ->> 'kind' = 'address', substr(value ->> 'at', 1, 10), ''), p.id,
                  value ->> 'at', value ->> 'at'
         FROM json_each(?1) CROSS JOIN players p
         WHERE p.brand_id = :brand AND p.id = value ->> 'player' AND p.erased_at IS NULL
         ON CONFLICT DO UPDATE
         SET first_at = min(first_at, excluded.first_at), last_at = max(last_at, excluded.last_at),
           is_new = 1
         WHERE kind = 'address' AND (excluded.first_at < first_at OR excluded.last_at > last_at)",
        sightings,
    )
}

pub(super) fn on_payer(brand: BrandId, player: &PlayerId, payer: &str, commit: &mut Commit) {
    commit.write(note(&[Sighting::new(
        brand,
        EvidenceKind::PaymentIdentity,
        payer,
        player,
        platform::now(),
    )]));
}

pub async fn examine_new(db: &InstallDb) -> Result<()> {
    db.transact(async || {
        // An address's row spans less than a day, so two rows are within the window of each other
        // exactly when two of their logins are.
        let new = sql!(
            across(DUE_WORK),
            "SELECT s.*, (
               SELECT json_group_array(player) FROM (
                 SELECT DISTINCT o.player FROM sightings o CROSS JOIN players p
                 WHERE o.brand_id = s.brand_id AND o.digest = s.digest AND o.player <> s.player
                   AND o.day BETWEEN coalesce(date(s.day, '-1 day'), '')
                   AND coalesce(date(s.day, '+1 day'), '')
                   AND (s.day = '' OR (unixepoch(o.first_at) - unixepoch(s.last_at) <= ?2
                                   AND unixepoch(s.first_at) - unixepoch(o.last_at) <= ?2))
                   AND p.brand_id = o.brand_id AND p.id = o.player AND p.merged_into IS NULL
                 LIMIT ?3)
             ) AS sharers
             FROM sightings s WHERE s.is_new = 1 LIMIT ?1",
            SLICE,
            ADDRESS_WINDOW.as_seconds(),
            MAX_SHARERS,
        );
        let mut by_brand = BTreeMap::<BrandId, Vec<Evidence>>::new();
        let mut examined = Vec::new();
        for row in db.query(new).await?.0 {
            let (brand, seen_at) = (row.get("brand_id")?, row.get("last_at")?);
            examined.push((
                row.get::<u64>("seq")?,
                row.get::<Timestamp>("first_at")?,
                seen_at,
            ));
            let sharers: Vec<PlayerId> = row.json("sharers")?;
            if !sharers.is_empty() {
                by_brand.entry(brand).or_default().push(Evidence {
                    kind: row.get("kind")?,
                    fingerprint: Some(row.get::<Digest>("digest")?.fingerprint()),
                    note: None,
                    players: sharers.into_iter().chain([row.get("player")?]).collect(),
                    seen_at,
                });
            }
        }
        let mut commit = Commit::default();
        for (brand, evidence) in by_brand {
            let mut part = Commit::default();
            store::file(&db.in_brand(brand), &mut part, evidence).await?;
            commit.include(brand, part);
        }
        if !examined.is_empty() {
            commit.write(sql!(
                across(DUE_WORK),
                "UPDATE sightings SET is_new = 0 FROM json_each(?1) seen
                 WHERE seq = seen.value ->> 0 AND first_at = seen.value ->> 1
                   AND last_at = seen.value ->> 2",
                examined,
            ));
        }
        Ok((commit, ()))
    })
    .await
}

pub(super) fn sweep(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM sightings WHERE seq IN (
           SELECT seq FROM sightings WHERE day <> '' AND day < substr(?1, 1, 10) AND is_new = 0
           LIMIT 2000
         ) AND NOT EXISTS (SELECT 1 FROM sightings WHERE is_new = 1)",
        platform::now() - ADDRESS_LIFE,
    )
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM sightings
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}
