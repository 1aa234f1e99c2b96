//! The one place where money is written.

use bursar_shared::access::Actor;
use bursar_shared::money::{Currency, Money};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::wallets::{Account, Balances, HolderKind, Posting};
use serde_json::json;

use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, insert, sql};

/// Adds the postings to the commit, or says why one cannot be made.
///
/// The balances that it reads are not guarded, so that postings to one account do not conflict.
/// Should another commit take the money first, the database refuses this one, and it is decided again.
pub async fn post(
    db: &BrandDb,
    commit: &mut Commit,
    actor: &Actor,
    postings: &[Posting],
) -> Result<()> {
    if postings.is_empty() {
        return Ok(());
    }
    let accounts =
        (postings.iter()).flat_map(|it| [&it.from, &it.to].map(|of| (of, it.amount.currency())));
    balances(db, accounts.collect()).await?.after(postings)?;
    for posting in postings {
        let Posting {
            from, to, amount, ..
        } = posting;
        commit.write(insert!("ledger_postings" {
            id: posting.id,
            kind: posting.kind,
            from_kind: from.kind,
            from_holder: from.holder,
            from_wallet: from.wallet,
            to_kind: to.kind,
            to_holder: to.holder,
            to_wallet: to.wallet,
            amount: amount.minor_units(),
            currency: amount.currency(),
            reference: posting.reference,
            note: posting.note,
            actor: actor.id,
            created_at: platform::now(),
        }));
        if [from.kind, to.kind]
            .iter()
            .any(|it| matches!(it, HolderKind::Player | HolderKind::Agent))
        {
            let subject = format!("posting:{}", posting.id);
            commit.announce(Announcement::new(
                db.brand(),
                MessageType::WalletPosted,
                subject,
                posting,
            ));
        }
    }
    Ok(())
}

pub async fn balance(db: &BrandDb, account: &Account, currency: Currency) -> Result<Money> {
    Ok(balances(db, vec![(account, currency)])
        .await?
        .of(account, currency))
}

async fn balances(db: &BrandDb, accounts: Vec<(&Account, Currency)>) -> Result<Balances> {
    let wanted: Vec<_> = (accounts.iter())
        .map(|(of, currency)| json!([of.kind, of.holder, of.wallet, currency]))
        .collect();
    let query = sql!(
        "SELECT a.* FROM json_each(?1) w CROSS JOIN ledger_accounts a
         WHERE a.brand_id = :brand AND a.kind = w.value ->> 0 AND a.holder = w.value ->> 1
           AND a.wallet = w.value ->> 2 AND a.currency = w.value ->> 3",
        wanted,
    );
    let mut balances = Balances::default();
    for row in db.query(query).await?.0 {
        let account = Account {
            kind: row.get("kind")?,
            holder: row.get("holder")?,
            wallet: row.get("wallet")?,
        };
        let balance = row.money("balance")?;
        balances.0.insert((account, balance.currency()), balance);
    }
    Ok(balances)
}
