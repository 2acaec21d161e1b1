//! The fields of each kind of file, and the headers that they go by in English and Croatian.

use std::str::FromStr;
use std::sync::LazyLock;

use super::history::fields::{AMOUNT_FIELDS, fields_of};
use super::words::folded;
use crate::domain::{EventKind, LineKind, named_enum};

named_enum! {
    FileKind("kind of file") { Usage = "usage", Bills = "bills", Events = "events" }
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

const ACCOUNTS: &str = "accountid accountnumber accountno accountcode billingaccount customerid \
    customernumber customer subscriberid subscriber korisnickiracun sifrakorisnika brojkorisnika \
    idkorisnika korisnik pretplatnik kupac racun msisdn callingnumber anumber pozivatelj";
const CURRENCIES: &str = "currencycode ccy valuta";

/// An event table has these too, in the same places.
pub mod usage {
    use super::*;

    fields! {
        ACCOUNT: "account", Text, ACCOUNTS;
        ID: "id", Text, "recordid cdrid callid eventid usageid idzapisa idpoziva oznaka";
        AT: "at", Date, "timestamp datetime dateandtime datumivrijeme datumvrijeme date calldate eventdate \
            startdate datum datumpoziva answertime startedat starttime start eventtime calltime pocetak \
            pocetakpoziva vrijemepocetka vrijemepoziva time vrijeme";
        TIME: "time", Text, "timeofday starttime calltime vrijeme vrijemepoziva vrijemepocetka";
        TYPE: "type", Text, "eventtype usagetype servicetype recordtype service event vrstausluge usluga \
            vrsta tip dogadaj vrstadogadaja vrstaprometa";
        LINE: "line", Text, "lineid linija prikljucak";
        TO: "to", Text, "callednumber diallednumber dialednumber destinationnumber bnumber bparty callee \
            called dialled dialed dst pozvanibroj pozivanibroj biranibroj bbroj odredisnibroj destination \
            odrediste";
        SECONDS: "seconds", Number, "billsec duration callduration trajanje trajanjepoziva sekunde sec secs";
        COUNT: "count", Number, "messages smscount messagecount brojporuka";
        BYTES: "bytes", Number, "datavolume volume octets bajtovi bajtova kolicinapodataka";
        QUANTITY: "quantity", Number, "usage kolicina trajanjekolicina";
        UNIT: "unit", Text, "unitofmeasure uom jedinica mjernajedinica jedinicamjere jm";
        DIRECTION: "direction", Text, "calldirection smjer";
        ROAMING: "roaming", Text, "roamingzone zonaroaminga";
        POSTED: "posted", Date, "posteddate postedat postingdate datumknjizenja";
        UNLISTED_COUNTRY: "unlisted_country", Text, "";
        MMS: "mms", Text, "";
        APP: "app", Text, "application aplikacija";
        COST: "cost", Amount, "totalcost charge charged chargedamount ratedamount amount iznos naplaceno \
            trosak price cijena";
        CURRENCY: "currency", Text, CURRENCIES;
    }
}

/// A field for each line kind follows these.
pub mod bills {
    use super::*;

    fields! {
        ACCOUNT: "account", Text, ACCOUNTS;
        INVOICE: "invoice", Text, "invoiceid invoicenumber invoiceno billid billnumber billno brojracuna";
        PERIOD: "period", Date, "billingperiod billperiod billingmonth month periodstart \
            obracunskorazdoblje razdoblje obracunskimjesec mjesec";
        YEAR: "year", Text, "godina";
        ISSUED: "issued", Date, "issuedate invoicedate billdate datumizdavanja datumracuna date datum";
        CURRENCY: "currency", Text, CURRENCIES;
        TOTAL: "total", Amount, "totalamount billtotal invoicetotal grandtotal ukupno ukupaniznos ukupniiznos \
            iznosracuna sveukupno amountdue zaplatiti";
        TOTAL_WITH_VAT: "total_with_vat", Amount, "totalinclvat totalincludingvat grosstotal totalgross gross \
            ukupnospdvom ukupnospdv bruto";
        VAT: "vat", Amount, "vatamount tax taxamount pdv iznospdva";
        KIND: "kind", Text, "lineskind itemskind linekind linetype chargetype itemtype vrstastavke stavka item vrsta type category \
            description opis usluga";
        AMOUNT: "amount", Amount, "linesamount itemsamount lineamount charge iznosstavke iznos";
        LINE_PERIOD: "line_period", Date, "";
        VAT_PERCENT: "vat_percent", Text, "vatrate stopapdva";
    }

    pub fn of_kind(kind: LineKind) -> Field {
        Field {
            index: ALL.len() + kind as usize,
            name: kind.name(),
            holds: Holds::Amount,
            aliases: names(kind),
        }
    }

    fn names(kind: LineKind) -> &'static str {
        match kind {
            LineKind::MonthlyFee => {
                "monthlyfees monthlycharge subscription subscriptionfee mjesecnanaknada pretplata"
            }
            LineKind::AccessFee => "networkaccessfee naknadazapristupmrezi pristupmrezi",
            LineKind::Calls => {
                "callcharges voice voiceusage voicecalls voiceminutes callminutes pozivi razgovori"
            }
            LineKind::CallSetup => "setupfee callsetupfee uspostavapoziva naknadazauspostavupoziva",
            LineKind::Sms => "smscharges smsusage messages smsporuke poruke",
            LineKind::Data => "datacharges datausage internet prijenospodataka podatkovnipromet",
            LineKind::Roaming => "roamingcharges",
            LineKind::MinimumSpend => "razlikadominimalnepotrosnje",
            LineKind::TopUp => "topups nadoplata",
            LineKind::PrepaidMemberFee => "",
            LineKind::Option => "options addon addons opcija opcije",
            LineKind::Discount => "discounts popust popusti",
            LineKind::Instalment => "instalments installment installments rata rate obrok",
            LineKind::ExitFee => "earlyterminationfee naknadazaprijevremeniraskid naknadazaraskid",
            LineKind::Clawback => "povratpopusta",
            LineKind::Other => "ostalo",
        }
    }
}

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
        }
    }

    pub fn has_amounts_to_compare(self) -> bool {
        self != FileKind::Events
    }

    /// The fields that tell it from the other kinds.
    pub fn hallmarks(self) -> &'static [&'static str] {
        match self {
            FileKind::Usage => &["to", "seconds", "count", "bytes", "quantity"],
            FileKind::Bills => &["period"],
            FileKind::Events => &["plan"],
        }
    }

    /// A table must have one field of each of these groups.
    pub fn needs(self) -> &'static [&'static [Field]] {
        match self {
            FileKind::Usage => {
                &[&[usage::ACCOUNT], &[usage::AT], &[usage::TYPE, usage::SECONDS, usage::BYTES, usage::COUNT]]
            }
            FileKind::Bills => &[&[bills::ACCOUNT], &[bills::PERIOD, bills::ISSUED, bills::LINE_PERIOD]],
            FileKind::Events => &[&[usage::ACCOUNT], &[usage::AT], &[usage::TYPE]],
        }
    }
}

