//! Changes of plan that a player asks for and pays for.
//!
//! Owns `upgrades`.

mod replacing;
mod switching;

use bursar_shared::alerts::AlertKind;

use crate::kernel::alerts::AlertCondition;
use crate::kernel::http::routes;
use crate::kernel::registry::Module;
use crate::money::billing::OnUpdate;

routes! {
    /// Says what moving a player's subscription to another plan would charge, and when.
    POST reading "/api/v1/players/{player}/subscriptions/{subscription}/switch-quote" as "subscription.quote_switch"
        [Own | CheckoutsWrite] => switching::quote;
    /// Starts that change, and gives the page where the player pays for it or agrees to it.
    POST "/api/v1/players/{player}/subscriptions/{subscription}/switch" as "subscription.switch"
        [Own | CheckoutsWrite] => switching::start;
}

pub fn module() -> Module {
    Module::default()
        .offer_all(routes())
        .offer(replacing::FINISH_UPGRADES)
        .offer(OnUpdate(replacing::on_billing_update))
        .offer(AlertCondition(AlertKind::UpgradeStuck, replacing::stuck))
}
