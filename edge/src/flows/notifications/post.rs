//! One attempt to hand a message to an endpoint, in that endpoint's format.

use bursar_shared::address;
use bursar_shared::notifications::{
    ChatPost, ChatRefusal, DeliveryAttempt, Message, SigningSecrets,
};
use worker::Method;

use super::endpoints::StoredEndpoint;
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::platform::{self, Outbound};
use crate::kernel::storage::parameter;

pub struct Posted {
    pub attempt: DeliveryAttempt,
    pub refusal: Option<ChatRefusal>,
}

impl Posted {
    /// Whether the chat would refuse every other message too, for now or for good.
    pub fn holds_up_the_rest(&self) -> bool {
        matches!(
            self.refusal,
            Some(ChatRefusal::Pause(_) | ChatRefusal::Gone)
        )
    }
}

pub struct Poster<'a> {
    app: &'a App,
    to: &'a StoredEndpoint,
    secrets: SigningSecrets,
}

impl<'a> Poster<'a> {
    pub fn new(app: &'a App, to: &'a StoredEndpoint) -> Result<Self> {
        let secrets = to.secrets(app)?;
        Ok(Self { app, to, secrets })
    }

    pub async fn post(&self, message: &Message, brand_name: &str) -> Posted {
        let (at, endpoint, config) = (platform::now(), &self.to.endpoint, self.app.config);
        let impossible = |why, refusal| Posted {
            attempt: DeliveryAttempt::impossible(at, why),
            refusal,
        };
        // Checked again, for a database that was filled in development and moved.
        let Some(url) = (self.secrets.address_of(endpoint))
            .filter(|url| address::check_outbound(url, config.environment).is_ok())
        else {
            return impossible("The address is not allowed in production.", None);
        };
        let chat = endpoint.format.chat();
        let request = match chat {
            None => {
                let body = parameter(message).to_string();
                let headers = self.secrets.headers(&message.id, &body, at);
                let request =
                    Outbound::new(Method::Post, url.as_str()).body("application/json", body);
                (headers.into_iter()).fold(request, |it, (name, value)| it.header(name, value))
            }
            Some(chat) => {
                let Some(sentence) = message.sentence() else {
                    let why = "Bursar has no sentence for this message.";
                    return impossible(why, Some(ChatRefusal::BadMessage));
                };
                let public =
                    (config.public_url.as_ref()).map(|it| it.origin().ascii_serialization());
                let body = chat.body(&ChatPost {
                    brand: message.brand.id,
                    brand_name,
                    sentence: &sentence,
                    origin: public
                        .as_ref()
                        .or(self.to.origin.as_ref())
                        .map_or("", |it| it),
                });
                Outbound::new(Method::Post, chat.address(url.clone())).json_body(&body)
            }
        };
        let Ok(answer) = request.outcome().await else {
            return Posted {
                attempt: DeliveryAttempt::answered(at, None),
                refusal: None,
            };
        };
        let retry_after = answer.retry_after.as_deref();
        Posted {
            attempt: DeliveryAttempt::answered(at, Some(answer.status))
                .quoting(&answer.complaint, chat.map(|_| &url)),
            refusal: chat.and_then(|it| it.refusal(answer.status, retry_after, &answer.complaint)),
        }
    }
}
