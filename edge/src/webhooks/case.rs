//! Turns what was found out about a delivery into one commit.

use bursar_shared::api::Reference;
use bursar_shared::billing::Posting;
use bursar_shared::clusters::EvidenceKind;
use bursar_shared::id::EventId;
use bursar_shared::players::PlayerId;
use bursar_shared::reconciliation::Difference;
use bursar_shared::webhooks::{
    AttemptOutcome, EventStatus, Hold, HoldReason, Reading, Receipt, Rejection, Trigger,
};

use super::Arrival;
use super::log::{self, StoredEvent};
use crate::app::App;
use crate::billing::StoredBooks;
use crate::clusters::{self, Sighting};
use crate::commit::Commit;
use crate::providers::StoredConnection;
use crate::storage::{Rows, Statement, insert, update};
use crate::{Result, platform, reconciliation};

/// A stranger chooses what a rejected delivery holds, so a large one is logged without its body.
const MAX_REJECTED_BODY_BYTES: usize = 32 * 1024;

/// An arrival, with its connection and what the log already has for its event.
pub struct Case<'a> {
    pub app: &'a App,
    pub arrival: &'a Arrival,
    pub connection: StoredConnection,
    logged: Option<StoredEvent>,
    /// The provider's module may add guards and writes of its own.
    pub commit: Commit,
}

/// What a genuine event comes to.
pub struct Finding {
    pub reading: Reading,
    /// What was on record when the reading was made.
    pub books: Option<StoredBooks>,
    /// Holds the event even though its facts are recorded.
    pub still_held: Option<Hold>,
    /// For the log, when the event is applied.
    pub note: Option<&'static str>,
    /// Whom and what an event without facts is about.
    pub player: Option<PlayerId>,
    pub payment: Option<Reference>,
    pub body_trusted: bool,
}

impl Finding {
    pub fn new(reading: Reading, books: Option<StoredBooks>) -> Self {
        Self {
            reading,
            books,
            still_held: None,
            note: None,
            player: None,
            payment: None,
            body_trusted: true,
        }
    }
}

impl<'a> Case<'a> {
    pub fn queries(arrival: &Arrival) -> [Statement; 2] {
        [
            StoredConnection::find(&arrival.connection),
            StoredEvent::find_genuine(&arrival.connection, &arrival.envelope.event_id),
        ]
    }

    pub fn open(
        app: &'a App,
        arrival: &'a Arrival,
        [connection, event]: [Rows; 2],
    ) -> Result<Self> {
        Ok(Self {
            app,
            arrival,
            connection: connection.found("connection")?,
            logged: event.first()?,
            commit: Commit::default(),
        })
    }

    pub fn status(&self) -> Option<EventStatus> {
        self.logged.as_ref().map(|logged| logged.event.status)
    }

    pub fn hold_reason(&self) -> Option<HoldReason> {
        self.logged.as_ref()?.event.reason
    }

    pub fn is_processed(&self) -> bool {
        self.logged.as_ref().is_some_and(|logged| logged.processed)
    }

    pub fn is_body_trusted(&self) -> bool {
        self.logged.as_ref().is_some_and(|it| it.body_trusted)
    }

