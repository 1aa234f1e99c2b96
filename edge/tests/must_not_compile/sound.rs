//! The handlers as they should be. Each of the other files spoils one of them in one way.

use bursar_shared::audit::TargetKind;

use crate::kernel::commit::Commit;
use crate::kernel::error::Result;
use crate::kernel::http::{Change, Committed, Disclosed, Path, Reply, Tenant, routes};
use crate::kernel::storage::sql;

pub const NOTE: TargetKind = TargetKind::new("note");

routes! {
    /// Shows a note.
    GET audited "/notes/{note}" as "note.view"
        [Staff] => show;
    /// Removes a note.
    DELETE "/notes/{note}" as "note.remove"
        [Staff] => remove;
}

async fn show(tenant: Tenant, Path(id): Path<String>) -> Result<Disclosed<Reply<String>>> {
    let query = sql!(
        "SELECT * FROM notes WHERE brand_id = :brand AND id = ?1",
        id
    );
    let text = tenant.db.query(query).await?.only()?.get("text")?;
    let audited = tenant.audit_read(NOTE.of(&id)).await?;
    Ok(audited.disclose(Reply::new(&text)))
}

async fn remove(tenant: Tenant, Path(id): Path<String>) -> Result<Committed<String>> {
    let decide = async || Ok(Change::new(NOTE.of(&id), removal(&id), &id));
    tenant.mutate(decide).await
}

pub fn removal(id: &str) -> Commit {
    let mut commit = Commit::default();
    commit.write(sql!(
        "DELETE FROM notes WHERE brand_id = :brand AND id = ?1",
        id
    ));
    commit
}
