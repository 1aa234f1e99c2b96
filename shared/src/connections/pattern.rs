//! Takes a player's id out of a value that another shop wrote, such as `user:123|plan:gold`.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{List, Reason};
use crate::billing::Fact;
use crate::id::PlayerId;
use crate::macros::checked_string;

const PLAYER: &str = "{player}";

checked_string! {
    /// Text in which `{player}` stands for the player's id, and each `*` for anything.
    PlayerPattern,
    accepts: |text| {
        text.len() <= 127
            && text.matches(PLAYER).count() == 1
            && !text.contains("*{player}")
            && !text.contains("{player}*")
    },
    otherwise: "must have {player} once, with no * next to it, and be at most 127 characters",
    schema: { "maxLength": 127 },
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SetPlayerPatterns {
    /// The first that fits is used. With none, `custom_id` is the player's id as it stands.
    pub patterns: List<PlayerPattern, 5>,
    pub reason: Option<Reason>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlayerPatterns(pub Vec<PlayerPattern>);

impl PlayerPattern {
    /// Each wildcard takes as little as it can, so `{player}|*` stops at the first bar.
    fn find<'a>(&self, value: &'a str) -> Option<&'a str> {
        let (before, after) = self.split_once(PLAYER)?;
        let mut pieces = before.split('*');
        let mut rest = value.strip_prefix(pieces.next()?)?;
        for piece in pieces {
            rest = rest.split_once(piece)?.1;
        }
        let Some((first, others)) = after.split_once('*') else {
            return rest.strip_suffix(after);
        };
        let (player, mut rest) = rest.split_once(first)?;
        let (middle, last) = others.rsplit_once('*').unwrap_or(("", others));
        for piece in middle.split('*') {
            rest = rest.split_once(piece)?.1;
        }
        rest.ends_with(last).then_some(player)
    }
}

impl PlayerPatterns {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn player_in(&self, value: &str) -> Option<PlayerId> {
        match self.is_empty() {
            true => value.parse().ok(),
            false => self.0.iter().find_map(|it| it.find(value)?.parse().ok()),
        }
    }

    /// A value that fits none names nobody, so its event is held. What an operator or a checkout has
    /// named is left alone.
    pub fn apply(&self, facts: &mut [Fact]) {
        for fact in facts.iter_mut().filter(|_| !self.is_empty()) {
            let named = match fact {
                Fact::Agreement(it) => &mut it.player,
                Fact::Charge(it) if it.prepaid.is_none() => &mut it.player,
                _ => continue,
            };
            *named = named.as_deref().and_then(|it| self.player_in(it));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::name;

    #[test]
    fn a_pattern_takes_the_player_out_or_does_not_fit() {
        for (pattern, value, player) in [
            ("user:{player}|*", "user:123|plan:gold|x", Some("123")),
            ("user:{player}|*", "member:123|plan:gold", None),
            ("user:{player}|*", "user:|plan:gold", None),
            ("user:{player}|*", "user:123", None),
            ("{player}|*", "318|4", Some("318")),
            ("*&u={player}&*;", "a=1&u=Zoë&b=2;", Some("Zoë")),
            ("*-{player}", "order-7-8", Some("7-8")),
            ("{player}.shop", "ada.shop", Some("ada")),
            ("{player}", "318|4", Some("318|4")),
        ] {
            let found = PlayerPatterns(vec![name(pattern)]).player_in(value);
            assert_eq!(found.as_deref(), player, "{pattern} on {value}");
        }
        for wrong in ["user:*", "{player}|{player}", "*{player}", "{player}*"] {
            assert!(wrong.parse::<PlayerPattern>().is_err(), "{wrong}");
        }
    }
}
