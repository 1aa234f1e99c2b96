//! Turns a code into a grant, and ends that grant again.

use bursar_shared::api::WithReason;
use bursar_shared::billing::Action;
use bursar_shared::brands::{Activity, Rules};
use bursar_shared::gifts::{
    GiftCode, GiftCodeId, NewRedemption, Redemption, TypedCode, wrong_code,
};
use bursar_shared::id::{BrandId, PlayerId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::Contact;

use super::codes;
use crate::Result;
use crate::flows::coupons::Guess;
use crate::identity::brands::settings;
use crate::identity::players::StoredPlayer;
use crate::kernel::error::internal_error;
use crate::kernel::http::{Committed, Created, Json, Path, Tenant};
use crate::kernel::platform;

use crate::money::billing::{self, Source, StoredSubscription};

pub async fn redeem(
    tenant: Tenant,
    Path(player): Path<PlayerId>,
    Json(new): Json<NewRedemption>,
) -> Result<Created<Redemption>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let (db, brand) = (&tenant.db, tenant.brand());
    check_may_redeem(&tenant, &player).await?;
    let guess = Guess::count(db, &player).await?;
    let digest = TypedCode::read(&new.code).digest(&tenant.app.config.digest_key, brand);
    let decide = async || {
        let found = db
            .query(codes::listing(db).with("c.digest = ?", &digest).newest(1))
            .await?;
        let before: GiftCode = found.first()?.ok_or_else(wrong_code)?;
        let (source, reference, now) = (
            Source::operator(brand),
            billing::new_grant_reference(),
            platform::now(),
        );
        let (gift, action) = before.redeemed(&player, source.subscription_id(&reference), now)?;
        let (mut commit, update) = source
            .post(db, &[action.on(&reference, now)], "a gift code")
            .await?;
        let grant = (update.subscriptions.iter()).find(|it| it.after.reference == reference);
        let ends_at = grant.ok_or_else(internal_error)?.after.paid_through;
        commit.write(guess.was_right()).announce(news(brand, &gift));
        let answer = Redemption { gift, ends_at };
        Ok(codes::replace(commit, &before, &answer.gift, &answer))
    };
    tenant.mutate(decide).await
}

/// As with a checkout, a player who is new is registered by it.
async fn check_may_redeem(tenant: &Tenant, player: &PlayerId) -> Result<()> {
    let [known, rules] = tenant
        .db
        .batch([StoredPlayer::find(player), settings::query()])
        .await?;
    let rules: Rules = rules.found("brand")?;
    rules.check(Activity::Promotion)?;
    match known.is_empty() {
        true => rules.check_registration(&Contact::default()),
        false => StoredPlayer::visible(tenant, &known)?
            .player
            .check_may_act(platform::now()),
    }
}

pub async fn take_back(
    tenant: Tenant,
    Path(id): Path<GiftCodeId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<GiftCode>> {
    let (db, brand) = (&tenant.db, tenant.brand());
    let decide = async || {
        let (before, now) = (codes::load(db, &id).await?, platform::now());
        let after = before.taken_back()?;
        let grant = before.subscription.as_ref().ok_or_else(internal_error)?;
        let state = StoredSubscription::load(db, grant).await?.record.state;
        state.check_open(now)?;
        let facts = [Action::Cancel.on(&state.reference, now)];
        let (mut commit, _) = Source::operator(brand)
            .post(db, &facts, "an operator's decision")
            .await?;
        commit.announce(news(brand, &after));
        Ok(codes::replace(commit, &before, &after, &after).because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

fn news(brand: BrandId, gift: &GiftCode) -> Announcement {
    Announcement::new(
        brand,
        MessageType::GiftChanged,
        format!("gift:{}", gift.id),
        gift,
    )
}
