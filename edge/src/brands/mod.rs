//! Brands, and the proof that a request may act in one.

pub mod settings;

use bursar_shared::api::{ApiError, ErrorCode, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::brands::{self, BrandId, NewBrand};
use serde::Serialize;

use crate::commit::Commit;
use crate::http::{BrandUse, Call, Change, Created, Incoming, Json, Query, Reply};
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql};
use crate::{Result, platform};

/// The brand that storage functions ask for. It can only be read from a row: by the gate, for a
/// caller, or with a provider's connection. A number from a request is not one.
#[derive(Clone, Copy, Serialize)]
pub struct Brand(BrandId);

impl Brand {
    pub fn id(self) -> BrandId {
        self.0
    }
}

impl FromRow for Brand {
    fn from_row(row: &Row) -> Result<Self> {
        row.get("brand_id").map(Self)
    }
}

/// The brand that the request names, in its path or else in its header. A route that needs one never falls back to all of them.
pub fn requested(brand_use: BrandUse, request: &Incoming) -> Result<Option<BrandId>> {
    let refuse = |message| ApiError::new(ErrorCode::BrandContextRequired, message);
    if let Some(text) = request.parameter("brand") {
        return text
            .parse()
            .map(|id| Some(BrandId(id)))
            .map_err(|_| ApiError::not_found("brand"));
    }
    match (brand_use, request.header("x-brand-id")) {
        (BrandUse::None, _) | (BrandUse::Optional, None) => Ok(None),
        (BrandUse::Required, None) => Err(refuse("Name a brand in the header X-Brand-Id.")),
        (_, Some(text)) => (text.parse().map(|id| Some(BrandId(id))))
            .map_err(|_| refuse("X-Brand-Id must be a brand's id, which is a number.")),
    }
}

pub fn lookup(id: BrandId) -> Statement {
    sql!("SELECT id AS brand_id FROM brands WHERE id = ?1", id)
}

impl FromRow for brands::Brand {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub async fn list(call: Call, Query(page): Query<PageQuery>) -> Result<Reply<Page<brands::Brand>>> {
    let listing = Listing::new("SELECT *, id AS seq FROM brands", "id");
    Ok(Reply::new(&listing.page(&call.app.db, &page).await?))
}

pub async fn create(call: Call, Json(new): Json<NewBrand>) -> Result<Created<brands::Brand>> {
    call.mutate(async || {
        let query = sql!(
            "SELECT max(id) + 1 AS id, EXISTS (SELECT 1 FROM brands WHERE code = ?1) AS taken
             FROM brands",
            new.code,
        );
        let rows = call.app.db.query(query).await?;
        if rows.only()?.flag("taken")? {
            return Err(ApiError::taken("code", "is the code of another brand"));
        }
        let brand = brands::Brand {
            id: rows.only()?.get("id")?,
            code: new.code.clone(),
            name: new.name.clone(),
            created_at: platform::now(),
        };
        let mut commit = Commit::default();
        commit.write(insert!("brands" {
            id: brand.id,
            code: brand.code,
            name: brand.name,
            created_at: brand.created_at,
        }));
        Ok(Change::creating(
            Target::new("brand", &brand.id),
            commit,
            &brand,
        ))
    })
    .await
}
