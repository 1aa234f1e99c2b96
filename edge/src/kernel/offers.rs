//! What modules in any layer offer to privacy, search and key rotation. Each of those asks the
//! registry, so a new table is covered by its own module.

use bursar_shared::access::Caller;
use bursar_shared::audit::AuditAction;
use bursar_shared::crypto::Digest;
use bursar_shared::email::Email;
use bursar_shared::id::{BrandId, PlayerId};
use serde::Serialize;
use serde_json::Value;

use super::app::App;
use super::error::Result;
use super::platform;
use super::registry::Offer;
use super::storage::{BrandDb, FromRow, Listing, Row, Statement, parameter};

/// Removes a table's personal data about some players.
pub struct Erasure(pub fn(&Erased) -> Statement);

impl Offer for Erasure {}

/// A player, and the accounts that were merged into theirs.
pub struct Erased {
    pub players: Vec<PlayerId>,
    pub emails: Vec<Email>,
}

/// One kind of line in the export of all that Bursar holds about a player.
pub struct ExportPart {
    /// Parts come lowest first.
    pub place: u16,
    pub name: &'static str,
    pub rows: fn(&BrandDb, &PlayerId) -> Listing,
    pub read: fn(&App, &Row) -> Result<Value>,
}

impl Offer for ExportPart {}

impl ExportPart {
    /// For rows that read as a `T` by themselves.
    pub fn of<T: FromRow + Serialize>(
        place: u16,
        name: &'static str,
        rows: fn(&BrandDb, &PlayerId) -> Listing,
    ) -> Self {
        Self {
            place,
            name,
            rows,
            read: |_, row| Ok(parameter(&T::from_row(row)?)),
        }
    }
}

/// Somewhere that the console's search box looks, only by index.
pub struct SearchSource {
    /// Hits come lowest first.
    pub place: u16,
    /// Only those who may do this are given its hits.
    pub listed_by: AuditAction,
    /// Gives `kind`, `id`, `title` and `detail`. For a prefix, use the range from the text to
    /// `text || char(1114111)`, which is the last character there is.
    pub query: fn(&Search) -> Statement,
}

impl Offer for SearchSource {}

pub struct Search<'a> {
    pub text: &'a str,
    pub limit: usize,
    pub brand: BrandId,
    pub caller: &'a Caller,
}

impl Search<'_> {
    /// If the text is an e-mail address.
    pub fn email_digest(&self) -> Option<Digest> {
        let email = Email::try_from(self.text.to_owned()).ok()?;
        Some(email.digest(&platform::config().digest_key, self.brand))
    }
}

/// A column that moves to the new key when the encryption keys are rotated.
pub struct EncryptedColumn {
    pub table: &'static str,
    pub column: &'static str,
    /// The SQL for what its values were encrypted for, which is usually `id`.
    pub identity: &'static str,
}

impl Offer for EncryptedColumn {}

impl EncryptedColumn {
    pub fn by_id(table: &'static str, column: &'static str) -> Self {
        Self {
            table,
            column,
            identity: "id",
        }
    }
}
