//! The bodies that Bursar sends to PayPal.

use serde_json::{Value, json};

use super::custom_id;
use crate::api::{ApiError, Reference};
use crate::catalogue::{Period, Plan, Product};
use crate::checkouts::Order;
use crate::money::Money;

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
    let (unit, count) = match plan.terms.period {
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
    let mut cycles = Vec::new();
    if plan.terms.trial_days > 0 {
        cycles.push(json!({
            "tenure_type": "TRIAL",
            "sequence": 1,
            "total_cycles": 1,
            "frequency": { "interval_unit": "DAY", "interval_count": plan.terms.trial_days },
        }));
    }
    cycles.push(json!({
        "tenure_type": "REGULAR",
        "sequence": cycles.len() + 1,
        "total_cycles": 0,
        "frequency": { "interval_unit": unit, "interval_count": count },
        "pricing_scheme": { "fixed_price": amount(plan.terms.price)? },
    }));
    Ok(json!({
        "product_id": product.id,
        "name": short(&plan.name),
        "status": "ACTIVE",
        "billing_cycles": cycles,
        "payment_preferences": {
            // Each sale buys one period, so a missed one must not be added to the next.
            "auto_bill_outstanding": false,
            "payment_failure_threshold": FAILED_CYCLES_BEFORE_SUSPENSION,
        },
    }))
}

pub fn subscription(order: &Order, paypal_plan_id: &Reference) -> Value {
    json!({
        "plan_id": paypal_plan_id,
        "custom_id": custom_id::of(order),
        "application_context": experience(order, "SUBSCRIBE_NOW"),
    })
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
