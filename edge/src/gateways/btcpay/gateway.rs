//! BTCPay Server as a gateway.

use async_trait::async_trait;
use bursar_shared::api::{PageUrl, Reference};
use bursar_shared::audit::AuditAction;
use bursar_shared::billing::Fact;
use bursar_shared::checkouts::{Checkout, Order};
use bursar_shared::connections::{Provider, Reconnect};
use bursar_shared::refunds::{Refund, RefundOutcome};
use bursar_shared::time::Span;

use super::client::{Client, INVOICES_A_PAGE};
use super::{connect, examine, refunds, sales};
use crate::Result;
use crate::gateways::interface::{
    Arrival, CheckoutNews, Claims, Examination, Gateway, HistoryPage, Listed, Sale,
    StartedCheckout, Verdict, Webhook, doing,
};
use crate::kernel::app::App;
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::money::books::look_ups::LookUp;
use crate::money::connections::{Scan, StoredConnection};

/// An invoice can be paid late, or marked by hand, long after it was made.
const LOOK_BACK: Span = Span::days(30);

pub struct BtcPay;

#[async_trait(?Send)]
impl Gateway for BtcPay {
    fn provider(&self) -> Provider {
        Provider::BtcPay
    }

    fn module(&self) -> Module {
        super::module()
    }

    async fn reconnect(
        &self,
        app: &App,
        before: &StoredConnection,
        new: &Reconnect,
    ) -> Result<StoredConnection> {
        connect::reconnect(app, before, new).await
    }

    fn webhook(&self) -> Webhook {
        Webhook {
            path: "/webhooks/btcpay/{connection}",
            action: AuditAction::new("webhook.receive_btcpay"),
            summary: "Takes a delivery from BTCPay, which must be signed.",
            is_signed: true,
        }
    }

    fn claims(&self, arrival: &Arrival) -> Claims {
        examine::claims(arrival)
    }

    async fn examine(&self, examination: Examination<'_>) -> Result<Verdict> {
        examine::examine(examination).await
    }

    async fn start_checkout(
        &self,
        app: &App,
        connection: &StoredConnection,
        order: &Order<'_>,
    ) -> Result<StartedCheckout> {
        (Client::of(app, connection)?.create_invoice(order).await)
            .map(StartedCheckout::being_its_payment)
            .map_err(|cause| cause.into_api_error(doing::START_CHECKOUT))
    }

    async fn follow_checkout(
        &self,
        app: &App,
        connection: &StoredConnection,
        checkout: &Checkout,
    ) -> Result<CheckoutNews> {
        let client = Client::of(app, connection)?;
        let invoice = (client.invoice(&checkout.reference).await)
            .map_err(|cause| cause.into_api_error(doing::FOLLOW_CHECKOUT))?;
        Ok(CheckoutNews::Sale(sales::listed(&client, invoice)))
    }

    async fn refund(
        &self,
        app: &App,
        connection: &StoredConnection,
        refund: &Refund,
        is_first: bool,
    ) -> Result<RefundOutcome> {
        let client = Client::of(app, connection)?;
        Ok(match is_first {
            true => refunds::ask(&client, refund).await,
            false => refunds::look_for(&client, refund).await,
        })
    }

    fn claim_url(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
    ) -> Result<Option<PageUrl>> {
        Ok(Client::of(app, connection)?.claim_url(id))
    }

    /// The cursor is how many invoices to skip. New ones only push older ones back, so none is missed.
    async fn history(&self, app: &App, scan: &Scan) -> Result<HistoryPage> {
        let skip = (scan.cursor.as_ref())
            .and_then(|it| it.parse().ok())
            .unwrap_or(0);
        // What the store sold before it was connected is not Bursar's to fulfil.
        let since = (platform::now() - LOOK_BACK).max(scan.connection.created_at);
        let client = Client::of(app, &scan.connection)?;
        let invoices = (client.invoices(since, skip).await)
            .map_err(|cause| cause.into_api_error("list BTCPay's invoices"))?;
        let is_last = invoices.len() < INVOICES_A_PAGE;
        let mut listed = Vec::from_iter(invoices.into_iter().map(|it| sales::listed(&client, it)));
        // A list of refunds that cannot be read must not keep payments from being found.
        if is_last {
            match sales::refunds_since(&client, since).await {
                Ok(refunds) => listed.extend(refunds),
                Err(cause) => app.log.warn("BTCPay's refunds were not listed.", &cause),
            }
        }
        Ok(HistoryPage {
            cursor: skip.to_string(),
            next_cursor: (!is_last).then(|| (skip + INVOICES_A_PAGE).to_string()),
            listed: Listed::Sales(listed),
        })
    }

    async fn read_particulars(
        &self,
        app: &App,
        connection: &StoredConnection,
        wanted: &LookUp,
    ) -> Result<Vec<Fact>> {
        let client = Client::of(app, connection)?;
        let invoice = (client.invoice_with_methods(&wanted.payment).await)
            .map_err(|cause| cause.into_api_error("read an invoice from BTCPay"))?;
        Ok(invoice.particulars())
    }

    async fn read_sale(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
    ) -> Result<Box<dyn Sale>> {
        sales::read(&Client::of(app, connection)?, id).await
    }
}
