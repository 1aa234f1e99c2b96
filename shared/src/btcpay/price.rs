//! Whether an invoice is for a plan's price, which BTCPay rounds to its own number of decimals.

use crate::money::Money;

/// BTCPay has no decimals for these, where ISO 4217 has two.
const WHOLE_AT_BTCPAY: [&str; 2] = ["ARS", "COP"];

/// `ordered` is the price that Bursar asked BTCPay for, if it made the invoice. Any rounding of
/// that is BTCPay's own, whatever its version's list of currencies says.
pub(super) fn is_for(price: Money, invoiced: Money, ordered: Option<Money>) -> bool {
    let currency = price.currency();
    let may_be_rounded = ordered == Some(price) || WHOLE_AT_BTCPAY.contains(&currency.code());
    let dropped_decimals = if may_be_rounded {
        currency.decimals()
    } else {
        0
    };
    let difference = (invoiced.minor_units() - price.minor_units()).abs();
    invoiced.currency() == currency
        && (invoiced.minor_units() > 0 || difference == 0)
        && (0..=dropped_decimals)
            .map(|dropped| 10_i64.pow(dropped))
            .any(|step| invoiced.minor_units() % step == 0 && 2 * difference <= step)
}
