//! The movements of money, booked in the commit that records their facts, and the months that hold
//! them. Every figure of revenue is a sum of these.
//!
//! Owns `movements`, `movement_days`, `closed_months`, `unbooked_payments`.

mod booking;
mod calendar;
pub mod look_ups;
pub mod movements;
mod zones;

use crate::identity::brands::settings::SettingsCheck;
use crate::kernel::jobs::job;
use crate::kernel::registry::Module;
use crate::money::billing::OnUpdate;

pub use calendar::StoredCalendar;

pub fn module() -> Module {
    Module::default()
        .offer(OnUpdate(booking::on_update))
        .offer(job!("book_payments", Local, booking::book_unbooked))
        .offer(SettingsCheck(|it| it.books_policy.check(zones::exists)))
        .offer(movements::export())
}
