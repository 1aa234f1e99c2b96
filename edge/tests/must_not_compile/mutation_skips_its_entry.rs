//! Refused with: cannot answer a route of the kind `Mutation`

use super::sound::removal;
use crate::kernel::error::Result;
use crate::kernel::http::{Path, Reply, Tenant, routes};

routes! {
    /// Removes a note.
    DELETE "/notes/{note}" as "note.remove"
        [Staff] => remove;
}

async fn remove(tenant: Tenant, Path(id): Path<String>) -> Result<Reply<String>> {
    tenant.db.transact(async || Ok((removal(&id), ()))).await?;
    Ok(Reply::new(&id))
}
