//! Cloudflare's e-mail binding, which an install need not have.

use worker::{EmailAddress, Env, SendEmail, SendEmailBuilder};

pub struct Mailer(SendEmail);

pub struct Mail<'a> {
    pub sender_name: &'a str,
    pub sender: &'a str,
    pub reply_to: Option<&'a str>,
    pub to: &'a str,
    pub subject: &'a str,
    pub text: &'a str,
}

impl Mailer {
    pub fn of(env: &Env) -> Option<Self> {
        env.send_email("EMAIL").ok().map(Self)
    }

    /// The error is in Cloudflare's words, which can quote an address.
    pub async fn send(&self, mail: &Mail<'_>) -> Result<(), String> {
        let from = EmailAddress::new(mail.sender_name, mail.sender);
        let message =
            SendEmailBuilder::new_with_email_address_and_str(&from, mail.to, mail.subject);
        message.set_text(mail.text);
        if let Some(address) = mail.reply_to {
            message.set_reply_to(address);
        }
        let sent = self.0.send_with_builder(&message).await;
        sent.map(drop).map_err(|error| {
            (error.message().as_string()).unwrap_or_else(|| "Cloudflare gave no reason.".into())
        })
    }
}
