//! The bodies that Bursar sends to PayPal.

use serde_json::{Value, json};

use super::custom_id;
pub use super::custom_id::stand_in;
use crate::api::{ApiError, Reference};
use crate::catalogue::{Period, Plan, Product, Schedule};
use crate::checkouts::Order;
use crate::money::Money;
use crate::time::{Span, Timestamp};

/// PayPal refuses decimals in these, though ISO 4217 gives two of them some.
const WHOLE_CURRENCIES: [&str; 3] = ["HUF", "JPY", "TWD"];

/// PayPal suspends a subscription after this many cycles in a row have failed.
const FAILED_CYCLES_BEFORE_SUSPENSION: u32 = 1;

const MAX_NAME_LENGTH: usize = 127;

pub fn amount(money: Money) -> Result<Value, ApiError> {
    let (text, currency) = (money.amount(), money.currency().code());
    let value = match text.split_once('.') {
        Some((whole, "00")) if WHOLE_CURRENCIES.contains(&currency) => whole,
        Some(_) if WHOLE_CURRENCIES.contains(&currency) => {
            return Err(ApiError::conflict(format!(
                "PayPal takes only whole {currency}, not {money}."
            )));
        }
        _ if matches!(currency, "BTC" | "SATS") => {
            return Err(ApiError::conflict(
                "PayPal does not take prices in bitcoin.",
            ));
        }
        _ => &text,
    };
    Ok(json!({ "currency_code": currency, "value": value }))
}

fn short(name: &str) -> String {
    name.chars().take(MAX_NAME_LENGTH).collect()
}

/// It takes our id, so that making it again finds the one that is there.
pub fn product(product: &Product) -> Value {
    json!({ "id": product.id, "name": short(&product.name), "type": "DIGITAL" })
}

pub fn plan(plan: &Plan, product: &Product) -> Result<Value, ApiError> {
    plan_with_terms(&plan.name, &plan.terms.schedule(), &product.id)
}

/// `product` is PayPal's id for it.
pub fn plan_with_terms(name: &str, terms: &Schedule, product: &str) -> Result<Value, ApiError> {
    let trials = (terms.introductory.iter()).map(|it| ("TRIAL", it.cycle, it.times));
    let mut cycles = Vec::new();
    for (tenure, cycle, times) in trials.chain([("REGULAR", terms.regular, 0)]) {
        let (unit, count) = match cycle.period {
            Period::Day => ("DAY", 1),
            Period::Week => ("WEEK", 1),
            Period::Month => ("MONTH", 1),
            Period::Quarter => ("MONTH", 3),
            Period::Year => ("YEAR", 1),
            Period::Once => {
                return Err(ApiError::conflict(
                    "A one-off purchase needs no plan at PayPal.",
                ));
            }
        };
        let mut json = json!({
            "tenure_type": tenure,
            "sequence": cycles.len() + 1,
            "total_cycles": times,
            "frequency": { "interval_unit": unit, "interval_count": count * cycle.periods },
        });
        if !cycle.is_free() {
            json["pricing_scheme"] = json!({ "fixed_price": amount(cycle.price)? });
        }
        cycles.push(json);
    }
    let mut preferences = json!({
        // A player is locked out of a cycle that they miss, so they are not charged for it later.
        "auto_bill_outstanding": false,
        "payment_failure_threshold": FAILED_CYCLES_BEFORE_SUSPENSION,
    });
    if let Some(fee) = terms.set_up_fee {
        preferences["setup_fee"] = amount(fee)?;
    }
    Ok(json!({
        "product_id": product,
        "name": short(name),
        "status": "ACTIVE",
        "billing_cycles": cycles,
        "payment_preferences": preferences,
    }))
}

pub fn subscription(order: &Order, paypal_plan_id: &Reference) -> Value {
    json!({
        "plan_id": paypal_plan_id,
        "custom_id": custom_id::of(order),
        "application_context": experience(order, "SUBSCRIBE_NOW"),
    })
}

/// One whose cycles begin at `start`.
pub fn subscription_from(order: &Order, paypal_plan_id: &Reference, start: Timestamp) -> Value {
    let mut body = subscription(order, paypal_plan_id);
    body["start_time"] = whole_seconds(start).into();
    body
}

/// The `plan` of a subscription that is charged `terms`, on a plan with the same cycles.
pub fn overrides(terms: &Schedule) -> Result<Value, ApiError> {
    let trials = terms.introductory.iter().map(|it| (it.cycle, it.times));
    let mut cycles = Vec::new();
    for (sequence, (cycle, times)) in (1..).zip(trials.chain([(terms.regular, 0)])) {
        if !cycle.is_free() {
            let price = json!({ "fixed_price": amount(cycle.price)? });
            cycles.push(
                json!({ "sequence": sequence, "total_cycles": times, "pricing_scheme": price }),
            );
        }
    }
    let mut plan = json!({ "billing_cycles": cycles });
    if let Some(fee) = terms.set_up_fee {
        // By default PayPal would keep the subscription, and add the fee to what it is owed.
        plan["payment_preferences"] =
            json!({ "setup_fee": amount(fee)?, "setup_fee_failure_action": "CANCEL" });
    }
    Ok(plan)
}

/// PayPal takes no fractions of a second.
pub fn whole_seconds(time: Timestamp) -> String {
    time.floor(Span::seconds(1)).to_string().replace(".000", "")
}

pub fn one_off(order: &Order) -> Result<Value, ApiError> {
    Ok(json!({
        "intent": "CAPTURE",
        "purchase_units": [{
            "amount": amount(order.price)?,
            "description": short(order.name),
            "custom_id": custom_id::of(order),
            "invoice_id": order.id,
        }],
        "payment_source": { "paypal": { "experience_context": experience(order, "PAY_NOW") } },
    }))
}

fn experience(order: &Order, action: &str) -> Value {
    json!({
        "shipping_preference": "NO_SHIPPING",
        "user_action": action,
        "return_url": order.return_url,
        "cancel_url": order.cancel_url,
    })
}

/// Where the payer must go to agree, among the links of an answer.
pub fn approval_link(answer: &Value) -> Option<&str> {
    let links = answer["links"].as_array()?;
    let link = links
        .iter()
        .find(|it| it["rel"] == "approve" || it["rel"] == "payer-action")?;
    link["href"].as_str()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn amounts_are_written_as_paypal_wants_them() {
        let value = |text, currency| {
            amount(Money::parse(text, currency).unwrap())
                .ok()
                .map(|it| it["value"].clone())
        };
        assert_eq!(value("5", "USD"), Some(json!("5.00")));
        assert_eq!(value("500", "HUF"), Some(json!("500")));
        assert_eq!(value("500", "JPY"), Some(json!("500")));
        assert_eq!(value("500.50", "TWD"), None);
        assert_eq!(value("1", "BTC"), None);
    }
}
