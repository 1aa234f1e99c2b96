//! Invoices and their refunds, as reconciliation compares them.

use bursar_shared::api::Reference;
use bursar_shared::billing::{Books, Fact};
use bursar_shared::btcpay::{Invoice, PullPayment};
use bursar_shared::money::Money;
use bursar_shared::time::Timestamp;
use serde_json::Value;

use super::client::Client;
use crate::Result;
use crate::gateways::interface::{RecordedSale, Sale};
use crate::kernel::platform::{self, CallError};

/// The list of pull payments has no pages, so one pass takes only the newest.
const REFUNDS_A_PASS: usize = 200;

struct StoreInvoice {
    store: Reference,
    invoice: Invoice,
    /// The store's, if they were read with it. Only a refund cannot do without them.
    pull_payments: Result<Vec<PullPayment>>,
}

/// A pull payment that names an invoice, which can be far older than those that a pass lists.
struct StoreRefund {
    store: Reference,
    invoice: Reference,
    pull_payment: PullPayment,
}

pub(super) fn listed(client: &Client, invoice: Invoice) -> Box<dyn Sale> {
    Box::new(StoreInvoice {
        store: client.store_id.clone(),
        invoice,
        pull_payments: Ok(Vec::new()),
    })
}

/// With all that it received, and all that may have gone back.
pub(super) async fn read(client: &Client, id: &Reference) -> Result<Box<dyn Sale>> {
    let invoice = (client.invoice_with_methods(id).await)
        .map_err(|cause| cause.into_api_error("read an invoice from BTCPay"))?;
    let pull_payments = async {
        let mut standing = Vec::new();
        for it in visible_pull_payments(client).await? {
            if !(it.mentions(id) && client.is_withdrawn(&it).await?) {
                standing.push(it);
            }
        }
        Ok::<_, CallError>(standing)
    };
    Ok(Box::new(StoreInvoice {
        store: client.store_id.clone(),
        invoice,
        pull_payments: (pull_payments.await)
            .map_err(|cause| cause.into_api_error("look for earlier refunds at BTCPay")),
    }))
}

/// Those made in BTCPay's own screens, for which there is no event before 2.4.1.
pub(super) async fn refunds_since(
    client: &Client,
    since: Timestamp,
) -> Result<Vec<Box<dyn Sale>>, CallError> {
    let mut sales = Vec::<Box<dyn Sale>>::new();
    for pull_payment in visible_pull_payments(client).await? {
        let invoice = pull_payment.mentioned_invoices().last();
        if let Some(invoice) = invoice
            && pull_payment.made_at().is_none_or(|at| at >= since)
            && sales.len() < REFUNDS_A_PASS
        {
            sales.push(Box::new(StoreRefund {
                store: client.store_id.clone(),
                invoice,
                pull_payment,
            }));
        }
    }
    Ok(sales)
}

/// A pasted key may be allowed to refund and not to list, and then only events tell of refunds.
async fn visible_pull_payments(client: &Client) -> Result<Vec<PullPayment>, CallError> {
    match client.pull_payments().await {
        Err(cause) if cause.refusal() == Some(403) => Ok(Vec::new()),
        listed => listed,
    }
}

impl Sale for StoreInvoice {
    fn reference(&self) -> &Reference {
        &self.invoice.id
    }

    fn missed_events(&self, recorded: &RecordedSale) -> Vec<Value> {
        let (store, invoice, facts) = (&self.store, &self.invoice, &recorded.facts);
        let change = (invoice.has_news(recorded.status, recorded.held_for, facts))
            .then(|| invoice.missed_event(store, platform::now()));
        let refunds = (self.pull_payments.iter().flatten())
            .filter(|it| it.mentions(&invoice.id))
            .filter_map(|it| it.missed_event(store, &invoice.id, facts));
        change.into_iter().chain(refunds).collect()
    }

    fn received(&self) -> Option<Money> {
        self.invoice.received()
    }

    fn measure(&self, books: &Books) -> Vec<Fact> {
        self.invoice.measure(books, platform::now())
    }

    fn check_refund(&self, books: &Books, total: Money) -> Result<()> {
        let pull_payments = self.pull_payments.as_ref().map_err(Clone::clone)?;
        self.invoice.check_refund(books, pull_payments, total)
    }
}

impl Sale for StoreRefund {
    fn reference(&self) -> &Reference {
        &self.invoice
    }

    fn missed_events(&self, recorded: &RecordedSale) -> Vec<Value> {
        Vec::from_iter((self.pull_payment).missed_event(
            &self.store,
            &self.invoice,
            &recorded.facts,
        ))
    }
}
