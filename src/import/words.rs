//! The words that exports use for services, directions, destinations and roaming zones.

pub use crate::document::parse::folded;
use crate::document::parse::{ParseError, quoted};
use crate::domain::{Destination, EventKind, Roaming, Service};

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
pub fn destination(text: &str) -> Option<Destination> {
    text.parse().ok().or_else(|| match folded(text).as_str() {
        "onnet" => Some(Destination::OnNet),
        "offnet" | "domestic" => Some(Destination::National),
        "internationaleea" | "internationaleu" => Some(Destination::InternationalEea),
        "freephone" | "tollfree" | "emergency" => Some(Destination::Free),
        _ => None,
    })
}

pub fn roaming(text: &str) -> Result<Option<Roaming>, ParseError> {
    match folded(text).as_str() {
        "" | "none" | "no" | "n" | "ne" | "false" | "0" | "home" => Ok(None),
        "eu" | "egp" => Ok(Some(Roaming::Eea)),
        "yes" | "y" | "da" | "true" | "1" => {
            Err(format!("{} does not say where; write eea, world or satellite", quoted(text)).into())
        }
        _ => Ok(Some(text.parse()?)),
    }
}
