//! Decides what a BTCPay invoice books, and what it buys.

use super::record::Record;
use super::{Invoice, PullPayment, price};
use crate::billing::{Asked, Books, Charge, ChargeState, Fact, Hold, HoldReason, Prepaid};
use crate::money::Money;
use crate::time::Timestamp;
use crate::webhooks::Reading;

/// Why, and when, the invoice was read.
#[derive(Clone, Copy)]
pub struct ReadContext {
    /// Taken before the request, so that a later reading always has a later time.
    pub read_at: Timestamp,
    pub event_says_settled: bool,
    /// The owner has chosen to accept a late, partial or mismatched payment.
    pub accepted: bool,
}

/// What Bursar knows of an invoice besides its facts.
#[derive(Clone, Copy, Default)]
pub struct Background<'a> {
    /// The price of the checkout that made it.
    pub ordered: Option<Money>,
    /// An event about it has been held as late.
    pub was_late: bool,
    /// When it could first be used, if that is known. An invoice does not say when it settled.
    pub settled_at: Option<Timestamp>,
    /// The refund that the event tells of.
    pub refund: Option<&'a PullPayment>,
}

impl Invoice {
    /// `books` hold what is on record about this invoice, and the plan that it names.
    pub fn read(&self, books: &Books, context: ReadContext) -> Reading {
        self.read_with(books, context, Background::default()).0
    }

    /// Also gives what holds the event even though its facts are recorded.
    pub fn read_with(
        &self,
        books: &Books,
        context: ReadContext,
        background: Background,
    ) -> (Reading, Option<Hold>) {
        let record = Record::of(&self.id, &books.facts);
        let refund = (background.refund)
            .filter(|it| !record.refunds.contains_key(&it.id))
            .map(|it| it.refund_of(self, context.read_at));
        if refund.is_some() && !self.is_ours() && record.latest().is_none() {
            let why = "The refund is of something that Bursar did not sell.";
            return (Reading::Ignore(why.into()), None);
        }
        match (self.charge(books, &record, context, background), refund) {
            (Ok(charge), refund) => {
                let hold = (self.shortfall(&charge, &record)).filter(|_| !context.accepted);
                let mut facts = self.facts_of(charge, context.accepted);
                facts.extend(refund);
                facts.extend(self.particulars());
                (Reading::Facts(facts), hold)
            }
            // The refund is kept, so that accepting the invoice later cannot lead to a second.
            (Err(Reading::Hold(hold)), Some(refund)) => (Reading::Facts(vec![refund]), Some(hold)),
            (Err(_), Some(refund)) => (Reading::Facts(vec![refund]), None),
            (Err(reading), None) => (reading, None),
        }
    }

    /// The facts that put what arrived in place of the price at which it was booked. They change
    /// nothing else, and there are none where a period would change with them.
    pub fn measure(&self, books: &Books, now: Timestamp) -> Vec<Fact> {
        let record = Record::of(&self.id, &books.facts);
        match record.paid().zip(self.received()) {
            Some((paid, amount))
                if record.is_unmeasured() && !record.must_stay_unmeasured(amount) =>
            {
                let charge = Charge {
                    as_of: now,
                    amount,
                    ..paid.clone()
                };
                self.facts_of(charge, false)
            }
            _ => Vec::new(),
        }
    }

    fn facts_of(&self, charge: Charge, accepted: bool) -> Vec<Fact> {
        let asked = Asked {
            payment: self.id.clone(),
            amount: self.asked().unwrap_or(charge.amount),
            accepted,
        };
        vec![Fact::Charge(charge), Fact::Asked(asked)]
    }

    fn charge(
        &self,
        books: &Books,
        record: &Record,
        context: ReadContext,
        background: Background,
    ) -> Result<Charge, Reading> {
        let state = self.state(record, context, background.was_late)?;
        let asked = self.asked().map_err(|cause| {
            self.hold(
                HoldReason::Unreadable,
                format!("Its amount is unusable: {cause}."),
            )
        })?;
        let amount = match state {
            // Not knowing the amount must not let an invalid invoice keep its period.
            ChargeState::Failed => (self.received())
                .or(record.latest().map(|it| it.amount))
                .unwrap_or(Money::zero(asked.currency())),
            _ => self.known_amount()?,
        };
        if state == ChargeState::Completed && record.must_stay_unmeasured(amount) {
            return Err(already_fulfilled());
        }
        let fulfilment = record.fulfilment();
        // Metadata can be edited, so an invoice stays with what it first bought.
        let prepaid = match (record.purchase(), state) {
            (Some(prepaid), _) => Some(prepaid.clone()),
            // A deposit buys no plan, and is for whatever arrived.
            (None, _) if fulfilment.is_some() || self.is_deposit() => None,
            (None, ChargeState::Completed) => {
                Some(self.purchase(asked, books, context, background.ordered)?)
            }
            (None, _) => None,
        };
        // A decision by hand can come weeks after the invoice, so the period starts with it.
        let by_hand = context.accepted || self.statuses().1 == "Marked";
        let created_at = (self.created_time.filter(|_| !by_hand))
            .map(|seconds| Timestamp::from_seconds(seconds as i64));
        let settled_at = (background
            .settled_at
            .filter(|_| state == ChargeState::Completed))
        .map(|it| it.min(context.read_at));
        let usable_from = created_at.map(|it| it.max(settled_at.unwrap_or(it)));
        Ok(Charge {
            as_of: context.read_at,
            payment: self.id.clone(),
            state,
            amount,
            paid_at: (fulfilment.map(|it| it.paid_at).or(usable_from)).unwrap_or(context.read_at),
            player: (prepaid.as_ref().map(|it| it.player.clone())).or_else(|| self.player()),
            agreement: None,
            prepaid,
        })
    }

