//! Regions, their members and notice boards, takeovers, and commands to regenerate them.
//!
//! Owns `regions`, `region_members`, `region_posts`, `claims`, `regenerations`.

mod admin;
mod board;
mod claims;
mod estate;
mod follow;
mod members;
mod regenerations;
mod routes;

use bursar_shared::audit::TargetKind;
use bursar_shared::regions::{Claim, Post, REGION_TIER, Region};

use crate::identity::brands::settings::OnSettingsChange;
use crate::identity::players::Obligation;
use crate::kernel::jobs::job;
use crate::kernel::offers::{Erasure, ExportPart, SearchSource};
use crate::kernel::registry::Module;
use crate::money::billing::{OnUpdate, SeparateTier};
use crate::money::catalogue::OnPlanEdit;

pub use admin::of_player;
pub use estate::StoredEstate;
pub use members::move_memberships;

pub const REGION: TargetKind = TargetKind::new("region");
pub const CLAIM: TargetKind = TargetKind::new("claim");
pub const POST: TargetKind = TargetKind::new("post");
pub const REGENERATION: TargetKind = TargetKind::new("regeneration");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(follow::FOLLOW_REGIONS)
        .offer(job!(
            "fail_regenerations",
            Local,
            regenerations::fail_overdue
        ))
        .offer(OnUpdate(follow::on_billing_update))
        .offer(OnPlanEdit(follow::on_plan_edit))
        .offer(OnSettingsChange(follow::on_settings_change))
        .offer(SeparateTier(REGION_TIER))
        .offer(members::RELATIONS)
        .offer(claims::ESCROW)
        .offer(Obligation {
            count: admin::count_owned,
            adds_to: |it| &mut it.regions,
        })
        .offer(Obligation {
            count: claims::count_open,
            adds_to: |it| &mut it.open_claims,
        })
        .offer(Erasure(board::erase))
        .offer(Erasure(members::erase))
        .offer(ExportPart::of::<Region>(70, "region", admin::of_player))
        .offer(ExportPart::of::<Claim>(80, "claim", claims::of_player))
        .offer(ExportPart::of::<Post>(90, "post", board::of_player))
        .offer(SearchSource {
            place: 20,
            listed_by: routes::REGION_LIST,
            query: admin::search,
        })
}
