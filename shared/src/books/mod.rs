//! The movements of money, and the months that they are booked in.

mod booking;
mod calendar;
mod movement;
mod policy;

#[cfg(test)]
pub(crate) mod tests;

pub use booking::{Booking, Line};
pub use calendar::{Calendar, ClosedMonth, Date, Month, MonthSpan, OffsetFinder};
pub use movement::{BookedMovement, MovementKind, ReceiptNumber};
pub use policy::{BooksPolicy, TaxRate, TimeZone};
