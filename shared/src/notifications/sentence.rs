//! A message as a person reads it, with the page of the console that it is about.

use serde::Deserialize;

use super::{Cancellation, DisputeChange, Message, MessageType, PaymentFailure};
use crate::alerts::Alert;
use crate::billing::{DisputeState, PaymentState, PaymentStatus};
use crate::id::PaymentId;
use crate::prose::day;

/// The types that have a sentence, and so the only ones that a chat can be sent.
pub const SPOKEN_TYPES: [MessageType; 6] = [
    MessageType::AlertRaised,
    MessageType::AlertResolved,
    MessageType::PaymentChanged,
    MessageType::PaymentFailed,
    MessageType::SubscriptionCancelled,
    MessageType::DisputeChanged,
];

#[derive(Debug, PartialEq, Eq)]
pub struct Sentence {
    /// Plain text, with users' own in it. Whoever shows it must escape it.
    pub text: String,
    /// A path that starts with `/admin`.
    pub page: String,
}

impl Message {
    pub fn sentence(&self) -> Option<Sentence> {
        let data = &self.data;
        let (text, page) = match self.kind {
            MessageType::AlertRaised => {
                let alert = Alert::deserialize(data).ok()?;
                let text = format!("{}. {}", alert.kind.title(), alert.message);
                (text, alert.page())
            }
            MessageType::AlertResolved => {
                let alert = Alert::deserialize(data).ok()?;
                let text = format!("This no longer needs you: {}", alert.message);
                (text, alert.page())
            }
            MessageType::PaymentChanged => (
                of_payment(&PaymentState::deserialize(data).ok()?)?,
                format!(
                    "/admin/payments/{}",
                    PaymentId::deserialize(&data["id"]).ok()?
                ),
            ),
            MessageType::PaymentFailed => of_failure(&PaymentFailure::deserialize(data).ok()?)?,
            MessageType::SubscriptionCancelled => {
                of_cancellation(&Cancellation::deserialize(data).ok()?)
            }
            MessageType::DisputeChanged => of_dispute(&DisputeChange::deserialize(data).ok()?),
            MessageType::EndpointTest => (
                "This is a test. Bursar can post here.".into(),
                format!("/admin/endpoints/{}", data["endpoint"].as_str()?),
            ),
            _ => return None,
        };
        Some(Sentence { text, page })
    }
}

fn of_payment(payment: &PaymentState) -> Option<String> {
    let (player, plan) = (payment.player.as_ref()?, payment.plan.as_ref()?);
    let PaymentState {
        amount, refunded, ..
    } = payment;
    Some(match payment.status {
        PaymentStatus::Completed => format!("{player} paid {amount} for {plan}."),
        PaymentStatus::Reversed => {
            format!("The {amount} that {player} paid for {plan} has been taken back.")
        }
        _ => format!("Of the {amount} that {player} paid for {plan}, {refunded} has gone back."),
    })
}

fn of_failure(failure: &PaymentFailure) -> Option<(String, String)> {
    let plan = (failure.plan.as_ref()).map_or(String::new(), |plan| format!(" for {plan}"));
    let page = match &failure.subscription {
        Some(id) => format!("/admin/subscriptions/{id}"),
        None => format!("/admin/payments/{}", failure.payment.as_ref()?),
    };
    Some((
        format!("A payment by {}{plan} failed.", failure.player),
        page,
    ))
}

fn of_cancellation(it: &Cancellation) -> (String, String) {
    let end = (it.access_until).map_or(String::new(), |end| {
        format!(" Access ends on {}.", day(end))
    });
    (
        format!(
            "The subscription of {} to {} is cancelled.{end}",
            it.player, it.plan
        ),
        format!("/admin/subscriptions/{}", it.subscription),
    )
}

fn of_dispute(it: &DisputeChange) -> (String, String) {
    let (payer, amount) = (it.player.as_deref().unwrap_or("a payer"), it.amount);
    let standing = match it.state {
        DisputeState::Open => "is open",
        DisputeState::Won => "is won",
        DisputeState::Lost => "is lost",
        DisputeState::Closed => "is closed, with no winner named",
    };
    (
        format!("A dispute with {payer} over {amount} {standing}."),
        format!("/admin/disputes/{}", it.dispute),
    )
}
