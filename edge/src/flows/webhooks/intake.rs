//! Turns what was found out about a delivery into one commit.

use bursar_shared::api::Reference;
use bursar_shared::billing::{BillingUpdate, Hold};
use bursar_shared::connections::{mentioned_player, payer};
use bursar_shared::id::{BrandId, EventId, PlayerId};
use bursar_shared::reconciliation::Difference;
use bursar_shared::webhooks::{
    AttemptOutcome, Conclusion, EventState, EventStatus, Reading, Receipt, Rejection,
};

use super::clues::payer_digest;
use super::log::{self, StoredEvent};
use crate::Result;
use crate::gateways::interface::{Arrival, Interpretation};
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{insert, update};
use crate::money::billing::Source;
use crate::money::connections::StoredConnection;

/// A stranger chooses what a rejected delivery holds, so a large one is logged without its body.
const MAX_REJECTED_BODY_BYTES: usize = 32 * 1024;

/// Is told of the provider's id for the account that paid for a player.
pub struct OnPayer(pub fn(BrandId, &PlayerId, &str, &mut Commit));

/// Is told of an event that reconciliation found, and that had never arrived.
pub struct OnMissedEvent(pub fn(&Difference, &mut Commit));

impl Offer for OnPayer {}
impl Offer for OnMissedEvent {}

/// An arrival, with its connection and what the log already has for its event.
pub(super) struct Intake<'a> {
    pub app: &'a App,
    pub arrival: &'a Arrival,
    pub connection: StoredConnection,
    pub logged: Option<StoredEvent>,
    /// It may hold writes of the gateway's own.
    pub commit: Commit,
}

