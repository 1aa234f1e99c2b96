//! Reads fees, tax and the payer's country, wherever PayPal puts them.

use serde_json::Value;

use super::resource::{money, reference, time};
use crate::api::Reference;
use crate::billing::{CountrySource, Fact, PayerCountry, PaymentDetail};
use crate::money::Money;
use crate::time::Timestamp;

/// From a sale, a capture, or a line of a subscription's transactions. A pending one has no fee yet.
pub fn of_payment(json: &Value, payment: &Reference) -> Vec<Fact> {
    let listed = &json["amount_with_breakdown"];
    let fee = money(&json["transaction_fee"])
        .or_else(|| money(&json["seller_receivable_breakdown"]["paypal_fee"]))
        .or_else(|| money(&listed["fee_amount"]));
    let tax_of_sale = || {
        let amount = &json["amount"];
        Money::parse(
            amount["details"]["tax"].as_str()?,
            amount["currency"].as_str()?,
        )
        .ok()
    };
    let tax = (money(&listed["tax_amount"]).or_else(tax_of_sale)).filter(is_positive);
    let details = [fee.map(PaymentDetail::Fee), tax.map(PaymentDetail::Tax)];
    details
        .into_iter()
        .flatten()
        .map(|it| it.of(payment))
        .collect()
}

/// The part of the fee that a refund gave back, if it gave any.
pub(super) fn of_refund(json: &Value, refund: &Reference, payment: &Reference) -> Option<Fact> {
    let amount = money(&json["refund_from_transaction_fee"])
        .or_else(|| money(&json["seller_payable_breakdown"]["paypal_fee"]))
        .filter(is_positive)?;
    let refund = refund.clone();
    Some(PaymentDetail::FeeReturned { refund, amount }.of(payment))
}

/// A body can have its movements under both names, and they are the same.
pub(super) fn of_dispute(json: &Value, payment: &Reference, told_at: Timestamp) -> Vec<Fact> {
    let listed = ["fund_movements", "money_movements"]
        .into_iter()
        .find_map(|name| json[name].as_array().filter(|it| !it.is_empty()));
    let fee = |it: &Value| {
        let reason =
            (it["reason"].as_str()).filter(|it| ["DISPUTE_FEE", "CHARGEBACK_FEE"].contains(it))?;
        let (way, amount) = (it["type"].as_str()?, money(&it["amount"])?);
        let sign = match way {
            _ if it["affected_party"] != "SELLER" && it["party"] != "SELLER" => return None,
            "DEBIT" => 1,
            "CREDIT" => -1,
            _ => return None,
        };
        let detail = PaymentDetail::DisputeFee {
            at: time(&it["initiated_time"]).unwrap_or(told_at),
            dispute: reference(&json["dispute_id"])?,
            name: format!("{reason}.{way}").parse().ok()?,
            amount: Money::new(sign * amount.minor_units(), amount.currency()).ok()?,
        };
        Some(detail.of(payment))
    };
    listed.into_iter().flatten().filter_map(fee).collect()
}

/// From an order, a subscription, or a line of Transaction Search.
pub fn country_in(json: &Value) -> Option<PaymentDetail> {
    use CountrySource::{Account, ShippingAddress};
    let places = [
        ("/payment_source/paypal/address/country_code", Account),
        ("/payer/address/country_code", Account),
        ("/payer_info/country_code", Account),
        (
            "/subscriber/shipping_address/address/country_code",
            ShippingAddress,
        ),
    ];
    places.into_iter().find_map(|(place, source)| {
        // PayPal has a code of its own for China's payments abroad.
        let code = json
            .pointer(place)?
            .as_str()?
            .replace("C2", "CN")
            .parse()
            .ok()?;
        Some(PaymentDetail::Country(PayerCountry { source, code }))
    })
}

fn is_positive(amount: &Money) -> bool {
    amount.minor_units() > 0
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::testing::{at, name, usd};

    #[test]
    fn each_shape_of_a_payment_gives_its_fee_and_tax() {
        let v2 = |value| json!({ "value": value, "currency_code": "USD" });
        let (fee, tax) = (
            PaymentDetail::Fee(usd("0.45")),
            PaymentDetail::Tax(usd("1")),
        );
        let sale = json!({
            "amount": { "total": "6.00", "currency": "USD", "details": { "tax": "1.00" } },
            "transaction_fee": { "value": "0.45", "currency": "USD" },
        });
        let capture = json!({ "seller_receivable_breakdown": { "paypal_fee": v2("0.45") } });
        let listed = json!({ "amount_with_breakdown": { "fee_amount": v2("0.45"), "tax_amount": v2("0.00") } });
        for (json, details) in [
            (sale, vec![fee.clone(), tax]),
            (capture, vec![fee.clone()]),
            (listed, vec![fee]),
            (json!({ "transaction_fee": { "value": "a lot" } }), vec![]),
        ] {
            let expected = Vec::from_iter(details.into_iter().map(|it| it.of(&name("S"))));
            assert_eq!(of_payment(&json, &name("S")), expected, "{json}");
        }
    }

    #[test]
    fn only_the_sellers_fees_of_a_dispute_count_and_from_one_list() {
        let movement = |party, way, reason| {
            let amount = json!({ "value": "15.00", "currency_code": "USD" });
            json!({ "affected_party": party, "type": way, "reason": reason, "amount": amount })
        };
        let movements = json!([
            movement("SELLER", "DEBIT", "DISPUTE_FEE"),
            movement("SELLER", "CREDIT", "DISPUTE_FEE"),
            movement("SELLER", "DEBIT", "DISPUTE_SETTLEMENT"),
            movement("BUYER", "DEBIT", "CHARGEBACK_FEE"),
        ]);
        let json =
            json!({ "dispute_id": "D", "money_movements": movements, "fund_movements": movements });
        let fee = |way, amount| {
            let detail = PaymentDetail::DisputeFee {
                at: at("2026-04-01"),
                dispute: name("D"),
                name: name(&format!("DISPUTE_FEE.{way}")),
                amount: usd(amount),
            };
            detail.of(&name("S"))
        };
        assert_eq!(
            of_dispute(&json, &name("S"), at("2026-04-01")),
            [fee("DEBIT", "15"), fee("CREDIT", "-15")]
        );
    }

    #[test]
    fn a_country_comes_with_its_source() {
        let found = |source, code| {
            Some(PaymentDetail::Country(PayerCountry {
                source,
                code: name(code),
            }))
        };
        let address = |code| json!({ "address": { "country_code": code } });
        let order = json!({ "payment_source": { "paypal": address("C2") } });
        assert_eq!(country_in(&order), found(CountrySource::Account, "CN"));
        let subscription = json!({ "subscriber": { "shipping_address": address("DE") } });
        assert_eq!(
            country_in(&subscription),
            found(CountrySource::ShippingAddress, "DE")
        );
        assert_eq!(country_in(&json!({ "payer": address("Germany") })), None);
    }
}
