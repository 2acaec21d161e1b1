//! The fields of each kind of file, and the headers that they go by in English and Croatian.

use std::sync::LazyLock;

use super::history::fields::{AMOUNT_FIELDS, fields_of};
use crate::domain::{EventKind, LineKind, named_enum};

named_enum! {
    FileKind("kind of file") { Usage = "usage", Bills = "bills", Events = "events", Subscriptions = "subscriptions", Changes = "changes" }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    Text,
    Number,
    Amount,
    Date,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// Its place among the fields of its kind of file.
    pub index: usize,
    pub name: &'static str,
    pub holds: Holds,
    /// Folded headers with spaces between them, the surest first.
    pub aliases: &'static str,
}

macro_rules! fields {
    ($($constant:ident: $name:literal, $holds:ident, $aliases:expr;)+) => {
        #[expect(non_camel_case_types, clippy::upper_case_acronyms, reason = "it numbers the constants")]
        enum Place { $($constant),+ }
        $(pub const $constant: Field =
            Field { index: Place::$constant as usize, name: $name, holds: Holds::$holds, aliases: $aliases };)+
        pub const ALL: &[Field] = &[$($constant),+];
    };
}

pub mod bills;
pub mod changes;
pub mod subscriptions;
pub mod usage;

const ACCOUNTS: &str = "accountid accountnumber accountno accountcode billingaccount customerid \
    customernumber customer subscriberid subscriber korisnickiracun sifrakorisnika brojkorisnika \
    idkorisnika korisnik pretplatnik kupac racun msisdn callingnumber anumber pozivatelj contractid contractno contractnumber brojugovora";
/// What is invoiced, in a table that has a field of its own for the phone number.
const PAYERS: &str = "accountid accountnumber accountno accountnr accountnum accountcode accountref acctno acctid \
    acct billingaccount billingaccountid billingaccountno billingaccountnumber ban korisnickiracun \
    brojkorisnickogracuna obracunskiracun naplatniracun sifraplatitelja racun brojracuna customerid \
    customernumber customerno sifrakorisnika brojkorisnika idkorisnika sifrakupca subscriberid customer \
    subscriber korisnik pretplatnik kupac";
const NUMBERS: &str = "msisdn phonenumber phoneno mobilenumber mobileno subscribernumber servicenumber \
    telephonenumber phone mobile telephone pretplatnickibroj brojtelefona brojmobitela mobilnibroj \
    telefonskibroj pozivnibroj brojlinije brojprikljucka mobitel telefon broj line lineid linenumber linija \
    prikljucak";
const CYCLE_DAYS: &str = "billcycleday billingcycleday cyclestartday billcyclestartday billingday billday \
    billcycle billingcycle cycle danciklusa danobracuna obracunskidan danobracunskogciklusa pocetakciklusa \
    obracunskiciklus ciklusobracuna ciklusnaplate ciklus";
const CURRENCIES: &str = "currencycode ccy valuta";

impl Field {
    /// How sure it is that a folded header names this field: 0 is its own name.
    pub fn rank(&self, header: &str) -> Option<usize> {
        if self.name.bytes().filter(u8::is_ascii_alphanumeric).eq(header.bytes()) {
            return Some(0);
        }
        let is_possible = self.aliases.contains(header);
        is_possible
            .then(|| self.aliases.split(' ').position(|alias| !alias.is_empty() && alias == header))?
            .map(|at| at + 1)
    }

    /// Whether a folded header starts with one of this field's names.
    pub fn begins(&self, header: &str) -> bool {
        let own = self.name.split(['-', '_']).take(1);
        own.chain(self.aliases.split_ascii_whitespace()).any(|name| header.starts_with(name))
    }
}

impl FileKind {
    pub fn fields(self) -> &'static [Field] {
        static BILLS: LazyLock<Vec<Field>> =
            LazyLock::new(|| [bills::ALL, &LineKind::ALL.map(bills::of_kind)].concat());
        static EVENTS: LazyLock<Vec<Field>> = LazyLock::new(event_fields);
        match self {
            FileKind::Usage => usage::ALL,
            FileKind::Bills => &BILLS,
            FileKind::Events => &EVENTS,
            FileKind::Subscriptions => subscriptions::ALL,
            FileKind::Changes => changes::ALL,
        }
    }

    pub fn has_amounts_to_compare(self) -> bool {
        matches!(self, FileKind::Usage | FileKind::Bills)
    }

    /// The fields that tell it from the other kinds.
    pub fn hallmarks(self) -> &'static [&'static str] {
        match self {
            FileKind::Usage => &["to", "seconds", "count", "bytes", "quantity"],
            FileKind::Bills => &["period", "period_start", "invoice"],
            FileKind::Events => &["plan"],
            FileKind::Subscriptions => &["start", "end", "commitment_end", "group", "cycle_day"],
            FileKind::Changes => &["old_plan", "requested", "effective"],
        }
    }

    /// A table must have one field of each of these groups.
    pub fn needs(self) -> &'static [&'static [Field]] {
        match self {
            FileKind::Usage => {
                &[&[usage::ACCOUNT], &[usage::AT], &[usage::TYPE, usage::SECONDS, usage::BYTES, usage::COUNT]]
            }
            FileKind::Bills => bills::NEEDS,
            FileKind::Events => &[&[usage::ACCOUNT], &[usage::AT], &[usage::TYPE]],
            FileKind::Subscriptions => {
                &[&[subscriptions::ACCOUNT, subscriptions::NUMBER], &[subscriptions::PLAN]]
            }
            FileKind::Changes => &[
                &[changes::NUMBER, changes::ACCOUNT],
                &[changes::NEW_PLAN],
                &[changes::EFFECTIVE, changes::REQUESTED],
            ],
        }
    }
}

/// The columns of an event table that speak of the account's whole history.
pub const HISTORY_FIELDS: [&str; 3] = ["until", "payments", "cycle_day"];

fn event_fields() -> Vec<Field> {
    let mut fields = usage::ALL.to_vec();
    // Beside events, `amount` and `price` are fields of their own.
    fields[usage::COST.index].aliases = "";
    for name in EventKind::ALL.into_iter().flat_map(fields_of).chain(HISTORY_FIELDS) {
        let holds = match name {
            "confirmed" | "since" | "until" => Holds::Date,
            _ if AMOUNT_FIELDS.contains(&name) => Holds::Amount,
            _ => Holds::Text,
        };
        let aliases = match name {
            "plan" => "planid tariff newplan tarifa paket",
            "commitment_months" => {
                "commitment minimumterm minterm contractmonths contractterm ugovornaobveza obveza trajanjeugovora otpo"
            }
            "discount" => "popust discountreceived",
            "cycle_day" => CYCLE_DAYS,
            "amount" => "iznos",
            "price" => "cijena",
            "option" => "opcija",
            "members" => "clanovi",
            "instalments" => "installments brojrata",
            "percent" => "postotak",
            _ => "",
        };
        if !fields.iter().any(|field| field.name == name) {
            fields.push(Field { index: fields.len(), name, holds, aliases });
        }
    }
    fields
}
