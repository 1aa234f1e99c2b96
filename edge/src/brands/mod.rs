//! Brands, and the proof that a request may act in one.

pub mod catalogue;
pub mod settings;

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::brands::BrandId;
use serde::Serialize;

use crate::Result;
use crate::http::{BrandUse, Incoming};
use crate::storage::{FromRow, Row, Statement, sql};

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

/// How a request says which brand it means.
pub enum Named {
    Id(BrandId),
    Host(String),
}

pub fn context_required() -> ApiError {
    let message = "Name a brand in the header X-Brand-Id, or use one of its domains.";
    ApiError::new(ErrorCode::BrandContextRequired, message)
}

impl Named {
    /// The path, else the header, else the host. The host never narrows a route that can do without
    /// a brand, or the whole audit log could not be had on a brand's domain.
    pub fn read(brand_use: BrandUse, request: &Incoming) -> Result<Option<Self>> {
        let by_id = |text: &str| text.parse().map(|id| Some(Self::Id(BrandId(id))));
        match (
            brand_use,
            request.parameter("brand"),
            request.header("x-brand-id"),
        ) {
            (BrandUse::None, ..) | (BrandUse::Optional, None, None) => Ok(None),
            (_, Some(text), _) => by_id(text).map_err(|_| ApiError::not_found("brand")),
            (_, None, Some(text)) => by_id(&text).map_err(|_| {
                ApiError::new(
                    ErrorCode::BrandContextRequired,
                    "X-Brand-Id must be a brand's id, which is a number.",
                )
            }),
            (BrandUse::Required, None, None) => {
                let host = request.url.host_str().unwrap_or_default();
                Ok(Some(Self::Host(host.trim_end_matches('.').to_owned())))
            }
        }
    }

    /// Gives `brand_id` and `enabled`.
    pub fn lookup(&self) -> Statement {
        const SELECT: &str = "SELECT id AS brand_id, enabled FROM brands WHERE id =";
        match self {
            Self::Id(id) => sql!(SELECT, id).followed_by("?1"),
            Self::Host(host) => sql!(SELECT, host)
                .followed_by("(SELECT brand_id FROM brand_domains WHERE host = ?1)"),
        }
    }

    pub fn unknown(&self) -> ApiError {
        match self {
            Self::Id(_) => ApiError::not_found("brand"),
            Self::Host(_) => context_required(),
        }
    }
}
