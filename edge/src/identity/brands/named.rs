//! How a request says which brand it means.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::id::BrandId;

use crate::Result;
use crate::kernel::http::{BrandUse, Incoming};
use crate::kernel::storage::{InstallStatement, sql};

pub enum Named {
    Id(BrandId),
    Host(String),
}

pub fn context_required() -> ApiError {
    let message = "Name a brand in the header X-Brand-Id, or use one of its domains.";
    ApiError::new(ErrorCode::BrandContextRequired, message)
}

/// Someone who follows a link, as to a receipt, cannot add the header.
fn in_link(request: &Incoming) -> Option<String> {
    let (_, id) = (request.url.query_pairs()).find(|(name, _)| name == "brand")?;
    request.is_from_a_person().then(|| id.into_owned())
}

impl Named {
    /// The path, else the header, else the host. The host never narrows a route that can do without
    /// a brand, or the whole audit log could not be had on a brand's domain.
    pub fn read(brand_use: BrandUse, request: &Incoming) -> Result<Option<Self>> {
        let by_id = |text: &str| text.parse().map(|id| Some(Self::Id(BrandId(id))));
        match (
            brand_use,
            request.parameter("brand"),
            request.header("x-brand-id").or_else(|| in_link(request)),
        ) {
            (BrandUse::None, ..) | (BrandUse::Optional, None, None) => Ok(None),
            (_, Some(text), _) => by_id(text).map_err(|_| ApiError::not_found("brand")),
            (_, None, Some(text)) => by_id(&text).map_err(|_| {
                ApiError::new(
                    ErrorCode::BrandContextRequired,
                    "X-Brand-Id must be a brand's id, which is a number.",
                )
            }),
            (BrandUse::Required, None, None) => Ok(Some(Self::Host(request.host().to_owned()))),
        }
    }

    /// Gives `brand_id` and `enabled`.
    pub fn lookup(&self) -> InstallStatement {
        match self {
            Self::Id(id) => {
                sql!(
                    install,
                    "SELECT id AS brand_id, enabled FROM brands WHERE id = ?1",
                    id
                )
            }
            Self::Host(host) => sql!(
                across(BRAND_NAMES),
                "SELECT id AS brand_id, enabled FROM brands
                 WHERE id = (SELECT brand_id FROM brand_domains WHERE host = ?1)",
                host,
            ),
        }
    }

    pub fn unknown(&self) -> ApiError {
        match self {
            Self::Id(_) => ApiError::not_found("brand"),
            Self::Host(_) => context_required(),
        }
    }
}
