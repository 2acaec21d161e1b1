//! The fields of a table of bills. A field for each line kind follows these.

use super::{ACCOUNTS, CURRENCIES, Field, Holds};
use crate::domain::LineKind;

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
    Field { index: ALL.len() + kind as usize, name: kind.name(), holds: Holds::Amount, aliases: names(kind) }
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

/// A table must have one field of each of these groups.
pub const NEEDS: &[&[Field]] = &[&[ACCOUNT], &[PERIOD, ISSUED, LINE_PERIOD]];
