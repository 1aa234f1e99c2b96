//! Webhooks to the owner's app, by the Standard Webhooks specification.

mod action;
mod delivery;
mod endpoint;
mod message;

pub use action::OperatorAction;
pub use delivery::{
    DeliveryAttempt, DeliveryProgress, DeliveryQuery, DeliveryStatus, OutgoingDelivery, RETRY_TIME,
    ResendSince, Resent, next_attempt,
};
pub use endpoint::{Endpoint, EndpointEdit, EndpointWithSecret, NewEndpoint, SigningSecrets};
pub use message::{Announcement, Message, MessageBrand, MessageType};