fn event_fields() -> Vec<Field> {
    let mut fields = usage::ALL.to_vec();
    // Beside events, `amount` and `price` are fields of their own.
    fields[usage::COST.index].aliases = "";
    for name in EventKind::ALL.into_iter().flat_map(fields_of).chain(["until", "payments"]) {
        let holds = match name {
            "confirmed" | "until" => Holds::Date,
            _ if AMOUNT_FIELDS.contains(&name) => Holds::Amount,
            _ => Holds::Text,
        };
        let aliases = match name {
            "plan" => "planid tariff newplan tarifa paket",
            "commitment_months" => {
                "commitment minimumterm minterm contractmonths contractterm ugovornaobveza obveza trajanjeugovora otpo"
            }
            "discount" => "popust discountreceived",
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

/// What a line of an invoice is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineRole {
    Kind(LineKind),
    Vat,
    Total,
    /// A payment, a subtotal or a balance, which is no charge.
    Ignore,
}

impl LineRole {
    /// The role that a line has by its usual name.
    pub fn named(text: &str) -> Option<LineRole> {
        let name = folded(text);
        let is = |field: Field| field.rank(&name).is_some();
        match LineKind::ALL.into_iter().find(|&kind| is(bills::of_kind(kind))) {
            Some(kind) => Some(LineRole::Kind(kind)),
            None if is(bills::TOTAL) || is(bills::TOTAL_WITH_VAT) => Some(LineRole::Total),
            None if bills::VAT.rank(name.trim_end_matches(|c: char| c.is_ascii_digit())).is_some() => {
                Some(LineRole::Vat)
            }
            None if ["subtotal", "meduzbroj", "osnovica"].contains(&name.as_str()) => Some(LineRole::Ignore),
            None => None,
        }
    }
}

impl FromStr for LineRole {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        match folded(text).as_str() {
            "vat" => Ok(LineRole::Vat),
            "total" => Ok(LineRole::Total),
            "ignore" => Ok(LineRole::Ignore),
            _ => text.parse().map(LineRole::Kind),
        }
    }
}
