//! The saved servers, and which of them was used last.

use serde::{Deserialize, Serialize};

use super::Address;
use crate::error::{Code, Result};

const MAX_NAME_LENGTH: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Profile {
    pub name: String,
    pub address: Address,
}

impl Profile {
    /// Without a name, it goes by its host.
    pub fn new(name: &str, address: &str) -> Result<Self> {
        let address = Address::parse(address)?;
        let name = match name.trim() {
            "" => address.url("/").authority().to_owned(),
            name if name.chars().count() <= MAX_NAME_LENGTH => name.to_owned(),
            _ => {
                let message = format!("The name must be at most {MAX_NAME_LENGTH} characters.");
                return Err(Code::InvalidName.because(message));
            }
        };
        Ok(Self { name, address })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Profiles {
    pub profiles: Vec<Profile>,
    pub chosen: Option<Address>,
}

impl Profiles {
    /// Chooses it too. A server that is already there only gets the new name.
    pub fn add(&mut self, profile: Profile) {
        self.chosen = Some(profile.address.clone());
        match (self.profiles.iter_mut()).find(|it| it.address == profile.address) {
            Some(known) => *known = profile,
            None => self.profiles.push(profile),
        }
    }

    pub fn require(&self, address: &Address) -> Result<()> {
        if !self.profiles.iter().any(|it| it.address == *address) {
            return Err(Code::WrongServer.because(format!("{address} is not a saved server.")));
        }
        Ok(())
    }

    pub fn remove(&mut self, address: &Address) {
        self.profiles.retain(|it| it.address != *address);
        self.chosen.take_if(|chosen| chosen == address);
    }
}
