//! Webhooks to the owner's app, by the Standard Webhooks specification, and to their chat.

mod action;
mod chat;
mod delivery;
mod endpoint;
mod message;
mod notices;
mod sentence;

pub use action::OperatorAction;
pub use chat::{Chat, ChatPost, ChatRefusal, EndpointFormat};
pub use delivery::{
    DeliveryAttempt, DeliveryProgress, DeliveryQuery, DeliveryStatus, OutgoingDelivery, RETRY_TIME,
    ResendSince, Resent, next_attempt,
};
pub use endpoint::{Endpoint, EndpointEdit, EndpointWithSecret, NewEndpoint, SigningSecrets};
pub use message::{Announcement, EndpointTest, Message, MessageBrand, MessageType};
pub use notices::{Cancellation, DisputeChange, Notices, PaymentFailure, is_sales_news};
pub use sentence::{SPOKEN_TYPES, Sentence};
