//! One PayPal subscription to a monthly plan, from the bodies of its events to the entitlement.

use bursar_shared::billing::{
    Books, Entitlement, Fact, PaymentState, Revision, SubscriptionRecord,
};
use bursar_shared::catalogue::NewPlan;
use bursar_shared::providers::Provider;
use bursar_shared::time::Timestamp;
use bursar_shared::webhooks::{Hold, Reading};
use bursar_shared::{id, paypal};
use serde_json::{Value, json};

use crate::support::{PLAYER, read, start, usd};

pub const TIER: &str = "citizen";

pub struct Shop {
    pub now: Timestamp,
    books: Books,
    /// The subscription as PayPal would show it now.
    pub at_paypal: Value,
}

impl Shop {
    /// PayPal has the subscription, and has told nothing of it yet.
    pub fn open(now: Timestamp) -> Self {
        let plan: NewPlan = read(json!({
            "code": TIER,
            "product": "galaxy",
            "tier": TIER,
            "price": usd("5"),
            "period": "month",
            "grace_days": 7,
            "paypal_plan_id": "P-CITIZEN",
        }));
        Self {
            now,
            books: Books {
                plans: vec![plan.to_plan([0; 12].into(), start()).unwrap()],
                ..Books::default()
            },
            at_paypal: json!({
                "id": "I-1",
                "plan_id": "P-CITIZEN",
                "custom_id": PLAYER,
                "start_time": now,
                "create_time": now,
            }),
        }
    }

    /// Active, and paid for one month by the sale `first`.
    pub fn subscribed(now: Timestamp) -> Self {
        let mut shop = Self::open(now);
        shop.becomes("ACTIVE");
        shop.pay("first");
        shop
    }

    /// Gives what the event waits for, if it does.
    pub fn receive(&mut self, event_type: &str, resource: Value) -> Option<Hold> {
        let event = json!({ "event_type": event_type, "resource": resource });
        match paypal::read_event(&event, self.now) {
            Reading::Facts(facts) => self.record(&facts),
            Reading::Hold(hold) => Some(hold),
            _ => panic!("{event_type} was ignored"),
        }
    }

    pub fn record(&mut self, facts: &[Fact]) -> Option<Hold> {
        let update = self.books.post(facts);
        self.books.facts.extend(update.new_facts);
        for Revision { after, .. } in update.subscriptions {
            self.books.subscriptions = vec![after];
        }
        for Revision { after, .. } in update.payments {
            (self.books.payments).retain(|it| it.reference != after.reference);
            self.books.payments.push(after);
        }
        update.hold
    }

    pub fn becomes(&mut self, status: &str) {
        self.at_paypal["status"] = json!(status);
        self.at_paypal["status_update_time"] = json!(self.now);
        self.report(if status == "ACTIVE" {
            "ACTIVATED"
        } else {
            status
        });
    }

    pub fn fail_renewal(&mut self) {
        self.at_paypal["billing_info"]["last_failed_payment"] = json!({ "time": self.now });
        self.report("PAYMENT.FAILED");
    }

    fn report(&mut self, change: &str) {
        self.at_paypal["update_time"] = json!(self.now);
        let event_type = format!("BILLING.SUBSCRIPTION.{change}");
        assert!(self.receive(&event_type, self.at_paypal.clone()).is_none());
    }

    pub fn sale(&self, id: &str) -> Value {
        json!({
            "id": id,
            "billing_agreement_id": "I-1",
            "amount": { "total": "5.00", "currency": "USD" },
            "create_time": self.now,
        })
    }

    pub fn pay(&mut self, id: &str) -> Option<Hold> {
        let last_payment = json!({ "time": self.now, "amount": { "value": "5.00" } });
        self.at_paypal["billing_info"] = json!({ "last_payment": last_payment });
        self.receive("PAYMENT.SALE.COMPLETED", self.sale(id))
    }

    pub fn refund(&mut self, id: &str, sale: &str, amount: &str) -> Option<Hold> {
        let amount = json!({ "total": amount, "currency": "USD" });
        let refund = json!({ "id": id, "sale_id": sale, "amount": amount });
        self.receive("PAYMENT.SALE.REFUNDED", refund)
    }

    pub fn payment(&self, sale: &str) -> PaymentState {
        let mut payments = self.books.payments.iter();
        payments.find(|it| *it.reference == *sale).unwrap().clone()
    }

    pub fn entitlement(&self) -> Entitlement {
        let records = (self.books.subscriptions.iter()).map(|state| SubscriptionRecord {
            id: id::derive(&[&state.reference]),
            provider: Provider::PayPal,
            state: state.clone(),
            plan: self.books.plans[0].clone(),
            created_at: start(),
        });
        Entitlement::of(
            read(PLAYER),
            Default::default(),
            records.collect(),
            self.now,
        )
    }

    #[track_caller]
    pub fn assert_paid_through(&self, end: Timestamp) {
        self.assert_standing(true, TIER, Some(end));
    }

    #[track_caller]
    pub fn assert_lapsed_since(&self, end: Timestamp) {
        self.assert_standing(false, "free", Some(end));
    }

    #[track_caller]
    pub fn assert_never_paid(&self) {
        self.assert_standing(false, "free", None);
    }

    #[track_caller]
    fn assert_standing(&self, active: bool, tier: &str, paid_through: Option<Timestamp>) {
        let found = self.entitlement();
        assert_eq!(
            (found.active, &*found.tier, found.paid_through),
            (active, tier, paid_through)
        );
    }
}
