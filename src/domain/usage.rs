//! Calls, messages and data.

use std::fmt;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::{Country, Day, Network, PhoneNumber, named_enum};

named_enum! {
    Service("service") { Call = "call", IncomingCall = "incoming-call", Sms = "sms", Mms = "mms", Data = "data" }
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
        /// A short number, or another that the number plan does not know. Only a rate table prices it.
        Special = "special",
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

/// Whom a call or message went to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dialled {
    pub to: Destination,
    pub number: Option<PhoneNumber>,
    pub network: Option<Network>,
}

impl From<Destination> for Dialled {
    fn from(to: Destination) -> Self {
        Dialled { to, number: None, network: None }
    }
}

/// One record. It holds no text, so rating it allocates nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Usage {
    pub service: Service,
    /// `National` for data.
    pub to: Destination,
    /// Kept only where a price may go by it, so that other systems get the classes that they know.
    pub number: Option<PhoneNumber>,
    pub network: Option<Network>,
    /// Seconds, messages or bytes, as recorded.
    pub quantity: u64,
    pub roaming: Option<Roaming>,
    /// The country that it was made in, if that is abroad and known.
    pub country: Option<Country>,
    pub posted: Option<Day>,
    pub unlisted_country: bool,
}

impl Usage {
    /// No record may be larger: a pebibyte, and far more seconds or messages than exist.
    pub const LARGEST_QUANTITY: u64 = 1 << 50;

    #[inline(always)]
    pub fn at_home(service: Service, to: impl Into<Dialled>, quantity: u64) -> Usage {
        let (Dialled { to, number, network }, (roaming, country, posted)) = (to.into(), (None, None, None));
        Usage { service, to, number, network, quantity, roaming, country, posted, unlisted_country: false }
    }

    /// The same record, to someone else.
    pub fn dialling(self, to: impl Into<Dialled>) -> Usage {
        let Dialled { to, number, network } = to.into();
        Usage { to, number, network, ..self }
    }

    /// Whether it goes out to some number.
    pub fn is_dialled(&self) -> bool {
        matches!(self.service, Service::Call | Service::Sms | Service::Mms)
    }

    /// Whether a later record can be a further slice of this call.
    pub fn goes_on_as(&self, later: &Usage) -> bool {
        *self == Usage { quantity: self.quantity, posted: self.posted, ..*later }
    }

    /// What a record from the EEA counts as where home prices hold there.
    pub fn as_at_home(self) -> Usage {
        let at_home = Usage { roaming: None, country: None, ..self };
        match self.to {
            Destination::InternationalEea => {
                Usage { network: Some(Network::Mobile), ..at_home.dialling(Destination::National) }
            }
            _ => at_home,
        }
    }

    /// The most exact name that it has for `to`.
    fn called(&self) -> String {
        let network = self.network.filter(|_| self.to == Destination::National).map(Network::name);
        self.number.map_or_else(|| network.unwrap_or(self.to.name()).to_owned(), |number| number.to_string())
    }

    fn place(&self) -> Option<String> {
        self.roaming.map(|zone| self.country.map_or_else(|| zone.to_string(), |country| country.to_string()))
    }

    /// Only roaming can be late. An export may give every record a posting date.
    pub fn posted_abroad(&self) -> Option<Day> {
        self.roaming.and(self.posted)
    }
}

impl fmt::Display for Usage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (quantity, to) = (self.quantity, self.called());
        match self.service {
            Service::Call => write!(f, "a call of {quantity} s to {to}"),
            Service::IncomingCall => write!(f, "an incoming call of {quantity} s"),
            Service::Sms => write!(f, "{quantity} SMS to {to}"),
            Service::Mms => write!(f, "{quantity} MMS to {to}"),
            Service::Data => write!(f, "{quantity} bytes of data"),
        }?;
        self.place().map_or(Ok(()), |place| write!(f, " in roaming ({place})"))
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
            map.serialize_entry("to", &usage.called())?;
        }
        map.serialize_entry(measure, &usage.quantity)?;
        match usage.service {
            Service::IncomingCall => map.serialize_entry("direction", "in")?,
            Service::Mms => map.serialize_entry("mms", &true)?,
            _ => {}
        }
        if let Some(place) = &usage.place() {
            map.serialize_entry("roaming", place)?;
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
