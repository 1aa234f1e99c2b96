//! GitHub's OAuth, which is not OpenID Connect.

use bursar_shared::access::Identity;
use bursar_shared::crypto::Secret;
use bursar_shared::sign_in::{failed, github_identity};
use serde::Deserialize;
use serde_json::Value;

use super::Flow;
use super::openid::sign_in_error;
use crate::Result;
use crate::kernel::platform::Outbound;

pub const AUTHORIZE_URL: &str = "https://github.com/login/oauth/authorize";
pub const SCOPE: &str = "user:email";

const TOKEN_URL: &str = "https://github.com/login/oauth/access_token";
const API_URL: &str = "https://api.github.com";

pub async fn identify(flow: &Flow<'_>, code: &Secret) -> Result<Identity> {
    #[derive(Deserialize)]
    struct Grant {
        /// GitHub refuses a code with a 200 that lacks this.
        access_token: Option<Secret>,
    }
    let mut form = flow.token_request(code);
    form.extend(flow.client_credentials());
    let grant: Grant = Outbound::post_form(TOKEN_URL, &form)
        .json()
        .await
        .map_err(sign_in_error)?;
    let token = grant
        .access_token
        .ok_or_else(|| failed("GitHub did not accept the code."))?;

    let read = async |path: &str| {
        Outbound::get(format!("{API_URL}{path}"))
            .header("authorization", format!("Bearer {}", token.expose()))
            .json::<Value>()
            .await
            .map_err(sign_in_error)
    };
    let (user, emails) = (
        read("/user").await?,
        read("/user/emails?per_page=100").await?,
    );
    github_identity(&flow.provider.name, &user, &emails)
        .ok_or_else(|| failed("GitHub did not say who signed in."))
}
