//! How a player is named to PayPal, whose `custom_id` takes 1 to 127 printable ASCII characters.
//!
//! Not every id could be encoded in that space. One that does not fit is replaced by a stand-in,
//! which names no player: the checkout does.

use crate::checkouts::Order;
use crate::id::{CheckoutId, PlayerId};

const MAX_LENGTH: usize = 127;
const STAND_IN: &str = "bursar:";

pub fn of(order: &Order) -> String {
    if fits(order.player) {
        order.player.to_string()
    } else {
        stand_in(order)
    }
}

pub fn stand_in(order: &Order) -> String {
    format!("{STAND_IN}{}", order.id)
}

pub fn player_in(custom_id: &str) -> Option<PlayerId> {
    custom_id.parse().ok().filter(|_| !is_stand_in(custom_id))
}

pub fn is_stand_in(custom_id: &str) -> bool {
    (custom_id.strip_prefix(STAND_IN)).is_some_and(|id| id.parse::<CheckoutId>().is_ok())
}

fn fits(player: &str) -> bool {
    let is_printable = player.bytes().all(|byte| matches!(byte, b' '..=b'~'));
    is_printable && player.len() <= MAX_LENGTH && !is_stand_in(player)
}
