//! A player's account is a row of `users` that has a brand.

use bursar_shared::access::{Email, Level, Operator};
use bursar_shared::accounts::Membership;
use bursar_shared::api::ApiError;
use bursar_shared::brands::{BrandId, Settings};
use bursar_shared::players::PlayerId;
use bursar_shared::sign_in::Identity;

use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::Call;
use crate::storage::{Statement, insert, sql};
use crate::{Result, platform};

/// The account as it is after this sign-in, and the commit that makes it so.
pub async fn sign_in(app: &App, brand: BrandId, identity: &Identity) -> Result<(Commit, Operator)> {
    let known = sql!(
        "SELECT * FROM operators WHERE issuer = ?1 AND subject = ?2 AND brand_id = ?3",
        identity.issuer,
        identity.subject,
        brand
    );
    let settings = sql!("SELECT settings FROM brands WHERE id = ?1", brand);
    let [known, settings] = app.db.read([known, settings]).await?;
    let known = known.first::<Operator>()?;
    let account = Operator {
        level: Level::User,
        membership: Some(Membership {
            brand,
            player: None,
            is_open: settings
                .first::<Settings>()?
                .is_some_and(|it| it.account_policy.enabled),
        }),
        ..identity.signed_in(known.as_ref(), false, platform::new_id(), platform::now())
    };
    account.check_standing()?;

    let mut commit = Commit::default();
    let row = insert!("users" {
        id: account.id,
        brand_id: brand,
        issuer: account.issuer,
        subject: account.subject,
        provider: account.provider,
        email: account.email,
        level: account.level,
        enabled: true,
        created_at: account.created_at,
        last_sign_in_at: account.last_sign_in_at,
    });
    commit.write(row.followed_by("ON CONFLICT (id) DO UPDATE SET email = excluded.email, last_sign_in_at = excluded.last_sign_in_at"));
    if known.is_some() {
        // Erasure must not be undone by a sign-in that was under way.
        commit.require(sql!(
            "SELECT 1 FROM users WHERE id = ?1 AND subject IS NOT NULL",
            account.id
        ));
    }
    Ok((commit, account))
}

/// For a change of address, which is how the app takes a stolen account back.
pub fn unlink(brand: Brand, player: &PlayerId) -> Statement {
    sql!(
        "UPDATE users SET player = NULL WHERE brand_id = ?1 AND player = ?2",
        brand,
        player
    )
}

pub fn erase(brand: Brand, players: &[&PlayerId], emails: &[Email]) -> [Statement; 2] {
    const THEIRS: &str = "(
        SELECT id FROM users WHERE brand_id = ?1 AND player IN (SELECT value FROM json_each(?2))
        UNION SELECT id FROM users WHERE +brand_id = ?1 AND player IS NULL AND email IN (SELECT value FROM json_each(?3))
      )";
    [
        "DELETE FROM sessions WHERE user_id IN",
        "UPDATE users SET issuer = NULL, subject = NULL, email = NULL, player = NULL, enabled = 0 WHERE id IN",
    ]
    .map(|text| sql!(text, brand, players, emails).followed_by(THEIRS))
}

impl Call {
    pub fn membership(&self) -> Option<&Membership> {
        self.session.as_ref()?.operator.membership.as_ref()
    }

    /// The player that the caller has signed in as, if they have.
    pub fn own_player(&self) -> Option<&PlayerId> {
        self.membership()?.player.as_ref()
    }

    /// The app and operators act for anyone, and a player only for themselves.
    pub fn check_acts_for(&self, player: &PlayerId) -> Result<()> {
        if self.membership().is_some() && self.own_player() != Some(player) {
            return Err(ApiError::forbidden("This is not yours to see or change."));
        }
        Ok(())
    }
}
