//! Everything that one running app holds: its saved servers, and a connection and a witness for each.

use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use bursar_shared::status::Status;

use crate::connection::{Connection, Request, TokenStore};
use crate::error::{Code, Result};
use crate::servers::{Address, Profile, Profiles};
use crate::witness::Witness;
use crate::{files, lock};

const PROFILES_FILE: &str = "servers.json";

pub struct Server {
    pub connection: Connection,
    pub witness: Witness,
}

pub struct Desk {
    folder: PathBuf,
    store: Arc<dyn TokenStore>,
    profiles: Mutex<Profiles>,
    /// Kept while another is chosen, since without a keyring a session exists only here.
    servers: Mutex<HashMap<Address, Arc<Server>>>,
    _folder_lock: File,
}

impl Desk {
    pub fn open(folder: &Path, store: Arc<dyn TokenStore>) -> Result<Self> {
        Ok(Self {
            _folder_lock: files::lock_folder(folder)?,
            profiles: Mutex::new(files::read(&folder.join(PROFILES_FILE))?.unwrap_or_default()),
            folder: folder.to_owned(),
            store,
            servers: Mutex::default(),
        })
    }

    pub fn profiles(&self) -> Profiles {
        lock(&self.profiles).clone()
    }

    /// The page names the server that it is showing, so that a request which was under way during
    /// a switch, perhaps with a master key, cannot go to the next one.
    pub fn chosen(&self, address: &Address) -> Result<Arc<Server>> {
        if lock(&self.profiles).chosen.as_ref() != Some(address) {
            return Err(Code::WrongServer.because(format!("{address} is not the chosen server.")));
        }
        self.server(address)
    }

    /// Saves and chooses it, once it has answered as Bursar does.
    pub async fn add(&self, profile: Profile) -> Result<()> {
        let connection = Connection::new(profile.address.clone(), self.store.clone())?;
        let answer = (connection.send_anonymously(&Request::get("/api/v1/status"))).await?;
        if let Err(cause) = answer.json::<Status>() {
            let message = format!("Bursar was not found at {}. {cause}", profile.address);
            return Err(Code::InvalidAddress.because(message));
        }
        self.change_profiles(|profiles| profiles.add(profile))
    }

    pub fn choose(&self, address: Address) -> Result<()> {
        self.profiles().require(&address)?;
        self.change_profiles(|profiles| profiles.chosen = Some(address))
    }

    /// The witness's file stays, so that removing a server and adding it again clears no warning.
    pub async fn remove(&self, address: &Address) -> Result<()> {
        self.profiles().require(address)?;
        self.server(address)?.connection.sign_out().await?;
        self.change_profiles(|profiles| profiles.remove(address))
    }

    fn change_profiles(&self, change: impl FnOnce(&mut Profiles)) -> Result<()> {
        let mut profiles = lock(&self.profiles);
        let mut changed = profiles.clone();
        change(&mut changed);
        files::write(&self.folder.join(PROFILES_FILE), &changed)?;
        *profiles = changed;
        Ok(())
    }

    fn server(&self, address: &Address) -> Result<Arc<Server>> {
        let mut servers = lock(&self.servers);
        if let Some(server) = servers.get(address) {
            return Ok(server.clone());
        }
        let server = Arc::new(Server {
            connection: Connection::new(address.clone(), self.store.clone())?,
            witness: Witness::new(&self.folder.join("witness"), address),
        });
        servers.insert(address.clone(), server.clone());
        Ok(server)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{MemoryStore, Reply, Server};

    const STATUS: &str =
        r#"{"version":"1","environment":"production","sandbox":false,"sign_in_providers":[]}"#;

    async fn profile(name: &str, status: &'static str) -> Profile {
        let server = Server::start(move |_| Reply::ok(status)).await;
        Profile::new(name, &server.address.to_string()).unwrap()
    }

    fn open(folder: &Path) -> Result<Desk> {
        Desk::open(folder, Arc::new(MemoryStore::default()))
    }

    #[tokio::test]
    async fn only_the_chosen_server_is_reached_and_it_is_remembered() {
        let folder = tempfile::tempdir().unwrap();
        let (live, test) = (profile("Live", STATUS).await, profile("", STATUS).await);
        let desk = open(folder.path()).unwrap();
        desk.add(live.clone()).await.unwrap();
        desk.add(test.clone()).await.unwrap();
        desk.choose(live.address.clone()).unwrap();
        drop(desk);

        let desk = open(folder.path()).unwrap();
        assert_eq!(desk.profiles().profiles, [live.clone(), test.clone()]);
        assert!(desk.chosen(&live.address).is_ok());
        assert!(desk.chosen(&test.address).is_err());

        desk.remove(&live.address).await.unwrap();
        assert_eq!(desk.profiles().chosen, None);
        assert_eq!(
            desk.choose(live.address).unwrap_err().code,
            Code::WrongServer
        );
    }

    #[tokio::test]
    async fn a_site_that_is_not_bursar_is_not_saved() {
        let folder = tempfile::tempdir().unwrap();
        let desk = open(folder.path()).unwrap();
        let refusal = desk.add(profile("", "<html>").await).await.unwrap_err();
        assert_eq!(refusal.code, Code::InvalidAddress);
        assert_eq!(desk.profiles(), Profiles::default());
    }

    #[test]
    fn the_first_version_of_the_file_opens_but_cannot_bring_in_plain_http() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(PROFILES_FILE);
        let text = include_str!("../fixtures/servers-v1.json");
        std::fs::write(&path, text).unwrap();
        let chosen = open(folder.path()).unwrap().profiles().chosen;
        assert_eq!(chosen, Address::parse("pay.example.com").ok());

        std::fs::write(&path, text.replace("https:", "http:")).unwrap();
        assert_eq!(open(folder.path()).err().unwrap().code, Code::DamagedFile);
    }
}
