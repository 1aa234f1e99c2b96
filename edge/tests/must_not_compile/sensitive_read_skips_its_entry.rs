//! Refused with: cannot answer a route of the kind `SensitiveRead`

use crate::kernel::error::Result;
use crate::kernel::http::{Path, Reply, Tenant, routes};
use crate::kernel::storage::sql;

routes! {
    /// Shows a note.
    GET audited "/notes/{note}" as "note.view"
        [Staff] => show;
}

async fn show(tenant: Tenant, Path(id): Path<String>) -> Result<Reply<String>> {
    let query = sql!(
        "SELECT * FROM notes WHERE brand_id = :brand AND id = ?1",
        id
    );
    let text = tenant.db.query(query).await?.only()?.get("text")?;
    Ok(Reply::new(&text))
}
