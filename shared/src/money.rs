//! Money: an integer count of minor units, with its currency.

use std::borrow::Cow;
use std::fmt;

use rust_decimal::Decimal;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::api::ApiError;

/// D1 and JavaScript round larger integers without a word.
pub const MAX_MINOR_UNITS: i64 = (1 << 53) - 1;

/// One provider or another takes no fractions of these, though ISO 4217 gives them some.
const WHOLE_AT_A_PROVIDER: [&str; 4] = ["ARS", "COP", "HUF", "TWD"];

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum MoneyError {
    #[error(
        "the currency must be an ISO 4217 code in capitals, BTC or SATS, or UNITS for a wallet"
    )]
    UnknownCurrency,
    #[error("the amount must be a decimal number in a string, such as \"5.00\"")]
    NotANumber,
    #[error("{0} has {places} decimal places", places = .0.decimals)]
    TooPrecise(Currency),
    #[error("the amount is too large")]
    TooLarge,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Currency {
    code: &'static str,
    decimals: u32,
}

impl Currency {
    pub const USD: Self = Self {
        code: "USD",
        decimals: 2,
    };

    /// A brand's own currency, such as gems. The wallet that holds them says what they are.
    pub const UNITS: Self = Self {
        code: "UNITS",
        decimals: 0,
    };

    pub fn parse(code: &str) -> Result<Self, MoneyError> {
        let (code, decimals) = match code {
            "BTC" => ("BTC", 8),
            "SATS" => ("SATS", 0),
            "UNITS" => return Ok(Self::UNITS),
            _ => iso_currency::Currency::from_code(code)
                .and_then(|iso| Some((iso.code(), iso.exponent()?.into())))
                .ok_or(MoneyError::UnknownCurrency)?,
        };
        Ok(Self { code, decimals })
    }

    pub fn code(self) -> &'static str {
        self.code
    }

    pub fn decimals(self) -> u32 {
        self.decimals
    }

    /// In minor units, the least that every provider can charge.
    pub fn least_charge(self) -> i64 {
        match WHOLE_AT_A_PROVIDER.contains(&self.code) {
            true => 10_i64.pow(self.decimals),
            false => 1,
        }
    }
}

impl Serialize for Currency {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.code)
    }
}

impl<'de> Deserialize<'de> for Currency {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::parse(&String::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

impl JsonSchema for Currency {
    fn schema_name() -> Cow<'static, str> {
        "Currency".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "pattern": "^([A-Z]{3}|SATS|UNITS)$" })
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "WrittenMoney", into = "WrittenMoney")]
pub struct Money {
    currency: Currency,
    minor_units: i64,
}

impl Money {
    pub fn new(minor_units: i64, currency: Currency) -> Result<Self, MoneyError> {
        if !(-MAX_MINOR_UNITS..=MAX_MINOR_UNITS).contains(&minor_units) {
            return Err(MoneyError::TooLarge);
        }
        Ok(Self {
            currency,
            minor_units,
        })
    }

    /// Reads `5`, `5.0` and `5.000` alike, and refuses what would need rounding.
    pub fn parse(amount: &str, currency: &str) -> Result<Self, MoneyError> {
        let currency = Currency::parse(currency)?;
        // `Decimal` alone would also take `1_000`, `+5` and `.5`.
        let digits = amount.strip_prefix('-').unwrap_or(amount);
        let is_plain = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
        if !digits.splitn(2, '.').all(is_plain) {
            return Err(MoneyError::NotANumber);
        }
        let value = Decimal::from_str_exact(amount)
            .map_err(|_| MoneyError::TooLarge)?
            .normalize();
        let missing_places = currency
            .decimals
            .checked_sub(value.scale())
            .ok_or(MoneyError::TooPrecise(currency))?;
        let minor_units = value.mantissa() * 10_i128.pow(missing_places);
        Self::new(
            minor_units.try_into().map_err(|_| MoneyError::TooLarge)?,
            currency,
        )
    }

    pub fn zero(currency: Currency) -> Self {
        Self {
            currency,
            minor_units: 0,
        }
    }

    pub fn check_positive(self, field: &str) -> Result<(), ApiError> {
        if self.minor_units <= 0 {
            return Err(ApiError::field(field, "must be more than zero"));
        }
        Ok(())
    }

    /// For what a provider is to charge.
    pub fn check_payable(self, field: &str) -> Result<(), ApiError> {
        if self.currency == Currency::UNITS {
            return Err(ApiError::field(
                field,
                "must be money, and UNITS are only for wallets",
            ));
        }
        self.check_positive(field)
    }

    pub fn minor_units(self) -> i64 {
        self.minor_units
    }

    pub fn currency(self) -> Currency {
        self.currency
    }

    pub fn abs(self) -> Self {
        Self {
            minor_units: self.minor_units.abs(),
            ..self
        }
    }

    /// The part of this amount that `minor_units` covers: from nothing to all of it.
    pub fn portion(self, minor_units: i64) -> Self {
        Self {
            minor_units: minor_units.min(self.minor_units).max(0),
            ..self
        }
    }

    /// Such as `5.00`.
    pub fn amount(self) -> String {
        Decimal::new(self.minor_units, self.currency.decimals).to_string()
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.amount(), self.currency)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenMoney {
    amount: String,
    currency: String,
}

impl TryFrom<WrittenMoney> for Money {
    type Error = MoneyError;

    fn try_from(written: WrittenMoney) -> Result<Self, MoneyError> {
        Self::parse(&written.amount, &written.currency)
    }
}

impl From<Money> for WrittenMoney {
    fn from(money: Money) -> Self {
        Self {
            amount: money.amount(),
            currency: money.currency.to_string(),
        }
    }
}

impl JsonSchema for Money {
    fn schema_name() -> Cow<'static, str> {
        "Money".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "type": "object",
            "properties": {
                "amount": { "type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?$" },
                "currency": { "type": "string", "description": "ISO 4217, BTC or SATS. A wallet can also hold UNITS, the brand's own." },
            },
            "required": ["amount", "currency"],
            "additionalProperties": false,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_each_currency_at_its_own_precision() {
        for (amount, currency, minor_units, written) in [
            ("5", "USD", 500, "5.00 USD"),
            ("5.0", "USD", 500, "5.00 USD"),
            ("5.00000000", "USD", 500, "5.00 USD"),
            ("-0.01", "EUR", -1, "-0.01 EUR"),
            ("500", "JPY", 500, "500 JPY"),
            ("1.234", "KWD", 1234, "1.234 KWD"),
            ("0.0000002", "BTC", 20, "0.00000020 BTC"),
        ] {
            let money = Money::parse(amount, currency).unwrap();
            assert_eq!(money.minor_units(), minor_units);
            assert_eq!(money.to_string(), written);
        }
    }

    #[test]
    fn refuses_what_it_cannot_hold_exactly() {
        let cause = |amount, currency| Money::parse(amount, currency).unwrap_err().to_string();
        assert_eq!(cause("5.001", "USD"), "USD has 2 decimal places");
        assert_eq!(cause("9007199254740992", "JPY"), "the amount is too large");
        assert!(Money::parse("9007199254740991", "JPY").is_ok());
        assert_eq!(Money::parse("5", "usd"), Err(MoneyError::UnknownCurrency));
        assert_eq!(
            Money::parse(&"9".repeat(28), "BTC"),
            Err(MoneyError::TooLarge)
        );
        for amount in ["", "-", "1_000", "+5", ".5", "5.", "1e3", "5,00", "1.2.3"] {
            assert_eq!(Money::parse(amount, "USD"), Err(MoneyError::NotANumber));
        }
    }
}
