//! What a payment's movements must add up to. It follows from the facts alone, so whatever order they
//! come in, booking the difference ends with the same books.

use std::collections::BTreeMap;

use serde::Serialize;

use super::MovementKind;
use crate::api::{Code, Reference};
use crate::billing::{Coins, Fact, PayerCountry, PaymentDetail, PaymentState, Return};
use crate::id::{PaymentId, PlayerId};
use crate::money::{Currency, Money};
use crate::providers::{Fees, Provider};
use crate::time::Timestamp;

/// Amounts are in minor units of `currency`.
#[derive(Debug, Serialize)]
pub struct Booking<'a> {
    pub id: PaymentId,
    pub reference: &'a Reference,
    pub provider: Provider,
    pub subscription: Option<&'a str>,
    pub player: Option<&'a PlayerId>,
    pub plan: Option<&'a Code>,
    pub currency: Currency,
    pub amount: i64,
    pub stated_tax: Option<i64>,
    pub coins: Option<&'a Coins>,
    pub country: Option<&'a PayerCountry>,
    /// Its provider can tell of a fee or of coins that are not known yet.
    pub is_worth_a_look: bool,
    pub lines: Vec<Line<'a>>,
}

/// One part of a payment's story.
#[derive(Debug, PartialEq, Eq, Serialize)]
pub struct Line<'a> {
    pub key: String,
    pub kind: MovementKind,
    pub at: Timestamp,
    pub reference: &'a Reference,
    pub gross: i64,
    /// `None` is not known.
    pub fee: Option<i64>,
}

impl<'a> Booking<'a> {
    /// `facts` are the payment's, in their own order. A refund whose time no fact gives is dated
    /// `noticed_at`, or without that by the payment.
    pub fn of(
        id: PaymentId,
        provider: Provider,
        payment: &'a PaymentState,
        facts: &[&'a Fact],
        noticed_at: Option<Timestamp>,
    ) -> Self {
        let told = Told::of(payment.amount.currency(), facts);
        let can = provider.capabilities();
        let fee = told.fee.or((can.fees == Fees::None).then_some(0));
        let amount = payment.amount.minor_units();
        let mut lines = Vec::new();
        if payment.status.was_received() {
            lines.push(Line {
                key: "sale".into(),
                kind: MovementKind::Sale,
                at: payment.paid_at,
                reference: &payment.reference,
                gross: amount,
                fee,
            });
            let undated = noticed_at.unwrap_or(payment.paid_at);
            let returns = payment.returns(facts).into_iter();
            lines.extend(returns.map(|it| told.line_of(it, undated)));
            lines.extend(told.dispute_fees.into_values());
        }
        Self {
            id,
            reference: &payment.reference,
            provider,
            subscription: payment.subscription_reference.as_deref(),
            player: payment.player.as_ref(),
            plan: payment.plan.as_ref(),
            currency: payment.amount.currency(),
            amount,
            stated_tax: told.tax.filter(|it| (1..=amount).contains(it)),
            coins: told.coins,
            country: told.country,
            is_worth_a_look: (fee.is_none() && can.fees == Fees::Stated)
                || (told.coins.is_none() && can.states_coins),
            lines,
        }
    }
}

/// An amount in another currency than the payment's cannot be added to it, and so stays unknown.
#[derive(Default)]
struct Told<'a> {
    fee: Option<i64>,
    tax: Option<i64>,
    coins: Option<&'a Coins>,
    country: Option<&'a PayerCountry>,
    fees_returned: BTreeMap<&'a Reference, i64>,
    dispute_fees: BTreeMap<String, Line<'a>>,
}

impl<'a> Told<'a> {
    fn of(currency: Currency, facts: &[&'a Fact]) -> Self {
        let is_own = |it: &Money| it.currency() == currency;
        let mut told = Self::default();
        for fact in facts {
            let Fact::Particular(particular) = fact else {
                continue;
            };
            match &particular.detail {
                PaymentDetail::Fee(it) if is_own(it) => told.fee = Some(it.minor_units()),
                PaymentDetail::Tax(it) if is_own(it) => told.tax = Some(it.minor_units()),
                PaymentDetail::Coins(it) => told.coins = Some(it),
                PaymentDetail::Country(it) => _ = told.country.get_or_insert(it),
                PaymentDetail::FeeReturned { refund, amount } if is_own(amount) => {
                    told.fees_returned.insert(refund, amount.minor_units());
                }
                // Every later event about the dispute lists its fees again.
                PaymentDetail::DisputeFee {
                    at,
                    dispute,
                    name,
                    amount,
                } if is_own(amount) => {
                    let key = format!("fee:{dispute}:{name}");
                    let line = told.dispute_fees.entry(key.clone()).or_insert(Line {
                        key,
                        kind: MovementKind::Fee,
                        at: *at,
                        reference: dispute,
                        gross: 0,
                        fee: None,
                    });
                    line.fee = Some(amount.minor_units());
                }
                _ => {}
            }
        }
        told
    }

    fn line_of(&self, step: Return<'a>, undated: Timestamp) -> Line<'a> {
        let kind = match step.minor_units {
            ..0 => MovementKind::Reinstatement,
            _ if step.is_refund => MovementKind::Refund,
            _ => MovementKind::Chargeback,
        };
        let fee_returned = (self.fees_returned.get(step.reference)).filter(|_| step.is_refund);
        Line {
            key: step.key,
            kind,
            at: step.at.unwrap_or(undated),
            reference: step.reference,
            gross: -step.minor_units,
            // Providers keep their fee unless they say otherwise.
            fee: Some(-fee_returned.unwrap_or(&0)),
        }
    }
}
