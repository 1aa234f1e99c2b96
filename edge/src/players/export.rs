//! All that Bursar holds about a player, as JSON Lines: `{"type": …, "data": …}`.

use bursar_shared::api::{ApiError, Cursor, ExportQuery, Page};
use bursar_shared::aria::SecurityLogQuery;
use bursar_shared::audit::Target;
use bursar_shared::billing::{Payment, PaymentQuery, SubscriptionRecord};
use bursar_shared::checkout::Checkout;
use bursar_shared::finance::{Deposit, DepositQuery, WithdrawalQuery};
use bursar_shared::players::{Login, PlayerId};
use bursar_shared::regions::{Claim, ClaimQuery, Post, Region, RegionQuery};
use bursar_shared::wallets::{LedgerEntry, LedgerQuery};
use bursar_shared::webhooks::Event;
use serde::Serialize;
use serde_json::{Value, json};

use super::{StoredPlayer, logins};
use crate::finance::{deposits, withdrawals};
use crate::http::{Download, Path, Query, Tenant};
use crate::storage::{FromRow, Listing, Row, parameter};
use crate::{Result, aria, billing, checkouts, platform, regions, wallets, webhooks};

const PAGE: usize = 200;

/// A cursor is the number of a part times this, plus a place in that part.
const PART: u64 = 1_000_000_000_000;

type Reader<'a> = Box<dyn Fn(&Row) -> Result<Value> + 'a>;

struct Part<'a> {
    name: &'static str,
    listing: Listing,
    read: Reader<'a>,
}

impl<'a> Part<'a> {
    fn of<T: FromRow + Serialize + 'a>(name: &'static str, listing: Listing) -> Self {
        Self::read_by(name, listing, T::from_row)
    }

    fn read_by<T: Serialize>(
        name: &'static str,
        listing: Listing,
        read: impl Fn(&Row) -> Result<T> + 'a,
    ) -> Self {
        Self {
            name,
            listing,
            read: Box::new(move |row| Ok(parameter(&read(row)?))),
        }
    }
}

fn parts<'a>(tenant: &'a Tenant, id: &PlayerId) -> Vec<Part<'a>> {
    let (app, brand, player) = (&tenant.app, tenant.brand, || Some(id.clone()));
    let profile = Listing::new("SELECT * FROM players", "seq")
        .with("brand_id = ?", &brand)
        .with("id = ?", id);
    let security = SecurityLogQuery {
        player: player(),
        severity: None,
    };
    vec![
        Part::read_by("player", profile, |row| {
            StoredPlayer::from_row(row)?.profile(app)
        }),
        Part::read_by(
            "subscription",
            billing::subscription_listing(brand).with("s.player = ?", id),
            |row| Ok(SubscriptionRecord::from_row(row)?.view(platform::now())),
        ),
        Part::of::<Payment>(
            "payment",
            billing::payments::listing(
                brand,
                &PaymentQuery {
                    player: player(),
                    ..Default::default()
                },
            ),
        ),
        Part::of::<Checkout>(
            "checkout",
            checkouts::listing(brand).with("c.player = ?", id),
        ),
        Part::of::<Event>(
            "provider_event",
            webhooks::listing(brand).with("e.player = ?", id),
        ),
        Part::of::<LedgerEntry>(
            "ledger_entry",
            wallets::log(
                brand,
                &LedgerQuery {
                    player: player(),
                    ..Default::default()
                },
            ),
        ),
        Part::of::<Region>(
            "region",
            regions::listing(
                brand,
                &RegionQuery {
                    player: player(),
                    ..Default::default()
                },
            ),
        ),
        Part::of::<Claim>(
            "claim",
            regions::claims::listing(
                brand,
                &ClaimQuery {
                    player: player(),
                    ..Default::default()
                },
            ),
        ),
        Part::of::<Post>(
            "post",
            regions::board::listing(brand).with("author = ?", id),
        ),
        Part::of::<Deposit>(
            "deposit",
            deposits::listing(
                brand,
                &DepositQuery {
                    player: player(),
                    status: None,
                },
            ),
        ),
        Part::read_by(
            "withdrawal",
            withdrawals::listing(
                brand,
                &WithdrawalQuery {
                    player: player(),
                    ..Default::default()
                },
            ),
            |row| withdrawals::open(app, row),
        ),
        Part::of::<Login>("login", logins::listing(brand, id)),
        Part::read_by("conversation", aria::exchanges::listing(brand, id), |row| {
            aria::exchanges::open(app, row)
        }),
        Part::read_by(
            "security_log",
            aria::security::listing(brand, &security),
            |row| aria::security::open(app, row),
        ),
    ]
}

pub async fn export(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Query(query): Query<ExportQuery>,
) -> Result<Download> {
    StoredPlayer::load(&tenant, &id).await?;
    let start = query.cursor.as_ref().map_or(0, Cursor::seq);
    let parts = parts(&tenant, &id);
    if start / PART >= parts.len() as u64 {
        return Err(ApiError::field(
            "cursor",
            "must be the X-Next-Cursor of an earlier page",
        ));
    }
    let (mut lines, mut next_cursor) = (Vec::new(), None);
    for (number, part) in (0..).zip(parts).skip((start / PART) as usize) {
        let place = Cursor::at(start.saturating_sub(number * PART));
        if lines.len() >= PAGE {
            next_cursor = Some(Cursor::at(number * PART));
            break;
        }
        let page: Page<Row> = part
            .listing
            .oldest_first(&tenant.app.db, Some(&place), PAGE - lines.len())
            .await?;
        for row in &page.items {
            lines.push(format!(
                "{}\n",
                json!({ "type": part.name, "data": (part.read)(row)? })
            ));
        }
        if let Some(more) = page.next_cursor {
            next_cursor = Some(Cursor::at(number * PART + more.seq()));
            break;
        }
    }
    tenant.audit_read(Target::new("player", &id)).await?;
    Ok(Download {
        content_type: "application/x-ndjson",
        file_name: "player.jsonl",
        body: lines.concat(),
        next_cursor,
        last_seq: None,
    })
}
