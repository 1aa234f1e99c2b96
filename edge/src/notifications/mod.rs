//! Webhooks to the owner's app. A message is written in the commit that causes it, and sent after.

pub mod deliveries;
pub mod endpoints;
mod outbox;
mod send;

pub use outbox::{announce_checkpoint, command, enqueue, enqueue_action, listening_brands, sweep};
pub use send::send_due;
