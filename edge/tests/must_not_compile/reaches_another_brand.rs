//! Refused with: no method named `in_brand`

use bursar_shared::id::BrandId;

use crate::kernel::error::Result;
use crate::kernel::http::{Path, Reply, Tenant};
use crate::kernel::storage::sql;

async fn show(tenant: Tenant, Path(brand): Path<BrandId>) -> Result<Reply<String>> {
    let query = sql!("SELECT * FROM notes WHERE brand_id = :brand");
    let rows = tenant.db.in_brand(brand).query(query).await?;
    Ok(Reply::new(&rows.only()?.get("text")?))
}
