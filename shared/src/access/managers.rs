//! Keeps an install from locking itself out: someone must stay an administrator, and someone must
//! stay able to grant scopes.

use super::{Level, Operator};
use crate::api::{ApiError, ErrorCode};
use crate::id::AllowlistId;
use crate::scope::Scope;

/// Someone who has signed in, and can do so again by one of these rows of the allowlist.
#[derive(Clone, Debug)]
pub struct AccessManager {
    pub operator: Operator,
    pub entries: Vec<AllowlistId>,
}

pub struct AccessManagers(pub Vec<AccessManager>);

#[derive(Clone, Copy)]
pub enum Removal<'a> {
    /// An operator, as they would be after a change.
    Operator(&'a Operator),
    Entry(&'a AllowlistId),
}

impl AccessManagers {
    pub fn check(&self, removal: Removal) -> Result<(), ApiError> {
        let before = || self.0.iter().map(|manager| &manager.operator);
        let after = || {
            self.0.iter().filter_map(|manager| match removal {
                Removal::Operator(changed) if changed.id == manager.operator.id => Some(changed),
                Removal::Entry(id) if manager.entries.iter().all(|it| it == id) => None,
                _ => Some(&manager.operator),
            })
        };
        type Duty = fn(&Operator) -> bool;
        let duties: [(Duty, &str); 2] = [
            (administers, "administrator"),
            (grants_scopes, "holder of admin.scopes.grant"),
        ];
        for (has_duty, title) in duties {
            if before().any(has_duty) && !after().any(has_duty) {
                let message = format!("This would remove the last {title}. Appoint another first.");
                return Err(ApiError::new(ErrorCode::LastKeeper, message));
            }
        }
        Ok(())
    }
}

fn administers(operator: &Operator) -> bool {
    operator.enabled && operator.level == Level::Administrator
}

fn grants_scopes(operator: &Operator) -> bool {
    operator.enabled
        && operator.level >= Level::Staff
        && operator.scopes().contains(&Scope::ScopesGrant)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::at;

    fn manager(number: u8, level: Level, scopes: &[Scope], entries: &[u8]) -> AccessManager {
        let now = at("2026-01-01");
        let operator = Operator {
            level,
            ..Operator::new([number; 12].into(), now)
        };
        AccessManager {
            operator: operator.granted(&scopes.iter().copied().collect(), "master", now),
            entries: entries.iter().map(|&entry| [entry; 12].into()).collect(),
        }
    }

    #[test]
    fn no_way_of_removing_the_last_of_either_is_open() {
        let administrator = manager(1, Level::Administrator, &[], &[1]);
        let granter = manager(2, Level::Staff, &[Scope::ScopesGrant], &[2]);
        let (a, g) = (administrator.operator.clone(), granter.operator.clone());
        let alone = AccessManagers(vec![administrator.clone(), granter.clone()]);
        let deputy = manager(3, Level::Administrator, &[Scope::ScopesGrant], &[3]);
        let with_deputy = AccessManagers(vec![administrator, granter, deputy]);
        for removal in [
            Removal::Operator(&Operator {
                enabled: false,
                ..a.clone()
            }),
            Removal::Operator(&Operator {
                level: Level::Staff,
                ..a
            }),
            Removal::Operator(&Operator {
                enabled: false,
                ..g.clone()
            }),
            Removal::Operator(&g.revoked(&[Scope::ScopesGrant].into())),
            Removal::Operator(&Operator {
                level: Level::User,
                ..g
            }),
            Removal::Entry(&[1; 12].into()),
            Removal::Entry(&[2; 12].into()),
        ] {
            assert_eq!(
                alone.check(removal).unwrap_err().code,
                ErrorCode::LastKeeper
            );
            assert_eq!(with_deputy.check(removal), Ok(()));
        }
    }

    #[test]
    fn a_row_can_go_while_another_lets_the_manager_in() {
        let managers = AccessManagers(vec![manager(1, Level::Administrator, &[], &[1, 2])]);
        assert_eq!(managers.check(Removal::Entry(&[1; 12].into())), Ok(()));
    }
}
