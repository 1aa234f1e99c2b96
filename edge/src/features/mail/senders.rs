//! The brands that send mail, and the operators who get it.

use bursar_shared::brands::{Brand, Settings};
use bursar_shared::id::{BrandId, UserId};
use bursar_shared::mail::{Letterhead, MailPolicy};
use bursar_shared::scope::Scope;

use crate::Result;
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, InstallStatement, Row, sql};

pub(super) struct Sender {
    pub head: Letterhead,
    pub policy: MailPolicy,
}

impl FromRow for Sender {
    fn from_row(row: &Row) -> Result<Self> {
        let (brand, settings) = (Brand::from_row(row)?, Settings::from_row(row)?);
        let public = platform::config().public_url.as_ref();
        let own_domain = || brand.domains.first().map(|it| format!("https://{it}"));
        Ok(Self {
            head: Letterhead {
                brand: brand.id,
                name: brand.name.to_string(),
                origin: (public.map(|it| it.origin().ascii_serialization())).or_else(own_domain),
                has_account_page: settings.account_policy.enabled,
                support_url: settings
                    .frontend_config
                    .support_url
                    .map(|it| it.to_string()),
            },
            policy: settings.mail_policy,
        })
    }
}

impl Sender {
    pub fn all() -> InstallStatement {
        sql!(
            install,
            "SELECT * FROM brand_records
             WHERE enabled AND settings ->> '$.mail_policy.sender' IS NOT NULL ORDER BY id"
        )
    }

    pub fn among(all: &[Self], brand: BrandId) -> Option<&Self> {
        all.iter().find(|it| it.head.brand == brand)
    }
}

/// An operator who gets mail: an administrator, or someone who was granted `alerts:read`.
pub(super) struct Reader {
    pub id: UserId,
    pub email: String,
    pub sees_revenue: bool,
    brands: Option<Vec<BrandId>>,
}

impl FromRow for Reader {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            email: row.get("email")?,
            sees_revenue: row.flag("sees_revenue")?,
            brands: row.json("brands")?,
        })
    }
}

impl Reader {
    pub fn all() -> InstallStatement {
        sql!(
            across(STAFF),
            "SELECT id, email, brands,
               EXISTS (SELECT 1 FROM grants WHERE user_id = u.id AND scope = ?2) AS sees_revenue
             FROM users u
             WHERE id IN (SELECT user_id FROM allowed_users) AND enabled AND email IS NOT NULL
               AND (level = 'administrator' OR (level = 'staff'
                    AND EXISTS (SELECT 1 FROM grants WHERE user_id = u.id AND scope = ?1)))",
            Scope::AlertsRead,
            Scope::SubscriptionsView,
        )
    }

    pub fn reaches(&self, brand: BrandId) -> bool {
        self.brands.as_ref().is_none_or(|own| own.contains(&brand))
    }
}
