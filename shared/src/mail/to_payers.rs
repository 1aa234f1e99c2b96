//! What payers are told.

use serde::Deserialize;

use super::{Letter, Letterhead, MailKind};
use crate::api::Code;
use crate::billing::{PaymentState, PaymentStatus, SubscriptionKind};
use crate::id::{PlayerId, SubscriptionId};
use crate::notifications::{Cancellation, Message, MessageType, PaymentFailure};
use crate::prose::{day, minute, one_line};
use crate::time::{Span, Timestamp};

/// How long before a trial ends its payer is told.
pub const TRIAL_NOTICE: Span = Span::days(3);

pub struct PayerNews {
    pub player: PlayerId,
    pub plan: Option<Code>,
    event: PayerEvent,
}

enum PayerEvent {
    Paid {
        payment: PaymentState,
        quantity: u64,
    },
    Failed(PaymentFailure),
    TrialEnds(SubscriptionId, Timestamp),
    TimeEnds(SubscriptionId, Timestamp),
    Cancelled(Cancellation),
}

#[derive(Deserialize)]
struct Ending {
    id: SubscriptionId,
    player: PlayerId,
    plan: Code,
    access_until: Timestamp,
}

impl PayerNews {
    /// From a message that is for people.
    pub fn of(message: &Message) -> Option<Self> {
        let data = &message.data;
        let (player, plan, event) = match message.kind {
            MessageType::PaymentChanged => {
                let payment = (PaymentState::deserialize(data).ok())
                    .filter(|it| it.status == PaymentStatus::Completed)?;
                let (player, plan) = (payment.player.clone()?, payment.plan.clone());
                let quantity = data["quantity"].as_u64().unwrap_or(1);
                (player, plan, PayerEvent::Paid { payment, quantity })
            }
            MessageType::PaymentFailed => {
                let it = PaymentFailure::deserialize(data).ok()?;
                (it.player.clone(), it.plan.clone(), PayerEvent::Failed(it))
            }
            MessageType::SubscriptionEnding => {
                let it = Ending::deserialize(data).ok()?;
                let event = PayerEvent::TimeEnds(it.id, it.access_until);
                (it.player, Some(it.plan), event)
            }
            MessageType::SubscriptionCancelled => {
                let it = Cancellation::deserialize(data).ok()?;
                (
                    it.player.clone(),
                    Some(it.plan.clone()),
                    PayerEvent::Cancelled(it),
                )
            }
            _ => return None,
        };
        Some(Self {
            player,
            plan,
            event,
        })
    }

    pub fn trial_ends(id: SubscriptionId, player: PlayerId, plan: Code, end: Timestamp) -> Self {
        Self {
            player,
            plan: Some(plan),
            event: PayerEvent::TrialEnds(id, end),
        }
    }
}

impl Letterhead {
    pub fn to_payer(&self, news: &PayerNews, plan_name: Option<&str>, now: Timestamp) -> Letter {
        let name = plan_name.or(news.plan.as_deref());
        let plan = one_line(name.unwrap_or("your purchase"), 100);
        let access = |end: Option<Timestamp>| {
            let end = end.filter(|&end| now < end && end < Timestamp::FOR_EVER)?;
            Some(format!("You have access until {}.", minute(end)))
        };
        let (occasion, subject, first, second) = match &news.event {
            PayerEvent::Paid { payment, quantity } => (
                (MailKind::Receipt, payment.reference.to_string()),
                format!("Your receipt for {plan}"),
                "Thank you. Your payment has arrived.".into(),
                Some(receipt(payment, &plan, *quantity)),
            ),
            PayerEvent::Failed(it) => {
                let about = it.subscription.as_deref().or(it.payment.as_deref());
                let occasion = format!("{}:{}", about.unwrap_or_default(), day(it.failed_at));
                (
                    (MailKind::FailedPayment, occasion),
                    format!("Your payment for {plan} failed"),
                    format!(
                        "Your payment for {plan} did not go through on {}. Please check the way \
                         that you pay.",
                        day(it.failed_at)
                    ),
                    access(it.access_until),
                )
            }
            PayerEvent::TrialEnds(id, end) => (
                (MailKind::TrialEnding, id.to_string()),
                format!("Your trial of {plan} ends on {}", day(*end)),
                format!("Your trial of {plan} ends on {}.", minute(*end)),
                Some("You will be charged from then on, unless you cancel before that.".into()),
            ),
            PayerEvent::TimeEnds(id, end) => (
                (MailKind::TimeEnding, format!("{id}:{}", day(*end))),
                format!("Your {plan} ends on {}", day(*end)),
                format!("The time that you have of {plan} ends on {}.", minute(*end)),
                Some("It does not renew by itself. To keep it, buy more time.".into()),
            ),
            PayerEvent::Cancelled(it) => (
                (MailKind::Cancellation, it.subscription.to_string()),
                format!("Your subscription to {plan} is cancelled"),
                match it.kind {
                    SubscriptionKind::Recurring => format!(
                        "Your subscription to {plan} is cancelled, and will not be charged again."
                    ),
                    _ => format!("Your subscription to {plan} is cancelled."),
                },
                access(it.access_until),
            ),
        };
        let account = (self.origin.as_ref().filter(|_| self.has_account_page))
            .map(|origin| format!("Your account: {origin}/account/{}", self.brand));
        let help = (self.support_url.as_ref()).map(|url| format!("Help: {url}"));
        let signature = Some(self.display_name());
        self.letter(
            occasion,
            &subject,
            [Some(first), second, account, help, signature],
        )
    }
}

fn receipt(payment: &PaymentState, plan: &str, quantity: u64) -> String {
    let mut lines = vec![
        match quantity {
            1 => format!("Purchase: {plan}"),
            _ => format!("Purchase: {quantity} × {plan}"),
        },
        format!("Amount: {}", payment.amount),
        format!("Date: {}", minute(payment.paid_at)),
    ];
    if let Some(it) = (payment.period.as_ref()).filter(|it| it.ends_at < Timestamp::FOR_EVER) {
        lines.push(format!(
            "Period: {} to {}",
            day(it.starts_at),
            day(it.ends_at)
        ));
    }
    lines.push(format!("Reference: {}", payment.reference));
    lines.join("\n")
}
