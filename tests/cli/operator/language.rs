//! Headers, texts and the spelling of values, in English and in Croatian.

use rust_decimal::Decimal;

use super::billing::{Charge, Kind};
use super::calendar::Day;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Language {
    English,
    Croatian,
}

const CROATIAN: [(&str, &str); 62] = [
    ("customer_name", "Ime i prezime"),
    ("account_no", "Šifra korisnika"),
    ("msisdn", "Broj telefona"),
    ("plan_name", "Tarifa"),
    ("start_date", "Datum aktivacije"),
    ("commitment_start", "Početak ugovorne obveze"),
    ("commitment_end", "Kraj ugovorne obveze"),
    ("device_discount", "Popust na uređaj"),
    ("status", "Status"),
    ("end_date", "Datum raskida"),
    ("family_group_id", "Obiteljska grupa"),
    ("family_role", "Uloga"),
    ("bill_cycle_day", "Dan obračuna"),
    ("ACTIVE", "AKTIVAN"),
    ("TERMINATED", "RASKINUT"),
    ("LEAD", "NOSITELJ"),
    ("MEMBER", "ČLAN"),
    ("requested_on", "Datum zahtjeva"),
    ("effective_on", "Vrijedi od"),
    ("old_plan", "Stara tarifa"),
    ("new_plan", "Nova tarifa"),
    ("record_id", "ID zapisa"),
    ("start_time", "Datum i vrijeme"),
    ("service", "Usluga"),
    ("b_number", "Pozvani broj"),
    ("duration_s", "Trajanje (s)"),
    ("volume_kb", "Količina (kB)"),
    ("charge_net", "Iznos bez PDV-a"),
    ("charge_gross", "Iznos s PDV-om"),
    ("VOICE", "Poziv"),
    ("SMS", "SMS"),
    ("DATA", "Internet"),
    ("invoice_no", "Broj računa"),
    ("doc_type", "Vrsta dokumenta"),
    ("ref_invoice", "Vezani račun"),
    ("issue_date", "Datum izdavanja"),
    ("period_start", "Razdoblje od"),
    ("period_end", "Razdoblje do"),
    ("net", "Osnovica"),
    ("vat", "PDV"),
    ("rounding", "Zaokruživanje"),
    ("total", "Ukupno"),
    ("prior_balance", "Prethodni saldo"),
    ("payments", "Uplate"),
    ("amount_due", "Za platiti"),
    ("INVOICE", "Račun"),
    ("CREDIT_NOTE", "Odobrenje"),
    ("line_no", "Redni broj"),
    ("description", "Opis"),
    ("gross", "Iznos s PDV-om"),
    ("line_net", "Iznos stavke bez PDV-a"),
    ("line_gross", "Iznos stavke s PDV-om"),
    ("vat_rate", "Stopa PDV-a"),
    ("Monthly fee", "Mjesečna naknada"),
    ("Network access fee", "Naknada za pristup mreži"),
    ("Call set-up", "Naknada za uspostavu poziva"),
    ("Calls", "Pozivi"),
    ("Text messages", "SMS poruke"),
    ("Early termination fee", "Naknada za prijevremeni raskid"),
    ("Refund of overcharge on invoice", "Povrat više naplaćenog iznosa po računu"),
    ("Goodwill credit", "Odobrenje po prigovoru"),
    ("Rounding", "Zaokruživanje"),
];

impl Language {
    pub fn word(self, english: &str) -> String {
        let pair = CROATIAN.iter().find(|pair| pair.0 == english).unwrap();
        if self == Language::English { pair.0 } else { pair.1 }.to_owned()
    }

    pub fn delimiter(self) -> &'static str {
        if self == Language::English { "," } else { ";" }
    }

    pub fn day(self, day: Day) -> String {
        let (year, month, day_of_month) = day.parts();
        if self == Language::English { day.iso() } else { format!("{day_of_month}.{month}.{year}.") }
    }

    pub fn amount(self, amount: Decimal, places: usize) -> String {
        // Negating zero gives "-0.00".
        let text = format!("{:.places$}", if amount.is_zero() { Decimal::ZERO } else { amount });
        if self == Language::English { text } else { text.replace('.', ",") }
    }

    /// A phone number as the CRM and the invoices have it.
    pub fn number(self, number: &str) -> String {
        prefixed(if self == Language::English { "385" } else { "0" }, number)
    }

    /// The network spells numbers in its own way.
    pub fn number_in_record(self, number: &str) -> String {
        prefixed(if self == Language::English { "385" } else { "+385" }, number)
    }

    pub fn description(self, charge: &Charge) -> String {
        let text = self.word(match charge.kind {
            Kind::MonthlyFee => "Monthly fee",
            Kind::AccessFee => "Network access fee",
            Kind::Setup => "Call set-up",
            Kind::Calls => "Calls",
            Kind::Sms => "Text messages",
            Kind::ExitFee => "Early termination fee",
            Kind::Refund => "Refund of overcharge on invoice",
            Kind::Goodwill => "Goodwill credit",
        });
        format!("{text} {}", charge.about).trim_end().to_owned()
    }
}

fn prefixed(prefix: &str, number: &str) -> String {
    if number.is_empty() { String::new() } else { format!("{prefix}{number}") }
}
