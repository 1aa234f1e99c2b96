//! Receipts and credit notes. Their numbers are given as their movements are booked, so this only reads.

mod store;

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::id::PlayerId;
use bursar_shared::receipts::{PaymentReceipt, ReceiptLink, ReceiptNumber};

use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::http::{Html, Path, Query, Reply, Tenant, routes};
use crate::kernel::registry::Module;

pub use store::{of_player, page_for};

routes! {
    /// Lists a player's receipts and credit notes, newest first.
    GET "/api/v1/players/{player}/receipts" as "receipt.list"
        [Own | CheckoutsWrite] => list;
    /// Gives a player's receipt or credit note as a page to print.
    GET "/api/v1/players/{player}/receipts/{receipt}" as "receipt.view"
        [Own | CheckoutsWrite] => show;
    /// Gives any of the brand's receipts or credit notes as a page to print.
    GET "/api/v1/admin/receipts/{receipt}" as "receipt.view_any"
        [BooksView] => show_any;
}

pub fn module() -> Module {
    Module::default().offer_all(routes())
}

async fn list(
    tenant: Tenant,
    Path(player): Path<PlayerId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<PaymentReceipt>>> {
    StoredPlayer::load(&tenant, &player).await?;
    Ok(Reply::new(&of_player(&tenant.db, &player, &page).await?))
}

async fn show(
    tenant: Tenant,
    Path((player, number)): Path<(PlayerId, ReceiptNumber)>,
    // The gate has read it.
    Query(_): Query<ReceiptLink>,
) -> Result<Html> {
    page_for(&tenant.db, &player, &number).await
}

async fn show_any(tenant: Tenant, Path(number): Path<ReceiptNumber>) -> Result<Html> {
    store::page(&tenant.db, None, &number).await
}
