//! Brings in what was sold before Bursar.
//!
//! Owns `imports`, `import_rows`.

mod importer;
mod jobs;
mod patterns;
mod routes;
mod store;
mod subscriptions;
mod work;

use crate::kernel::jobs::{Sweep, job};
use crate::kernel::offers::Erasure;
use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        // It goes after all that is live, since it can use up the calls that one run may make.
        .offer(job!("run_imports", Bulk, work::work_on_due))
        .offer(Sweep(store::sweep_rows))
        .offer(Sweep(store::sweep))
        .offer(Erasure(store::erase))
}
