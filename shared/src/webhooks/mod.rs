//! The log of what providers have delivered, and what became of each event.

mod delivery;
mod envelope;
mod event;
mod hold;

pub use delivery::{Delivery, RawDelivery, Rejection};
pub use envelope::Envelope;
pub use event::{
    Attempt, AttemptOutcome, Effect, EffectSubject, Event, EventDetail, EventQuery, EventStatus,
    HeldCause, Reading, Receipt, Trigger,
};
pub use hold::{Awaited, Hold, HoldReason};
