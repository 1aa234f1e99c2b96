//! The conversation about a flagged action. It is read out of the log, where each remark is an entry.

use bursar_shared::access::Level;
use bursar_shared::api::{Page, PageQuery};
use bursar_shared::audit::{DiscussedItem, EntryNumber, Flag, Remark, ReviewItem};
use bursar_shared::id::UserId;

use super::review::{self, WITH_ENTRIES};
use super::{AUDIT_ENTRY, log, names};
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Install, Json, Path, Query, Reply};
use crate::kernel::storage::{
    AllBrands, InstallDb, InstallStatement, Listing, Rows, across, joined, sql,
};

const REMARKS: &str = "SELECT n.value AS item, json_object(
      'kind', substr(e.action, 8), 'by', e.entry -> 'actor', 'at', e.time, 'text', e.entry ->> 'reason'
    ) AS remark
    FROM json_each(?1) n CROSS JOIN audit_entries e INDEXED BY audit_entries_by_target
    WHERE e.target_id = CAST(n.value AS TEXT) AND e.target_type = 'audit_entry' AND e.result = 'success'
    ORDER BY e.seq";

pub(super) fn query(items: &[u64]) -> InstallStatement {
    sql!(across(AUDIT_LOG), REMARKS, items)
}

/// Finds a row if more has been said of the item than this.
pub(super) fn more_than(item: u64, count: usize) -> InstallStatement {
    sql!(
        across(AUDIT_LOG),
        joined!(REMARKS, "LIMIT 1 OFFSET ?2"),
        [item],
        count
    )
}

pub(super) fn about(item: u64, rows: &Rows) -> Result<Vec<Remark>> {
    let own = rows.0.iter().filter(|row| row.optional("item") == item);
    own.map(|row| row.json("remark")).collect()
}

pub(super) async fn discussed(
    db: &InstallDb,
    page: Page<ReviewItem>,
) -> Result<Page<DiscussedItem>> {
    let (numbers, entries): (Vec<_>, Vec<_>) =
        page.items.iter().map(|it| (it.seq, &it.entry)).unzip();
    let remarks = db.query(query(&numbers)).await?;
    let mut sentences = names::sentences(db, &entries).await?.into_iter();
    page.try_map(|item| {
        Ok(DiscussedItem {
            sentence: sentences.next().unwrap_or_default(),
            remarks: about(item.seq, &remarks)?,
            item,
        })
    })
}

/// What a person or their keys did, in the brands that the caller can still reach.
fn actions_of(install: &Install, user: &UserId) -> Listing<AllBrands> {
    Listing::across(&install.db, across::AUDIT_LOG, WITH_ENTRIES, "r.seq")
        .with("? IN (e.actor_id, k.created_by)", user)
        .with("?", &(install.caller.level >= Level::Staff))
        .filter(log::IN_BRANDS, &install.caller.brands)
}

pub async fn list_own(
    install: Install,
    Path(user): Path<UserId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<DiscussedItem>>> {
    let flagged = actions_of(&install, &user).with("r.state = ?", &"flagged");
    Ok(Reply::new(
        &discussed(&install.db, flagged.page(&page).await?).await?,
    ))
}

pub async fn answer(
    install: Install,
    Path((user, seq)): Path<(UserId, EntryNumber)>,
    Json(body): Json<Flag>,
) -> Result<Committed<ReviewItem>> {
    let own = actions_of(&install, &user).with("r.seq = ?", &seq);
    remark(&install, own.newest(1), &body).await
}

pub async fn reply(
    install: Install,
    Path(seq): Path<EntryNumber>,
    Json(body): Json<Flag>,
) -> Result<Committed<ReviewItem>> {
    remark(&install, review::find(&seq), &body).await
}

async fn remark(
    install: &Install,
    find: InstallStatement,
    body: &Flag,
) -> Result<Committed<ReviewItem>> {
    let decide = async || {
        let item: ReviewItem = install.db.query(find.clone()).await?.found(review::ITEM)?;
        item.check_reply()?;
        let mut commit = Commit::default();
        commit.require(review::in_its_state(&item));
        Ok(Change::new(AUDIT_ENTRY.of(&item.seq), commit, &item).because(Some(&body.reason)))
    };
    install.mutate(decide).await
}
