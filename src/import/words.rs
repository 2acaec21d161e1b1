//! The words that exports use for services, directions, destinations and roaming zones.

pub use crate::document::parse::folded;
use crate::document::parse::{ParseError, quoted};
use crate::domain::{Country, Day, Destination, Dialled, EventKind, Network, Roaming, Service, Usage};
use crate::spec::Market;

pub fn service(text: &str) -> Option<Service> {
    Some(match folded(text).as_str() {
        "call" | "calls" | "voice" | "voicecall" | "moc" | "outgoingcall" | "poziv" | "pozivi" | "govor"
        | "odlaznipoziv" => Service::Call,
        "mtc" | "incomingcall" | "dolaznipoziv" => Service::IncomingCall,
        "sms" | "smsmo" | "text" | "message" | "poruka" | "smsporuka" => Service::Sms,
        "mms" => Service::Mms,
        "data" | "gprs" | "internet" | "mobiledata" | "podaci" | "prijenospodataka" => Service::Data,
        _ => return None,
    })
}

pub fn event_kind(text: &str) -> Result<EventKind, ParseError> {
    let name = folded(text);
    if let Some(kind) = EventKind::ALL.into_iter().find(|kind| folded(kind.name()) == name) {
        return Ok(kind);
    }
    Ok(match (service(text), name.as_str()) {
        (Some(Service::Call | Service::IncomingCall), _) => EventKind::Call,
        (Some(Service::Sms | Service::Mms), _) => EventKind::Sms,
        (Some(Service::Data), _) => EventKind::Data,
        (_, "activation" | "aktivacija") => EventKind::Activate,
        (_, "termination" | "raskid" | "raskidugovora") => EventKind::Terminate,
        (_, "planchange" | "promjenatarife") => EventKind::ChangePlan,
        (_, "payment" | "uplata") => EventKind::Pay,
        _ => text.parse()?,
    })
}

pub fn is_incoming(text: &str) -> Result<bool, ParseError> {
    match folded(text).as_str() {
        "out" | "o" | "outgoing" | "outbound" | "mo" | "moc" | "odlazni" | "odlazno" => Ok(false),
        "in" | "i" | "incoming" | "inbound" | "mt" | "mtc" | "dolazni" | "dolazno" => Ok(true),
        _ => Err(ParseError::is_not(text, "`out` or `in`")),
    }
}

/// The class of destination that a text names, if it is a name and not a number.
pub fn destination(text: &str) -> Option<Dialled> {
    let network = match folded(text).as_str() {
        "fixed" | "landline" | "fiksna" | "fiksni" => Network::Fixed,
        "mobile" | "mobilna" | "mobilni" => Network::Mobile,
        _ => return class(text).map(Dialled::from),
    };
    Some(Dialled { network: Some(network), ..Destination::National.into() })
}

fn class(text: &str) -> Option<Destination> {
    text.parse().ok().or_else(|| match folded(text).as_str() {
        "onnet" => Some(Destination::OnNet),
        "offnet" | "domestic" => Some(Destination::National),
        "internationaleea" | "internationaleu" => Some(Destination::InternationalEea),
        "freephone" | "tollfree" | "emergency" => Some(Destination::Free),
        _ => None,
    })
}

/// Where a record was made.
#[derive(Clone, Copy, Default)]
pub enum Whereabouts {
    #[default]
    Home,
    Zone(Roaming),
    Country(Country),
}

impl Whereabouts {
    /// The country is kept only where a price may go by it.
    pub fn of(self, usage: Usage, market: &Market, day: impl FnOnce() -> Day) -> Usage {
        match self {
            Whereabouts::Home => usage,
            Whereabouts::Zone(zone) => Usage { roaming: Some(zone), ..usage },
            Whereabouts::Country(country) => {
                let roaming = usage.roaming.or_else(|| market.zone_of(country, day()));
                Usage {
                    roaming,
                    country: roaming.filter(|_| market.numbers.keeps_countries).map(|_| country),
                    ..usage
                }
            }
        }
    }
}

/// `NO` and `NE` are words here, and not Norway and Niger.
pub fn roaming(text: &str) -> Result<Whereabouts, ParseError> {
    match folded(text).as_str() {
        "" | "none" | "no" | "n" | "ne" | "false" | "0" | "home" => Ok(Whereabouts::Home),
        "eu" | "egp" => Ok(Whereabouts::Zone(Roaming::Eea)),
        "yes" | "y" | "da" | "true" | "1" => Err(format!(
            "{} does not say where; write eea, world, satellite or a country's code",
            quoted(text)
        )
        .into()),
        _ => Ok(text.parse().map(Whereabouts::Country).or_else(|_| text.parse().map(Whereabouts::Zone))?),
    }
}

pub fn country(text: &str) -> Result<Whereabouts, ParseError> {
    Ok(Whereabouts::Country(text.parse()?))
}
