//! The test button. Its message is in no queue, so the operator has the answer at once.

use bursar_shared::id::EndpointId;
use bursar_shared::notifications::{
    DeliveryAttempt, EndpointTest, Message, MessageBrand, MessageType,
};

use super::ENDPOINT;
use super::endpoints::StoredEndpoint;
use super::post::Poster;
use crate::Result;
use crate::identity::brands::settings;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Path, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::parameter;

pub async fn test(
    tenant: Tenant,
    Path(id): Path<EndpointId>,
) -> Result<Committed<DeliveryAttempt>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let to = StoredEndpoint::load(&tenant, &id).await?;
    let brand = settings::rules(&tenant).await?.brand;
    let message = Message {
        id: platform::new_id(),
        kind: MessageType::EndpointTest,
        timestamp: platform::now(),
        brand: MessageBrand {
            id: brand.id,
            code: brand.code,
        },
        subject: format!("endpoint:{id}"),
        version: 0,
        data: parameter(&EndpointTest {
            endpoint: id.clone(),
        }),
    };
    tenant.audit_intent(ENDPOINT.of(&id)).await?;
    let posted = Poster::new(&tenant.app, &to)?
        .post(&message, &brand.name)
        .await;
    let change = || Change::new(ENDPOINT.of(&id), Commit::default(), &posted.attempt);
    tenant.mutate(async || Ok(change())).await
}
