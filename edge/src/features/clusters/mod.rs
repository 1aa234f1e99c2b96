//! Accounts that may be one person's.
//!
//! Owns `sightings`, `clusters`, `cluster_members`.

mod queue;
mod routes;
mod sightings;
mod store;

use bursar_shared::audit::TargetKind;

use crate::flows::webhooks::OnPayer;
use crate::kernel::jobs::{Sweep, job};
use crate::kernel::offers::Erasure;
use crate::kernel::registry::Module;

pub use sightings::{Sighting, note};

pub const CLUSTER: TargetKind = TargetKind::new("cluster");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(job!("find_clusters", Local, sightings::examine_new))
        .offer(Sweep(sightings::sweep))
        .offer(OnPayer(sightings::on_payer))
        .offer(Erasure(sightings::erase))
        .offer_all(store::ERASURES)
}
