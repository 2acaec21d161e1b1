//! Calls, messages and data.

use std::fmt;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::{Day, named_enum};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Service {
    Call,
    IncomingCall,
    Sms,
    Mms,
    Data,
}

named_enum! {
    Destination("destination") {
        Group = "group",
        OnNet = "on-net",
        National = "national",
        InternationalEea = "international-eea",
        International = "international",
        Premium = "premium",
        Free = "free",
    }
}

impl Destination {
    /// Whether this is an ordinary number in the home country.
    pub fn is_national(self) -> bool {
        matches!(self, Self::Group | Self::OnNet | Self::National)
    }
}

named_enum! {
    Roaming("roaming zone") { Eea = "eea", World = "world", Satellite = "satellite" }
}

/// One record. It holds no text, so rating it allocates nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Usage {
    pub service: Service,
    /// `National` for data.
    pub to: Destination,
    /// Seconds, messages or bytes, as recorded.
    pub quantity: u64,
    pub roaming: Option<Roaming>,
    pub posted: Option<Day>,
    pub unlisted_country: bool,
}

impl Usage {
    /// No record may be larger: a pebibyte, and far more seconds or messages than exist.
    pub const LARGEST_QUANTITY: u64 = 1 << 50;

    pub fn at_home(service: Service, to: Destination, quantity: u64) -> Usage {
        Usage { service, to, quantity, roaming: None, posted: None, unlisted_country: false }
    }

    /// Only roaming can be late. An export may give every record a posting date.
    pub fn posted_abroad(&self) -> Option<Day> {
        self.roaming.and(self.posted)
    }
}

impl fmt::Display for Usage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Usage { quantity, to, .. } = self;
        match self.service {
            Service::Call => write!(f, "a call of {quantity} s to {to}"),
            Service::IncomingCall => write!(f, "an incoming call of {quantity} s"),
            Service::Sms => write!(f, "{quantity} SMS to {to}"),
            Service::Mms => write!(f, "{quantity} MMS to {to}"),
            Service::Data => write!(f, "{quantity} bytes of data"),
        }?;
        self.roaming.map_or(Ok(()), |zone| write!(f, " in roaming ({zone})"))
    }
}

/// A record as a history holds it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UsageEvent {
    pub usage: Usage,
    /// The app that made the traffic.
    pub app: Option<String>,
}

impl From<Usage> for UsageEvent {
    fn from(usage: Usage) -> Self {
        UsageEvent { usage, app: None }
    }
}

impl Serialize for UsageEvent {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let usage = &self.usage;
        let (kind, measure) = match usage.service {
            Service::Call | Service::IncomingCall => ("call", "seconds"),
            Service::Sms | Service::Mms => ("sms", "count"),
            Service::Data => ("data", "bytes"),
        };
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("type", kind)?;
        if usage.service != Service::Data {
            map.serialize_entry("to", &usage.to)?;
        }
        map.serialize_entry(measure, &usage.quantity)?;
        match usage.service {
            Service::IncomingCall => map.serialize_entry("direction", "in")?,
            Service::Mms => map.serialize_entry("mms", &true)?,
            _ => {}
        }
        if let Some(roaming) = &usage.roaming {
            map.serialize_entry("roaming", roaming)?;
        }
        if let Some(posted) = &usage.posted {
            map.serialize_entry("posted", posted)?;
        }
        if usage.unlisted_country {
            map.serialize_entry("unlisted_country", &true)?;
        }
        if let Some(app) = &self.app {
            map.serialize_entry("app", app)?;
        }
        map.end()
    }
}

/// The quantity in whole units, in the quantity's own measure. A unit of zero rounds nothing.
pub fn round_up_to_unit(quantity: u64, unit: u64) -> u64 {
    quantity.checked_next_multiple_of(unit).unwrap_or(quantity)
}