    /// Whether there is nothing left for this arrival to do. Only an operator reopens an event
    /// that was ignored, and nobody one that was applied.
    pub fn is_settled(&self) -> bool {
        match (self.status(), self.arrival.trigger) {
            (Some(EventStatus::Applied), _) => true,
            (Some(EventStatus::Ignored), Trigger::Replay) => false,
            (Some(EventStatus::Ignored), Trigger::Delivery) => self.is_processed(),
            (status, _) => status == Some(EventStatus::Ignored),
        }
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
        let brand = self.connection.brand;
        let id = self
            .arrival
            .stored_as
            .clone()
            .unwrap_or_else(platform::new_id);
        if self.arrival.stored_as.is_some() {
            self.commit.write(log::add_attempt(brand, &id, &attempt));
        } else {
            let is_kept = delivery.body.len() <= MAX_REJECTED_BODY_BYTES;
            self.commit.write(insert!("webhook_events" {
                id: id,
                brand_id: brand,
                connection_id: self.connection.id,
                provider: self.arrival.provider,
                event_id: envelope.event_id,
                event_type: envelope.event_type,
                status: EventStatus::Rejected,
                mentions: envelope.mentioned_player(),
                detail: detail,
                received_at: self.arrival.received_at,
                attempts: [attempt],
                delivery: is_kept.then(|| self.app.seal(&id, &delivery.to_bytes())),
            }));
            self.commit.write(log::trim_rejected(&self.connection));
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
        let Some(StoredEvent {
            event, processed, ..
        }) = self.logged.take()
        else {
            return Err(self.app.fault("A repeated event is not in the log."));
        };
        let is_pending = event.status == EventStatus::Held && !processed;
        let receipt = Receipt {
            id: event.id,
            outcome: if is_pending {
                AttemptOutcome::Held
            } else {
                AttemptOutcome::Duplicate
            },
            reason: event.reason.filter(|_| is_pending),
            detail: event.detail.filter(|_| is_pending),
        };
        self.note_attempt(&receipt, true);
        Ok((self.commit, receipt))
    }

    /// Records the event's facts, what they change, and the event's new status.
    pub fn conclude(mut self, finding: Finding) -> (Commit, Receipt) {
        let now = platform::now();
        let mut posting = Posting::default();
        if let Some(stored) = &finding.books {
            stored.guard(&mut self.commit, self.connection.brand);
            if let Reading::Facts(facts) = &finding.reading {
                posting = stored.books.post(facts);
                self.connection.source().write(&mut self.commit, &posting);
            }
        }
        if let Some((player, payer)) = posting.player.as_ref().zip(self.arrival.envelope.payer())
            && finding.body_trusted
        {
            let brand = self.connection.brand;
            let sighting = Sighting::new(brand, EvidenceKind::PaymentIdentity, payer, player, now);
            self.commit.write(clusters::note(brand, &[sighting]));
        }
        let hold = match &finding.reading {
            Reading::Hold(hold) => Some(hold),
            _ => finding.still_held.as_ref().or(posting.hold.as_ref()),
        };
        let (status, detail) = match (&finding.reading, hold) {
            (_, Some(hold)) => (EventStatus::Held, Some(&*hold.detail)),
            (Reading::Ignore(why), _) => (EventStatus::Ignored, Some(&**why)),
            _ => (EventStatus::Applied, finding.note),
        };
        let logged_id = self.logged.as_ref().map(|logged| logged.event.id.clone());
        let receipt = Receipt {
            id: logged_id.unwrap_or_else(platform::new_id),
            outcome: status.into(),
            reason: hold.map(|hold| hold.reason),
            detail: detail.map(str::to_owned),
        };

        self.write_event(&receipt, status, hold, &finding, &posting);
        self.note_attempt(&receipt, self.logged.is_some());
        if !self.is_processed() && !receipt.reason.is_some_and(HoldReason::wants_redelivery) {
            self.commit.write(insert!("processed_webhook_events" {
                connection_id: self.connection.id,
                event_id: self.arrival.envelope.event_id,
                brand_id: self.connection.brand,
                processed_at: now,
            }));
        }
        (self.commit, receipt)
    }

    fn write_event(
        &mut self,
        receipt: &Receipt,
        status: EventStatus,
        hold: Option<&Hold>,
        finding: &Finding,
        posting: &Posting,
    ) {
        let Arrival {
            delivery,
            envelope,
            trigger,
            ..
        } = self.arrival;
        let (id, brand) = (&receipt.id, self.connection.brand);
        let player = posting.player.as_ref().or(finding.player.as_ref());
        let payment = posting.payment.as_ref().or(finding.payment.as_ref());
        let subscription = (posting.subscription.as_ref())
            .map(|reference| self.connection.source().subscription_id(reference));
        let waiting_for = hold.and_then(|hold| hold.awaited.as_ref());
        let retries = self.logged.as_ref().map_or(0, |logged| logged.retries + 1);
        let retry_at = hold.and_then(|hold| hold.reason.next_retry(retries, platform::now()));
        let sealed = self.app.seal(id, &delivery.to_bytes());

        self.commit.write(match &self.logged {
            None => insert!("webhook_events" {
                id: id,
                brand_id: brand,
                connection_id: self.connection.id,
                provider: self.arrival.provider,
                event_id: envelope.event_id,
                event_type: envelope.event_type,
                status: status,
                reason: receipt.reason,
                detail: receipt.detail,
                waiting_for: waiting_for,
                player: player,
                mentions: envelope.mentioned_player().filter(|it| Some(it) != player),
                subscription_id: subscription,
                payment_reference: payment,
                body_trusted: finding.body_trusted,
                retry_at: retry_at,
                received_at: self.arrival.received_at,
                attempts: [log::attempt(*trigger, receipt.outcome, receipt.detail.as_deref())],
                effects: posting.effects(),
                delivery: sealed,
            }),
            Some(logged) => update!("webhook_events" {
                status: status,
                reason: receipt.reason,
                detail: receipt.detail,
                waiting_for: waiting_for,
                player: player.or(logged.event.player.as_ref()),
                subscription_id: subscription.as_ref().or(logged.event.subscription.as_ref()),
                payment_reference: payment,
                body_trusted: finding.body_trusted,
                retry_at: retry_at,
                retries: retries,
                version: logged.version + 1,
                effects: [logged.effects.clone(), posting.effects()].concat(),
                delivery: sealed,
            } where { brand_id: brand, id: id }),
        });
        if let Some(logged) = &self.logged {
            self.commit.require(logged.unchanged());
        }
        if [Some(status), self.status()].contains(&Some(EventStatus::Held)) {
            self.commit.then_update_feed();
        }
        let cause = format!("the event {}", envelope.event_id);
        log::release(&mut self.commit, &self.connection.source(), posting, &cause);

        let is_news =
            posting.changes_anything() || (status == EventStatus::Held && self.logged.is_none());
        if *trigger == Trigger::Reconcile && is_news {
            let reference = payment
                .map(Reference::to_string)
                .or(posting.subscription.clone());
            let difference = Difference {
                provider: self.arrival.provider,
                reference: reference.unwrap_or(envelope.event_id.clone()),
                player: player.cloned(),
                subscription: subscription.filter(|_| {
                    posting
                        .subscription
                        .as_ref()
                        .is_some_and(|it| posting.knows_subscription(it))
                }),
                event: Some(id.clone()),
                effects: posting.effects(),
                found_at: platform::now(),
            };
            self.commit
                .write(reconciliation::report(brand, &difference));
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
            let statement = log::add_attempt(self.connection.brand, id, &attempt);
            self.commit.write(statement);
        }
    }
}
