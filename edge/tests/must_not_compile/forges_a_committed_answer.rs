//! Refused with: `from_json` is private

use super::sound::removal;
use crate::kernel::error::Result;
use crate::kernel::http::{Committed, Path, Tenant};

async fn remove(tenant: Tenant, Path(id): Path<String>) -> Result<Committed<String>> {
    tenant.db.transact(async || Ok((removal(&id), ()))).await?;
    Ok(Committed::from_json(format!("{id:?}")))
}
