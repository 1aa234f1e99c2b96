//! Works out which Bitcoin network a store is on. BTCPay's API does not say.

use bech32::hrp;

use crate::macros::string_enum;

string_enum! {
    Network {
        Mainnet = "mainnet",
        /// Or signet, whose addresses are the same. Legacy addresses and keys look like this on
        /// regtest too.
        Testnet = "testnet",
        Regtest = "regtest",
        /// Lightning only, unreadable, or conflicting. It is treated as mainnet.
        Unknown = "unknown",
    }
}

const MAINNET_ADDRESS_VERSIONS: [u8; 2] = [0x00, 0x05];
const TEST_ADDRESS_VERSIONS: [u8; 2] = [0x6f, 0xc4];

/// xpub, ypub, zpub, Ypub and Zpub, then tpub, upub, vpub, Upub and Vpub (SLIP-132).
const MAINNET_KEY_VERSIONS: [u32; 5] = [
    0x0488_b21e,
    0x049d_7cb2,
    0x04b2_4746,
    0x0295_b43f,
    0x02aa_7ed3,
];
const TEST_KEY_VERSIONS: [u32; 5] = [
    0x0435_87cf,
    0x044a_5262,
    0x045f_1cf6,
    0x0242_89ef,
    0x0257_5483,
];

/// An extended key is 111 characters. Nothing else in a derivation scheme is nearly so long.
const SHORTEST_KEY: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Clue {
    Exactly(Network),
    /// Base58 tells mainnet from the rest, and no more.
    NotMainnet,
}

impl Network {
    pub fn is_play_money(self) -> bool {
        matches!(self, Self::Testnet | Self::Regtest)
    }

    /// All the evidence must agree, and there must be some.
    pub fn from_evidence(addresses: &[String], derivation_schemes: &[String]) -> Self {
        let keys = (derivation_schemes.iter())
            .flat_map(|scheme| scheme.split(|it: char| !it.is_ascii_alphanumeric()))
            .filter(|word| word.len() >= SHORTEST_KEY);
        let clues: Vec<_> = (addresses.iter().map(|it| of_address(it)))
            .chain(keys.map(of_key))
            .collect();
        let all_fit = |network: Self| {
            clues.iter().all(|&clue| {
                clue == Clue::Exactly(network)
                    || (clue == Clue::NotMainnet && network.is_play_money())
            })
        };
        [Self::Mainnet, Self::Testnet, Self::Regtest]
            .into_iter()
            .find(|&network| !clues.is_empty() && all_fit(network))
            .unwrap_or(Self::Unknown)
    }
}

fn of_address(address: &str) -> Clue {
    if let Ok((prefix, ..)) = bech32::segwit::decode(address) {
        let known = [
            (hrp::BC, Network::Mainnet),
            (hrp::TB, Network::Testnet),
            (hrp::BCRT, Network::Regtest),
        ];
        let network = known.into_iter().find(|(it, _)| *it == prefix);
        return Clue::Exactly(network.map_or(Network::Unknown, |(_, network)| network));
    }
    match base58::<21>(address).map(|[version, ..]| version) {
        Some(version) => by_version(version, &MAINNET_ADDRESS_VERSIONS, &TEST_ADDRESS_VERSIONS),
        None => Clue::Exactly(Network::Unknown),
    }
}

fn of_key(key: &str) -> Clue {
    match base58::<78>(key).map(|[a, b, c, d, ..]| u32::from_be_bytes([a, b, c, d])) {
        Some(version) => by_version(version, &MAINNET_KEY_VERSIONS, &TEST_KEY_VERSIONS),
        None => Clue::Exactly(Network::Unknown),
    }
}

fn by_version<T: PartialEq>(version: T, mainnet: &[T], test: &[T]) -> Clue {
    match (mainnet.contains(&version), test.contains(&version)) {
        (true, _) => Clue::Exactly(Network::Mainnet),
        (_, true) => Clue::NotMainnet,
        _ => Clue::Exactly(Network::Unknown),
    }
}

/// With its checksum checked. Decoding is quadratic, so long text is not tried.
fn base58<const N: usize>(text: &str) -> Option<[u8; N]> {
    let short = Some(text).filter(|it| it.len() <= 2 * N)?;
    bs58::decode(short)
        .with_check(None)
        .into_vec()
        .ok()?
        .try_into()
        .ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn segwit(prefix: bech32::Hrp) -> String {
        bech32::segwit::encode_v0(prefix, &[7; 20]).unwrap()
    }

    fn base58(version: &[u8], length: usize) -> String {
        let bytes = [version, &vec![7; length - version.len()]].concat();
        bs58::encode(bytes).with_check().into_string()
    }

    #[test]
    fn a_store_is_on_a_test_network_only_if_all_the_evidence_says_so() {
        let (main, test, regtest) = (segwit(hrp::BC), segwit(hrp::TB), segwit(hrp::BCRT));
        let taproot = bech32::segwit::encode_v1(hrp::BCRT, &[7; 32]).unwrap();
        let xpub = base58(&MAINNET_KEY_VERSIONS[0].to_be_bytes(), 78);
        let tpub = base58(&TEST_KEY_VERSIONS[0].to_be_bytes(), 78);
        let mistyped = |text: &str| format!("{}qq", &text[..text.len() - 2]);
        for (addresses, schemes, expected) in [
            (vec![regtest.clone()], vec![], Network::Regtest),
            (
                vec![taproot],
                vec![format!("{tpub}-[taproot]")],
                Network::Regtest,
            ),
            (vec![test.clone()], vec![], Network::Testnet),
            (vec![base58(&[0x6f], 21)], vec![], Network::Testnet),
            (
                vec![],
                vec![format!("wpkh([d34db33f/84h/1h/0h]{tpub}/0/*)#checksum")],
                Network::Testnet,
            ),
            (vec![main.clone()], vec![], Network::Mainnet),
            (
                vec![base58(&[0x05], 21)],
                vec![xpub.clone()],
                Network::Mainnet,
            ),
            (vec![], vec![], Network::Unknown),
            (vec![], vec!["no key here".into()], Network::Unknown),
            (
                vec![mistyped(&regtest)],
                vec![tpub.clone()],
                Network::Unknown,
            ),
            (
                vec![mistyped(&base58(&[0x6f], 21))],
                vec![],
                Network::Unknown,
            ),
            (vec![base58(&[0x30], 21)], vec![], Network::Unknown),
            (vec![regtest.clone(), main], vec![], Network::Unknown),
            (vec![regtest.clone(), test], vec![], Network::Unknown),
            (vec![regtest], vec![xpub.clone()], Network::Unknown),
            (
                vec![],
                vec![format!("2-of-{tpub}-{xpub}")],
                Network::Unknown,
            ),
        ] {
            assert_eq!(
                Network::from_evidence(&addresses, &schemes),
                expected,
                "{addresses:?} {schemes:?}"
            );
        }
    }
}
