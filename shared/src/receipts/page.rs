//! A receipt as one page that loads nothing and prints as it is.

use rust_decimal::Decimal;

use super::{PaymentReceipt, ReceiptKind};
use crate::books::BooksPolicy;
use crate::figure::Rate;
use crate::money::Money;

/// In the page itself, so that it holds for a saved copy too.
const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

impl PaymentReceipt {
    pub fn to_html(&self, brand_name: &str, policy: &BooksPolicy) -> String {
        let (title, total) = match self.kind {
            ReceiptKind::Receipt => ("Receipt", "Total paid"),
            ReceiptKind::CreditNote => ("Credit note", "Total refunded"),
        };
        let title = format!("{title} {}", self.number);
        let void = match self.is_void {
            true => "<p class=\"void\">Void. This document no longer stands.</p>",
            false => "",
        };
        let name = escaped(policy.seller_name.as_deref().unwrap_or(brand_name));
        let tax_id = (policy.seller_tax_id.as_ref()).map(|it| format!("Tax ID: {it}"));
        let seller: String = [policy.seller_address.as_deref(), tax_id.as_deref()]
            .into_iter()
            .flatten()
            .map(|it| format!("\n{}", escaped(it)))
            .collect();
        let note = (policy.receipt_note.as_ref())
            .map(|it| format!("<p class=\"note\">{}</p>", escaped(it)))
            .unwrap_or_default();
        format!(
            "<!doctype html><html lang=\"en\"><head><meta charset=\"utf-8\">\
             <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\
             <meta name=\"robots\" content=\"noindex\">\
             <title>{title}</title><style>{style}</style></head><body><main><h1>{title}</h1>{void}\
             <p><strong>{name}</strong>{seller}</p><dl>{facts}</dl>\
             <table><tbody>{rows}</tbody><tfoot>{total}</tfoot></table>{note}</main></body></html>",
            style = include_str!("page.css"),
            facts = self.facts(),
            rows = self.rows(),
            total = row(total, self.amount),
        )
    }

    fn facts(&self) -> String {
        let facts = [
            ("Date", Some(&*self.date)),
            ("For receipt", self.credits.as_deref()),
            ("Player", self.player.as_deref()),
            ("Country", self.country.as_deref()),
            ("Through", Some(self.provider.title())),
            ("Reference", Some(&*self.reference)),
        ];
        let fact = |(name, value): (&str, Option<&str>)| {
            Some(format!("<dt>{name}</dt><dd>{}</dd>", escaped(value?)))
        };
        facts.into_iter().filter_map(fact).collect()
    }

    fn rows(&self) -> String {
        let Some(tax) = self.tax else {
            return row(&self.description, self.amount);
        };
        let before_tax = (self.amount).portion(self.amount.minor_units() - tax.minor_units());
        let rate = self.tax_rate.map(|it| format!(" at {}%", percent(it)));
        row(&self.description, before_tax) + &row(&format!("Tax{}", rate.unwrap_or_default()), tax)
    }
}

fn row(name: &str, amount: Money) -> String {
    format!(
        "<tr><th scope=\"row\">{}</th><td>{amount}</td></tr>",
        escaped(name)
    )
}

fn percent(rate: Rate) -> Decimal {
    let share: Decimal = rate.to_string().parse().unwrap_or_default();
    (share * Decimal::ONE_HUNDRED).normalize()
}

/// For text between tags. Nothing that a user wrote goes into an attribute.
fn escaped(text: &str) -> String {
    (text.replace('&', "&amp;").replace('<', "&lt;")).replace('>', "&gt;")
}