impl Intake<'_> {
    fn state(&self) -> EventState {
        StoredEvent::state_of(self.logged.as_ref())
    }

    /// A forgery changes nothing but the log, and never the row of a genuine event's status.
    pub fn reject(mut self, Rejection(detail): Rejection) -> (Commit, Receipt) {
        let Arrival {
            delivery,
            envelope,
            trigger,
            ..
        } = self.arrival;
        let attempt = log::attempt(*trigger, AttemptOutcome::Rejected, Some(&detail));
        let id = self
            .arrival
            .stored_as
            .clone()
            .unwrap_or_else(platform::new_id);
        if self.arrival.stored_as.is_some() {
            self.commit.write(log::add_attempt(&id, &attempt));
        } else {
            let is_kept = delivery.body.len() <= MAX_REJECTED_BODY_BYTES;
            self.commit.write(insert!("webhook_events" {
                id: id,
                connection_id: self.connection.id,
                provider: self.arrival.provider,
                event_id: envelope.event_id,
                event_type: envelope.event_type,
                status: EventStatus::Rejected,
                mentions: mentioned_player(envelope),
                detail: detail,
                received_at: self.arrival.received_at,
                attempts: [attempt],
                delivery: is_kept.then(|| self.app.encrypt(&id, &delivery.to_bytes())),
            }));
            self.commit.write(log::trim_rejected(&self.connection.id));
        }
        let receipt = Receipt {
            id,
            outcome: AttemptOutcome::Rejected,
            reason: None,
            detail: Some(detail),
        };
        (self.commit, receipt)
    }

    /// Notes another copy of an event that is in the log. It needs no guard, so any number of
    /// copies can commit at once.
    pub fn repeat(mut self) -> Result<(Commit, Receipt)> {
        let Some(logged) = &self.logged else {
            return Err(self.app.fault("A repeated event is not in the log."));
        };
        let receipt = self.state().repeat(&logged.event);
        self.note_attempt(&receipt, true);
        Ok((self.commit, receipt))
    }

    /// Records the event's facts, what they change, and the event's new status.
    pub fn conclude(
        mut self,
        interpretation: &Interpretation,
        update: &BillingUpdate,
    ) -> (Commit, Receipt) {
        match (&interpretation.books, &interpretation.reading) {
            (Some(stored), Reading::Facts(_)) => {
                Source::of(&self.connection).write(&mut self.commit, stored, update);
            }
            (Some(stored), _) => stored.guard(&mut self.commit),
            (None, _) => {}
        }
        if let Some((player, payer)) = update.player.as_ref().zip(payer(&self.arrival.envelope))
            && interpretation.body_trusted
        {
            for OnPayer(react) in offered() {
                react(self.connection.brand, player, payer, &mut self.commit);
            }
        }

        let conclusion = Conclusion::of(
            &interpretation.reading,
            update,
            interpretation.still_held.as_ref(),
            interpretation.note,
        );
        let logged_id = self.logged.as_ref().map(|logged| logged.event.id.clone());
        let receipt = conclusion.receipt(logged_id.unwrap_or_else(platform::new_id));
        self.write_event(&receipt, &conclusion, interpretation, update);
        self.note_attempt(&receipt, self.logged.is_some());
        if self.state().becomes_processed(&conclusion) {
            self.commit.contests("processed_webhook_events.event_id");
            self.commit.write(insert!("processed_webhook_events" {
                connection_id: self.connection.id,
                event_id: self.arrival.envelope.event_id,
                processed_at: platform::now(),
            }));
        }
        (self.commit, receipt)
    }

    fn write_event(
        &mut self,
        receipt: &Receipt,
        conclusion: &Conclusion,
        interpretation: &Interpretation,
        update: &BillingUpdate,
    ) {
        let Arrival {
            delivery,
            envelope,
            trigger,
            ..
        } = self.arrival;
        let (id, source) = (&receipt.id, Source::of(&self.connection));
        let Conclusion { status, hold, .. } = *conclusion;
        let player = update.player.as_ref().or(interpretation.player.as_ref());
        let payment = update.payment.as_ref().or(interpretation.payment.as_ref());
        let subscription =
            (update.subscription.as_ref()).map(|reference| source.subscription_id(reference));
        let waiting_for = hold.and_then(|hold| hold.awaited.as_ref());
        let retries = self.logged.as_ref().map_or(0, |logged| logged.retries + 1);
        // The terms of a payment that they do not explain are read again, once.

        let is_worth_retrying = interpretation.is_worth_retrying
            || (hold.is_some_and(Hold::is_unexplained) && !interpretation.has_fresh_terms);
        let retry_at = hold.and_then(|hold| match is_worth_retrying {
            true => Hold::retry_after(retries, platform::now()),
            false => hold.reason.next_retry(retries, platform::now()),
        });
        let encrypted = self.app.encrypt(id, &delivery.to_bytes());

        let payer_digest = payer_digest(self.connection.brand, &envelope.body);
        self.commit.contests("webhook_events.event_id");
        self.commit.write(match &self.logged {
            None => insert!("webhook_events" {
                id: id,
                connection_id: self.connection.id,
                provider: self.arrival.provider,
                event_id: envelope.event_id,
                event_type: envelope.event_type,
                status: status,
                reason: receipt.reason,
                detail: receipt.detail,
                waiting_for: waiting_for,
                player: player,
                mentions: mentioned_player(envelope).filter(|it| Some(it) != player),
                subscription_id: subscription,
                payment_reference: payment,
                body_trusted: interpretation.body_trusted,
                retry_at: retry_at,
                received_at: self.arrival.received_at,
                attempts: [log::attempt(*trigger, receipt.outcome, receipt.detail.as_deref())],
                effects: update.effects(),
                amounts: interpretation.amounts,
                payer_digest: payer_digest,
                delivery: encrypted,
            }),
            Some(logged) => update!("webhook_events" {
                status: status,
                reason: receipt.reason,
                detail: receipt.detail,
                waiting_for: waiting_for,
                player: player.or(logged.event.player.as_ref()),
                subscription_id: subscription.as_ref().or(logged.event.subscription.as_ref()),
                payment_reference: payment,
                body_trusted: interpretation.body_trusted,
                retry_at: retry_at,
                retries: retries,
                version: logged.version + 1,
                effects: [logged.effects.clone(), update.effects()].concat(),
                amounts: interpretation.amounts.or(logged.amounts),
                payer_digest: payer_digest,
                delivery: encrypted,
            } where { id: id }),
        });
        if let Some(logged) = &self.logged {
            self.commit.require(logged.unchanged());
        }
        if self.state().concerns_feed(conclusion) {
            self.commit.changes_what_waits();
        }
        let cause = format!("the event {}", envelope.event_id);
        log::release(&source, update, &cause, &mut self.commit);

        if self.state().is_difference(*trigger, conclusion, update) {
            let reference = payment
                .map(Reference::to_string)
                .or(update.subscription.clone());
            let difference = Difference {
                provider: self.arrival.provider,
                reference: reference.unwrap_or(envelope.event_id.clone()),
                player: player.cloned(),
                subscription: subscription.filter(|_| {
                    update
                        .subscription
                        .as_ref()
                        .is_some_and(|it| update.knows_subscription(it))
                }),
                event: Some(id.clone()),
                effects: update.effects(),
                found_at: platform::now(),
            };
            for OnMissedEvent(react) in offered() {
                react(&difference, &mut self.commit);
            }
        }
    }

    /// Adds the attempt to the event's row, and to the rejected row that was replayed, if any.
    fn note_attempt(&mut self, receipt: &Receipt, to_own_row: bool) {
        let attempt = log::attempt(
            self.arrival.trigger,
            receipt.outcome,
            receipt.detail.as_deref(),
        );
        let replayed = self
            .arrival
            .stored_as
            .as_ref()
            .filter(|id| **id != receipt.id);
        let rows: [Option<&EventId>; 2] = [to_own_row.then_some(&receipt.id), replayed];
        for id in rows.into_iter().flatten() {
            let statement = log::add_attempt(id, &attempt);
            self.commit.write(statement);
        }
    }
}
