//! Reads one of PayPal's plans.

use std::collections::BTreeMap;

use serde_json::Value;

use super::resource::{money, reference};
use crate::catalogue::{Cycle, Introduction, Mapping, Period, Schedule};
use crate::money::Money;

impl Mapping {
    /// With what `GET /v1/billing/plans/{id}` answered.
    pub fn read_at_paypal(&self, plan: &Value) -> Self {
        let Some(terms) = read_schedule(plan) else {
            return self
                .unread_because("Its price is not a fixed one, or it has no regular cycle.");
        };
        Self {
            terms: Some(terms),
            product: reference(&plan["product_id"]),
            is_closed: matches!(plan["status"].as_str(), Some("INACTIVE" | "CREATED")),
            problem: None,
            ..self.clone()
        }
    }

    /// Terms that were read earlier stand.
    pub fn unread_because(&self, problem: &str) -> Self {
        Self {
            problem: Some(problem.to_owned()),
            ..self.clone()
        }
    }
}

/// From a plan, or from the `plan` of a subscription, which has its overrides too.
pub fn read_schedule(plan: &Value) -> Option<Schedule> {
    let cycles: BTreeMap<_, _> = (plan["billing_cycles"].as_array()?.iter().enumerate())
        .map(|(place, it)| ((it["sequence"].as_u64(), place), it))
        .collect();
    let price_of = |json: &Value| money(&json["pricing_scheme"]["fixed_price"]);
    let is_regular = |json: &Value| json["tenure_type"] == "REGULAR";
    let regular = cycles.values().find(|it| is_regular(it))?;
    let regular = cycle(regular, price_of(regular)?)?;
    let free = Money::zero(regular.price.currency());
    let introductory = cycles.values().filter(|it| !is_regular(it)).map(|json| {
        Some(Introduction {
            cycle: cycle(json, price_of(json).unwrap_or(free))?,
            times: count(&json["total_cycles"])?,
        })
    });
    Some(Schedule {
        set_up_fee: money(&plan["payment_preferences"]["setup_fee"])
            .filter(|it| it.minor_units() > 0),
        introductory: introductory.collect::<Option<_>>()?,
        regular,
    })
}

fn cycle(json: &Value, price: Money) -> Option<Cycle> {
    let frequency = &json["frequency"];
    let period = match frequency["interval_unit"].as_str()?.to_uppercase().as_str() {
        "DAY" => Period::Day,
        "WEEK" => Period::Week,
        "MONTH" => Period::Month,
        "YEAR" => Period::Year,
        _ => return None,
    };
    Some(Cycle {
        price,
        period,
        periods: count(&frequency["interval_count"])?,
    })
}

/// PayPal's default is 1, and its most 999.
fn count(json: &Value) -> Option<u32> {
    let count = if json.is_null() { 1 } else { json.as_u64()? };
    (1..=999).contains(&count).then_some(count as u32)
}
