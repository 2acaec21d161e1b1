//! Whatever can bill a history: the reference, a child process, a planted fault.

mod child;
mod failure;
pub mod faults;
mod group;
mod process;
mod reference;
mod saved_case;
mod scope;

use std::time::Duration;

pub use failure::{FailureKind, SystemFailure};
pub use group::stop_all;
pub use reference::{closest_choice, closest_reference};
pub use saved_case::scenario_yaml;
pub use scope::Scope;

use crate::domain::{History, InputError, Outcome};
use crate::spec::Catalog;

pub trait System {
    /// A failure concerns this history alone: the system is ready for the next.
    fn bill(&mut self, history: &History) -> Result<Outcome, SystemFailure>;
}

/// Makes a copy of one system for each thread.
pub struct Factory<'a> {
    catalog: &'a Catalog,
    source: Source,
}

enum Source {
    Reference,
    Command(child::CommandLine),
    Planted(Box<faults::Planted>),
}

impl<'a> Factory<'a> {
    pub fn reference(catalog: &'a Catalog) -> Self {
        Factory { catalog, source: Source::Reference }
    }

    /// `command` is split into words as a shell would split it. `timeout` is for each history.
    pub fn command(catalog: &'a Catalog, command: &str, timeout: Duration) -> Result<Self, InputError> {
        Ok(Factory { catalog, source: Source::Command(child::CommandLine::new(command, timeout)?) })
    }

    pub fn planted(catalog: &'a Catalog, fault: &'static faults::Fault) -> Self {
        Factory { catalog, source: Source::Planted(Box::new(faults::Planted::new(catalog, fault))) }
    }

    pub fn name(&self) -> String {
        match &self.source {
            Source::Reference => "the reference".to_owned(),
            Source::Command(command) => format!("`{}`", command.text),
            Source::Planted(planted) => format!("the reference with the fault `{}`", planted.fault.name),
        }
    }

    pub fn is_reference(&self) -> bool {
        matches!(self.source, Source::Reference)
    }

    pub fn is_external(&self) -> bool {
        matches!(self.source, Source::Command(_))
    }

    /// How many timeouts are worth waiting for: about half a minute's worth, and at least two.
    pub fn patience(&self) -> u64 {
        const MILLISECONDS: u128 = 30_000;
        match &self.source {
            Source::Command(command) => {
                (MILLISECONDS / command.timeout.as_millis().max(1)).clamp(2, 16) as u64
            }
            _ => u64::MAX,
        }
    }

    pub fn start(&self) -> Result<Box<dyn System + Send + '_>, InputError> {
        Ok(match &self.source {
            Source::Reference => Box::new(self.catalog),
            Source::Command(command) => Box::new(child::Child::start(self.catalog, command)?),
            Source::Planted(planted) => Box::new(planted.as_ref()),
        })
    }
}
