//! Notices, banners and promotions, which a brand's own site shows.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Name, PageUrl, Text};
use crate::id::ids;
use crate::macros::string_enum;
use crate::time::Timestamp;

ids! {
    ContentId "cnt_",
}

string_enum! {
    ContentKind {
        Notice = "notice",
        Banner = "banner",
        Promotion = "promotion",
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ContentDraft {
    pub kind: ContentKind,
    pub title: Name,
    /// Plain text, which the site must escape.
    pub body: Option<Text<4000>>,
    pub image_url: Option<PageUrl>,
    pub link_url: Option<PageUrl>,
    /// Without it, it shows at once.
    pub starts_at: Option<Timestamp>,
    /// Without it, it shows until it is removed.
    pub ends_at: Option<Timestamp>,
}

impl ContentDraft {
    pub fn check(&self) -> Result<(), ApiError> {
        if self.ends_at.is_some() && self.ends_at <= self.starts_at {
            return Err(ApiError::field("ends_at", "must be after starts_at"));
        }
        Ok(())
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Content {
    pub id: ContentId,
    #[serde(flatten)]
    pub draft: ContentDraft,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ContentQuery {
    pub kind: Option<ContentKind>,
}
