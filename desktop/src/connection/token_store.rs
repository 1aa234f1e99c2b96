//! Where a refresh token waits for the next start.

use bursar_shared::crypto::Secret;

use crate::error::{Code, Error, Result};
use crate::servers::Address;

const SERVICE: &str = "Bursar";

/// Each call may block for as long as the system's unlock prompt is open.
pub trait TokenStore: Send + Sync {
    fn load(&self, server: &Address) -> Result<Option<Secret>>;
    fn save(&self, server: &Address, token: &Secret) -> Result<()>;
    fn delete(&self, server: &Address) -> Result<()>;
}

/// The Keychain, the Credential Manager or the Secret Service.
pub struct SystemKeyring;

impl TokenStore for SystemKeyring {
    fn load(&self, server: &Address) -> Result<Option<Secret>> {
        match entry(server)?.get_password() {
            Ok(text) => Ok(text.try_into().ok()),
            Err(keyring::Error::NoEntry) => Ok(None),
            Err(cause) => Err(failure(cause)),
        }
    }

    fn save(&self, server: &Address, token: &Secret) -> Result<()> {
        entry(server)?.set_password(token.expose()).map_err(failure)
    }

    fn delete(&self, server: &Address) -> Result<()> {
        match entry(server)?.delete_credential() {
            Ok(()) | Err(keyring::Error::NoEntry) => Ok(()),
            Err(cause) => Err(failure(cause)),
        }
    }
}

fn entry(server: &Address) -> Result<keyring::Entry> {
    keyring::Entry::new(SERVICE, &server.to_string()).map_err(failure)
}

fn failure(cause: keyring::Error) -> Error {
    Code::Keyring.because(format!("The system keyring cannot be used: {cause}"))
}