    fn state(
        &self,
        record: &Record,
        context: ReadContext,
        was_late: bool,
    ) -> Result<ChargeState, Reading> {
        use ChargeState::{Completed, Failed};
        let paid = record.paid();
        let is_approved = context.accepted || paid.is_some();
        let has_changed = (paid.zip(self.received())).is_some_and(|(paid, it)| paid.amount != it);
        match self.statuses() {
            ("Invalid", "Marked") => Ok(Failed),
            ("Invalid", _) if paid.is_some() && !record.was_accepted() => Ok(Failed),
            ("Invalid", _) if paid.is_none() && !self.is_ours() => Ok(Failed),
            ("Invalid", _) if self.known_amount()?.minor_units() == 0 => Ok(Failed),
            ("Settled", "Marked") => Ok(Completed),
            ("Settled" | "Invalid", _) if is_approved => Ok(Completed),
            ("Invalid", _) => Err(self.refer(
                HoldReason::PaidLate,
                "Its payment was not confirmed while BTCPay watched. See there that it has been.",
            )),
            ("Settled", more) if more == "PaidLate" || was_late || record.has_failed() => Err(self
                .refer(
                    HoldReason::PaidLate,
                    "It settled after it had expired or turned invalid.",
                )),
            ("Settled", _) if self.is_short() => Err(self.refer(
                HoldReason::PaidPartially,
                "It settled with only part of it paid.",
            )),
            ("Settled", _) => Ok(Completed),
            // More can be paid after it was accepted.
            ("Expired", _) if has_changed => Ok(Completed),
            _ if record.fulfilment().is_some() => Err(already_fulfilled()),
            ("Expired", "PaidLate" | "PaidOver" | "PaidPartial") if context.accepted => {
                Ok(Completed)
            }
            ("Expired", "PaidLate" | "PaidOver") => Err(self.refer(
                HoldReason::PaidLate,
                "It was paid after it expired, so the rate may have moved.",
            )),
            ("Expired", "PaidPartial") => Err(self.refer(
                HoldReason::PaidPartially,
                "It expired with only part of it paid.",
            )),
            (status, _) if context.event_says_settled => Err(self.hold(
                HoldReason::NotSettled,
                format!("BTCPay's API says that it is {status}."),
            )),
            (status, _) => Err(Reading::Ignore(format!("The invoice is {status}."))),
        }
    }

    /// A store can let an invoice settle with any part unpaid. A hundredth is put down to rounding.
    fn is_short(&self) -> bool {
        (self.received().zip(self.asked().ok())).is_some_and(|(received, asked)| {
            received.minor_units() * 100 < asked.minor_units() * 99
        })
    }

    /// An unconfirmed payment can be replaced after it has settled its invoice.
    fn shortfall(&self, charge: &Charge, record: &Record) -> Option<Hold> {
        let booked = record.paid().filter(|_| !record.is_unmeasured())?.amount;
        let has_shrunk = charge.state == ChargeState::Completed && charge.amount < booked;
        // It awaits nothing: the payment is on record, which would release it at once.
        (has_shrunk && self.is_short()).then(|| {
            let problem = self.with_amounts("A payment that had been counted is gone.");
            Hold::new(HoldReason::PaidPartially, self.detail(&problem))
        })
    }

    fn known_amount(&self) -> Result<Money, Reading> {
        self.received().ok_or_else(|| {
            self.hold(
                HoldReason::Unreadable,
                "BTCPay does not say how much of it arrived.",
            )
        })
    }

    fn purchase(
        &self,
        asked: Money,
        books: &Books,
        context: ReadContext,
        ordered: Option<Money>,
    ) -> Result<Prepaid, Reading> {
        let player = (self.player())
            .ok_or_else(|| self.hold(HoldReason::NoPlayer, "Its metadata names no player."))?;
        let code = (self.plan())
            .ok_or_else(|| self.hold(HoldReason::NoPlan, "Its metadata names no plan."))?;
        let plan = (books.plans.iter().find(|plan| plan.code == code))
            .ok_or_else(|| Reading::Hold(Hold::unknown_plan(&code)))?;
        let price = plan.terms.price;
        // A checkout with a coupon orders less than the price.
        let mut prices = ordered.into_iter().chain([price]);
        if !prices.any(|it| price::is_for(it, asked, ordered)) && !context.accepted {
            let problem = format!("It is for {asked}, and {code} costs {price}.");
            return Err(self.refer(HoldReason::WrongAmount, &problem));
        }
        Ok(Prepaid { plan: code, player })
    }

    /// Holds it for the owner, who needs the amounts to decide.
    fn refer(&self, reason: HoldReason, problem: &str) -> Reading {
        self.hold(reason, self.with_amounts(problem))
    }

    fn with_amounts(&self, problem: &str) -> String {
        (self.amounts()).map_or_else(|| problem.to_owned(), |it| format!("{problem} {it}"))
    }

    fn hold(&self, reason: HoldReason, problem: impl AsRef<str>) -> Reading {
        let detail = self.detail(problem.as_ref());
        Reading::Hold(Hold::on_payment(reason, &self.id, detail))
    }

    fn detail(&self, problem: &str) -> String {
        format!("Invoice {}: {problem}", self.id)
    }
}

fn already_fulfilled() -> Reading {
    Reading::Ignore("The invoice is already fulfilled.".into())
}
