//! Refused with: this statement skips the brand

use crate::kernel::error::Result;
use crate::kernel::http::{Path, Reply, Tenant};
use crate::kernel::storage::sql;

async fn show(tenant: Tenant, Path(id): Path<String>) -> Result<Reply<String>> {
    let query = sql!("SELECT * FROM notes WHERE id = ?1", id);
    let text = tenant.db.query(query).await?.only()?.get("text")?;
    Ok(Reply::new(&text))
}
