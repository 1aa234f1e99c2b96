//! A player's account is a row of `users` that has a brand.

use bursar_shared::access::{Identity, Level, Membership, Operator};
use bursar_shared::brands::Settings;
use bursar_shared::id::{PlayerId, UserId};

use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::offers::Erased;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, Statement, insert, joined, sql, update};

/// The account as it is after this sign-in, and the commit that makes it so.
pub async fn sign_in(db: &BrandDb, identity: &Identity) -> Result<(Commit, Operator)> {
    let known = sql!(
        "SELECT * FROM operators WHERE issuer = ?1 AND subject = ?2 AND brand_id = :brand",
        identity.issuer,
        identity.subject
    );
    let settings = sql!("SELECT settings FROM brands WHERE id = :brand");
    let [known, settings] = db.batch([known, settings]).await?;
    let known = known.first::<Operator>()?;
    let account = Operator {
        level: Level::User,
        membership: Some(Membership {
            brand: db.brand(),
            player: None,
            is_open: settings
                .first::<Settings>()?
                .is_some_and(|it| it.account_policy.enabled),
        }),
        ..identity.signed_in(known.as_ref(), false, platform::new_id(), platform::now())
    };
    account.check_standing()?;

    let mut commit = Commit::default();
    commit.contests("users_by_identity").write(insert!("users" {
        id: account.id,
        issuer: account.issuer,
        subject: account.subject,
        provider: account.provider,
        email: account.email,
        level: account.level,
        enabled: true,
        created_at: account.created_at,
        last_sign_in_at: account.last_sign_in_at,
    },
"ON CONFLICT (id) DO UPDATE
 SET email = excluded.email, last_sign_in_at = excluded.last_sign_in_at"));
    if known.is_some() {
        // Erasure must not be undone by a sign-in that was under way.
        commit.require(sql!(
            "SELECT 1 FROM users WHERE brand_id = :brand AND id = ?1 AND subject IS NOT NULL",
            account.id
        ));
    }
    Ok((commit, account))
}

/// For a change of address, which is how the app takes a stolen account back, and for a merge.
pub fn unlink(player: &PlayerId) -> Statement {
    sql!(
        "UPDATE users SET player = NULL WHERE brand_id = :brand AND player = ?1",
        player
    )
}

pub fn count_linked(player: &PlayerId) -> Statement {
    sql!(
        "SELECT count(*) AS count FROM users WHERE brand_id = :brand AND player = ?1 AND issuer <> ?2",
        player,
        super::visits::LINK_ISSUER,
    )
}

pub fn link(user: &UserId, player: &PlayerId) -> Statement {
    update!("users" { player: player } where { id: user })
}

/// The accounts of the players `?1`, and those with the addresses `?2` that have claimed nobody.
const THEIRS: &str = "(
    SELECT id FROM users WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))
    UNION SELECT id FROM users
    WHERE +brand_id = :brand AND player IS NULL AND email IN (SELECT value FROM json_each(?2))
)";

pub(super) fn erase_sessions(erased: &Erased) -> Statement {
    sql!(
        joined!("DELETE FROM sessions WHERE user_id IN", THEIRS),
        erased.players,
        erased.emails
    )
}

/// After `erase_sessions`, which goes by what this removes.
pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        joined!(
            "UPDATE users SET issuer = NULL, subject = NULL, email = NULL, player = NULL,
               enabled = 0
             WHERE id IN",
            THEIRS,
        ),
        erased.players,
        erased.emails,
    )
}
