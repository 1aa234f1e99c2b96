//! Coupons and sales: keeping them, choosing one for a checkout, and counting their uses.
//!
//! Owns `coupons`, `coupon_uses`.

mod admin;
mod choosing;
mod guessing;
mod redemptions;
mod routes;

use bursar_shared::coupons::CouponRedemption;

use crate::kernel::offers::ExportPart;
use crate::kernel::registry::Module;

pub use choosing::{Chosen, choose, open_checkout, without_a_code};
pub use guessing::Guess;

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(ExportPart::of::<CouponRedemption>(
            44,
            "coupon",
            |db, player| redemptions::listing(db).with("player = ?", player),
        ))
}
