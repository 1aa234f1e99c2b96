//! Links that stand in for signing in. Only a digest of each is kept.

use bursar_shared::accounts::page_path;
use bursar_shared::audit::Entry;
use bursar_shared::brands::Rules;
use bursar_shared::crypto::{Digest, Secret};
use bursar_shared::id::{PlayerId, SessionId};
use bursar_shared::players::Contact;
use bursar_shared::portal::{LINK_LIFE, NewPortalSession, PortalLink, PortalSession, VISIT_LIFE};

use crate::Result;
use crate::identity::access::visits;
use crate::identity::brands::settings;
use crate::identity::players::{self, PLAYER, StoredPlayer};
use crate::kernel::app::App;
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::http::{Change, Created, Install, Json, Query, Redirect, Tenant};
use crate::kernel::offers::Erased;
use crate::kernel::platform;
use crate::kernel::storage::{InstallStatement, Statement, insert, sql, update};

const SWEEP_SLICE: u32 = 1000;

/// As with a checkout, a player who is new is registered by it.
pub async fn issue(
    tenant: Tenant,
    Json(new): Json<NewPortalSession>,
) -> Result<Created<PortalSession>> {
    let decide = async || {
        let [known, rules] = tenant
            .db
            .batch([StoredPlayer::find(&new.player), settings::query()])
            .await?;
        match known.is_empty() {
            true => rules
                .found::<Rules>("brand")?
                .check_registration(&Contact::default())?,
            false => StoredPlayer::visible(&tenant, &known)?
                .player
                .check_present()?,
        }
        let (token, now) = (Secret::token("", platform::random()), platform::now());
        let session = PortalSession {
            url: format!(
                "{}/portal?brand={}&token={}",
                tenant.origin(),
                tenant.brand(),
                token.expose()
            ),
            expires_at: now + LINK_LIFE,
        };
        let mut commit = Commit::default();
        commit.write(players::ensure(&new.player, now));
        commit.write(insert!("portal_links" {
            digest: token.digest(),
            player: new.player,
            return_url: new.return_url,
            expires_at: session.expires_at,
        }));
        Ok(Change::new(PLAYER.of(&new.player), commit, &session).personal_to(&new.player))
    };
    tenant.mutate(decide).await
}

/// A link that is used, out of date or made up leads to the page too, which says so.
pub async fn open(install: Install, Query(link): Query<PortalLink>) -> Result<Redirect> {
    let (db, digest) = (install.db.in_brand(link.brand), Digest::of(&*link.token));
    let session: SessionId = platform::new_id();
    let usable = sql!(
        "SELECT l.player FROM portal_links l CROSS JOIN players y
         WHERE +l.brand_id = :brand AND l.digest = ?1 AND l.session_id IS NULL AND l.expires_at > ?2
           AND y.brand_id = :brand AND y.id = l.player AND y.deleted_at IS NULL",
        digest,
        platform::now(),
    );
    let decide = async || {
        let mut commit = InstallCommit::default();
        let rows = db.query(usable.clone()).await?;
        let Some(row) = rows.0.first() else {
            return Ok((commit, None));
        };
        let player: PlayerId = row.get("player")?;
        let mut using = Commit::default();
        using.require(usable.clone());
        using.write(update!("portal_links" { session_id: session } where { digest: digest }));
        commit.include(link.brand, using);
        let visit = visits::open(&mut commit, &install.request, link.brand, &player, &session);
        commit.audit(Entry {
            actor: visit.caller.actor(),
            brand_id: Some(link.brand),
            ..install.entry(Some(PLAYER.of(&player)))
        });
        Ok((commit, Some(visit.cookies)))
    };
    let (page, cookies) = (page_path(link.brand), install.db.transact(decide).await?);
    Ok(Redirect {
        location: match cookies {
            Some(_) => page,
            None => format!("{page}?error=link"),
        },
        cookies: cookies.unwrap_or_default(),
    })
}

pub(super) fn sweep(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM portal_links WHERE seq IN (SELECT seq FROM portal_links WHERE expires_at < ?1 LIMIT ?2)",
        platform::now() - VISIT_LIFE,
        SWEEP_SLICE,
    )
}

/// An app can put anything in the way back.
pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM portal_links WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}
