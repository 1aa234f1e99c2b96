//! The log of what providers have delivered, and what became of each event.

mod amounts;
mod assignment;
mod delivery;
mod envelope;
mod event;
mod format;
mod state;

#[cfg(test)]
mod tests;

pub use amounts::{Acceptance, Amounts, check_stated};
pub use assignment::Assignment;
pub use delivery::{Delivery, RawDelivery, Rejection};
pub use envelope::Envelope;
pub use event::{
    Attempt, AttemptOutcome, Event, EventDetail, EventQuery, EventStatus, HeldCause, Reading,
    Receipt, Trigger,
};
pub use format::DeliveryFormat;
pub(crate) use format::label;
pub use state::{Conclusion, EventState};

// Released paths.
#[doc(hidden)]
pub use crate::billing::{Awaited, Effect, EffectSubject, Hold, HoldReason};
