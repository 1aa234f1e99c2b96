//! Which refusals of a capture concern one order, and which the owner's account.

/// Besides those that start with `PAYEE_`. The last gives no cause at all.
const NOT_THE_PAYERS: [&str; 4] = [
    "NOT_ENABLED_FOR_CARD_PROCESSING",
    "PERMISSION_DENIED",
    "TRANSACTION_RECEIVING_LIMIT_EXCEEDED",
    "UNPROCESSABLE_ENTITY",
];

/// Whether PayPal would not take this payment, though it may well take the next.
pub fn is_decline(status: u16, issue: &str) -> bool {
    status == 422 && !issue.starts_with("PAYEE_") && !NOT_THE_PAYERS.contains(&issue)
}
