//! What the books add up to: each month's page and its closing, exports, and growth. It also asks
//! providers for the fees, coins and countries that the books lack.

mod exports;
mod growth;
mod look_ups;
mod months;
mod routes;

use crate::kernel::jobs::job;
use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default().offer_all(routes::routes()).offer(job!(
        "look_up_fees",
        Bulk,
        look_ups::look_up_due
    ))
}
