//! A file of PayPal subscriptions that were sold before Bursar.

use crate::api::{ApiError, Reference};
use crate::id::PlayerId;
use crate::imports::{Column, Rows, player_id, read_rows};

const COLUMNS: [Column; 2] = [
    &[
        "subscription_id",
        "paypal_subscription_id",
        "subscription",
        "profile_id",
        "id",
    ],
    &["player", "player_id", "custom_id"],
];

pub fn read_subscriptions(file: &[u8]) -> Result<Rows<(Reference, Option<PlayerId>)>, ApiError> {
    read_rows(file, COLUMNS, parse, |(id, _)| id.to_string())
}

fn parse([id, player]: [Option<String>; 2]) -> Result<(Reference, Option<PlayerId>), String> {
    let id = id.ok_or("It has no subscription id.")?.to_uppercase();
    let id = (id.parse().ok().filter(|_| id.starts_with("I-")))
        .ok_or("Its subscription id is not one of PayPal's, which start with I-.")?;
    Ok((id, player.map(player_id).transpose()?))
}
