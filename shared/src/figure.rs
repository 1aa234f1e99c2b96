//! An exact decimal number in a setting: a rate, a ratio or an amount.

use std::borrow::Cow;
use std::fmt;

use rust_decimal::Decimal;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::money::Money;

/// From 0 to `MAX`, with up to 8 places. It is read from a number or a string, and written as a string.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "Value", into = "String")]
pub struct Figure<const MAX: u64 = 1_000_000_000_000_000>(Decimal);

/// A share: `0.05` is five in a hundred.
pub type Rate = Figure<1>;

impl<const MAX: u64> TryFrom<Value> for Figure<MAX> {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        let text = value
            .as_str()
            .map_or_else(|| value.to_string(), |it| it.trim().to_owned());
        let number = Decimal::from_str_exact(&text)
            .or_else(|_| Decimal::from_scientific(&text))
            .ok();
        (number.map(|it| it.normalize()))
            .filter(|it| (Decimal::ZERO..=MAX.into()).contains(it) && it.scale() <= 8)
            .map(Self)
            .ok_or_else(|| {
                format!("must be a number from 0 to {MAX}, with at most 8 decimal places")
            })
    }
}

impl<const MAX: u64> From<Figure<MAX>> for String {
    fn from(figure: Figure<MAX>) -> Self {
        figure.to_string()
    }
}

impl<const MAX: u64> fmt::Display for Figure<MAX> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl From<Money> for Figure {
    fn from(money: Money) -> Self {
        Self(Decimal::from_str_exact(&money.amount()).unwrap_or_default())
    }
}

impl From<u32> for Figure {
    fn from(number: u32) -> Self {
        Self(number.into())
    }
}

impl Rate {
    /// Rounded down to a whole minor unit.
    pub fn of(self, money: Money) -> Money {
        let share =
            i128::from(money.minor_units()) * self.0.mantissa() / 10_i128.pow(self.0.scale());
        money.portion(share as i64)
    }
}

impl<const MAX: u64> JsonSchema for Figure<MAX> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("FigureTo{MAX}").into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "pattern": "^[0-9]+(\\.[0-9]{1,8})?$" })
    }
}
