//! Reads a brand's calendar, and adds closed months to it.

use bursar_shared::api::ApiError;
use bursar_shared::books::{BooksPolicy, Calendar, ClosedMonth};
use bursar_shared::brands::Settings;

use super::zones;
use crate::Result;
use crate::identity::brands::settings;
use crate::kernel::commit::Commit;
use crate::kernel::storage::{BrandDb, FromRow, Row, insert, sql};

pub struct StoredCalendar {
    pub calendar: Calendar,
    pub policy: BooksPolicy,
    pub brand_name: String,
}

impl StoredCalendar {
    pub async fn load(db: &BrandDb) -> Result<Self> {
        let closed =
            sql!("SELECT * FROM closed_months WHERE brand_id = :brand ORDER BY month DESC");
        let [brand, closed] = db.batch([settings::query(), closed]).await?;
        let brand: Row = brand.found("brand")?;
        let policy = Settings::from_row(&brand)?.books_policy;
        if !zones::exists(&policy.time_zone) {
            let zone = &policy.time_zone;
            return Err(ApiError::conflict(format!(
                "The time zone {zone} is not known. Choose another in the brand's settings."
            )));
        }
        Ok(Self {
            calendar: Calendar {
                time_zone: policy.time_zone.clone(),
                closed: closed.0.iter().map(Row::whole).collect::<Result<_>>()?,
                offset_in: zones::offset_in,
            },
            policy,
            brand_name: brand.get("name")?,
        })
    }

    /// The commit holds only while no other month has been closed, since that could move this one's ends.
    pub fn close(&self, closing: &ClosedMonth, commit: &mut Commit) {
        commit.require(sql!(
            "SELECT 1 WHERE ?1 = (SELECT count(*) FROM closed_months WHERE brand_id = :brand)",
            self.calendar.closed.len(),
        ));
        commit.write(insert!("closed_months" {
            month: closing.span.month,
            time_zone: closing.span.time_zone,
            starts_at: closing.span.starts_at,
            ends_at: closing.span.ends_at,
            movements: closing.movements,
            digest: closing.digest,
            closed_at: closing.closed_at,
        }));
    }
}
